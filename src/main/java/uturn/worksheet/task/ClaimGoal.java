package uturn.worksheet.task;

import java.util.List;
import java.util.Optional;
import uturn.identity.claim.Claim;
import uturn.identity.claim.Discovery;
import uturn.identity.language.ClaimLaw;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.identity.law.Quantity;
import uturn.identity.law.Term;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Colors;
import uturn.number.expression.Expr;
import uturn.number.syntax.Lines;
import uturn.number.text.NumberText;
import uturn.work.Refusal;

/** A claim of the reader's that gives one lattice through other things, and holds for every μ of the step's σ and L. */
final class ClaimGoal {
    /** The claim is an attempt, and this says what it lacks. */
    static final class Near extends Refusal {
        private static final long serialVersionUID = 1;

        Near(String sentence) {
            super(sentence);
        }
    }

    private static final int MOST_MU = 1000;

    private final String subject;
    private final Givens start;
    private final Quantity lattice;

    ClaimGoal(String subject, Givens start) {
        this.subject = subject;
        this.start = start;
        ClaimLaw law = start.readers(subject);
        law.require(Lines.Kind.EXPRESSION);
        List<Term> terms = law.hasFixedIndices() ? law.equation(start.at()).left() : List.of();
        if (terms.size() != 1 || terms.get(0).quantity().lattice().isEmpty()) {
            throw new Refusal("A claim to reach is about one lattice, such as f[sigma s_1].");
        } else if (Boundary.countMu(start.boundary.n(), start.boundary.columns()) > MOST_MU) {
            throw new Refusal("A claim to reach is checked for every μ, and there may be " + NumberText.count(MOST_MU)
                    + " of them. Take a smaller n or L.");
        }
        lattice = terms.get(0).quantity().withoutNormalization();
    }

    /** It is judged at the step's own boundary and weights, so that no change of those can make it true. */
    boolean isMet(Givens now) {
        Optional<Claim> claim = now.sheet
                .claim()
                .filter(shown -> start.sheet.claims().stream()
                        .noneMatch(given -> given.text().equals(shown.text())));
        if (claim.isEmpty()
                || !(now.sheet.statement().law() instanceof ClaimLaw typed)
                || typed.kind() != Lines.Kind.EQUATION) {
            return false;
        }
        Givens at = new Givens(start.sheet.with(start.sheet.inputs().usingY(true)));
        for (Case.Index index : typed.indices(at.boundary)) {
            Case own = new Case(at.boundary, index, List.of());
            if (typed.unmet(own).isPresent()) {
                continue;
            }
            ClaimLaw law = !typed.hasUnknowns()
                    ? typed
                    : Discovery.find(typed, own, at.parameters)
                            .orElseThrow(() -> new Near("No coefficients make that true."))
                            .law();
            if (determines(law.equation(own), at)) {
                requireTrue(law, own, at);
                return true;
            }
        }
        throw new Near("The claim must give " + Refusal.quote(subject)
                + " through other things, at all values of the parameters.");
    }

    /** Whether the lattice stands in it once, however it is written, and does not drop out. */
    private boolean determines(Equation equation, Givens at) {
        List<Term> terms = equation.terms();
        if (!equation.ties().isEmpty()
                || terms.stream()
                        .anyMatch(term ->
                                term.quantity().lattice().isEmpty() && !(term.quantity() instanceof Quantity.One))) {
            return false;
        }
        List<Term> own = terms.stream()
                .filter(term -> term.quantity().lattice().equals(lattice.lattice())
                        && at.same(alone(term.quantity().withoutNormalization()), alone(lattice)))
                .toList();
        return own.size() == 1 && !at.same(own, List.of(Term.constant(Expr.of(0))));
    }

    private static void requireTrue(ClaimLaw law, Case own, Givens at) {
        Boundary size = own.boundary();
        for (List<Integer> mu : Boundary.everyMu(size.n(), size.columns()).toList()) {
            Case other = own.with(new Boundary(size.columns(), size.sigma(), mu));
            if (law.unmet(other).isPresent()
                    || !at.compare(law.equation(other))
                            .outcome()
                            .holdsGenerically()
                            .orElse(false)) {
                throw new Near("It must hold for every μ, and it does not at μ = (" + Colors.list(mu) + ").");
            }
        }
    }

    private static List<Term> alone(Quantity quantity) {
        return List.of(new Term(Expr.of(1), quantity, ""));
    }
}
