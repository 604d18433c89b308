package uturn.engine.derive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.engine.formula.KeptValues;
import uturn.engine.formula.SymbolicParameters;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Colors;
import uturn.model.boundary.Spectral;
import uturn.model.parameter.Parameters;
import uturn.model.state.State;
import uturn.model.weight.Cell;
import uturn.model.weight.FormulaReader;
import uturn.model.weight.Table;
import uturn.model.weight.Weight;
import uturn.model.weight.WeightTables;
import uturn.number.exact.Pole;
import uturn.number.exact.Rational;
import uturn.number.expression.Expr;
import uturn.number.expression.Notation;
import uturn.number.symbolic.FactoredFormula;
import uturn.number.text.NumberText;
import uturn.work.Lazy;
import uturn.work.Progress;
import uturn.work.Refusal;

/**
 * P, the coefficient of the lowest power of s in f / ∏ φ(1/(r xᵢ)) xᵢᴸ. It is a Laurent polynomial in the xᵢ.
 *
 * <p>For a single state it is one monomial in x. Theorems 3.2 and 3.3 then act on it directly, and their divisions leave no
 * rest. Each is invertible at s = 0, so the lowest power never cancels.
 */
public final class PolynomialLimit {
    /** The monic form of P, where that is a known polynomial E_α. {@code type} is A, B or C. */
    public record Identified(List<Integer> alpha, char type) {
        public String name(boolean atZero) {
            String index = alpha.stream().map(NumberText::subscript).collect(Collectors.joining(",", "₍", "₎"));
            return (atZero
                            ? "Demazure character of weight (" + Colors.list(alpha) + ")"
                            : "nonsymmetric Hall–Littlewood polynomial E" + index)
                    + " of type " + type + NumberText.subscript(alpha.size() - (type == 'A' ? 1L : 0L));
        }
    }

    /** A polynomial by its monomials in x. Each coefficient is a formula in r, ν and t. */
    public record ByMonomials(Map<List<Integer>, Expr> coefficients) {
        public static Expr monomial(List<Integer> exponents) {
            return Expr.product(IntStream.range(0, exponents.size())
                    .mapToObj(k -> Spectral.of(k + 1).expr().power(exponents.get(k)))
                    .toList());
        }

        public FactoredFormula formula() {
            List<Expr> terms = new ArrayList<>();
            coefficients.forEach((exponents, coefficient) -> terms.add(coefficient.times(monomial(exponents))));
            return new FactoredFormula(List.of(Expr.of(1)), Expr.sum(terms), List.of(Expr.of(1)));
        }
    }

    private static final int LARGEST_N = 12;
    private static final List<String> OTHERS = List.of("r", "nu", "t", "s");

    // P′ = (stay · P + move · sᵢP) / (1 − m), where m is x/y for a swap and x² for the sign.
    private static final Expr UP = FormulaReader.parse("q - 1");
    private static final Expr DOWN = FormulaReader.parse("(q - 1) x / y");
    private static final Expr SWAPPED = FormulaReader.parse("1 - q x / y");
    private static final Expr LAST_UP = FormulaReader.parse("t (1 - x^2) - (r - nu t x) (r + x / nu)");
    private static final Expr LAST_DOWN = FormulaReader.parse("q (1 - x^2) - (r - nu t x) (r + x / nu)");
    private static final Expr INVERTED = FormulaReader.parse("(r x - nu t) (r x + 1 / nu)");

    private final Boundary boundary;
    private final int n;
    private final List<String> names;
    private final Laurent.Ring ring;
    private final KeptValues kept;
    private final Lazy<Laurent> general = new Lazy<>(this::compute);

    /** {@code kept} is as for {@link SymbolicParameters}. */
    public PolynomialLimit(Boundary boundary, Parameters parameters, Set<String> kept) {
        parameters.weights().requirePapers("The polynomial limit");
        if (boundary.n() > LARGEST_N) {
            throw new Refusal("The polynomial limit is computed up to n = " + LARGEST_N + ". Try a smaller n.");
        }
        this.boundary = boundary;
        n = boundary.n();
        names = Stream.concat(Spectral.upTo(n).stream().map(x -> "x" + x.index()), OTHERS.stream())
                .toList();
        ring = new Laurent.Ring(names.size());
        this.kept = new KeptValues(parameters, kept);
    }

    public Optional<String> remark() {
        return kept.remark();
    }

    public ByMonomials p() {
        return byMonomials(withValues(general.get()));
    }

    /** α, if μ is a partition that fills the lattice and σ is shortest for it. */
    public Optional<List<Integer>> alpha() {
        List<Integer> mu = boundary.mu();
        List<Integer> alpha = new ArrayList<>();
        boolean fits = mu.get(0) == boundary.columns()
                && mu.get(n - 1) > 0
                && IntStream.range(1, n).allMatch(k -> mu.get(k - 1) >= mu.get(k));
        for (int i = 1; i <= n; i++) {
            int color = boundary.sigma().at(i);
            int lambda = boundary.target(color) - 1;
            alpha.add(color > 0 ? -lambda : lambda);
            fits &= color < 0 || lambda > 0;
            for (int j = 1; j < i; j++) {
                fits &= boundary.target(boundary.sigma().at(j)) != lambda + 1
                        || Math.abs(boundary.sigma().at(j)) < Math.abs(color);
            }
        }
        return fits ? Optional.of(alpha) : Optional.empty();
    }

    /** Type A needs no positive entry in σ. Otherwise t must be kept at 1, and ν at 1 or at 1/√q. */
    public Optional<Identified> identified() {
        Predicate<Laurent> isOne = value -> value.terms.equals(ring.one().terms);
        char type = boundary.sigma().entries().stream().allMatch(color -> color < 0)
                ? 'A'
                : !isOne.test(value("t"))
                        ? ' '
                        : isOne.test(value("nu"))
                                ? 'C'
                                : isOne.test(ring.multiply(value("nu"), value("r"))) ? 'B' : ' ';
        return alpha().filter(any -> type != ' ').map(alpha -> new Identified(alpha, type));
    }

    /** E_α, for a boundary that is {@link #identified}. With {@code atZero}, q is 0. */
    public ByMonomials monic(boolean atZero) {
        long sign = (long) n * boundary.columns()
                + boundary.mu().stream().mapToLong(entry -> entry - 1L).sum();
        Expr factor = Expr.of(sign % 2 == 0 ? 1 : -1);
        for (int i = 1; i <= n; i++) {
            if (boundary.sigma().at(i) > 0) {
                factor = factor.times(new Expr.Symbol("t").power(-1).negate())
                        .times(new Expr.Symbol("q").power((long) n - i));
            }
        }
        Laurent monic = withValues(ring.multiply(general.get(), formula(factor, Map.of())));
        // It is a polynomial in q with a term free of q, so its lowest part is its value at 0.
        return byMonomials(atZero ? monic.lowest(names.indexOf("r")) : monic);
    }

    private Laurent compute() {
        Derivation derivation = new Derivation(boundary, List.of());
        Laurent p = singleState(derivation.start());
        List<RecursionStep> steps = derivation.steps(derivation.word().size());
        for (int k = 0; k < steps.size(); k++) {
            Progress.report("Applying the recursion", (double) k / steps.size());
            p = apply(steps.get(k), p);
        }
        return p;
    }

    /** Each weight is a polynomial over s or 1 − s x, so the lowest terms of the two give its own. */
    private Laurent singleState(Boundary start) {
        int s = names.indexOf("s");
        Laurent product = ring.one();
        for (Map.Entry<Weight, Integer> factor : State.direct(start).factors().entrySet()) {
            Weight weight = factor.getKey();
            Laurent lowest;
            if (weight.cell().table() == Table.CAP) {
                lowest = formula(
                        weight.x()
                                .expr()
                                .power(-start.columns())
                                .times(weight.cell() == Cell.CAP_POSITIVE_FLIPS ? new Expr.Symbol("t") : Expr.of(1)),
                        Map.of());
            } else {
                Expr formula = WeightTables.PAPER.formula(weight);
                List<Expr> parts =
                        formula instanceof Expr.Negation ? formula.negate().parts() : formula.parts();
                lowest = formula.equals(Expr.of(1))
                        ? ring.one()
                        : ring.divide(
                                formula(formula.isNegative() ? parts.get(0).negate() : parts.get(0), Map.of())
                                        .lowest(s),
                                formula(parts.get(1), Map.of()).lowest(s));
            }
            product = ring.multiply(product, ring.power(lowest, factor.getValue()));
        }
        return product;
    }

    private Laurent apply(RecursionStep step, Laurent p) {
        int i = step.i() - 1;
        Map<String, Expr> x = Map.of(
                "x",
                Spectral.of(i + 1).expr(),
                "y",
                Spectral.of(Math.min(n, i + 2)).expr());
        Laurent moved = p.moved(exponents -> {
            int first = exponents[i];
            exponents[i] = step.isLast() ? -first : exponents[i + 1];
            if (!step.isLast()) {
                exponents[i + 1] = first;
            }
        });
        Expr scale = step.isLast()
                ? (step.isAscent() ? FormulaReader.parse("q^-1 t^-1") : Expr.of(1))
                : new Expr.Symbol("q").power(step.powerOfQ());
        Expr stay = step.isLast() ? (step.isAscent() ? LAST_UP : LAST_DOWN) : step.isAscent() ? UP : DOWN;
        return ring.add(
                        ring.multiply(formula(scale.times(stay), x), p),
                        ring.multiply(formula(scale.times(step.isLast() ? INVERTED : SWAPPED), x), moved))
                .overOneMinus(formula(FormulaReader.parse(step.isLast() ? "x^2" : "x / y"), x), i);
    }

    private Laurent formula(Expr formula, Map<String, Expr> x) {
        return formula.substitute(x).in(ring, name -> name.equals("q") ? ring.power(variable("r"), 2) : variable(name));
    }

    private Laurent variable(String name) {
        return ring.variable(names.indexOf(name));
    }

    private Laurent value(String name) {
        return kept.meaning(name, ring, other -> {
            if (other.equals("s")) {
                throw new Refusal("A kept parameter is given through s, which goes to 0 here. Leave it as a symbol.");
            }
            return variable(other);
        });
    }

    private Laurent withValues(Laurent p) {
        Laurent result = p;
        for (String name : names) {
            if (!name.equals("s") && !kept.variables().contains(name)) {
                result = put(result, name);
            }
        }
        return result;
    }

    private Laurent put(Laurent p, String name) {
        int k = names.indexOf(name);
        Laurent value = value(name);
        Map<Integer, Laurent> powers = new HashMap<>();
        Map<Laurent.Monomial, Rational> terms = new HashMap<>();
        Laurent.Monomial unit = variable(name).terms.keySet().iterator().next();
        try {
            p.terms.forEach((monomial, c) -> powers.computeIfAbsent(
                            monomial.exponents[k], power -> ring.power(value, power))
                    .terms
                    .forEach((other, d) -> Laurent.merge(
                            terms, monomial.times(unit, -monomial.exponents[k]).times(other, 1), c.multiply(d))));
        } catch (Pole pole) {
            throw new Refusal(
                    "The polynomial divides by " + Notation.PLAIN.print(new Expr.Symbol(name))
                            + ", which is kept at 0.",
                    pole);
        }
        return new Laurent(terms);
    }

    /** The monomials that are furthest from 1 are first. */
    private ByMonomials byMonomials(Laurent p) {
        Map<List<Integer>, List<Expr>> parts = new TreeMap<>(Comparator.comparingLong((List<Integer> e) ->
                        -e.stream().mapToLong(k -> (long) k * k).sum())
                .thenComparing((a, b) -> Arrays.compare(a.toArray(Integer[]::new), b.toArray(Integer[]::new))));
        Map<List<Integer>, List<Laurent.Monomial>> grouped = p.terms.keySet().stream()
                .collect(Collectors.groupingBy(monomial ->
                        Arrays.stream(monomial.exponents, 0, n).boxed().toList()));
        Map<List<Integer>, Expr> products = new HashMap<>();
        grouped.forEach((x, monomials) -> parts.put(
                x,
                monomials.stream()
                        .sorted()
                        .map(monomial -> new Expr.Literal(Objects.requireNonNull(p.terms.get(monomial)))
                                .times(products.computeIfAbsent(
                                        Arrays.stream(monomial.exponents, n, names.size())
                                                .boxed()
                                                .toList(),
                                        powers -> Expr.product(IntStream.range(0, powers.size())
                                                .mapToObj(k -> new Expr.Symbol(OTHERS.get(k)).power(powers.get(k)))
                                                .toList()))))
                        .toList()));
        Map<List<Integer>, Expr> coefficients = new LinkedHashMap<>();
        parts.forEach((x, terms) -> coefficients.put(x, Expr.sum(terms)));
        return new ByMonomials(coefficients);
    }
}
