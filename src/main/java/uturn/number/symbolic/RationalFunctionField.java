package uturn.number.symbolic;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.number.exact.Field;
import uturn.number.exact.Rational;
import uturn.work.Progress;
import uturn.work.Refusal;

/** Rational functions in named variables, over Rings' polynomials. One instance serves one thread. */
public final class RationalFunctionField implements Field<RationalFunction> {
    /** Rings cannot be interrupted, so it is only asked to factor what it does at once. */
    private static final int MOST_FACTORED = 60;

    private static final int MOST_TRIES = 50;

    private final List<String> names;
    private final MultivariatePolynomial<BigInteger> unit;
    private final Map<MultivariatePolynomial<BigInteger>, RationalFunction> known = new HashMap<>();
    private final Map<MultivariatePolynomial<BigInteger>, Polynomial> packed = new HashMap<>();
    private final Set<MultivariatePolynomial<BigInteger>> irreducibles = new LinkedHashSet<>();
    private final Polynomial one;
    private final long mostWork;
    private long work;

    /** It refuses once it has multiplied more than {@code mostWork} pairs of terms. */
    public RationalFunctionField(List<String> names, long mostWork) {
        this.names = List.copyOf(names);
        this.mostWork = mostWork;
        unit = MultivariatePolynomial.one(Math.max(1, names.size()), Rings.Z, MonomialOrder.LEX);
        one = Polynomial.of(unit);
    }

    public static Refusal tooLong() {
        return new Refusal(
                "The formula is too long to compute. Try a smaller n or L, or keep some parameters as numbers.");
    }

    public RationalFunction variable(String name) {
        return new RationalFunction(Rational.ONE, Map.of(unit.createMonomial(names.indexOf(name), 1), 1), one);
    }

    /** Allows as much work again, for the next of many computations that share weights. */
    public void renew() {
        work = 0;
    }

    /** Puts for each variable of {@code from} the one at its place in {@code to}, or the inverse if that is {@code inverted}. */
    public UnaryOperator<RationalFunction> renaming(List<String> from, List<String> to, IntPredicate inverted) {
        return new Renaming(
                this,
                unit,
                IntStream.range(0, from.size())
                        .mapToObj(k -> new Renaming.Move(
                                names.indexOf(from.get(k)), names.indexOf(to.get(k)), inverted.test(k)))
                        .toList());
    }

    @Override
    public RationalFunction of(Rational value) {
        return new RationalFunction(value, Map.of(), one);
    }

    @Override
    public RationalFunction add(RationalFunction a, RationalFunction b) {
        if (isZero(a) || isZero(b)) {
            return isZero(a) ? b : a;
        }
        Map<MultivariatePolynomial<BigInteger>, Integer> common = new LinkedHashMap<>();
        Stream.concat(a.factors.keySet().stream(), b.factors.keySet().stream()).forEach(factor -> {
            int exponent = Math.min(a.factors.getOrDefault(factor, 0), b.factors.getOrDefault(factor, 0));
            if (exponent != 0) {
                common.put(factor, exponent);
            }
        });
        Rational ratio = a.constant.multiply(b.constant.inverse());
        Expanded first = expand(a, common, ratio.numerator());
        Expanded second = expand(b, common, ratio.denominator());
        Polynomial sum = Polynomial.sum(first.product(), first.term(), second.product(), second.term());
        if (sum.size() == 0) {
            return zero();
        }
        java.math.BigInteger content = sum.content();
        return new RationalFunction(
                b.constant.multiply(Rational.of(content, ratio.denominator())), common, sum.over(content));
    }

    @Override
    public RationalFunction negate(RationalFunction a) {
        return new RationalFunction(a.constant.negate(), a.factors, a.rest);
    }

    @Override
    public RationalFunction multiply(RationalFunction a, RationalFunction b) {
        if (isZero(a) || isZero(b)) {
            return zero();
        }
        Map<MultivariatePolynomial<BigInteger>, Integer> factors = new LinkedHashMap<>(a.factors);
        b.factors.forEach((factor, exponent) -> raise(factors, factor, exponent));
        return new RationalFunction(
                a.constant.multiply(b.constant),
                factors,
                a.rest.isOne() ? b.rest : b.rest.isOne() ? a.rest : times(a.rest, b.rest));
    }

    @Override
    public RationalFunction power(RationalFunction base, long exponent) {
        return Field.super.power(exponent > 1 ? factorIfShort(base) : base, exponent);
    }

    @Override
    public RationalFunction inverse(RationalFunction a) {
        RationalFunction whole = factor(a);
        Map<MultivariatePolynomial<BigInteger>, Integer> factors = new LinkedHashMap<>();
        whole.factors.forEach((factor, exponent) -> factors.put(factor, -exponent));
        return new RationalFunction(whole.constant.inverse(), factors, one);
    }

    @Override
    public boolean isZero(RationalFunction a) {
        return a.constant.signum() == 0;
    }

    @Override
    public long bytes(RationalFunction a) {
        return 200 + a.rest.bytes() + 60L * a.factors.size();
    }

    /** Factored weights cost nothing to multiply by, and what all states share is never multiplied out. */
    @Override
    public Scaled<RationalFunction> overOneDenominator(List<RationalFunction> values) {
        return new Scaled<>(values.stream().map(this::factorIfShort).toList(), one());
    }

    @Override
    public boolean prefersOnePass() {
        return true;
    }

    /** Pulls out the factors of weights. A sum often has one that none of its terms has. */
    @Override
    public RationalFunction shortened(RationalFunction a) {
        if (isZero(a) || a.rest.size() == 1) {
            return a;
        }
        Map<MultivariatePolynomial<BigInteger>, Integer> factors = new LinkedHashMap<>(a.factors);
        // A divisor seldom cancels, and each try is a pass over all terms.
        Polynomial rest = divideOut(
                a.rest,
                irreducibles.stream()
                        .filter(each -> a.factors.getOrDefault(each, 0) >= 0)
                        .toList(),
                factors);
        return new RationalFunction(a.constant, factors, rest);
    }

    /** In lowest terms, with every factor pulled out that any weight has. */
    public FactoredFormula formula(RationalFunction value) {
        Set<MultivariatePolynomial<BigInteger>> candidates = new LinkedHashSet<>(value.factors.keySet());
        known.values().forEach(each -> candidates.addAll(each.factors.keySet()));
        Map<MultivariatePolynomial<BigInteger>, Integer> factors = new LinkedHashMap<>(value.factors);
        Polynomial rest = value.rest;
        for (int k = 0; k < names.size(); k++) {
            int shared = rest.leastExponent(k);
            raise(factors, unit.createMonomial(k, 1), shared);
            rest = shared == 0 ? rest : rest.over(k, shared);
        }
        rest = divideOut(rest, candidates, factors);
        return FactoredFormula.of(factorIfShort(new RationalFunction(value.constant, factors, rest)), names);
    }

    /** What is left of {@code whole}. Each candidate that divides it is added to the {@code factors}. */
    private Polynomial divideOut(
            Polynomial whole,
            Collection<MultivariatePolynomial<BigInteger>> candidates,
            Map<MultivariatePolynomial<BigInteger>, Integer> factors) {
        Polynomial rest = whole;
        for (MultivariatePolynomial<BigInteger> candidate : candidates) {
            while (candidate.size() > 1) {
                Optional<Polynomial> quotient = rest.over(packed(candidate));
                if (quotient.isEmpty()) {
                    break;
                }
                rest = quotient.get();
                raise(factors, candidate, 1);
            }
        }
        return rest;
    }

    static java.math.BigInteger plain(BigInteger value) {
        return new java.math.BigInteger(value.toByteArray());
    }

    private RationalFunction factorIfShort(RationalFunction a) {
        return a.rest.size() <= MOST_FACTORED && a.rest.toRings(unit).degree() <= MOST_FACTORED ? factor(a) : a;
    }

    private RationalFunction factor(RationalFunction a) {
        if (a.rest.isOne()) {
            return a;
        }
        return multiply(
                new RationalFunction(a.constant, a.factors, one),
                known.computeIfAbsent(a.rest.toRings(unit), polynomial -> {
                    PolynomialFactorDecomposition<MultivariatePolynomial<BigInteger>> parts = decomposed(polynomial);
                    Map<MultivariatePolynomial<BigInteger>, Integer> factors = new LinkedHashMap<>();
                    // It is primitive and starts with a plus, so once its factors do too there is no constant.
                    for (int k = 0; k < parts.size(); k++) {
                        MultivariatePolynomial<BigInteger> part = parts.get(k).copy();
                        if (!part.isConstant()) {
                            raise(factors, part.lc().signum() < 0 ? part.negate() : part, parts.getExponent(k));
                        }
                    }
                    irreducibles.addAll(factors.keySet());
                    return new RationalFunction(Rational.ONE, factors, one);
                }));
    }

    /** Rings 2.5.8 factors at a random point, and throws at an unlucky one. What it returns, it has multiplied back. */
    private static PolynomialFactorDecomposition<MultivariatePolynomial<BigInteger>> decomposed(
            MultivariatePolynomial<BigInteger> polynomial) {
        for (int tried = 1; ; tried++) {
            try {
                return MultivariateFactorization.Factor(polynomial.copy());
            } catch (NullPointerException | ArithmeticException | AssertionError unlucky) {
                if (tried == MOST_TRIES) {
                    throw unlucky;
                }
            }
        }
    }

    /** A product that the sum finishes as it goes. */
    private record Expanded(Polynomial product, Polynomial term) {}

    /** What is left of {@code a} without its constant and the common factors, times a scale. */
    private Expanded expand(
            RationalFunction a, Map<MultivariatePolynomial<BigInteger>, Integer> common, java.math.BigInteger scale) {
        Map<MultivariatePolynomial<BigInteger>, Integer> extra = new LinkedHashMap<>(a.factors);
        common.forEach((factor, exponent) -> raise(extra, factor, -exponent));
        Polynomial product = a.rest;
        Polynomial term = Polynomial.of(unit.createConstant(new BigInteger(scale)));
        for (Map.Entry<MultivariatePolynomial<BigInteger>, Integer> entry : extra.entrySet()) {
            Polynomial factor = packed(entry.getKey());
            for (int k = 0; k < entry.getValue(); k++) {
                if (factor.size() == 1) {
                    term = term.times(factor);
                } else {
                    product = times(product, factor);
                }
            }
        }
        charge(product, term);
        return new Expanded(product, term);
    }

    private Polynomial packed(MultivariatePolynomial<BigInteger> factor) {
        return packed.computeIfAbsent(factor, Polynomial::of);
    }

    private Polynomial times(Polynomial a, Polynomial b) {
        charge(a, b);
        return a.times(b);
    }

    private void charge(Polynomial a, Polynomial b) {
        Progress.checkCancelled();
        // Coefficients are about half as long as the longest.
        work += (long) a.size() * b.size() * (1 + (a.bits() + b.bits()) / 1024);
        if (work > mostWork) {
            throw tooLong();
        }
    }

    private static void raise(
            Map<MultivariatePolynomial<BigInteger>, Integer> factors,
            MultivariatePolynomial<BigInteger> factor,
            int exponent) {
        factors.merge(factor, exponent, Integer::sum);
        factors.remove(factor, 0);
    }
}
