package uturn.identity.length;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import uturn.identity.language.Family;
import uturn.identity.language.Linear;
import uturn.model.parameter.ParameterValues;
import uturn.number.exact.Field;
import uturn.number.exact.Irrational;
import uturn.number.exact.Pole;
import uturn.number.exact.Rational;
import uturn.number.expression.Expr;
import uturn.number.text.NumberText;
import uturn.work.Progress;
import uturn.work.Refusal;

/**
 * Sums of terms a·c₀^g₀·c₁^g₁⋯ in the free gaps g, modulo a prime. Each is a map from the list of the c to a. That is what a
 * coefficient must be for a check of every L.
 */
record PowerSums(Field<Long> residues, int gaps) implements Field<Map<List<Long>, Long>> {
    private static final int MOST_TERMS = 2000;

    Map<List<Long>, Long> value(Expr coefficient, Family family, ParameterValues<Long> point) {
        return coefficient.in(
                this,
                name -> family.power(name)
                        .map(power -> power(point, power.base(), power.exponent()))
                        .orElseGet(() -> constant(point.value(new Expr.Symbol(name)))));
    }

    private Map<List<Long>, Long> power(ParameterValues<Long> point, Expr base, Linear exponent) {
        long value = point.value(base);
        // A formula names the factor that vanishes.
        IntFunction<Long> raised =
                power -> power < 0 && value == 0 ? point.value(base.power(-1)) : residues.power(value, power);
        return term(
                IntStream.range(0, gaps)
                        .mapToObj(gap -> raised.apply(exponent.slopes().getOrDefault(gap, 0)))
                        .toList(),
                raised.apply(exponent.constant()));
    }

    private Map<List<Long>, Long> constant(Long value) {
        return term(Collections.nCopies(gaps, residues.one()), value);
    }

    private static Map<List<Long>, Long> term(List<Long> bases, long value) {
        return value == 0 ? Map.of() : Map.of(bases, value);
    }

    @Override
    public Map<List<Long>, Long> of(Rational value) {
        return constant(residues.of(value));
    }

    @Override
    public Map<List<Long>, Long> constant(Irrational value) {
        return constant(residues.constant(value));
    }

    @Override
    public Map<List<Long>, Long> add(Map<List<Long>, Long> a, Map<List<Long>, Long> b) {
        Map<List<Long>, Long> sum = new HashMap<>(a);
        b.forEach((bases, value) -> sum.merge(bases, value, residues::add));
        return tidied(sum);
    }

    @Override
    public Map<List<Long>, Long> negate(Map<List<Long>, Long> a) {
        return multiply(a, of(Rational.of(-1)));
    }

    @Override
    public Map<List<Long>, Long> multiply(Map<List<Long>, Long> a, Map<List<Long>, Long> b) {
        Progress.checkCancelled();
        Map<List<Long>, Long> product = new HashMap<>();
        a.forEach((first, x) -> b.forEach((second, y) -> product.merge(
                IntStream.range(0, gaps)
                        .mapToObj(gap -> residues.multiply(first.get(gap), second.get(gap)))
                        .toList(),
                residues.multiply(x, y),
                residues::add)));
        return tidied(product);
    }

    /** {@link Family} lets no sum of powers be a divisor. */
    @Override
    public Map<List<Long>, Long> inverse(Map<List<Long>, Long> a) {
        if (a.size() > 1) {
            throw new IllegalStateException("A sum of powers is a divisor");
        }
        Map.Entry<List<Long>, Long> only = a.entrySet().stream().findFirst().orElseThrow(() -> new Pole(true));
        return term(
                only.getKey().stream()
                        .map(base -> base.equals(residues.one()) ? base : residues.inverse(base))
                        .toList(),
                residues.inverse(only.getValue()));
    }

    @Override
    public boolean isZero(Map<List<Long>, Long> a) {
        return a.isEmpty();
    }

    @Override
    public long bytes(Map<List<Long>, Long> a) {
        return 200L * a.size();
    }

    private static Map<List<Long>, Long> tidied(Map<List<Long>, Long> sum) {
        sum.values().removeIf(value -> value == 0);
        if (sum.size() > MOST_TERMS) {
            throw new Refusal("A coefficient has more than " + NumberText.count(MOST_TERMS)
                    + " different powers, too many for a check of every L.");
        }
        return sum;
    }
}
