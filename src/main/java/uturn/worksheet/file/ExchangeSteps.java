package uturn.worksheet.file;

import java.util.Optional;
import java.util.stream.IntStream;
import uturn.identity.paper.PaperStatements;
import uturn.worksheet.IdentityView;
import uturn.worksheet.input.Inputs;

/**
 * In a file, a "step" of the proof of Theorem 3.2 takes both R vertices through a column. The window moves them one at a
 * time, so it has places between those steps. Such a place is written as a "move", which counts as the window does.
 *
 * <pre>
 *     L = 2     start  attach  ─ column 2 ─  ─ column 1 ─  reflect  ─ column 1 ─  ─ column 2 ─  read off
 *     step        0      1            2             3         4            5             6         7
 *     move        0      1      2     3       4     5         6      7     8       9    10        11
 * </pre>
 */
record ExchangeSteps(int columns) {

    /** Any other view counts its steps in one way only. */
    static ExchangeSteps of(Inputs inputs, IdentityView shown) {
        String columns = inputs.get("L").strip();
        return new ExchangeSteps(
                shown.mode() == IdentityView.Mode.PROOF
                                && shown.claim() == 0
                                && shown.statement().equals(PaperStatements.EXCHANGE)
                                && columns.matches("\\d{1,5}")
                        ? Integer.parseInt(columns)
                        : 0);
    }

    int move(int step) {
        return (int) Math.min(Integer.MAX_VALUE, step + passed(step - 1L) + passed(step - 2L - columns));
    }

    /** Empty between two steps. */
    Optional<Integer> step(int move) {
        return IntStream.rangeClosed(0, 2 * columns)
                .map(earlier -> move - earlier)
                .filter(step -> move(step) == move)
                .boxed()
                .findFirst();
    }

    private long passed(long steps) {
        return Math.max(0, Math.min(columns, steps));
    }
}
