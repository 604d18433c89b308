package uturn.engine.derive;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import uturn.number.exact.Field;
import uturn.number.exact.Pole;
import uturn.number.exact.Rational;
import uturn.number.symbolic.RationalFunctionField;
import uturn.work.Progress;
import uturn.work.Refusal;

/** A Laurent polynomial with rational coefficients. A term is known by its exponents, one for each variable. */
final class Laurent {
    /** Exponents, as a key. */
    static final class Monomial implements Comparable<Monomial> {
        final int[] exponents;

        Monomial(int[] exponents) {
            this.exponents = exponents;
        }

        Monomial times(Monomial other, int power) {
            int[] sum = exponents.clone();
            for (int k = 0; k < sum.length; k++) {
                sum[k] += power * other.exponents[k];
            }
            return new Monomial(sum);
        }

        @Override
        public int compareTo(Monomial other) {
            return Arrays.compare(exponents, other.exponents);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Monomial monomial && Arrays.equals(exponents, monomial.exponents);
        }

        @Override
        public int hashCode() {
            // The usual factor 31 is too small: exponents that are close collide.
            int hash = 0;
            for (int exponent : exponents) {
                hash = hash * 0x9E3779B1 + exponent;
            }
            return hash;
        }
    }

    /** The arithmetic, in which only a single term has an inverse. */
    record Ring(int variables) implements Field<Laurent> {
        Laurent variable(int k) {
            int[] exponents = new int[variables];
            exponents[k] = 1;
            return new Laurent(Map.of(new Monomial(exponents), Rational.ONE));
        }

        @Override
        public Laurent of(Rational value) {
            return new Laurent(value.signum() == 0 ? Map.of() : Map.of(new Monomial(new int[variables]), value));
        }

        @Override
        public Laurent add(Laurent a, Laurent b) {
            Map<Monomial, Rational> sum = new HashMap<>(a.terms);
            b.terms.forEach((monomial, c) -> merge(sum, monomial, c));
            return new Laurent(sum);
        }

        @Override
        public Laurent negate(Laurent a) {
            return multiply(a, of(Rational.of(-1)));
        }

        @Override
        public Laurent multiply(Laurent a, Laurent b) {
            Map<Monomial, Rational> product = new HashMap<>(2 * Math.max(a.terms.size(), b.terms.size()));
            a.terms.forEach((x, c) -> b.terms.forEach((y, d) -> merge(product, x.times(y, 1), c.multiply(d))));
            return new Laurent(product);
        }

        @Override
        public Laurent inverse(Laurent a) {
            if (a.terms.size() != 1) {
                throw a.terms.isEmpty()
                        ? new Pole(true)
                        : new Refusal(
                                "The polynomial divides by a parameter that is kept as a sum. Leave that one as a symbol.");
            }
            Map.Entry<Monomial, Rational> term = a.terms.entrySet().iterator().next();
            return new Laurent(Map.of(
                    term.getKey().times(term.getKey(), -2), term.getValue().inverse()));
        }

        @Override
        public boolean isZero(Laurent a) {
            return a.terms.isEmpty();
        }

        @Override
        public long bytes(Laurent a) {
            return 200L * a.terms.size();
        }
    }

    /** About three seconds' worth of arithmetic leads to this many. */
    private static final int MOST_TERMS = 600_000;

    final Map<Monomial, Rational> terms;

    Laurent(Map<Monomial, Rational> terms) {
        this.terms = terms;
    }

    /** With each term's exponents changed in place on a copy. No two may become the same. */
    Laurent moved(Consumer<int[]> change) {
        Map<Monomial, Rational> moved = new HashMap<>(2 * terms.size());
        terms.forEach((monomial, c) -> {
            int[] exponents = monomial.exponents.clone();
            change.accept(exponents);
            moved.put(new Monomial(exponents), c);
        });
        return new Laurent(moved);
    }

    /** The coefficient of the lowest power of a variable. */
    Laurent lowest(int variable) {
        int least = terms.keySet().stream()
                .mapToInt(monomial -> monomial.exponents[variable])
                .min()
                .orElse(0);
        Map<Monomial, Rational> lowest = new HashMap<>(terms);
        lowest.keySet().removeIf(monomial -> monomial.exponents[variable] != least);
        return new Laurent(lowest).moved(exponents -> exponents[variable] = 0);
    }

    /**
     * The quotient by 1 − m, which must leave no rest. Along each line of monomials a, a·m, a·m², … it is the running sum of
     * the coefficients. {@code variable} is one that m has to a positive power.
     */
    Laurent overOneMinus(Laurent m, int variable) {
        Monomial step = m.terms.keySet().iterator().next();
        Map<Monomial, NavigableMap<Integer, Rational>> lines = new HashMap<>();
        terms.forEach((monomial, c) -> {
            int along = Math.floorDiv(monomial.exponents[variable], step.exponents[variable]);
            lines.computeIfAbsent(monomial.times(step, -along), any -> new TreeMap<>())
                    .put(along, c);
        });
        Map<Monomial, Rational> quotient = new HashMap<>(2 * terms.size());
        lines.forEach((start, line) -> {
            Rational sum = Rational.ZERO;
            for (int along = line.firstKey(); along <= line.lastKey(); along++) {
                sum = sum.add(line.getOrDefault(along, Rational.ZERO));
                merge(quotient, start.times(step, along), sum);
            }
            if (sum.signum() != 0) {
                throw new IllegalStateException("The division leaves a rest");
            }
        });
        return new Laurent(quotient);
    }

    static void merge(Map<Monomial, Rational> terms, Monomial monomial, Rational coefficient) {
        if (coefficient.signum() != 0
                && terms.merge(monomial, coefficient, Rational::add).signum() == 0) {
            terms.remove(monomial);
        }
        if (terms.size() > MOST_TERMS) {
            throw RationalFunctionField.tooLong();
        }
        Progress.checkCancelled();
    }
}
