package uturn.identity.language;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import uturn.identity.law.Quantity;
import uturn.model.boundary.SignedPermutation;
import uturn.model.boundary.Spectral;
import uturn.model.parameter.Parameters;
import uturn.number.expression.Expr;
import uturn.number.expression.Notation;
import uturn.number.expression.Phrase;
import uturn.work.Refusal;

/**
 * What σ, μ, x, L, the parameters and the loops' names stand for at one place in a claim. A replacement such as f[s_1 x]
 * makes a new one.
 *
 * @param running by the keys of the loops: a whole number, a signed permutation or a μ, each as its list of entries
 */
record Scope(Expansion expansion, Lattice lattice, Map<String, List<Integer>> running) {

    /**
     * @param own those of σ and μ that are still the case's
     * @param replaced formulas for the other parameters, with r for q
     */
    record Lattice(
            SignedPermutation sigma,
            List<Linear> mu,
            List<Expr> x,
            Linear columns,
            Map<String, Expr> replaced,
            Set<Phrase.Slot> own) {}

    static Scope of(Expansion expansion, SignedPermutation sigma, List<Linear> mu, Linear columns) {
        return new Scope(
                expansion,
                new Lattice(
                        sigma,
                        mu,
                        Spectral.formulas(Spectral.upTo(sigma.n())),
                        columns,
                        Map.of(),
                        Set.of(Phrase.Slot.SIGMA, Phrase.Slot.MU)),
                Map.of());
    }

    int n() {
        return lattice.sigma().n();
    }

    Algebra algebra() {
        return expansion.algebra();
    }

    List<Expr> x() {
        return lattice.x();
    }

    Linear columns() {
        return lattice.columns();
    }

    /** It notes that the case's own σ mattered. */
    SignedPermutation readSigma() {
        expansion.sigmaWasRead |= lattice.own().contains(Phrase.Slot.SIGMA);
        return lattice.sigma();
    }

    List<Linear> readMu() {
        expansion.muWasRead |= lattice.own().contains(Phrase.Slot.MU);
        return lattice.mu();
    }

    /** What a parameter other than an x is here. */
    Expr parameter(String name) {
        Map<String, Expr> replaced = lattice.replaced();
        return name.equals("q") && replaced.containsKey("r")
                ? algebra().power(Combination.of(replaced.get("r")), 2).scalar().orElseThrow()
                : algebra().repeated(replaced.getOrDefault(name, new Expr.Symbol(name)), 1);
    }

    /** One of the program's own formulas in the parameters and some xᵢ, with the parameters as they are here. */
    Expr formula(Function<List<Expr>, Expr> inX, List<Expr> x) {
        if (lattice.replaced().isEmpty()) {
            return inX.apply(x);
        }
        Map<String, Expr> meanings = Quantity.Shifted.meanings(x, lattice.replaced());
        return inX.apply(Spectral.formulas(Spectral.upTo(x.size()))).expanded().substitute(meanings);
    }

    List<Integer> running(String key) {
        return Objects.requireNonNull(running.get(key));
    }

    Scope with(Lattice other) {
        return new Scope(expansion, other, running);
    }

    Scope withX(List<Expr> other) {
        return with(new Lattice(
                lattice.sigma(), lattice.mu(), other, lattice.columns(), lattice.replaced(), lattice.own()));
    }

    /** With formulas for some parameters, among which may be x1, x2, …. */
    Scope replacing(Map<String, Expr> formulas) {
        expansion
                .ties()
                .forEach((tied, formula) -> formula.symbols().stream()
                        .filter(name ->
                                formulas.containsKey(Parameters.inFormulas(name)) && !formulas.containsKey(tied))
                        .findFirst()
                        .ifPresent(name -> {
                            String follower = Notation.PLAIN.print(new Expr.Symbol(tied));
                            throw new Refusal(
                                    "The “with” line ties " + follower + " to "
                                            + Notation.PLAIN.print(new Expr.Symbol(name))
                                            + ", so it is unclear whether " + follower
                                            + " changes here too. Take that tie out, and write it where it should hold, as in lim(q -> 1: f[t = q]).");
                        }));
        Map<String, Expr> replaced = new TreeMap<>(lattice.replaced());
        replaced.putAll(formulas);
        List<Expr> rows = IntStream.range(0, x().size())
                .mapToObj(k -> Objects.requireNonNullElse(replaced.remove("x" + (k + 1)), x().get(k)))
                .toList();
        replaced.entrySet().removeIf(each -> each.getValue().equals(new Expr.Symbol(each.getKey())));
        return with(new Lattice(lattice.sigma(), lattice.mu(), rows, lattice.columns(), replaced, lattice.own()));
    }

    Scope with(String key, List<Integer> value) {
        if (running.isEmpty()) {
            return new Scope(expansion, lattice, Map.of(key, value));
        }
        Map<String, List<Integer>> more = new HashMap<>(running);
        more.put(key, value);
        return new Scope(expansion, lattice, more);
    }
}
