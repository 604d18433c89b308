package uturn.engine.random;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.engine.states.FreeTop;
import uturn.model.boundary.SignedPermutation;
import uturn.model.boundary.Spectral;
import uturn.model.parameter.Calculator;
import uturn.number.ball.CertifiedValue;
import uturn.number.exact.Field;
import uturn.number.exact.Scalar;
import uturn.work.Progress;

/**
 * The law of μ under the free process.
 *
 * @param outcomes f for each μ, in lexicographic order
 * @param escaped the sum over the runs in which some path leaves on the left; not computed as 1 minus the rest
 */
public record Distribution(List<Outcome> outcomes, CertifiedValue escaped) {
    /** {@code chance} is the real part of f, rounded. */
    public record Outcome(List<Integer> mu, CertifiedValue f, double chance) {}

    public static Distribution of(SignedPermutation sigma, int columns, Calculator calculator) {
        FreeTop top = new FreeTop(sigma, columns, true);
        List<List<Integer>> ends = top.outcomes();
        List<Integer> complete = IntStream.range(0, ends.size())
                .filter(k -> !ends.get(k).contains(0))
                .boxed()
                .sorted(Comparator.comparing(ends::get, Distribution::compare))
                .toList();
        List<CertifiedValue> values = calculator.values(point -> {
            Field<Scalar> field = point.field();
            Field.Scaled<Scalar> sums = top.sums(point, Spectral.upTo(sigma.n()));
            Scalar escaped = IntStream.range(0, ends.size())
                    .filter(k -> ends.get(k).contains(0))
                    .mapToObj(sums.numerators()::get)
                    .reduce(field.zero(), field::add);
            Scalar scale = field.inverse(sums.denominator());
            Runnable counter = Progress.counter("Reducing f for each μ", complete.size() + 1L);
            return Stream.concat(complete.stream().map(sums.numerators()::get), Stream.of(escaped))
                    .map(sum -> {
                        counter.run();
                        return field.multiply(sum, scale);
                    })
                    .toList();
        });
        return new Distribution(
                IntStream.range(0, complete.size())
                        .mapToObj(k -> new Outcome(
                                ends.get(complete.get(k)),
                                values.get(k),
                                Double.parseDouble(values.get(k)
                                        .re(CertifiedValue.LEAST_DIGITS)
                                        .toString())))
                        .toList(),
                values.get(complete.size()));
    }

    private static int compare(List<Integer> a, List<Integer> b) {
        return Arrays.compare(a.toArray(Integer[]::new), b.toArray(Integer[]::new));
    }
}
