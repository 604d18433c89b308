package uturn.identity.language;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;
import uturn.model.boundary.Spectral;
import uturn.number.expression.Expr;

/**
 * What σ, μ, x, L and the loops' names stand for at one place in a claim. A replacement such as f[s_1 x] makes a new one.
 *
 * @param ownSigma whether σ is still that of the case
 */
record Scope(
        Expansion expansion,
        SignedPermutation sigma,
        boolean ownSigma,
        List<Integer> mu,
        List<Expr> x,
        int columns,
        Map<String, Integer> counters,
        Map<String, SignedPermutation> elements) {
    static Scope of(Expansion expansion, Boundary boundary) {
        return new Scope(
                expansion,
                boundary.sigma(),
                true,
                boundary.mu(),
                Spectral.formulas(Spectral.upTo(boundary.n())),
                boundary.columns(),
                Map.of(),
                Map.of());
    }

    int n() {
        return sigma.n();
    }

    Algebra algebra() {
        return expansion.algebra();
    }

    /** It notes that the case's own σ mattered. */
    SignedPermutation readSigma() {
        expansion.sigmaWasRead |= ownSigma;
        return sigma;
    }

    int counter(String name) {
        return Objects.requireNonNull(counters.get(name));
    }

    SignedPermutation element(String name) {
        return Objects.requireNonNull(elements.get(name));
    }

    Scope withSigma(SignedPermutation other) {
        return new Scope(expansion, other, false, mu, x, columns, counters, elements);
    }

    Scope with(List<Integer> otherMu, List<Expr> otherX, int otherColumns) {
        return new Scope(expansion, sigma, ownSigma, otherMu, otherX, otherColumns, counters, elements);
    }

    Scope with(String name, int value) {
        return new Scope(expansion, sigma, ownSigma, mu, x, columns, adding(counters, name, value), elements);
    }

    Scope with(String name, SignedPermutation value) {
        return new Scope(expansion, sigma, ownSigma, mu, x, columns, counters, adding(elements, name, value));
    }

    private static <V> Map<String, V> adding(Map<String, V> names, String name, V value) {
        if (names.isEmpty()) {
            return Map.of(name, value);
        }
        Map<String, V> more = new HashMap<>(names);
        more.put(name, value);
        return more;
    }
}
