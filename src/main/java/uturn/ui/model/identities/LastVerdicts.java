package uturn.ui.model.identities;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import uturn.identity.check.Outcome;
import uturn.identity.check.Verdict;
import uturn.identity.language.ClaimLaw;
import uturn.identity.law.Law;
import uturn.identity.law.Statement;
import uturn.worksheet.Worksheet;
import uturn.worksheet.input.Inputs;

/** What each claim was last found to be, for the list. A verdict is kept only beside the inputs that it belongs to. */
public final class LastVerdicts {
    /** {@code scope} says what was checked. */
    public record Noted(Outcome outcome, String scope, boolean isOneCase, Inputs inputs) {}

    private final Map<Law, Noted> byClaim = new HashMap<>();

    /** One case that holds says less than a wider check, so it does not replace one. */
    void note(Statement statement, Noted found) {
        boolean weaker = found.isOneCase()
                && (found.outcome().isGood() || found.outcome().verdict() == Verdict.NOT_APPLICABLE)
                && of(statement, found.inputs())
                        .filter(last -> !last.isOneCase())
                        .isPresent();
        if (statement.law() instanceof ClaimLaw && !weaker) {
            byClaim.put(statement.law(), found);
        }
    }

    /** An edited claim is another claim. What held or failed at a random point too does so at any values, but not with other weights. */
    public Optional<Noted> of(Statement statement, Inputs now) {
        return Optional.ofNullable(byClaim.get(statement.law()))
                .filter(last -> (last.outcome().isGood() || last.outcome().verdict() == Verdict.FAILS)
                        ? last.inputs().weights().equals(now.weights())
                        : last.inputs().equals(now));
    }

    void keepOnly(Worksheet sheet) {
        byClaim.keySet()
                .retainAll(sheet.claims().stream()
                        .map(claim -> sheet.statementOf(claim).law())
                        .toList());
    }
}
