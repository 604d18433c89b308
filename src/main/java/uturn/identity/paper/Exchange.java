package uturn.identity.paper;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.identity.law.ProofStep;
import uturn.identity.law.ProvedLaw;
import uturn.identity.law.Term;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;
import uturn.model.boundary.Spectral;
import uturn.model.weight.FormulaReader;
import uturn.number.expression.Expr;
import uturn.number.text.NumberText;

/** Theorem 3.2, with its sides as the paper prints them. */
final class Exchange implements ProvedLaw {
    private static final Expr STAY = FormulaReader.parse("((q - 1) y / (y - x)) q^k");
    private static final Expr MOVE = FormulaReader.parse("((y - q x) / (y - x)) q^k");

    @Override
    public List<String> tex(Case at) {
        String power = "q^{[\\sigma(i)\\in[n]]}";
        return List.of("q^{1+[\\sigma(i+1)\\in[n]]}\\,f_\\mu^{\\sigma s_i}(x)=\\frac{(q-1)\\,x_{i+1}}{x_{i+1}-x_i}\\,"
                + power + "f_\\mu^\\sigma(x)+\\frac{x_{i+1}-qx_i}{x_{i+1}-x_i}\\," + power + "f_\\mu^\\sigma(s_ix)");
    }

    @Override
    public List<Case.Index> indices(Boundary size) {
        int n = size.n();
        return Case.Index.upTo(n - 1);
    }

    @Override
    public Equation equation(Case at) {
        int i = at.i();
        Boundary boundary = at.boundary();
        SignedPermutation sigma = boundary.sigma();
        Map<String, Expr> names = Map.of(
                "x", Spectral.of(i).expr(), "y", Spectral.of(i + 1).expr(), "k", Expr.of(sigma.at(i) > 0 ? 1 : 0));
        return Equation.of(
                Term.f(boundary.withSigma(sigma.times(i)), at.x())
                        .times(new Expr.Symbol("q").power(sigma.at(i + 1) > 0 ? 2 : 1)),
                Term.f(boundary, at.x()).times(STAY.substitute(names)),
                Term.f(boundary, Spectral.reflect(at.x(), i)).times(MOVE.substitute(names)));
    }

    @Override
    public Optional<Unmet> unmet(Case at) {
        int i = at.i();
        SignedPermutation sigma = at.boundary().sigma();
        return sigma.isAscent(i)
                ? Optional.empty()
                : Optional.of(new Unmet(
                        "σ(" + (i + 1) + ") = " + NumberText.signed(sigma.at(i + 1)) + " must come after σ(" + i
                                + ") = " + NumberText.signed(sigma.at(i)) + " in the order 1 < … < n < −n < … < −1.",
                        at.boundary().withSigma(sigma.times(i))));
    }

    @Override
    public int lastGenerator(int n) {
        return n - 1;
    }

    @Override
    public List<ProofStep> proof(Case at) {
        return Proof.ofExchange(at, equation(at));
    }

    @Override
    public Optional<String> asClaim() {
        return Optional.of("""
                for i in 1..n-1
                if len(sigma s_i) > len(sigma)
                q^(1 + [sigma_(i+1) > 0]) f[sigma s_i] = q^[sigma_i > 0] ((q - 1) x_(i+1) f + (x_(i+1) - q x_i) f[s_i x]) / (x_(i+1) - x_i)""");
    }
}
