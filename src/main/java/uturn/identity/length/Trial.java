package uturn.identity.length;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import uturn.engine.length.Columns;
import uturn.engine.length.LengthSums;
import uturn.identity.language.ClaimLaw;
import uturn.identity.language.Gaps;
import uturn.identity.language.Linear;
import uturn.identity.language.Stretched;
import uturn.identity.law.Equation;
import uturn.identity.law.Quantity;
import uturn.identity.law.Term;
import uturn.model.boundary.SignedPermutation;
import uturn.model.parameter.ParameterValues;
import uturn.model.parameter.Parameters;
import uturn.number.exact.PrimeField;
import uturn.number.expression.Expr;
import uturn.work.Refusal;

/**
 * One random prime and one random point, at which a claim is summed over all lengths. Gap g is weighed by a random number
 * to its length. Different lengths then have different weights, so the sum vanishes just if the claim holds for each of
 * them, but for a chance of about its degree in the size of the prime. One instance serves one thread.
 */
final class Trial {
    /** Left minus right, and whether any term is not zero. */
    record Sum(long difference, boolean tested) {}

    /** A lattice times a number, with its gaps weighed. */
    private record Summand(long coefficient, Optional<LengthSums.Part> lattice, List<Long> z) {}

    private record Lattice(SignedPermutation sigma, Map<String, Expr> ties, List<Expr> x, Map<String, Expr> replaced) {}

    private static final long MOST_WORDS = 20_000_000;

    private final Parameters parameters;
    private final IntFunction<Columns> columns;

    private final PrimeField field;
    private final Map<Map<String, Expr>, ParameterValues<Long>> points = new HashMap<>();
    private final Map<List<?>, ParameterValues<Long>> moved = new HashMap<>();
    private final Map<Integer, LengthSums.Bench> benches = new HashMap<>();
    private final Map<Lattice, LengthSums> sums = new HashMap<>();
    private final Map<List<?>, Long> overEveryMu = new HashMap<>();
    private final Map<Object, Long> drawn = new HashMap<>();
    private final SplittableRandom dice;
    private double degree;

    Trial(Parameters parameters, IntFunction<Columns> columns) {
        this.parameters = parameters;
        this.columns = columns;
        dice = new SplittableRandom();
        field = PrimeField.draw(dice);
    }

    /** A bound on the degree of every sum so far, as a polynomial in all that was drawn at random. */
    double degree() {
        return degree;
    }

    /** Over all lengths of the free gaps. */
    Sum sum(ClaimLaw.Open claim, Gaps gaps) {
        long difference = 0;
        boolean tested = false;
        for (Summand each : summands(claim, gaps)) {
            long value = each.lattice()
                    .map(LengthSums.Part::sum)
                    .orElseGet(() -> field.inverse(each.z().stream()
                            .map(z -> field.subtract(field.one(), z))
                            .reduce(field.one(), field::multiply)));
            difference = field.plus(difference, field.times(each.coefficient(), value));
            tested |= value != 0;
        }
        return new Sum(difference, tested);
    }

    /** Whether it fails for some lattice that has just so many more columns than the shortest. */
    IntPredicate failsWith(ClaimLaw.Open claim, Gaps gaps) {
        List<Summand> summands = summands(claim, gaps);
        return extra -> summands.stream()
                        .mapToLong(each -> field.times(
                                each.coefficient(),
                                each.lattice()
                                        .map(part -> part.sum(extra))
                                        .orElseGet(() -> monomials(each.z(), extra))))
                        .reduce(0, field::plus)
                != 0;
    }

    /**
     * Over every μ too, for a claim that does not look at μ and was worked out for {@link Gaps#widest}. Empty unless each
     * term is a lattice of that length or longer, times powers that are not zero.
     */
    Optional<Sum> everyMu(ClaimLaw.Open claim, Gaps widest) {
        long difference = 0;
        boolean tested = false;
        for (Map.Entry<Quantity, Map<List<Long>, Long>> term : coefficients(claim, widest)) {
            for (Map.Entry<List<Long>, Long> power : term.getValue().entrySet()) {
                long base = power.getKey().get(0);
                if (!(term.getKey() instanceof Stretched lattice
                        && lattice.markers().equals(widest.markers())
                        && base != 0)) {
                    return Optional.empty();
                }
                int more = lattice.stretches().get(1).constant();
                Lattice key = key(lattice, claim);
                long value = overEveryMu.computeIfAbsent(
                        List.of(key, base, more),
                        any -> sums(key).everyMu(base, more, this::z, (top, further) -> draw(List.of(top, further))));
                // The power counts the columns after the first.
                difference = field.plus(difference, field.times(field.divide(power.getValue(), base), value));
                tested |= value != 0;
            }
        }
        return Optional.of(new Sum(difference, tested));
    }

    private List<Summand> summands(ClaimLaw.Open claim, Gaps gaps) {
        List<Summand> summands = new ArrayList<>();
        for (Map.Entry<Quantity, Map<List<Long>, Long>> term : coefficients(claim, gaps)) {
            term.getValue().forEach((bases, coefficient) -> {
                SortedMap<Integer, Long> z = new TreeMap<>();
                gaps.free()
                        .forEach(gap -> z.put(
                                gap,
                                field.times(
                                        bases.get(gap),
                                        z(gaps.markers().stream()
                                                .limit(gap)
                                                .mapToInt(List::size)
                                                .sum()))));
                List<Long> all = List.copyOf(z.values());
                summands.add(new Summand(
                        coefficient,
                        term.getKey() instanceof Stretched lattice
                                ? Optional.of(part(lattice, sums(key(lattice, claim)), z))
                                : Optional.empty(),
                        all));
            });
        }
        return summands;
    }

    /** It uses up {@code z}, which weighs each free gap. */
    private static LengthSums.Part part(Stretched lattice, LengthSums sums, SortedMap<Integer, Long> z) {
        LengthSums.Part part = sums.caps();
        for (int k = 0; k < lattice.stretches().size(); k++) {
            Linear stretch = lattice.stretches().get(k);
            part = k == 0 ? part : part.markers(lattice.markers().get(k - 1));
            for (int gap : stretch.slopes().keySet()) {
                part = part.anyNumber(Objects.requireNonNull(z.remove(gap)));
            }
            for (int column = 0; column < stretch.constant(); column++) {
                part = part.empty();
            }
        }
        for (long unused : z.values()) {
            part = part.idle(unused);
        }
        return part;
    }

    /** Each term with its coefficient, negated on the right side. */
    private List<Map.Entry<Quantity, Map<List<Long>, Long>>> coefficients(ClaimLaw.Open claim, Gaps gaps) {
        Equation equation = claim.equation();
        if (!equation.hasResidues(parameters.weights())) {
            throw new Refusal(
                    "A constant such as π or √2 is in the way of a check for every L, which works modulo a prime. Use a letter in its place.");
        }
        ParameterValues<Long> point = point(equation.ties());
        PowerSums powers = new PowerSums(field, gaps.least().size());
        for (Term term : equation.dropped()) {
            powers.value(term.coefficient(), claim.family(), point);
            if (term.quantity() instanceof Stretched lattice) {
                sums(key(lattice, claim));
            }
        }
        List<Map.Entry<Quantity, Map<List<Long>, Long>>> all = new ArrayList<>();
        double own = 0;
        for (Term term : equation.terms()) {
            Map<List<Long>, Long> value = powers.value(term.coefficient(), claim.family(), point);
            all.add(Map.entry(term.quantity(), all.size() < equation.left().size() ? value : powers.negate(value)));
            own += value.size() * degree(term, claim);
        }
        degree = Math.max(
                degree,
                own
                        * Math.max(
                                1,
                                equation.ties().values().stream()
                                        .mapToDouble(Expr::degree)
                                        .max()
                                        .orElse(1)));
        return all;
    }

    /** A stretch divides by det(1 − z·T), which has a factor for each cut. */
    private double degree(Term term, ClaimLaw.Open claim) {
        double coefficient = term.coefficient().degree() * claim.family().degree();
        if (!(term.quantity() instanceof Stretched lattice)) {
            return coefficient * Columns.LARGEST_N;
        }
        int n = lattice.sigma().n();
        double parameter = Stream.concat(lattice.x().stream(), lattice.replaced().values().stream())
                .mapToDouble(Expr::degree)
                .max()
                .orElse(1);
        double column = 2 * n * parameters.weights().degree(n) * Math.max(1, parameter)
                + claim.family().degree();
        return coefficient
                + column * (columns.apply(n).width() + lattice.columns().constant());
    }

    /** The sum of all products of so many of the z. */
    private long monomials(List<Long> z, int count) {
        long[] sums = new long[count + 1];
        sums[0] = field.one();
        for (long each : z) {
            for (int k = 1; k <= count; k++) {
                sums[k] = field.plus(sums[k], field.times(each, sums[k - 1]));
            }
        }
        return sums[count];
    }

    private static Lattice key(Stretched lattice, ClaimLaw.Open claim) {
        return new Lattice(lattice.sigma(), claim.equation().ties(), lattice.x(), lattice.replaced());
    }

    private LengthSums sums(Lattice lattice) {
        LengthSums known = sums.get(lattice);
        if (known == null) {
            ParameterValues<Long> point = moved.computeIfAbsent(
                    List.of(lattice.ties(), lattice.x(), lattice.replaced()),
                    any -> point(lattice.ties()).with(Quantity.Shifted.meanings(lattice.x(), lattice.replaced())));
            LengthSums.Bench bench =
                    benches.computeIfAbsent(lattice.sigma().n(), n -> new LengthSums.Bench(columns.apply(n)));
            if (sums.values().stream().mapToLong(LengthSums::words).sum() > MOST_WORDS || sums.size() > 100) {
                sums.clear();
            }
            known = bench.sums(lattice.sigma(), point);
            sums.put(lattice, known);
        }
        return known;
    }

    private ParameterValues<Long> point(Map<String, Expr> ties) {
        return points.computeIfAbsent(
                ties,
                any -> new ParameterValues<>(
                                field,
                                name -> name.equals("q") ? field.power(draw("r"), 2) : draw(name),
                                parameters.weights())
                        .with(ties));
    }

    /** For a gap with so many markers right of it. */
    private long z(int markers) {
        return draw(markers);
    }

    private long draw(Object what) {
        return drawn.computeIfAbsent(what, any -> field.random(dice));
    }
}
