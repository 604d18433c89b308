package uturn.figure.lattice;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Sketch;
import uturn.figure.Typeset;
import uturn.identity.explain.Summand;
import uturn.model.state.State;
import uturn.number.expression.Expr;
import uturn.number.text.NumberText;
import uturn.work.Progress;

/** Some states as one equation of pictures, each with its coefficient and its weight. */
public final class GroupOfStatesPicture {
    /** A weight under its state. {@code coefficient} is 1 if there is none to show. */
    public record Card(Summand summand, Expr coefficient, List<String> weight) {}

    /** {@code others} is how many of its states are on other pages. */
    public record Side(List<Card> cards, int others) {}

    private static final double SIZE = 27;

    private static final double SIGN = 60;
    private static final double WIDEST_CAPTION = 400;

    private final Set<List<Integer>> shared;

    private GroupOfStatesPicture(Set<List<Integer>> shared) {
        this.shared = shared;
    }

    /** {@code relation} stands between the sides. {@code shared} are the rows and columns of the vertices to gray. */
    public static Figure of(Side left, String relation, Side right, Set<List<Integer>> shared) {
        GroupOfStatesPicture picture = new GroupOfStatesPicture(shared);
        List<Figure> first = picture.items(left, "");
        List<Figure> second = picture.items(right, relation);
        List<Figure> all = Stream.concat(first.stream(), second.stream()).toList();
        Figure stacked = Figure.column(List.of(EquationPicture.line(first), EquationPicture.line(second)), SIZE);
        return all.size() <= 3
                ? EquationPicture.line(all)
                : EquationPicture.line(all).or(stacked).or(wrapped(all));
    }

    /** The states of one term. */
    public static Figure of(Side term) {
        List<Figure> items = new GroupOfStatesPicture(Set.of()).items(term, "");
        return items.size() <= 3 ? EquationPicture.line(items) : wrapped(items).or(EquationPicture.line(items));
    }

    /** The rows and columns at which all have the same vertex with the same parameter. A cap is column 0 of its lower row. */
    public static Set<List<Integer>> shared(List<Summand> summands) {
        Map<List<Integer>, Set<List<?>>> seen = new HashMap<>();
        Set<List<Integer>> sizes = new HashSet<>();
        for (Summand summand : summands) {
            Progress.checkCancelled();
            sizes.add(summand.state()
                    .map(state -> List.of(state.n(), state.columns()))
                    .orElse(List.of()));
            List<Expr> x = summand.x();
            summand.state()
                    .ifPresent(state -> state.forEachVertex(vertex -> seen.computeIfAbsent(
                                    List.of(vertex.row(), vertex.column()), any -> new HashSet<>())
                            .add(List.of(vertex, x.get((vertex.row() - 1) / 2)))));
        }
        seen.values().removeIf(kinds -> kinds.size() > 1 || sizes.size() > 1 || summands.size() == 1);
        return seen.keySet();
    }

    /** Each with the sign in front of it, at y = 0. */
    private List<Figure> items(Side side, String firstSign) {
        List<Figure> bodies =
                new ArrayList<>(side.cards().stream().map(this::card).toList());
        if (side.others() > 0 || bodies.isEmpty()) {
            Figure words = side.others() == 0
                    ? Figure.text("0", 2 * SIZE, Ink.TEXT)
                    : Figure.column(
                            List.of(
                                    Figure.text(Typeset.words(NumberText.count(side.others())), 1.4 * SIZE, Ink.MUTED),
                                    Figure.text(
                                            Typeset.words(side.others() == 1 ? "other" : "others"), SIZE, Ink.MUTED)),
                            8);
            bodies.add(words.at(0, -words.height() / 2));
        }
        List<Figure> items = new ArrayList<>();
        for (Figure body : bodies) {
            String sign = items.isEmpty() ? firstSign : "+";
            items.add(
                    sign.isEmpty()
                            ? body
                            : new Sketch()
                                    .text(
                                            sign,
                                            -SIGN / 2,
                                            0,
                                            44,
                                            Mark.Align.CENTER,
                                            sign.equals("\\neq") ? Ink.ALERT : Ink.TEXT)
                                    .cover(new Rectangle2D.Double(-SIGN, 0, SIGN, 1))
                                    .add(body.at(0, body.bounds().getY()))
                                    .figure());
        }
        return items;
    }

    private Figure card(Card card) {
        List<Figure> lines = new ArrayList<>();
        card.weight().forEach(tex -> lines.add(Figure.text(tex, SIZE, Ink.TEXT)));
        if (!card.coefficient().equals(Expr.of(1))) {
            Expr coefficient = card.coefficient();
            String tex = coefficient instanceof Expr.Sum || coefficient.isNegative()
                    ? "\\left(" + coefficient.tex() + "\\right)"
                    : coefficient.tex();
            lines.add(Figure.text(
                    (lines.isEmpty() ? "" : "\\times\\;") + QuantityPicture.shortened(tex), SIZE, Ink.ACCENT));
        }
        if (card.summand().state().isEmpty()) {
            Figure constant = Figure.column(lines.isEmpty() ? List.of(Figure.text("1", SIZE, Ink.ACCENT)) : lines, 8)
                    .noWiderThan(2 * WIDEST_CAPTION);
            return constant.at(0, -constant.height() / 2);
        }
        State state = card.summand().state().get();
        Grid grid = Grid.of(state).bolder(QuantityPicture.BOLDNESS);
        Figure plain = QuantityPicture.state(state, card.summand().x()).withoutSpots();
        Figure picture = shared.isEmpty() ? plain : Graying.of(plain, at -> isShared(grid, at));
        Figure caption = Figure.column(
                lines.stream()
                        .map(line -> line.noWiderThan(Math.max(WIDEST_CAPTION, picture.width())))
                        .toList(),
                0.35 * SIZE);
        double axis = QuantityPicture.axis(picture, state.n(), grid.rowPitch());
        return new Sketch()
                .add(picture.at(-picture.width() / 2, -axis))
                .add(caption.at(-caption.width() / 2, picture.height() - axis + 0.4 * SIZE))
                .figure();
    }

    private boolean isShared(Grid grid, Point2D at) {
        int row = grid.nearestRow(at.getY());
        return at.getX() > (grid.x(1) + grid.x(0)) / 2
                ? shared.contains(List.of(row + row % 2, 0))
                : shared.contains(List.of(row, Math.max(1, Math.min(grid.columns(), grid.nearestColumn(at.getX())))));
    }

    private static Figure wrapped(List<Figure> items) {
        int half = (items.size() + 1) / 2;
        return Figure.column(
                List.of(
                        EquationPicture.line(items.subList(0, half)),
                        EquationPicture.line(items.subList(half, items.size()))),
                SIZE);
    }
}
