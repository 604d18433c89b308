package uturn.identity.paper;

import java.util.List;
import java.util.Optional;
import uturn.identity.language.ClaimLaw;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.identity.law.Law;
import uturn.identity.law.Quantity;
import uturn.model.boundary.Boundary;

/**
 * A statement of the paper that is written in the language of claims. That text gives its cases, its hypothesis, its terms
 * and its typeset form. A subclass adds what no claim says.
 */
abstract class Theorem implements Law {
    private final ClaimLaw claim;

    Theorem(String text) {
        claim = ClaimLaw.own(text);
    }

    /** A boundary close to this case's that meets the hypothesis. */
    Boundary nearest(Case at) {
        return at.boundary();
    }

    @Override
    public List<String> tex(Case at) {
        return claim.tex();
    }

    @Override
    public List<String> latex(Case at) {
        return claim.latex(at);
    }

    @Override
    public final Equation equation(Case at) {
        return claim.equation(at);
    }

    @Override
    public final List<Case.Index> indices(Boundary size) {
        return claim.indices(size);
    }

    @Override
    public final Optional<Unmet> unmet(Case at) {
        return claim.unmet(at).map(unmet -> new Unmet(unmet.reason(), nearest(at)));
    }

    @Override
    public final Quantity.Piece frame(Case at) {
        return claim.frame(at);
    }

    @Override
    public final boolean dependsOnMu() {
        return claim.dependsOnMu();
    }

    @Override
    public final Optional<String> asClaim() {
        return claim.asClaim();
    }
}
