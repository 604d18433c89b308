package uturn.figure.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import uturn.engine.derive.SigmaTable;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Sketch;
import uturn.figure.Typeset;
import uturn.model.boundary.SignedPermutation;
import uturn.number.text.Decimal;
import uturn.number.text.NumberText;

/** The first rows of the table of every σ, for slides and exports. */
public final class SigmaTablePicture {
    private static final int MOST_ROWS = 48;
    private static final int ROWS_A_BLOCK = 16;
    private static final double SIZE = 18;
    private static final double ROW = 28;

    private SigmaTablePicture() {}

    public static Figure of(List<SigmaTable.Entry> entries, SignedPermutation own) {
        List<Figure> blocks = new ArrayList<>();
        for (int k = 0; k < Math.min(MOST_ROWS, entries.size()); k += ROWS_A_BLOCK) {
            blocks.add(block(entries.subList(k, Math.min(entries.size(), k + ROWS_A_BLOCK)), own));
        }
        Figure table = Figure.row(blocks, 36);
        return entries.size() <= MOST_ROWS
                ? table
                : Figure.column(
                        List.of(
                                table,
                                Figure.text(
                                        Typeset.words(
                                                "the first " + MOST_ROWS + " of " + NumberText.count(entries.size())),
                                        SIZE,
                                        Ink.MUTED)),
                        SIZE);
    }

    private static Figure block(List<SigmaTable.Entry> entries, SignedPermutation own) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("\\sigma", Typeset.words("states"), "f")));
        entries.forEach(entry -> rows.add(List.of(
                entry.sigma().tex(),
                entry.states().bitLength() < 40
                        ? Typeset.words(NumberText.count(entry.states()))
                        : Decimal.of(new BigDecimal(entry.states()), 0, 3).tex(),
                entry.f().tex(entry.f().im(1).isZero() ? 5 : 3))));
        double[] rights = new double[3];
        for (int column = 0; column < 3; column++) {
            int c = column;
            rights[c] = (c == 0 ? 0 : rights[c - 1] + 22)
                    + SIZE
                            * rows.stream()
                                    .mapToDouble(row -> Typeset.of(row.get(c)).width())
                                    .max()
                                    .orElse(0);
        }
        Sketch sketch = new Sketch().line(-6, ROW / 2, rights[2] + 6, ROW / 2, Ink.GRID, 1);
        for (int k = 0; k < rows.size(); k++) {
            if (k > 0 && entries.get(k - 1).sigma().equals(own)) {
                sketch.box(-6, (k - 0.5) * ROW + 1, rights[2] + 12, ROW - 1, Ink.ACCENT.tint(14));
            }
            for (int column = 0; column < 3; column++) {
                sketch.text(
                        rows.get(k).get(column),
                        rights[column],
                        k * ROW,
                        SIZE,
                        Mark.Align.RIGHT,
                        k == 0 ? Ink.MUTED : Ink.TEXT);
            }
        }
        return sketch.figure();
    }
}
