package uturn.figure.chart;

import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import uturn.engine.random.Distribution;
import uturn.engine.random.Runs;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Percent;
import uturn.figure.Sketch;
import uturn.figure.Target;
import uturn.figure.Ticks;
import uturn.figure.Typeset;
import uturn.number.text.Decimal;
import uturn.number.text.NumberText;

/** What many free runs add up to. */
public final class RunsPicture {
    private static final int MOST_BARS = 20;
    private static final int MOST_BARS_FROM_AFAR = 11;
    /** Counts below this are mostly chance. */
    private static final int FEW = 5;

    private static final double WIDTH = 440;
    private static final double BAR = 22;
    private static final double SIZE = 15;

    private RunsPicture() {}

    /** The likeliest μ as bars, each with a stroke at its exact probability if that is known. */
    public static Figure histogram(Runs runs, Optional<Distribution> law) {
        return histogram(runs, law, MOST_BARS).orFromAfar(histogram(runs, law, MOST_BARS_FROM_AFAR));
    }

    private static Figure histogram(Runs runs, Optional<Distribution> law, int mostBars) {
        Map<List<Integer>, Double> exact = new LinkedHashMap<>();
        law.ifPresent(known -> known.outcomes().forEach(outcome -> exact.put(outcome.mu(), outcome.chance())));
        ToDoubleFunction<List<Integer>> chance = mu -> exact.getOrDefault(mu, runs.share(mu));
        Collection<List<Integer>> all = law.isPresent() ? exact.keySet() : runs.seen();
        List<List<Integer>> bars = all.stream()
                .sorted(Comparator.comparingDouble(chance).reversed())
                .limit(mostBars)
                .toList();
        Sketch sketch = new Sketch();
        sketch.text(Typeset.words("runs"), WIDTH + 62, -30, SIZE, Mark.Align.RIGHT, Ink.TEXT);
        // Shares are there to be compared. Alone, they would only repeat the counts.
        law.ifPresent(known -> sketch.text(Typeset.words("share"), WIDTH + 160, -30, SIZE, Mark.Align.RIGHT, Ink.ACCENT)
                .text(Typeset.words("exact"), WIDTH + 258, -30, SIZE, Mark.Align.RIGHT, Ink.TEXT));
        // It has no bar, as it would dwarf the others.
        numbers(
                sketch,
                Typeset.words("a path leaves"),
                0,
                runs.escaped(),
                runs.total(),
                law.map(known -> known.escaped().estimate().real()));
        sketch.line(0, 0, WIDTH, 0, Ink.GRID.tint(60), 1);
        double most = 1.2 * bars.stream().mapToDouble(chance).max().orElse(1) + Double.MIN_NORMAL;
        double bottom = 40 + bars.size() * BAR - BAR / 2;
        for (BigDecimal tick : bars.isEmpty() ? List.<BigDecimal>of() : Ticks.between(0, most, 5)) {
            double x = tick.doubleValue() / most * WIDTH;
            sketch.line(x, 40 - BAR / 2, x, bottom, Ink.GRID.tint(60), 1)
                    .text(Ticks.tex(tick), x, bottom + 14, SIZE, Mark.Align.CENTER, Ink.MUTED);
        }
        for (int k = 0; k < bars.size(); k++) {
            List<Integer> mu = bars.get(k);
            double y = 40 + k * BAR;
            sketch.box(0, y - BAR / 2 + 3, Math.min(1, runs.share(mu) / most) * WIDTH, BAR - 6, Ink.ACCENT.tint(60));
            Optional.ofNullable(exact.get(mu))
                    .map(known -> known / most * WIDTH)
                    .ifPresent(x -> sketch.line(x, y - BAR / 2 + 1, x, y + BAR / 2 - 1, Ink.TEXT, 2.5));
            numbers(
                    sketch,
                    mu.stream()
                            .limit(8)
                            // In braces a minus is a sign, whatever stands before it.
                            .map(end -> end < 0 ? "{-}" + -end : end.toString())
                            .collect(Collectors.joining(",", "\\mu=(", mu.size() > 8 ? ",\\ldots)" : ")")),
                    y,
                    runs.share(mu),
                    runs.total(),
                    Optional.ofNullable(exact.get(mu)));
            sketch.spot(
                    new Rectangle2D.Double(-110, y - BAR / 2, WIDTH + 110, BAR),
                    new Target.Mu(mu),
                    "Click to open this μ in Explore.");
        }
        String which = bars.isEmpty()
                ? "no run has kept all its paths"
                : law.isEmpty() && runs.share(bars.get(0)) * runs.total() < FEW
                        ? "too few runs to rank so many outcomes; the exits by color show more"
                        : law.isEmpty()
                                ? "share of the runs; there are too many outcomes to compute them all"
                                : all.size() > bars.size()
                                        ? "probability of the " + bars.size() + " likeliest of "
                                                + NumberText.count(all.size(), "outcome")
                                        : "probability";
        return sketch.text(Typeset.words(which), WIDTH / 2, bottom + 38, SIZE, Mark.Align.CENTER, Ink.MUTED)
                .figure();
    }

    /** For each color, how often it ended in each column with each sign. */
    public static Figure exits(Runs runs) {
        int bins = runs.columnBins();
        double width = Math.min(52, 270.0 / bins);
        double height = Math.min(48, 400.0 / runs.colorBins());
        DoubleUnaryOperator left =
                bin -> bin == 0 ? -70 : (bin > 0 ? 0 : bins * width + 24) + (bins - Math.abs(bin)) * width;
        double most = IntStream.range(0, runs.colorBins())
                .boxed()
                .flatMapToDouble(row -> IntStream.rangeClosed(-bins, bins)
                        .filter(bin -> bin != 0)
                        .mapToDouble(bin -> runs.exitShare(row, bin)))
                .max()
                .orElse(0);
        Sketch sketch = new Sketch();
        for (int row = 0; row < runs.colorBins(); row++) {
            int first = row * runs.colorsPerBin() + 1;
            int last = Math.min(runs.n(), first + runs.colorsPerBin() - 1);
            Ink ink = Ink.path(first, runs.n());
            double y = row * height;
            sketch.text(
                    first == last ? "\\pm" + first : Typeset.words(first + " to " + last),
                    -80,
                    y + height / 2,
                    Math.min(1.1 * SIZE, 0.7 * height),
                    Mark.Align.RIGHT,
                    ink);
            for (int bin = -bins; bin <= bins; bin++) {
                double share = runs.exitShare(row, bin);
                int percent = 5 * (int) Math.round(20 * Math.sqrt(bin == 0 || most == 0 ? share : share / most));
                Rectangle2D cell =
                        new Rectangle2D.Double(left.applyAsDouble(bin), y, (bin == 0 ? 46 : width) - 1.5, height - 1.5);
                sketch.add(new Mark.Fill(cell, percent == 0 ? Ink.WASH : ink.tint(percent), 0))
                        .spot(cell, new Target.Remark(), Percent.plain(share, 2) + " of these paths");
                if (cell.getWidth() > 40) {
                    sketch.text(
                            Percent.tex(share, 1),
                            cell.getCenterX(),
                            cell.getCenterY(),
                            0.85 * SIZE,
                            Mark.Align.CENTER,
                            percent > 80 ? Ink.PAPER : Ink.TEXT);
                }
            }
        }
        double bottom = runs.colorBins() * height + 12;
        int step = bins > 10 ? 4 : 1;
        for (int bin = step; bin <= bins; bin += step) {
            for (int sign : new int[] {1, -1}) {
                sketch.text(
                        Integer.toString(Math.min(runs.columns(), bin * runs.columnsPerBin())),
                        left.applyAsDouble((double) sign * bin) + width / 2,
                        bottom,
                        0.9 * SIZE,
                        Mark.Align.CENTER,
                        Ink.MUTED);
            }
        }
        double middle = bins * width + 12;
        return sketch.text(Typeset.words("leaves"), -47, -16, SIZE, Mark.Align.CENTER, Ink.TEXT)
                .text(Typeset.words("positive"), middle / 2 - 6, -16, SIZE, Mark.Align.CENTER, Ink.TEXT)
                .text(Typeset.words("negative"), 1.5 * middle + 6, -16, SIZE, Mark.Align.CENTER, Ink.TEXT)
                .text(Typeset.words("exit column"), middle, bottom + 24, SIZE, Mark.Align.CENTER, Ink.MUTED)
                .figure();
    }

    private static void numbers(
            Sketch sketch, String label, double y, double share, long total, Optional<Double> exact) {
        sketch.text(label, -10, y, SIZE, Mark.Align.RIGHT, Ink.TEXT)
                .text(
                        Typeset.words(NumberText.count(Math.round(share * total))),
                        WIDTH + 62,
                        y,
                        SIZE,
                        Mark.Align.RIGHT,
                        Ink.TEXT);
        exact.ifPresent(
                chance -> sketch.text(Decimal.of(share, 3).tex(), WIDTH + 160, y, SIZE, Mark.Align.RIGHT, Ink.ACCENT)
                        .text(Decimal.of(chance, 3).tex(), WIDTH + 258, y, SIZE, Mark.Align.RIGHT, Ink.TEXT));
    }
}
