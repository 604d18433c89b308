package uturn.engine.length;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.SignedPermutation;
import uturn.model.boundary.Spectral;
import uturn.model.parameter.ParameterValues;
import uturn.model.weight.Weight;
import uturn.number.exact.PrimeField;
import uturn.work.Progress;

/**
 * Sums f over all lengths, for one σ at one point modulo a prime. f is a product of column matrices, so a stretch of any
 * number g of empty columns, weighed by zᵍ, gives (1 − z·T)⁻¹.
 *
 * <p>Lattices are built from the caps leftward, and those that begin alike share that work:
 *
 * <pre>
 *     caps ─ any number ─ markers {1} ─ any number ─ markers {−2} ─ …
 *                       │                          ╰ markers {2} ─ …
 *                       ╰ markers {1, 2} ─ …
 * </pre>
 *
 * <p>One instance serves one thread.
 */
public final class LengthSums {
    private enum Kind {
        MARKERS,
        EMPTY,
        ANY_NUMBER,
        /** A number that the lattice does not depend on. */
        IDLE
    }

    /** {@code number} is the markers, or else z. */
    private record Step(Kind kind, long number) {}

    private final Columns columns;
    private final SignedPermutation sigma;
    private final ParameterValues<Long> point;
    private final PrimeField field;
    private final long one;
    private final long[] weights;
    private final long[] values;
    private final Map<Integer, long[]> stays = new HashMap<>();
    private final Map<List<Long>, long[]> scales = new HashMap<>();
    private final Part caps;
    private long words;

    /** What the sums of one thread share. */
    public static final class Bench {
        private static final int MOST_KEPT = 16;
        private final Columns columns;
        private final long[] values;
        private final Map<SignedPermutation, Columns.Weights> weights = new HashMap<>();

        public Bench(Columns columns) {
            this.columns = columns;
            values = new long[columns.mostNodes];
        }

        /** All its points must have the same tables. */
        public LengthSums sums(SignedPermutation sigma, ParameterValues<Long> point) {
            if (weights.size() > MOST_KEPT) {
                weights.clear();
            }
            return new LengthSums(
                    this, sigma, weights.computeIfAbsent(sigma, any -> columns.weights(sigma, point.tables())), point);
        }
    }

    private LengthSums(Bench bench, SignedPermutation sigma, Columns.Weights kinds, ParameterValues<Long> point) {
        point.requireFinite(Spectral.upTo(sigma.n()));
        columns = bench.columns;
        values = bench.values;
        this.sigma = sigma;
        this.point = point;
        field = (PrimeField) point.field();
        one = field.one();
        long[] distinct = kinds.distinct().stream().mapToLong(point::weight).toArray();
        weights = Arrays.stream(kinds.byLabel()).mapToLong(k -> distinct[k]).toArray();
        caps = new Part(Optional.empty(), new Step(Kind.EMPTY, 0), 0);
    }

    /** The lattice with no column yet. */
    public Part caps() {
        return caps;
    }

    /** Roughly how many numbers it holds. */
    public long words() {
        return words + weights.length;
    }

    /**
     * The sum over every μ and L at once, with each column times {@code factor} and {@code more} empty columns on the
     * left. An empty column is weighed by z of how many markers are right of it, and one with markers by a number for
     * those and the paths that end further right.
     */
    public long everyMu(long factor, int more, IntToLongFunction z, ToLongBiFunction<ColorVector, ColorVector> marked) {
        List<long[]> sectors = new ArrayList<>();
        for (int sector = 0; sector < columns.cuts.size(); sector++) {
            Progress.checkCancelled();
            int left = sector;
            // No number that is drawn is 0, so that stands for one that is not known yet.
            long[] scale = new long[1 << (2 * columns.n)];
            long[] sum = sector == 0
                    ? atCaps()
                    : columns.marked
                            .get(sector)
                            .across(
                                    top -> sectors.get(left ^ Cuts.paths(top)),
                                    top -> {
                                        if (scale[top] == 0) {
                                            scale[top] = field.times(
                                                    factor,
                                                    marked.applyAsLong(
                                                            Cuts.colors(top, sigma), paths(left ^ Cuts.paths(top))));
                                        }
                                        return scale[top];
                                    },
                                    weights,
                                    field,
                                    values);
            sectors.add(anyNumber(sector, sum, field.times(factor, z.applyAsLong(Integer.bitCount(sector)))));
        }
        int last = sectors.size() - 1;
        return field.times(sectors.get(last)[0], field.power(stays(last)[0], more));
    }

    /** The part of a lattice right of some gap, as a value for each cut there. */
    public final class Part {
        private final Optional<Part> before;
        private final Step step;
        private final int sector;
        private final Map<Step, Part> next = new HashMap<>();
        private final List<long[]> byLength = new ArrayList<>();
        private long[] total = new long[0];

        private Part(Optional<Part> before, Step step, int sector) {
            this.before = before;
            this.step = step;
            this.sector = sector;
        }

        public Part markers(List<Integer> colors) {
            int top = Cuts.vertical(colors, sigma);
            return then(new Step(Kind.MARKERS, top), sector | Cuts.paths(top));
        }

        public Part empty() {
            return then(new Step(Kind.EMPTY, 0), sector);
        }

        /** Any number g of empty columns, times zᵍ. */
        public Part anyNumber(long z) {
            return then(new Step(Kind.ANY_NUMBER, z), sector);
        }

        /** Times zᵍ for any g, with no more columns. */
        public Part idle(long z) {
            return then(new Step(Kind.IDLE, z), sector);
        }

        /** Of a whole lattice, which has one cut on its left: the sum over all the g. */
        public long sum() {
            for (Part part : missing(each -> each.total.length == 0)) {
                part.total = part.before.isEmpty() ? atCaps() : part.after(part.before.get().total);
                words += part.total.length + 40;
            }
            return total[0];
        }

        /** The share of that sum in which the g add up to {@code extra}. */
        public long sum(int extra) {
            for (Part part : missing(each -> each.byLength.size() <= extra)) {
                while (part.byLength.size() <= extra) {
                    part.byLength.add(part.nextLength());
                    words += part.byLength.get(0).length + 4;
                }
            }
            return byLength.get(extra)[0];
        }

        private Part then(Step other, int otherSector) {
            return next.computeIfAbsent(other, any -> new Part(Optional.of(this), other, otherSector));
        }

        /** From the caps on. A lattice may be too long for a recursion. */
        private Deque<Part> missing(Predicate<Part> isMissing) {
            Progress.checkCancelled();
            Deque<Part> parts = new ArrayDeque<>();
            for (Optional<Part> at = Optional.of(this); at.filter(isMissing).isPresent(); at = at.get().before) {
                parts.addFirst(at.get());
            }
            return parts;
        }

        private long[] after(long[] right) {
            return switch (step.kind()) {
                case MARKERS ->
                    columns.withMarkers(sector, (int) step.number())
                            .across(top -> right, top -> one, weights, field, values);
                case EMPTY -> once(sector, right);
                case ANY_NUMBER -> LengthSums.this.anyNumber(sector, right, step.number());
                case IDLE -> new long[] {field.divide(right[0], field.subtract(field.one(), step.number()))};
            };
        }

        private long[] nextLength() {
            int extra = byLength.size();
            if (before.isEmpty()) {
                return extra == 0 ? atCaps() : new long[byLength.get(0).length];
            }
            long[] right = before.get().byLength.get(extra);
            if (step.kind() == Kind.MARKERS || step.kind() == Kind.EMPTY) {
                return after(right);
            } else if (extra == 0) {
                return right;
            }
            long[] longer = step.kind() == Kind.IDLE ? byLength.get(extra - 1) : once(sector, byLength.get(extra - 1));
            return IntStream.range(0, right.length)
                    .mapToLong(cut -> field.plus(right[cut], field.times(step.number(), longer[cut])))
                    .toArray();
        }
    }

    /** By their absolute colors, which are the same for every σ. */
    private ColorVector paths(int sector) {
        int n = sigma.n();
        return ColorVector.of(IntStream.range(0, n)
                .filter(path -> (sector >> path & 1) == 1)
                .map(path -> Math.abs(sigma.at(n - path)))
                .toArray());
    }

    private long[] once(int sector, long[] right) {
        return columns.empty.get(sector).once(right, stays(sector), weights, field, values);
    }

    private long[] anyNumber(int sector, long[] right, long z) {
        long[] inverses = scales.computeIfAbsent(List.of((long) sector, z), any -> {
            words += right.length;
            long minusZ = field.negate(z);
            return field.inverses(Arrays.stream(stays(sector))
                    .map(stay -> field.plus(one, field.times(minusZ, stay)))
                    .toArray());
        });
        return columns.empty.get(sector).anyNumber(right, z, inverses, weights, field, values);
    }

    private long[] stays(int sector) {
        return stays.computeIfAbsent(sector, any -> {
            int rows = 2 * columns.n;
            int[] labels = columns.straight.get(sector);
            long[] products = new long[labels.length / rows];
            for (int cut = 0; cut < products.length; cut++) {
                long product = weights[labels[cut * rows]];
                for (int row = 1; row < rows; row++) {
                    product = field.times(product, weights[labels[cut * rows + row]]);
                }
                products[cut] = product;
            }
            words += products.length;
            return products;
        });
    }

    /** Each path that comes to a cap goes back in the row above. */
    private long[] atCaps() {
        int n = columns.n;
        long[] cuts = columns.cuts.get(0);
        long[] products = new long[cuts.length];
        Arrays.fill(products, one);
        for (int pair = 0; pair < n; pair++) {
            long[] byCodes = new long[1 << (2 * Cuts.BITS)];
            for (int bottom = 0; bottom <= 2 * (pair + 1); bottom++) {
                for (int top = 0; top <= 2 * (pair + 1); top++) {
                    byCodes[(int) Cuts.with(bottom, 1, top)] = Cuts.bit(bottom) != Cuts.bit(top)
                            ? 0
                            : point.weight(Weight.cap(
                                    Spectral.of(n - pair), Cuts.color(bottom, sigma), Cuts.color(top, sigma)));
                }
            }
            for (int k = 0; k < cuts.length; k++) {
                products[k] = field.times(
                        products[k], byCodes[(int) (cuts[k] >>> (2 * Cuts.BITS * pair)) & (byCodes.length - 1)]);
            }
        }
        return products;
    }
}
