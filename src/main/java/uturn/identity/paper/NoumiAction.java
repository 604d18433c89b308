package uturn.identity.paper;

import java.util.List;
import java.util.Optional;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.identity.law.Law;
import uturn.identity.law.Term;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Spectral;
import uturn.model.weight.Noumi;

/** F^{σsᵢ} is TᵢF^σ on an ascent, and Tᵢ⁻¹F^σ on a descent. */
final class NoumiAction implements Law {
    @Override
    public List<String> tex(Case at) {
        boolean ascent = at.boundary().sigma().isAscent(at.i());
        return List.of(
                "F_\\mu^{\\sigma s_i}=T_i" + (ascent ? "" : "^{-1}") + "F_\\mu^\\sigma\\quad\\textrm{as }l(\\sigma s_i)"
                        + (ascent ? ">" : "<") + "l(\\sigma),\\qquad "
                        + (at.i() < at.boundary().n()
                                ? "T_ig=q\\,g+\\frac{x_{i+1}-qx_i}{x_{i+1}-x_i}(s_ig-g)"
                                : "T_ng=\\frac{t}{q}\\,g+\\frac{(1-\\nu tx_n/\\sqrt{q})(1+x_n/(\\nu\\sqrt{q}))}{1-x_n^2}(s_ng-g)"),
                "F_\\mu^\\sigma=q^{l(\\sigma)+\\sum_{\\sigma(j)\\in[n]}(n-j)}\\left(\\frac{t}{q\\,s^{2L}}\\right)^{\\#\\{j:\\,\\sigma(j)\\in[\\bar{n}]\\}}"
                        + "\\prod_j\\left(\\frac{1-sx_j}{s-x_j}\\right)^L\\sqrt{\\frac{x_j^2-q}{1-qx_j^2}}\\;f_\\mu^\\sigma");
    }

    @Override
    public List<Case.Index> indices(Boundary size) {
        int n = size.n();
        return Case.Index.upTo(n);
    }

    @Override
    public Equation equation(Case at) {
        Boundary boundary = at.boundary();
        Noumi operator = Noumi.of(at.i(), !boundary.sigma().isAscent(at.i()), at.x());
        return Equation.of(
                Term.lattice(boundary.withSigma(boundary.sigma().times(at.i())), at.x(), true),
                Term.lattice(boundary, at.x(), true).times(operator.stay()),
                Term.lattice(boundary, Spectral.reflect(at.x(), at.i()), true).times(operator.move()));
    }

    @Override
    public String advice() {
        return "Values leave out the square roots, which all terms share. Click a lattice to explore it.";
    }

    @Override
    public Optional<String> asClaim() {
        return Optional.of("""
                for i in 1..n
                let up = [len(sigma s_i) > len(sigma)]
                F[sigma s_i] = up T_i(F) + (1 - up) T_i^-1(F)""");
    }
}
