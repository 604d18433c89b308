package uturn.identity.paper;

import java.util.List;
import java.util.Optional;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.identity.law.Law;
import uturn.identity.law.Quantity;
import uturn.identity.law.Term;
import uturn.model.boundary.Boundary;
import uturn.number.expression.Expr;
import uturn.number.text.NumberText;

/** Conditions (a) and (b) leave one admissible state. */
final class UniqueState implements Law {
    @Override
    public List<String> tex(Case at) {
        return List.of(
                "\\textrm{(a) }\\sigma(i)\\textrm{ and }\\mu_{|\\sigma(i)|}\\textrm{ differ in sign,}\\quad"
                        + "\\textrm{(b) }|\\mu_{|\\sigma(1)|}|\\geq\\cdots\\geq|\\mu_{|\\sigma(n)|}|\\quad\\Rightarrow\\quad\\#\\textrm{states}=1");
    }

    @Override
    public Equation equation(Case at) {
        return Equation.of(
                new Term(Expr.of(1), new Quantity.Count(at.boundary()), "\\#\\textrm{states}"),
                Term.constant(Expr.of(1)));
    }

    @Override
    public boolean dependsOnMu() {
        return true;
    }

    @Override
    public Optional<Unmet> unmet(Case at) {
        Boundary boundary = at.boundary();
        for (int i = 1; i <= boundary.n(); i++) {
            int color = boundary.sigma().at(i);
            if (!boundary.conditionA(i)) {
                return Optional.of(new Unmet(
                        "Condition (a) fails at i = " + i + ": σ(" + i + ") = " + NumberText.signed(color) + " and "
                                + mu(boundary, color) + " have the same sign.",
                        boundary.nearestSingleState()));
            }
            if (!boundary.conditionB(i)) {
                return Optional.of(new Unmet(
                        "Condition (b) fails at i = " + i + ": " + mu(boundary, color) + " is smaller in size than "
                                + mu(boundary, boundary.sigma().at(i + 1)) + ".",
                        boundary.nearestSingleState()));
            }
        }
        return Optional.empty();
    }

    static String mu(Boundary boundary, int color) {
        return "μ" + NumberText.subscript(Math.abs(color)) + " = " + NumberText.signed(boundary.target(color));
    }
}
