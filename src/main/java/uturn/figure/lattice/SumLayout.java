package uturn.figure.lattice;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Sketch;
import uturn.figure.Typeset;
import uturn.identity.check.Verdict;
import uturn.number.text.NumberText;

/** Pictures as the terms of an equation, in as many lines as suit the room. The signs stand at y = 0 of each picture. */
public final class SumLayout {
    private static final double SIGN = 60;
    private static final double SIZE = 27;

    /** The shape of a figure on a page. */
    private static final double PAGE = 1.5;

    private SumLayout() {}

    /** A side with no term is 0. */
    public static Figure of(List<Figure> left, Verdict verdict, List<Figure> right) {
        List<Figure> first = signed(left, "");
        List<Figure> second = signed(right, verdict == Verdict.FAILS ? "\\neq" : "=");
        return layouts(Stream.concat(first.stream(), second.stream()).toList(), List.of(first, second));
    }

    public static Figure of(List<Figure> terms) {
        return layouts(signed(terms, ""), List.of());
    }

    /** Each equal to the next, or not, as the verdicts between them say. */
    static Figure chain(List<Figure> links, List<Verdict> between) {
        List<Figure> items = new ArrayList<>(links.subList(0, 1));
        IntStream.range(0, between.size())
                .forEach(k -> items.addAll(
                        signed(List.of(links.get(k + 1)), between.get(k) == Verdict.FAILS ? "\\neq" : "=")));
        return layouts(items, List.of());
    }

    /** In the place of terms that are not drawn, such as "12 others". */
    public static Figure more(long count, FigureStyle style, String... words) {
        return centered(
                style.bare()
                        ? Figure.text("\\cdots", 1.6 * SIZE, Ink.TEXT)
                        : Figure.column(
                                Stream.concat(Stream.of(NumberText.count(count)), Stream.of(words))
                                        .map(word -> Figure.text(Typeset.words(word), 1.15 * SIZE, Ink.MUTED))
                                        .toList(),
                                8));
    }

    static Figure centered(Figure figure) {
        return figure.at(0, -figure.height() / 2);
    }

    /** Side by side, each at the height that it has. */
    static Figure line(List<Figure> parts) {
        Sketch sketch = new Sketch();
        double x = 0;
        for (Figure part : parts) {
            sketch.add(part.at(x, part.bounds().getY()));
            x += part.width();
        }
        return sketch.figure();
    }

    private static List<Figure> signed(List<Figure> terms, String firstSign) {
        List<Figure> items = new ArrayList<>();
        for (Figure term : terms.isEmpty() ? List.of(centered(Figure.text("0", 2 * SIZE, Ink.TEXT))) : terms) {
            String sign = items.isEmpty() ? firstSign : "+";
            items.add(
                    sign.isEmpty()
                            ? term
                            : new Sketch()
                                    .text(
                                            sign,
                                            -SIGN / 2,
                                            0,
                                            44,
                                            Mark.Align.CENTER,
                                            sign.equals("\\neq") ? Ink.ALERT : Ink.TEXT)
                                    .cover(new Rectangle2D.Double(-SIGN, 0, SIGN, 1))
                                    .add(term.at(0, term.bounds().getY()))
                                    .figure());
        }
        return items;
    }

    /** The first is for a page. A few terms stand in one line there. */
    private static Figure layouts(List<Figure> items, List<List<Figure>> sides) {
        List<Figure> layouts = new ArrayList<>(List.of(line(items)));
        if (!sides.isEmpty()) {
            layouts.add(stacked(sides));
        }
        // A side to a line reads best, as long as that is no long line.
        int longest = sides.stream().mapToInt(List::size).max().orElse(items.size());
        for (int lines = 2; longest > 3 && lines * lines <= items.size() + 2; lines++) {
            int abreast = (items.size() + lines - 1) / lines;
            layouts.add(stacked(IntStream.iterate(0, start -> start < items.size(), start -> start + abreast)
                    .mapToObj(start -> items.subList(start, Math.min(items.size(), start + abreast)))
                    .toList()));
        }
        Figure first = items.size() <= 3
                ? layouts.get(0)
                : Collections.min(
                        layouts, Comparator.comparingDouble(each -> Math.max(each.width(), PAGE * each.height())));
        layouts.remove(first);
        return layouts.stream().reduce(first, Figure::or);
    }

    private static Figure stacked(List<List<Figure>> lines) {
        return Figure.column(lines.stream().map(SumLayout::line).toList(), SIZE);
    }
}
