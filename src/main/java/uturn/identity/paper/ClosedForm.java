package uturn.identity.paper;

import uturn.identity.law.Case;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;

/** Theorem 3.1: f as a product, when σ is the identity and there is one state. m counts the earlier paths in a column. */
final class ClosedForm extends Theorem {
    ClosedForm() {
        super("""
                if sigma = id
                if all(k in 1..n: mu_k < 0)
                if all(k in 1..n-1: abs(mu_k) >= abs(mu_(k+1)))
                let m = sum(k in 1..j-1: [mu_k = mu_j])
                f = t^n prod(j in 1..n: phi(1 / (r x_j)) ((s - x_j) / (s (1 - s x_j)))^(L - mu_j - 1)
                  ((-s x_j) / (1 - s x_j)) (1 - q^-m s^-2))""");
    }

    @Override
    Boundary nearest(Case at) {
        Boundary boundary = at.boundary();
        return new Boundary(
                boundary.columns(),
                SignedPermutation.identity(boundary.n()),
                boundary.mu().stream().map(entry -> -Math.abs(entry)).sorted().toList());
    }
}
