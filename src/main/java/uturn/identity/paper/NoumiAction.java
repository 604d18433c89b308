package uturn.identity.paper;

import java.util.List;
import uturn.identity.law.Case;
import uturn.model.boundary.SignedPermutation;

/** F^{σsᵢ} is TᵢF^σ on an ascent, and Tᵢ⁻¹F^σ on a descent. */
final class NoumiAction extends Theorem {
    NoumiAction() {
        super("""
                for i in 1..n
                let epsilon = len(sigma s_i) - len(sigma)
                F[sigma s_i] = T_i^epsilon(F)""");
    }

    /** The statement on one line with this case's ε, and then what T and F are. */
    @Override
    public List<String> tex(Case at) {
        List<String> claim = super.tex(at);
        SignedPermutation sigma = at.boundary().sigma();
        int epsilon = sigma.times(at.i()).length() - sigma.length();
        String operator = at.i() < at.boundary().n()
                ? "T_ig=q\\,g+\\frac{x_{i+1}-qx_i}{x_{i+1}-x_i}(s_ig-g)"
                : "T_ng=\\frac{t}{q}\\,g+\\frac{(1-\\nu tx_n/\\sqrt{q})(1+x_n/(\\nu\\sqrt{q}))}{1-x_n^2}(s_ng-g)";
        return List.of(
                String.join("\\qquad ", claim) + "=" + epsilon,
                operator,
                "F_\\mu^\\sigma=q^{l(\\sigma)+\\sum_{\\sigma(j)\\in[n]}(n-j)}\\left(\\frac{t}{q\\,s^{2L}}\\right)^{\\#\\{j:\\,\\sigma(j)\\in[\\bar{n}]\\}}"
                        + "\\prod_j\\left(\\frac{1-sx_j}{s-x_j}\\right)^L\\sqrt{\\frac{x_j^2-q}{1-qx_j^2}}\\;f_\\mu^\\sigma");
    }

    @Override
    public String advice() {
        return "Values leave out the square roots, which all terms share. Click a lattice to see its states.";
    }
}
