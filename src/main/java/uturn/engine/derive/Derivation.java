package uturn.engine.derive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;
import uturn.model.boundary.Spectral;
import uturn.model.parameter.Calculator;
import uturn.model.parameter.ParameterValues;
import uturn.model.state.State;
import uturn.model.weight.Weight;
import uturn.number.ball.CertifiedValue;
import uturn.number.ball.ScalarField;
import uturn.number.exact.Field;
import uturn.number.exact.Pole;
import uturn.number.exact.Scalar;
import uturn.number.exact.TooLongForExact;
import uturn.work.Budget;
import uturn.work.Progress;
import uturn.work.Refusal;
import uturn.work.Shortage;

/**
 * A route from a σ₀ with a single state to σ, along which the recursions give f.
 *
 * <pre>
 *     σ₀ ──s₂──▸ σ₁ ──s₁──▸ σ₂ = σ        f₂(x) needs f₁(x) and f₁(s₁x),
 *     a product                           and those need f₀ at x, s₂x, s₁x and s₂s₁x.
 * </pre>
 */
public final class Derivation {
    /** A step's value, and the two terms that it is the sum of: coefficient, f, coefficient, f. At step 0 there are none. */
    public record Worked(CertifiedValue f, List<CertifiedValue> parts) {}

    private record Place(int step, List<Spectral> x) {}

    /** The recursion needs f at up to 2ⁿn! points in each step. */
    public static final int LARGEST_N = 6;

    private final Boundary boundary;
    private final Boundary start;
    private final List<Integer> word;

    /** {@code wish} is taken if it is a reduced word for the way, and otherwise the first one is. */
    public Derivation(Boundary boundary, List<Integer> wish) {
        this.boundary = boundary;
        start = boundary.nearestSingleState();
        List<Integer> usual = start.sigma().wordTo(boundary.sigma());
        word = wish.size() == usual.size() && leadsThere(wish) ? List.copyOf(wish) : usual;
    }

    public Boundary start() {
        return start;
    }

    /** The generators, in the order in which they are applied. */
    public List<Integer> word() {
        return word;
    }

    /** The first steps, up to this many. */
    public List<RecursionStep> steps(int most) {
        List<RecursionStep> steps = new ArrayList<>();
        SignedPermutation sigma = start.sigma();
        for (int i : word.subList(0, Math.min(most, word.size()))) {
            steps.add(new RecursionStep(sigma, i, boundary.columns()));
            sigma = sigma.times(i);
        }
        return steps;
    }

    /** σ₀, …, σ. */
    public List<SignedPermutation> route() {
        return Stream.concat(
                        Stream.of(start.sigma()), steps(word.size()).stream().map(RecursionStep::to))
                .toList();
    }

    /** Reduced words for the same way, up to this many. */
    public List<List<Integer>> words(int most) {
        List<List<Integer>> words = new ArrayList<>();
        extend(boundary.sigma().inverse().times(start.sigma()), new ArrayList<>(), words, most);
        return words;
    }

    /** The steps up to this one, each by the recursion from the one before. It throws {@link Pole} where that divides by zero. */
    public List<Worked> work(Calculator calculator, int last) {
        requireReach();
        calculator.weights().requirePapers("The derivation");
        List<RecursionStep> steps = steps(last);
        List<Spectral> x = Spectral.upTo(boundary.n());
        Map<Weight, Integer> factors = State.direct(start).factors();
        long places = places(steps, x);
        List<CertifiedValue> all = calculator.values(point -> {
            point.requireFinite(x);
            Values<Scalar> values =
                    new Values<>(point, steps, factors, Progress.counter("Applying the recursion", places));
            List<Scalar> numbers = new ArrayList<>(List.of(values.f(0, x)));
            // Every value is kept, and the first is about the shortest.
            if (point.field().equals(ScalarField.EXACT)
                    && (double) places * point.field().bytes(numbers.get(0)) > Budget.bytes()) {
                throw new TooLongForExact();
            }
            for (int k = 1; k <= steps.size(); k++) {
                RecursionStep step = steps.get(k - 1);
                numbers.addAll(List.of(
                        point.value(step.stay(x)),
                        values.f(k - 1, x),
                        point.value(step.move(x)),
                        values.f(k - 1, Spectral.reflect(x, step.i())),
                        values.f(k, x)));
            }
            return numbers;
        });
        return IntStream.rangeClosed(0, steps.size())
                .mapToObj(k -> new Worked(all.get(5 * k), all.subList(Math.max(0, 5 * k - 4), 5 * k)))
                .toList();
    }

    /** f after this many steps, in any arithmetic. It throws {@link Pole} where the recursion divides by zero. */
    public <T> T f(ParameterValues<T> point, int step) {
        point.tables().requirePapers("The derivation");
        List<Spectral> x = Spectral.upTo(boundary.n());
        point.requireFinite(x);
        return new Values<>(point, steps(step), State.direct(start).factors(), () -> {}).f(step, x);
    }

    public void requireReach() {
        if (boundary.n() > LARGEST_N) {
            throw new Refusal("f is derived step by step up to n = " + LARGEST_N + ", and here n = " + boundary.n()
                    + ". The Formula view shows the word at any size.");
        }
    }

    /** At how many steps and points f is needed in all. */
    private static long places(List<RecursionStep> steps, List<Spectral> x) {
        Set<List<Spectral>> points = new HashSet<>(Set.of(x));
        long places = 1;
        for (int k = steps.size() - 1; k >= 0; k--) {
            Progress.checkCancelled();
            int i = steps.get(k).i();
            points.addAll(points.stream().map(each -> Spectral.reflect(each, i)).toList());
            places += points.size();
        }
        return places;
    }

    private boolean leadsThere(List<Integer> wish) {
        SignedPermutation sigma = start.sigma();
        for (int i : wish) {
            if (i < 1 || i > sigma.n()) {
                return false;
            }
            sigma = sigma.times(i);
        }
        return sigma.equals(boundary.sigma());
    }

    /** Each descent of what is left to go is a possible next letter. */
    private void extend(SignedPermutation rest, List<Integer> head, List<List<Integer>> words, int most) {
        if (head.size() == word.size()) {
            words.add(List.copyOf(head));
        }
        for (int i = 1; i <= rest.n() && words.size() < most; i++) {
            if (!rest.isAscent(i)) {
                head.add(i);
                extend(rest.times(i), head, words, most);
                head.remove(head.size() - 1);
            }
        }
    }

    /** f after each step, at whichever points it is needed. */
    private static final class Values<T> {
        private final ParameterValues<T> point;
        private final List<RecursionStep> steps;
        private final Map<Weight, Integer> singleState;
        private final Runnable counter;
        private final Map<Place, T> known = new HashMap<>();
        private final Map<Place, List<T>> coefficients = new HashMap<>();
        private final Map<List<Object>, T> pairs = new HashMap<>();

        Values(
                ParameterValues<T> point,
                List<RecursionStep> steps,
                Map<Weight, Integer> singleState,
                Runnable counter) {
            this.counter = counter;
            this.point = point;
            this.steps = steps;
            this.singleState = singleState;
        }

        T f(int k, List<Spectral> x) {
            Progress.checkCancelled();
            T value = known.get(new Place(k, x));
            if (value == null) {
                value = k == 0 ? product(x) : fromBefore(k, x);
                reserve(value);
                known.put(new Place(k, x), value);
                counter.run();
            }
            return value;
        }

        private void reserve(T value) {
            try {
                Budget.reserve(4.0 * point.field().bytes(value), "This derivation");
            } catch (Shortage full) {
                throw point.field().equals(ScalarField.EXACT) ? new TooLongForExact() : full;
            }
        }

        private T fromBefore(int k, List<Spectral> x) {
            RecursionStep step = steps.get(k - 1);
            Field<T> field = point.field();
            List<T> both = coefficients.computeIfAbsent(
                    new Place(k, x.subList(step.i() - 1, Math.min(x.size(), step.i() + 1))),
                    any -> List.of(point.value(step.stay(x)), point.value(step.move(x))));
            return field.add(
                    field.multiply(both.get(0), f(k - 1, x)),
                    field.multiply(both.get(1), f(k - 1, Spectral.reflect(x, step.i()))));
        }

        /** The weight of the single state, pair of rows by pair of rows. */
        private T product(List<Spectral> x) {
            return IntStream.rangeClosed(1, x.size())
                    .mapToObj(i -> pairs.computeIfAbsent(
                            List.of(i, x.get(i - 1)),
                            any -> point.product(singleState.entrySet().stream()
                                    .filter(factor -> factor.getKey().x().index() == i)
                                    .collect(Collectors.toMap(
                                            factor -> factor.getKey().on(x), Map.Entry::getValue)))))
                    .reduce(point.field().one(), point.field()::multiply);
        }
    }
}
