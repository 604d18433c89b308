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

/** Theorem 3.3, with its sides as the paper prints them. The two terms in f^σ(x) are collected. */
final class SignChange implements ProvedLaw {
    private static final Map<String, Expr> SHORT = Map.of(
            "c",
                    new Expr.Abbreviation(
                            new Expr.Symbol("c"), FormulaReader.parse("(r - nu t x) (r + nu^-1 x) / (t (1 - x^2))")),
            "rho", new Expr.Abbreviation(new Expr.Symbol("rho"), FormulaReader.parse("(1 - s x) / (s - x)")));
    private static final Expr LEFT = FormulaReader.parse("q s^k rho^l").substitute(SHORT);
    private static final Expr MOVE =
            FormulaReader.parse("c ((1 - q x^2) / (x^2 - q)) rho^-l").substitute(SHORT);
    private static final Expr STAY = FormulaReader.parse("(1 - c) rho^l").substitute(SHORT);

    @Override
    public List<String> tex(Case at) {
        return List.of(
                "q\\,s^{-2L}\\rho^L f_\\mu^{\\sigma s_n}(x)=\\rho^Lf_\\mu^\\sigma(x)"
                        + "+c\\left(\\frac{1-qx_n^2}{x_n^2-q}\\,\\rho^{-L}f_\\mu^\\sigma(s_nx)-\\rho^Lf_\\mu^\\sigma(x)\\right)",
                "\\rho=\\frac{1-sx_n}{s-x_n},\\qquad c=\\frac{(\\sqrt{q}-\\nu tx_n)(\\sqrt{q}+\\nu^{-1}x_n)}{t\\,(1-x_n^2)}");
    }

    @Override
    public List<Case.Index> indices(Boundary size) {
        int n = size.n();
        return List.of(Case.Index.of(n));
    }

    @Override
    public Equation equation(Case at) {
        Boundary boundary = at.boundary();
        int n = boundary.n();
        Map<String, Expr> names = Map.of(
                "x", Spectral.of(n).expr(), "l", Expr.of(boundary.columns()), "k", Expr.of(-2L * boundary.columns()));
        return Equation.of(
                Term.f(boundary.withSigma(boundary.sigma().times(n)), at.x()).times(LEFT.substitute(names)),
                Term.f(boundary, Spectral.reflect(at.x(), n)).times(MOVE.substitute(names)),
                Term.f(boundary, at.x()).times(STAY.substitute(names)));
    }

    @Override
    public Optional<Unmet> unmet(Case at) {
        SignedPermutation sigma = at.boundary().sigma();
        int n = sigma.n();
        return sigma.isAscent(n)
                ? Optional.empty()
                : Optional.of(new Unmet(
                        "σ(" + n + ") = " + NumberText.signed(sigma.at(n)) + " must be positive.",
                        at.boundary().withSigma(sigma.times(n))));
    }

    /** It has one generator only, so that one is meant. */
    @Override
    public boolean concerns(Case.Index index, int i) {
        return true;
    }

    @Override
    public List<ProofStep> proof(Case at) {
        return Proof.ofSignChange(at, equation(at));
    }

    @Override
    public Optional<String> asClaim() {
        return Optional.of("""
                if sigma_n > 0
                let rho = (1 - s x_n) / (s - x_n)
                let c = (r - nu t x_n) (r + x_n / nu) / (t (1 - x_n^2))
                q s^(-2 L) rho^L f[sigma s_n] = rho^L f + c (((1 - q x_n^2) / (x_n^2 - q)) rho^(-L) f[s_n x] - rho^L f)""");
    }
}
