package uturn.identity.paper;

import java.util.List;
import uturn.identity.law.Case;
import uturn.identity.law.ProofStep;
import uturn.identity.law.ProvedLaw;
import uturn.model.boundary.Boundary;

/** Theorem 3.3, with its sides as the paper prints them and a name for each of its two long factors. */
final class SignChange extends Theorem implements ProvedLaw {
    SignChange() {
        super("""
                if sigma_n > 0
                let rho = (1 - s x_n) / (s - x_n)
                let c = (r - nu t x_n) (r + nu^-1 x_n) / (t (1 - x_n^2))
                q s^(-2 L) rho^L f[sigma s_n] =
                  c (((1 - q x_n^2) / (x_n^2 - q)) rho^-L f[s_n x] - rho^L f) + rho^L f""");
    }

    @Override
    Boundary nearest(Case at) {
        return at.boundary().withSigma(at.boundary().sigma().times(at.boundary().n()));
    }

    @Override
    public List<ProofStep> proof(Case at) {
        return Proof.ofSignChange(at, equation(at));
    }
}
