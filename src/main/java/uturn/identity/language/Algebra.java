package uturn.identity.language;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import uturn.engine.formula.Residues;
import uturn.identity.law.Quantity;
import uturn.identity.law.Term;
import uturn.model.boundary.Boundary;
import uturn.model.parameter.ParameterValues;
import uturn.model.weight.WeightTables;
import uturn.number.exact.Irrational;
import uturn.number.exact.Pole;
import uturn.number.exact.Rational;
import uturn.number.exact.RationalField;
import uturn.number.expression.Expr;
import uturn.work.Lazy;
import uturn.work.Refusal;

/** Multiplies, divides and raises the combinations of one case, and keeps count so that none grows out of reach. */
final class Algebra {
    /** A divisor is zero for all values of the parameters. */
    static final class DividesByZero extends Refusal {
        private static final long serialVersionUID = 1;

        DividesByZero(Pole pole) {
            super("This divides by zero.", pole);
        }
    }

    /** A few seconds' worth, which leaves room for the example's two sums over B₅. */
    private static final long MOST_WORK = 40_000_000;

    private static final int MOST_TERMS = 20_000;
    private static final long MOST_BITS = 170_000;
    private static final int MOST_DEGREE = 200_000;

    private static final Lazy<ParameterValues<Long>> GENERIC = new Lazy<>(() -> Residues.generic(WeightTables.PAPER));

    private final Boundary own;
    private final boolean limited;
    private final Set<Term> dropped = new LinkedHashSet<>();

    /** The lattices that stand in products and quotients, as f1, f2, …. */
    private final Map<Quantity, String> symbols = new LinkedHashMap<>();

    private final Map<Quantity, Integer> diagrams = new HashMap<>();
    private final Family family = new Family();
    private final boolean isForEveryL;
    private long work;

    /** {@code own} is the boundary of the case. The paper's own statements are not {@code limited}. */
    Algebra(Boundary own, boolean limited, boolean isForEveryL) {
        this.isForEveryL = isForEveryL;
        this.own = own;
        this.limited = limited;
    }

    boolean isLimited() {
        return limited;
    }

    Family family() {
        return family;
    }

    static Refusal notLinear() {
        return Family.inTheWay("It is not linear in f.");
    }

    /** A value, with the terms that were dropped on the way to it. */
    record Apart(Combination value, List<Term> dropped) {}

    /** Inside a limit the dropped terms have its symbol, so they stay with it. */
    Apart apart(Supplier<Combination> value) {
        List<Term> outer = dropped();
        dropped.clear();
        try {
            return new Apart(value.get(), dropped());
        } finally {
            dropped.clear();
            dropped.addAll(outer);
        }
    }

    /** A sum in which the lattices that differ in μ alone become one term. */
    Combination overMu(List<Combination> parts) {
        Map<List<?>, List<Term>> alike = new LinkedHashMap<>();
        List<Combination> rest = new ArrayList<>();
        for (Combination part : parts) {
            charge(part.terms().size());
            part.terms()
                    .forEach((key, coefficient) -> key.quantity()
                            .lattice()
                            .ifPresentOrElse(
                                    boundary -> {
                                        Term term = term(requireModest(coefficient), key.quantity());
                                        alike.computeIfAbsent(
                                                        List.of(
                                                                key.quantity()
                                                                        .withMu(Collections.nCopies(boundary.n(), 1)),
                                                                key.quantity()
                                                                        .equals(key.quantity()
                                                                                .withoutNormalization())),
                                                        any -> new ArrayList<>())
                                                .add(term);
                                    },
                                    () -> rest.add(new Combination(Map.of(key, coefficient)))));
        }
        alike.values()
                .forEach(terms -> rest.add(
                        terms.size() > 1
                                ? Combination.of(0, new Quantity.OverMu(terms))
                                : Combination.of(0, terms.get(0).quantity())
                                        .map(one -> terms.get(0).coefficient())));
        return sum(rest);
    }

    Combination determinant(List<List<Combination>> matrix) {
        if (matrix.size() <= 1) {
            return matrix.isEmpty() ? Combination.of(Expr.of(1)) : matrix.get(0).get(0);
        }
        Expr det = new Expr.Det(matrix.stream()
                .map(row -> row.stream().map(this::formula).toList())
                .toList());
        charge((long) Math.pow(matrix.size(), 4));
        family.requireFixed(det, "This determinant");
        return det.symbols().isEmpty() && !det.hasConstant(any -> true)
                ? Combination.of(new Expr.Literal(requireDefined(det).in(RationalField.Q, name -> Rational.ZERO)))
                : nonlinear(det);
    }

    void charge(long steps) {
        work += steps;
        if (limited && work > MOST_WORK) {
            throw tooLarge();
        }
    }

    static Refusal tooLarge() {
        return new Refusal("This is too large to evaluate. Try a smaller n, shorter sums or smaller exponents.");
    }

    /** Charges for a formula that is about to be used this often. A part that it shares counts each time. */
    Expr repeated(Expr formula, long times) {
        charge(times);
        formula.parts().forEach(part -> repeated(part, times));
        return formula;
    }

    Combination sum(List<Combination> parts) {
        parts.forEach(part -> charge(part.terms().size()));
        Combination sum = Combination.sum(parts);
        if (sum.terms().size() > MOST_TERMS) {
            throw tooLarge();
        }
        parts.forEach(part -> part.terms().keySet().stream()
                .filter(key -> !sum.terms().containsKey(key))
                .forEach(key -> drop(Combination.of(0, key.quantity()))));
        return sum;
    }

    Combination product(List<Combination> factors) {
        if (factors.stream().anyMatch(Combination::isZero)) {
            factors.forEach(this::drop);
            return Combination.of(Expr.of(0));
        }
        List<Expr> before = new ArrayList<>();
        List<Expr> after = new ArrayList<>();
        Optional<Combination> lattices = Optional.empty();
        long bits = 0;
        for (Combination factor : factors) {
            Optional<Expr> scalar = factor.scalar();
            if (scalar.isPresent()) {
                (lattices.isEmpty() ? before : after).add(scalar.get());
                bits += scalar.get() instanceof Expr.Literal literal
                        ? literal.value().bits() - 2
                        : 0;
            } else {
                lattices = Optional.of(
                        lattices.map(earlier -> times(earlier, factor)).orElse(factor));
            }
        }
        if (bits > MOST_BITS) {
            throw tooLarge();
        }
        Expr first = Expr.product(before);
        Expr last = Expr.product(after);
        if (lattices.isEmpty()) {
            return Combination.of(first.times(last));
        }
        repeated(first.times(last), lattices.get().terms().size());
        return lattices.get().map(coefficient -> Expr.product(List.of(first, coefficient, last)));
    }

    Combination quotient(Combination above, Combination below) {
        Optional<Expr> scalar = below.scalar();
        if (scalar.isEmpty()) {
            return product(List.of(above, power(below, -1)));
        }
        Expr divisor = repeated(requireNonzero(scalar.get()), above.terms().size());
        if (above.isZero()) {
            drop(Combination.of(Expr.of(1).over(divisor)));
        }
        return above.map(coefficient -> coefficient instanceof Expr.Literal a && divisor instanceof Expr.Literal b
                ? new Expr.Literal(a.value().multiply(b.value().inverse()))
                : coefficient.over(divisor));
    }

    Combination power(Combination base, long exponent) {
        if (exponent == 1) {
            return base;
        } else if (exponent == 0) {
            drop(requireKnown(base));
        }
        Optional<Expr> scalar = base.scalar();
        if (scalar.isEmpty()) {
            return nonlinear(requireModest(formula(base).power(exponent)));
        }
        if (exponent < 0) {
            requireNonzero(scalar.get());
        }
        if (scalar.get() instanceof Expr.Literal literal) {
            if (literal.value().bits() > 2 && (double) literal.value().bits() * Math.abs(exponent) > MOST_BITS) {
                throw tooLarge();
            }
            return Combination.of(new Expr.Literal(RationalField.Q.power(literal.value(), exponent)));
        }
        return Combination.of(requireModest(scalar.get().power(exponent)));
    }

    /** Refuses a formula with a divisor that is zero for all values of the parameters. */
    Expr requireDefined(Expr formula) {
        family.requirePlainDivisors(formula);
        try {
            // With a constant such as π only the numbers can tell.
            if (!repeated(formula, 1).hasConstant(Irrational::isInexact)) {
                GENERIC.get().value(formula);
            }
            return formula;
        } catch (Pole pole) {
            throw new DividesByZero(pole);
        }
    }

    /** What has vanished from the equation so far, and must have a value all the same. */
    List<Term> dropped() {
        return List.copyOf(dropped);
    }

    private void drop(Combination vanishing) {
        vanishing.terms().forEach((key, coefficient) -> {
            if (!coefficient.parts().isEmpty() || !(key.quantity() instanceof Quantity.One)) {
                dropped.add(new Term(requireModest(coefficient), key.quantity(), ""));
            }
        });
    }

    /** As terms of an equation. A side with none is the constant 0. */
    List<Term> terms(Combination side, int unknown) {
        List<Term> terms = new ArrayList<>();
        side.terms().forEach((key, coefficient) -> {
            if (key.unknown() == unknown) {
                Expr whole = key.quantity() instanceof Quantity.Nonlinear nonlinear ? nonlinear.formula() : Expr.of(1);
                requireModest(coefficient.times(whole));
                terms.add(term(coefficient, key.quantity()));
            }
        });
        return terms.isEmpty() ? List.of(Term.constant(Expr.of(0))) : terms;
    }

    Expr requireModest(Expr formula) {
        if (limited && repeated(formula, 1).degree() > MOST_DEGREE) {
            throw tooLarge();
        }
        return formula;
    }

    private Expr requireNonzero(Expr divisor) {
        requireDefined(new Expr.Quotient(Expr.of(1), divisor));
        return divisor;
    }

    /** Of two that are no scalars. */
    private Combination times(Combination a, Combination b) {
        if (a.hasUnknown() || b.hasUnknown()) {
            Combination known = a.hasUnknown() ? b : a;
            List<Combination> parts = new ArrayList<>();
            (a.hasUnknown() ? a : b)
                    .terms()
                    .forEach((key, coefficient) -> parts.add(product(List.of(
                                    Combination.of(coefficient),
                                    Combination.of(0, key.quantity()),
                                    requireKnown(known)))
                            .times(key.unknown())));
            return sum(parts);
        }
        return nonlinear(formula(a).times(formula(b)));
    }

    private static Combination requireKnown(Combination factor) {
        if (factor.hasUnknown()) {
            throw new Refusal("Each ? must multiply one term, and no other ?.");
        }
        return factor;
    }

    private Expr formula(Combination combination) {
        List<Expr> terms = new ArrayList<>();
        requireKnown(combination)
                .terms()
                .forEach((key, coefficient) -> terms.add(coefficient.times(
                        key.quantity() instanceof Quantity.Nonlinear nonlinear
                                ? nonlinear.formula()
                                : key.quantity() instanceof Quantity.One
                                        ? Expr.of(1)
                                        : new Expr.Symbol(symbols.computeIfAbsent(
                                                key.quantity(), any -> "f" + (symbols.size() + 1))))));
        return repeated(Expr.sum(terms), 1);
    }

    private Combination nonlinear(Expr formula) {
        Set<String> used = requireDefined(formula).symbols();
        Map<String, Term> lattices = new LinkedHashMap<>();
        charge(symbols.size());
        symbols.forEach((quantity, name) -> {
            if (used.contains(name)) {
                lattices.put(name, term(Expr.of(1), quantity));
            }
        });
        if (isForEveryL && !lattices.isEmpty()) {
            throw notLinear();
        }
        return lattices.isEmpty()
                ? Combination.of(formula)
                : Combination.of(0, new Quantity.Nonlinear(formula, lattices));
    }

    private Term term(Expr coefficient, Quantity quantity) {
        String name = "";
        if (quantity.lattice().isPresent()) {
            name = name(
                    quantity,
                    quantity.lattice().get().mu().equals(own.mu())
                            ? "\\mu"
                            : quantity.lattice().get().mu().stream()
                                    .map(entry -> "{" + entry + "}")
                                    .collect(Collectors.joining(",", "(", ")")));
        } else if (quantity instanceof Quantity.OverMu sum) {
            boolean isPlain =
                    sum.terms().stream().allMatch(each -> each.coefficient().equals(Expr.of(1)));
            name = "\\sum\\nolimits_{m}" + (isPlain ? "" : "c_m\\,")
                    + name(sum.terms().get(0).quantity(), "m");
        } else if (quantity instanceof Quantity.Piece) {
            name = "Z_{" + diagrams.computeIfAbsent(quantity, any -> diagrams.size() + 1) + "}";
        } else if (quantity instanceof Quantity.Limit limit) {
            name = limit.tex();
        } else if (quantity instanceof Quantity.Nonlinear nonlinear) {
            name = nonlinear.formula().tex();
        }
        return new Term(coefficient, quantity, name);
    }

    /** L is written out where it is not the case's own. */
    private String name(Quantity lattice, String mu) {
        Boundary boundary = lattice.lattice().orElseThrow();
        return (lattice.equals(lattice.withoutNormalization()) ? "f" : "F") + "_{" + mu + "}^{"
                + boundary.sigma().tex() + "}("
                + lattice.rows().stream().map(Expr::tex).collect(Collectors.joining(","))
                + (boundary.columns() == own.columns() ? "" : ";L=" + boundary.columns())
                + lattice.replaced().entrySet().stream()
                        .map(each -> ";" + new Expr.Symbol(each.getKey()).tex() + "="
                                + each.getValue().tex())
                        .collect(Collectors.joining())
                + ")";
    }
}
