package uturn.identity.paper;

import java.util.List;
import uturn.identity.law.Case;
import uturn.identity.law.ProofStep;
import uturn.identity.law.ProvedLaw;
import uturn.model.boundary.Boundary;

/** Theorem 3.2, with its sides as the paper prints them. */
final class Exchange extends Theorem implements ProvedLaw {
    Exchange() {
        super("""
                for i in 1..n-1
                if sigma_i before sigma_(i+1)
                q^(1 + [sigma_(i+1) > 0]) f[sigma s_i] =
                  ((q - 1) x_(i+1) / (x_(i+1) - x_i)) q^[sigma_i > 0] f
                  + ((x_(i+1) - q x_i) / (x_(i+1) - x_i)) q^[sigma_i > 0] f[s_i x]""");
    }

    @Override
    Boundary nearest(Case at) {
        return at.boundary().withSigma(at.boundary().sigma().times(at.i()));
    }

    @Override
    public int lastGenerator(int n) {
        return n - 1;
    }

    @Override
    public List<ProofStep> proof(Case at) {
        return Proof.ofExchange(at, equation(at));
    }
}
