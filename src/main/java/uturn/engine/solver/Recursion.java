package uturn.engine.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.SignedPermutation;
import uturn.model.boundary.Spectral;
import uturn.model.parameter.ParameterValues;
import uturn.model.weight.Noumi;
import uturn.model.weight.Table;
import uturn.model.weight.Weight;
import uturn.number.exact.Field;
import uturn.number.exact.Pole;
import uturn.work.Budget;
import uturn.work.Progress;
import uturn.work.Refusal;

/**
 * f by Theorems 3.2 and 3.3, in a number of steps that does not grow with L. A reduced word leads from σ to a σ₀ with
 * a single state, and writes F^σ(x) as a sum of coefficients times F^σ₀ at points of the orbit of x.
 *
 * <p>It divides by xᵢ − xⱼ, 1 − xᵢxⱼ, t and more, and throws {@link Pole} there. No identity check may use it, since it
 * assumes the theorems.
 */
public final class Recursion {
    /** The orbit has up to 2ⁿn! points. */
    public static final int LARGEST_N = 7;

    private static final String STAGE = "Applying the recursion";
    private static final String NAME = "The recursion for this boundary";

    private final Boundary boundary;
    private final Boundary base;
    private final List<Integer> word;
    private final int n;

    public Recursion(Boundary boundary) {
        if (boundary.n() > LARGEST_N) {
            throw new Refusal("The recursion works up to n = " + LARGEST_N + ", and here n = " + boundary.n()
                    + ". Try the method lattice.");
        }
        this.boundary = boundary;
        n = boundary.n();
        base = boundary.nearestSingleState();
        word = boundary.sigma().wordTo(base.sigma());
    }

    /** Roughly how many coefficients are updated. */
    double steps() {
        return updates(word.size()) + 40.0 * n * n;
    }

    private double updates(int letters) {
        double updates = 0;
        for (int k = 1; k <= letters; k++) {
            updates += points(k);
        }
        return updates;
    }

    /** Roughly how many points of the orbit are used. */
    double points() {
        return points(word.size());
    }

    /** Bruhat intervals grow by about half with each letter, until they fill the group. */
    private double points(int letters) {
        return 1 / (1 / (3 * Math.pow(1.5, letters)) + 1 / SignedPermutation.groupOrder(n));
    }

    /** Refuses any weights but the paper's, for which alone the theorems are proved. */
    public <T> T sum(ParameterValues<T> point) {
        point.tables().requirePapers("The recursion", "Try the method lattice.");
        Field<T> field = point.field();
        point.requireFinite(Spectral.upTo(n));
        Map<Integer, T> coefficients = Map.of(encode(Spectral.upTo(n)), field.one());
        T denominator = field.one();
        SignedPermutation sigma = boundary.sigma();
        double all = updates(word.size()) + points();
        for (int k = 0; k < word.size(); k++) {
            Progress.report(STAGE, updates(k) / all);
            int i = word.get(k);
            Letter<T> letter = new Letter<>(point, i, sigma.isAscent(i), coefficients.keySet());
            coefficients = letter.apply(coefficients);
            denominator = field.multiply(denominator, letter.factors.denominator());
            sigma = sigma.times(i);
        }
        // F of the single state is a product over the pairs of rows, so the positions are summed out one at a time.
        // The shortest stretches give the shortest numbers, so they go where the terms are most.
        for (int i = n; i >= 1; i--) {
            Progress.report(STAGE, 1 - points() * i / n / all);
            int pair = i;
            List<Integer> used = coefficients.keySet().stream()
                    .map(w -> digit(w, pair))
                    .distinct()
                    .toList();
            Field.Scaled<T> factors = field.overOneDenominator(used.stream()
                    .map(digit -> pairFactor(point, pair, spectral(digit)))
                    .toList());
            Map<Integer, T> merged = new HashMap<>();
            coefficients.forEach((w, c) -> merge(
                    merged,
                    w & ((1 << (4 * (pair - 1))) - 1),
                    field.multiply(c, factors.numerators().get(used.indexOf(digit(w, pair)))),
                    field));
            coefficients = merged;
            denominator = field.multiply(denominator, factors.denominator());
        }
        T sum = field.divide(Objects.requireNonNull(coefficients.get(0)), denominator);
        return field.multiply(
                sum, point.value(Noumi.constant(base).over(Noumi.normalization(boundary, Spectral.upTo(n)))));
    }

    /** What one pair of rows gives to F of the single state. Between the columns of μ, all vertices are alike. */
    private <T> T pairFactor(ParameterValues<T> point, int i, Spectral x) {
        Field<T> field = point.field();
        int color = base.sigma().at(i);
        int end = Math.abs(base.target(color));
        NavigableMap<Integer, ColorVector> below = new TreeMap<>(Map.of(end, ColorVector.EMPTY));
        for (int lower = i + 1; lower <= n; lower++) {
            int passing = -base.sigma().at(lower);
            below.compute(
                    Math.abs(base.target(passing)),
                    (c, paths) -> (paths == null ? ColorVector.EMPTY : paths).plus(passing));
        }
        T perVertex = point.value(Noumi.perVertex(x));
        BiFunction<ColorVector, Integer, T> gamma = (paths, times) -> field.power(
                field.multiply(perVertex, point.weight(Weight.vertex(Table.GAMMA, x, paths, color, color))), times);
        BiFunction<ColorVector, Integer, T> delta =
                (paths, out) -> point.weight(Weight.vertex(Table.DELTA, x, paths, -color, out));
        T product = point.weight(Weight.cap(x, color, -color));
        for (Map.Entry<Integer, ColorVector> column : below.entrySet()) {
            product = field.multiply(product, gamma.apply(column.getValue(), 1));
            product = field.multiply(product, delta.apply(column.getValue(), column.getKey() == end ? 0 : -color));
        }
        product = field.multiply(product, gamma.apply(ColorVector.EMPTY, base.columns() - below.size()));
        return field.multiply(product, field.power(delta.apply(ColorVector.EMPTY, -color), (long) end - below.size()));
    }

    private static <T> void merge(Map<Integer, T> sums, int key, T term, Field<T> field) {
        Progress.checkCancelled();
        if ((sums.size() & 0xff) == 0xff) {
            Budget.reserve(512.0 * field.bytes(term), NAME);
        }
        sums.merge(key, term, field::add);
    }

    /**
     * Packs a point of the orbit, four bits to a position and the first position lowest. A digit is 2k for xₖ and
     * 2k + 1 for 1/xₖ, which is why n stops at 7.
     *
     * <pre>
     *     position          3       2       1
     *     (x₂, 1/x₃, x₁)   001 0   011 1   010 0   = 0x274
     * </pre>
     */
    private static int encode(List<Spectral> x) {
        int packed = 0;
        for (int k = 0; k < x.size(); k++) {
            packed |= x.get(k).code() << (4 * k);
        }
        return packed;
    }

    private static int digit(int packed, int position) {
        return (packed >> (4 * (position - 1))) & 15;
    }

    private static Spectral spectral(int digit) {
        return new Spectral(digit / 2, digit % 2 == 1);
    }

    /**
     * One operator of the word. The sum so far is Σ c(w)·F(w) over points w of the orbit. The letter i replaces each
     * F(w) by stay·F(w) + move·F(sᵢw), with the F of the next σ along the word.
     *
     * <p>stay, move and sᵢ see only the positions i and i + 1 of a point, its <em>window</em> of eight bits. Thousands
     * of points share under 200 windows, so all three are worked out once for each window. For n = 2, from (x₁, x₂):
     *
     * <pre>
     *     letter   w      window   sᵢw                  change
     *     1        0x42   0x42     0x24 = (x₂, x₁)      0x66
     *     2        0x42   0x04     0x52 = (x₁, 1/x₂)    0x10
     * </pre>
     */
    private final class Letter<T> {
        private static final int WINDOWS = 1 << 8;

        /** stay and then move, for each window that occurs. The caller divides by their denominator, at the end. */
        final Field.Scaled<T> factors;

        private final Field<T> field;
        private final int shift;
        /** By window: where its stay is in {@link #factors}. */
        private final int[] stayAt = new int[WINDOWS];
        /** By window: w xor sᵢw. No sᵢ fixes a point, so 0 marks a window that has not occurred. */
        private final int[] change = new int[WINDOWS];

        Letter(ParameterValues<T> point, int i, boolean inverse, Set<Integer> points) {
            field = point.field();
            shift = 4 * (i - 1);
            List<T> values = new ArrayList<>();
            for (int w : points) {
                if (change[window(w)] == 0) {
                    List<Spectral> x = IntStream.rangeClosed(1, n)
                            .mapToObj(k -> spectral(digit(w, k)))
                            .toList();
                    Noumi operator = Noumi.of(i, inverse, x);
                    stayAt[window(w)] = values.size();
                    change[window(w)] = w ^ encode(Spectral.reflect(x, i));
                    values.add(point.value(operator.stay()));
                    values.add(point.value(operator.move()));
                }
            }
            factors = field.overOneDenominator(values);
        }

        /** From c(w) by packed point, for the points that this was made for, to the same after the letter. */
        Map<Integer, T> apply(Map<Integer, T> coefficients) {
            Map<Integer, T> next = new HashMap<>(2 * coefficients.size());
            coefficients.forEach((w, c) -> {
                int window = window(w);
                T stay = factors.numerators().get(stayAt[window]);
                T move = factors.numerators().get(stayAt[window] + 1);
                merge(next, w, field.multiply(c, stay), field);
                merge(next, w ^ change[window], field.multiply(c, move), field);
            });
            return next;
        }

        private int window(int w) {
            return (w >> shift) & (WINDOWS - 1);
        }
    }
}
