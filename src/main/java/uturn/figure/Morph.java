package uturn.figure;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The marks part of the way from one figure to another. Those that both have move, and the others fade out and in. */
public final class Morph {
    /** The share of the way over which a mark fades. */
    private static final double FADE = 0.25;

    private Morph() {}

    /** {@code way} runs from 0 to 1. */
    public static List<Mark> between(Figure from, Figure to, double way) {
        Map<Object, Deque<Mark>> waiting = new LinkedHashMap<>();
        from.marks()
                .forEach(mark -> waiting.computeIfAbsent(kind(mark), any -> new ArrayDeque<>())
                        .add(mark));
        List<Mark> marks = new ArrayList<>();
        for (Mark mark : to.marks()) {
            Mark before = waiting.getOrDefault(kind(mark), new ArrayDeque<>()).poll();
            marks.addAll(before != null ? List.of(moved(before, mark, way)) : faded(mark, 1 - (1 - way) / FADE));
        }
        waiting.values().forEach(left -> left.forEach(mark -> marks.addAll(faded(mark, 1 - way / FADE))));
        return marks;
    }

    /** Marks of one kind are paired in their order. A colored path is another state's, so it is paired with none. */
    private static Object kind(Mark mark) {
        if (mark instanceof Mark.Line line && line.hue() == 0) {
            StringBuilder commands = new StringBuilder();
            ((Mark.Pen) (command, coordinates) -> commands.append(command)).trace(line.shape());
            return List.of(mark.ink(), commands.toString());
        } else if (mark instanceof Mark.Text text) {
            return List.of(mark.ink(), text.tex(), text.align());
        }
        return mark instanceof Mark.Disc ? List.of(mark.ink(), mark.hue()) : new Object();
    }

    private static Mark moved(Mark from, Mark to, double way) {
        if (to instanceof Mark.Line line) {
            Path2D path = new Path2D.Double();
            Deque<double[]> starts = new ArrayDeque<>();
            ((Mark.Pen) (command, coordinates) -> starts.add(coordinates.clone())).trace(from.shape());
            ((Mark.Pen) (command, end) -> {
                        double[] start = starts.pop();
                        double[] p = IntStream.range(0, end.length)
                                .mapToDouble(k -> start[k] + way * (end[k] - start[k]))
                                .toArray();
                        switch (command) {
                            case 'M' -> path.moveTo(p[0], p[1]);
                            case 'L' -> path.lineTo(p[0], p[1]);
                            case 'C' -> path.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
                            default -> path.closePath();
                        }
                    })
                    .trace(line.shape());
            return new Mark.Line(path, line.ink(), line.width(), line.dashed(), 0);
        }
        return to.under(AffineTransform.getTranslateInstance(
                (1 - way) * (from.bounds().getCenterX() - to.bounds().getCenterX()),
                (1 - way) * (from.bounds().getCenterY() - to.bounds().getCenterY())));
    }

    private static List<Mark> faded(Mark mark, double share) {
        return share <= 0 ? List.of() : List.of(mark.inked(ink -> ink.tint((int) Math.min(100, 100 * share))));
    }
}
