package uturn.engine.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import uturn.model.boundary.Spectral;
import uturn.model.weight.Weight;
import uturn.number.ball.Ball;
import uturn.number.ball.CertifiedValue;
import uturn.number.ball.ComplexBall;
import uturn.number.ball.DoubleBall;
import uturn.number.ball.ScalarField;
import uturn.number.exact.Field;
import uturn.number.exact.Gaussian;
import uturn.number.exact.QuadraticNumber;
import uturn.number.exact.Rational;
import uturn.number.exact.Scalar;

/** The packed kinds of values against plain rational arithmetic, on random graphs with weights of wild sizes. */
class ValuesTest {
    private static final ScalarField EXACT = ScalarField.EXACT;
    private static final int LABELS = 5;

    private final Random random = new Random(3);

    private List<Layer> layers(int count) {
        List<EdgeLabel> steps = Collections.nCopies(LABELS, new EdgeLabel(Weight.cap(Spectral.of(1), 0, 0), 0));
        LayerBuilder builder = new LayerBuilder();
        List<Layer> layers = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            for (int node = 0; node < 4; node++) {
                for (int edge = random.nextInt(3); edge >= 0; edge--) {
                    builder.addEdge(random.nextInt(4), random.nextInt(LABELS));
                }
                builder.endNode();
            }
            layers.add(builder.finish(steps, 4));
        }
        return layers;
    }

    /** Often next to a power of two, where carries run furthest. */
    private BigInteger whole() {
        int bits = random.nextBoolean() ? 60 * random.nextInt(4) : random.nextInt(200);
        BigInteger size = random.nextBoolean()
                ? new BigInteger(bits, random)
                : BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.valueOf(random.nextInt(2)));
        return random.nextBoolean() ? size : size.negate();
    }

    private Scalar fraction(boolean complex) {
        Supplier<Rational> part =
                () -> Rational.of(whole(), BigInteger.valueOf(3).pow(random.nextInt(60)));
        return complex ? EXACT.add(part.get(), EXACT.multiply(part.get(), QuadraticNumber.I)) : part.get();
    }

    private static <T> List<List<T>> table(int layers, Supplier<T> weight) {
        return Stream.generate(() -> Stream.generate(weight).limit(LABELS).toList())
                .limit(layers)
                .toList();
    }

    /** From each end to the other, and from both to the middle. */
    private static <T> void compare(
            List<Layer> layers,
            List<List<Scalar>> weights,
            Values<T> ones,
            Field<T> field,
            BiConsumer<T, Scalar> check) {
        Values<Scalar> plain = new FieldValues<>(layers, EXACT, weights, Collections.nCopies(4, Rational.ONE));
        for (int from : List.of(0, layers.size())) {
            Values<T> got = ones.carried(from, layers.size() - from);
            Values<Scalar> expected = plain.carried(from, layers.size() - from);
            IntStream.range(0, 4).forEach(node -> check.accept(got.get(node), expected.get(node)));
        }
        int end = layers.size();
        check.accept(
                ones.carried(0, end / 2).dot(ones.carried(end, end / 2), field),
                plain.carried(0, end / 2).dot(plain.carried(end, end / 2), EXACT));
    }

    /** Both parts of the exact number lie in the ball. */
    private static void assertEncloses(Scalar ball, Scalar exact) {
        ComplexBall z = ComplexBall.around(ball, 400);
        Gaussian truth = QuadraticNumber.widen(exact).a();
        for (Map.Entry<Ball, Rational> part : List.of(Map.entry(z.re, truth.re()), Map.entry(z.im, truth.im()))) {
            Rational mid = Rational.of(new BigDecimal(part.getKey().mid().toString()));
            Rational off = mid.subtract(part.getValue());
            assertThat(ComplexBall.around(off, 20).re.size())
                    .isLessThanOrEqualTo(part.getKey().radius());
        }
    }

    @Test
    void wholeValuesAreExact() {
        for (int round = 0; round < 400; round++) {
            List<Layer> layers = layers(1 + random.nextInt(12));
            List<List<BigInteger>> weights = table(layers.size(), this::whole);
            compare(
                    layers,
                    Routes.onceEach(
                            weights,
                            layer -> layer.stream().<Scalar>map(Rational::of).toList()),
                    WholeValues.ones(layers, Routes.onceEach(weights, WholeValues.Factors::of), 4),
                    EXACT,
                    (got, expected) -> assertThat(got).isEqualTo(expected));
        }
    }

    @Test
    void factoredValuesAreExact() {
        for (int round = 0; round < 60; round++) {
            List<Layer> layers = layers(1 + random.nextInt(12));
            List<List<BigInteger>> weights = table(
                    layers.size(),
                    () -> whole().multiply(BigInteger.valueOf(121).pow(random.nextInt(9)))
                            .multiply(BigInteger.valueOf(100).pow(random.nextInt(9))));
            compare(
                    layers,
                    Routes.onceEach(
                            weights,
                            layer -> layer.stream().<Scalar>map(Rational::of).toList()),
                    FactoredValues.ones(layers, weights).apply(4),
                    EXACT,
                    (got, expected) -> assertThat(got).isEqualTo(expected));
        }
    }

    @Test
    void ballValuesEncloseTheTruth() {
        for (int round = 0; round < 300; round++) {
            boolean complex = round % 3 == 0;
            int precision = 35 + random.nextInt(60);
            List<Layer> layers = layers(1 + random.nextInt(8));
            List<List<Scalar>> weights = table(layers.size(), () -> fraction(complex));
            // Adding and taking away a large number leaves a weight that is known badly, or not at all.
            ScalarField field = ScalarField.withDigits(precision);
            Scalar large = ComplexBall.around(Rational.of(7).power(round % 2 == 0 ? 60 : -200), precision);
            List<List<Scalar>> blurred = Routes.onceEach(
                    weights,
                    layer -> layer.stream()
                            .map(w -> random.nextInt(4) == 0 ? field.subtract(field.add(w, large), large) : w)
                            .toList());
            compare(
                    layers,
                    weights,
                    BallValues.ones(layers, blurred, precision).apply(4),
                    field,
                    ValuesTest::assertEncloses);
        }
    }

    @Test
    void ballValuesKeepTheirDigitsWhereNothingCancels() {
        List<Layer> layers = layers(40);
        List<List<Scalar>> weights =
                table(40, () -> ((Rational) fraction(false)).abs().add(Rational.of(1, 7)));
        ComplexBall sum = (ComplexBall)
                BallValues.ones(layers, weights, 50).apply(4).carried(40, 0).get(0);
        assertThat(sum.logError() - sum.logModulus()).isLessThan(-46);
    }

    @Test
    void doubleValuesEncloseTheTruth() {
        for (int round = 0; round < 200; round++) {
            boolean complex = round % 2 == 0;
            List<Layer> layers = layers(1 + random.nextInt(8));
            List<List<Scalar>> weights = table(layers.size(), () -> fraction(complex));
            List<DoubleValues.Factor[]> factors = Routes.onceEach(
                    weights,
                    layer -> layer.stream()
                            .map(w -> DoubleValues.Factor.of(new CertifiedValue(w, true, 20).estimate()))
                            .toArray(DoubleValues.Factor[]::new));
            compare(layers, weights, DoubleValues.ones(layers, factors, 4), DoubleBall.FIELD, (ball, expected) -> {
                Scalar mid = EXACT.add(
                        Rational.of(new BigDecimal(ball.re())),
                        EXACT.multiply(Rational.of(new BigDecimal(ball.im())), QuadraticNumber.I));
                Scalar off = EXACT.subtract(EXACT.multiply(expected, EXACT.power(Rational.HALF, ball.exponent())), mid);
                assertThat(ComplexBall.around(off, 20).logModulus()).isLessThanOrEqualTo(Math.log10(ball.error()));
            });
        }
    }

    @Test
    void aLongTraceMakesAgainWhatItDidNotKeep() {
        Trace<Integer> trace = new Trace<>("", 0, 103, Long.MAX_VALUE, (sum, k) -> sum + k + 1);
        for (int steps = 103; steps >= 0; steps--) {
            assertThat(trace.after(steps)).isEqualTo(steps * (steps + 1) / 2);
        }
    }
}
