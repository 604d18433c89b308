package uturn.ui.model;

import java.util.List;
import java.util.Optional;
import uturn.figure.Figure;
import uturn.figure.chart.GroupPicture;
import uturn.identity.check.Verdict;
import uturn.identity.law.Case;
import uturn.model.boundary.Boundary;
import uturn.worksheet.Worksheet;

/**
 * All that is shown of one case.
 *
 * @param statement in TeX, line by line
 * @param steps of the proof, or 0
 */
public record Display(
        Worksheet.Shown shown, Optional<Case> at, List<String> statement, Figure figure, Caption caption, int steps) {
    /**
     * What stands under the picture.
     *
     * @param values left, right and their difference, or what a proof step computed, in TeX
     * @param offer a boundary that meets the hypothesis
     */
    public record Caption(
            Optional<Verdict> verdict, String headline, String reason, List<String> values, Optional<Boundary> offer) {
        static Caption plain(String headline, String reason) {
            return new Caption(Optional.empty(), headline, reason, List.of(), Optional.empty());
        }
    }

    static Display of(Context context, Worksheet.Shown shown) {
        return shown.mode() == Worksheet.Mode.GROUP
                ? group(context.boundary(), shown)
                : new StatementDisplay(context, shown).build();
    }

    private static Display group(Boundary boundary, Worksheet.Shown shown) {
        String keys = boundary.n() == 1 ? "1" : "a key from 1 to " + Math.min(9, boundary.n());
        return new Display(
                shown,
                Optional.empty(),
                List.of("\\sigma=" + boundary.sigma().tex() + ",\\qquad l(\\sigma)="
                        + boundary.sigma().length()),
                GroupPicture.of(boundary),
                Caption.plain(
                        "Click an element, or press " + keys + " to apply a generator",
                        "Click an edge to see its identity. A star marks each σ that has a single state for this μ."),
                0);
    }
}
