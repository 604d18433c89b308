package uturn.identity.claim;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;
import uturn.model.boundary.Spectral;
import uturn.number.expression.Expr;

/**
 * What σ, μ, x, L and the loops' names stand for at one place in a claim. A replacement such as f[s_1 x] makes a new one.
 *
 * @param ownSigma whether σ is still that of the case
 * @param names whole numbers and signed permutations
 */
record Scope(
        SignedPermutation sigma,
        boolean ownSigma,
        List<Integer> mu,
        List<Expr> x,
        int columns,
        Map<String, Object> names) {
    static Scope of(Boundary boundary) {
        return new Scope(
                boundary.sigma(),
                true,
                boundary.mu(),
                Spectral.formulas(Spectral.upTo(boundary.n())),
                boundary.columns(),
                Map.of());
    }

    int n() {
        return sigma.n();
    }

    Scope withSigma(SignedPermutation other) {
        return new Scope(other, false, mu, x, columns, names);
    }

    Scope withMu(List<Integer> other) {
        return new Scope(sigma, ownSigma, other, x, columns, names);
    }

    Scope withX(List<Expr> other) {
        return new Scope(sigma, ownSigma, mu, other, columns, names);
    }

    Scope withColumns(int other) {
        return new Scope(sigma, ownSigma, mu, x, other, names);
    }

    Scope with(String name, Object value) {
        Map<String, Object> more = new HashMap<>(names);
        more.put(name, value);
        return new Scope(sigma, ownSigma, mu, x, columns, more);
    }
}
