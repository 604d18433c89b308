package uturn.identity.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import uturn.number.exact.Field;
import uturn.number.exact.Irrational;
import uturn.number.exact.Pole;
import uturn.number.exact.Rational;

/**
 * Laurent series in ε with a few terms, for limits. A coefficient is a pair: its value in any arithmetic, and its residue
 * at a random point. The residue says whether it is zero for all values, which a ball or a special value could not.
 *
 * <pre>
 *     1 − s (1/s + ε)   =   (a ball around 0, residue 0) − s ε   =   −s ε
 * </pre>
 */
final class SeriesField<T> implements Field<SeriesField.Series<T>> {
    /** The terms that were kept have all cancelled. */
    static final class TooShort extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    record Coefficient<T>(T value, long residue) {}

    /** ε to the {@code order} times its terms, of which the first is not zero. From the power {@code unknown} on it is not known. */
    record Series<T>(long order, List<Coefficient<T>> terms, long unknown) {}

    private static final long EXACT = Long.MAX_VALUE / 4;

    private final Field<T> values;
    private final Field<Long> residues;
    private final int length;
    private final Coefficient<T> nothing;

    SeriesField(Field<T> values, Field<Long> residues, int length) {
        this.values = values;
        this.residues = residues;
        this.length = length;
        nothing = new Coefficient<>(values.zero(), 0);
    }

    Series<T> constant(T value, long residue) {
        return series(0, List.of(new Coefficient<>(value, residue)), EXACT);
    }

    Series<T> epsilon() {
        return new Series<>(1, one().terms(), EXACT);
    }

    /** Empty if it is infinite. */
    Optional<T> limit(Series<T> a) {
        if (a.terms().isEmpty() && a.unknown() <= 0) {
            throw new TooShort();
        }
        return Optional.of(at(a, 0).value()).filter(any -> a.order() >= 0);
    }

    @Override
    public Series<T> of(Rational value) {
        return constant(values.of(value), residues.of(value));
    }

    @Override
    public Series<T> constant(Irrational value) {
        return constant(values.constant(value), residues.constant(value));
    }

    @Override
    public Series<T> add(Series<T> a, Series<T> b) {
        if (isZero(a) || isZero(b)) {
            return isZero(a) ? b : a;
        }
        long order = Math.min(a.order(), b.order());
        long end = Math.max(a.order() + a.terms().size(), b.order() + b.terms().size());
        long unknown = Math.min(Math.min(a.unknown(), b.unknown()), end > order + length ? order + length : EXACT);
        return series(
                order,
                LongStream.range(order, Math.min(end, unknown))
                        .mapToObj(k -> plus(at(a, k), at(b, k)))
                        .toList(),
                unknown);
    }

    @Override
    public Series<T> negate(Series<T> a) {
        return new Series<>(
                a.order(),
                a.terms().stream()
                        .map(each -> new Coefficient<>(values.negate(each.value()), residues.negate(each.residue())))
                        .toList(),
                a.unknown());
    }

    @Override
    public Series<T> multiply(Series<T> a, Series<T> b) {
        if (isZero(a) || isZero(b)) {
            return isZero(a) ? a : b;
        }
        long order = a.order() + b.order();
        int all = a.terms().size() + b.terms().size() - 1;
        long unknown = Math.min(
                Math.min(shifted(a.unknown(), b.order()), shifted(b.unknown(), a.order())),
                all > length ? order + length : EXACT);
        List<Coefficient<T>> terms = new ArrayList<>();
        for (int k = 0; k < Math.min(all, unknown - order); k++) {
            terms.add(convolved(a.terms(), b.terms(), k));
        }
        return series(order, terms, unknown);
    }

    @Override
    public Series<T> inverse(Series<T> a) {
        if (isZero(a)) {
            throw new Pole(true);
        } else if (a.terms().isEmpty()) {
            throw new TooShort();
        }
        Coefficient<T> first = a.terms().get(0);
        Coefficient<T> lead = new Coefficient<>(values.inverse(first.value()), residues.inverse(first.residue()));
        Coefficient<T> minusLead = new Coefficient<>(values.negate(lead.value()), residues.negate(lead.residue()));
        boolean isMonomial = a.terms().size() == 1 && a.unknown() == EXACT;
        long count = isMonomial ? 1 : Math.min(length, a.unknown() - a.order());
        List<Coefficient<T>> terms = new ArrayList<>(List.of(lead));
        for (int k = 1; k < count; k++) {
            terms.add(times(minusLead, convolved(terms, a.terms(), k)));
        }
        return series(-a.order(), terms, isMonomial ? EXACT : count - a.order());
    }

    @Override
    public boolean isZero(Series<T> a) {
        return a.terms().isEmpty() && a.unknown() == EXACT;
    }

    @Override
    public long bytes(Series<T> a) {
        return 60
                + a.terms().stream()
                        .mapToLong(each -> 40 + values.bytes(each.value()))
                        .sum();
    }

    @Override
    public boolean prefersOnePass() {
        return values.prefersOnePass();
    }

    private static long shifted(long unknown, long by) {
        return unknown == EXACT ? EXACT : unknown + by;
    }

    /** With no term that is zero at either end. */
    private Series<T> series(long order, List<Coefficient<T>> terms, long unknown) {
        int first = 0;
        int end = terms.size();
        while (first < end && terms.get(first).residue() == 0) {
            first++;
        }
        while (first < end && terms.get(end - 1).residue() == 0) {
            end--;
        }
        return new Series<>(first == end ? unknown : order + first, List.copyOf(terms.subList(first, end)), unknown);
    }

    private Coefficient<T> at(Series<T> a, long power) {
        return power < a.order() || power >= a.order() + a.terms().size()
                ? nothing
                : a.terms().get((int) (power - a.order()));
    }

    private Coefficient<T> convolved(List<Coefficient<T>> a, List<Coefficient<T>> b, int k) {
        Coefficient<T> sum = nothing;
        for (int j = Math.max(0, k - b.size() + 1); j <= Math.min(k, a.size() - 1); j++) {
            sum = plus(sum, times(a.get(j), b.get(k - j)));
        }
        return sum;
    }

    private Coefficient<T> plus(Coefficient<T> a, Coefficient<T> b) {
        long residue = residues.add(a.residue(), b.residue());
        return residue == 0
                ? nothing
                : a.residue() == 0
                        ? b
                        : b.residue() == 0 ? a : new Coefficient<>(values.add(a.value(), b.value()), residue);
    }

    private Coefficient<T> times(Coefficient<T> a, Coefficient<T> b) {
        long residue = residues.multiply(a.residue(), b.residue());
        return residue == 0 ? nothing : new Coefficient<>(values.multiply(a.value(), b.value()), residue);
    }
}
