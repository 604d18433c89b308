package uturn.number.symbolic;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.multivar.DegreeVector;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateDivision;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import uturn.number.exact.Field;
import uturn.number.exact.Rational;
import uturn.work.Budget;
import uturn.work.Progress;
import uturn.work.Refusal;

/** Rational functions in named variables, over Rings' polynomials. One instance serves one thread. */
public final class RationalFunctionField implements Field<RationalFunction> {
    /** Rings cannot be interrupted, so it is only asked to factor what it does at once. */
    private static final int MOST_FACTORED = 60;

    private final List<String> names;
    private final MultivariatePolynomial<BigInteger> unit;
    private final Map<MultivariatePolynomial<BigInteger>, RationalFunction> known = new HashMap<>();
    private final long mostWork;
    private long work;

    /** It refuses once it has multiplied more than {@code mostWork} pairs of terms. */
    public RationalFunctionField(List<String> names, long mostWork) {
        this.names = List.copyOf(names);
        this.mostWork = mostWork;
        unit = MultivariatePolynomial.one(Math.max(1, names.size()), Rings.Z, MonomialOrder.LEX);
    }

    public static Refusal tooLong() {
        return new Refusal(
                "The formula is too long to compute. Try a smaller n or L, or keep some parameters as numbers.");
    }

    public RationalFunction variable(String name) {
        return new RationalFunction(Rational.ONE, Map.of(unit.createMonomial(names.indexOf(name), 1), 1), unit);
    }

    @Override
    public RationalFunction of(Rational value) {
        return new RationalFunction(value, Map.of(), unit);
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
        MultivariatePolynomial<BigInteger> sum =
                expand(a, common, ratio.numerator()).add(expand(b, common, ratio.denominator()));
        if (sum.isZero()) {
            return zero();
        }
        BigInteger content = sum.lc().signum() < 0
                ? sum.content().abs().negate()
                : sum.content().abs();
        Rational constant = b.constant.multiply(Rational.of(plain(content), ratio.denominator()));
        return new RationalFunction(constant, common, content.isOne() ? sum : sum.divideOrNull(content));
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
                a.rest.isOne() ? b.rest : b.rest.isOne() ? a.rest : times(a.rest.copy(), b.rest));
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
        return new RationalFunction(whole.constant.inverse(), factors, unit);
    }

    @Override
    public boolean isZero(RationalFunction a) {
        return a.constant.signum() == 0;
    }

    @Override
    public long bytes(RationalFunction a) {
        return 200L * a.rest.size() + 60L * a.factors.size();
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

    /** In lowest terms, with every factor pulled out that any weight has. */
    public FactoredFormula formula(RationalFunction value) {
        Set<MultivariatePolynomial<BigInteger>> candidates = new LinkedHashSet<>(value.factors.keySet());
        known.values().forEach(each -> candidates.addAll(each.factors.keySet()));
        Map<MultivariatePolynomial<BigInteger>, Integer> factors = new LinkedHashMap<>(value.factors);
        DegreeVector content = value.rest.monomialContent().dv();
        MultivariatePolynomial<BigInteger> rest = value.rest.copy().divideDegreeVectorOrNull(content);
        for (int k = 0; k < names.size(); k++) {
            raise(factors, unit.createMonomial(k, 1), content.exponents[k]);
        }
        for (MultivariatePolynomial<BigInteger> candidate : candidates) {
            while (candidate.size() > 1 && Divisibility.mayDivide(candidate, rest)) {
                Progress.checkCancelled();
                MultivariatePolynomial<BigInteger> quotient = MultivariateDivision.divideOrNull(rest, candidate);
                if (quotient == null) {
                    break;
                }
                rest = quotient;
                raise(factors, candidate, 1);
            }
        }
        return FactoredFormula.of(factorIfShort(new RationalFunction(value.constant, factors, rest)), names);
    }

    static java.math.BigInteger plain(BigInteger value) {
        return new java.math.BigInteger(value.toByteArray());
    }

    private RationalFunction factorIfShort(RationalFunction a) {
        return a.rest.size() <= MOST_FACTORED && a.rest.degree() <= MOST_FACTORED ? factor(a) : a;
    }

    private RationalFunction factor(RationalFunction a) {
        if (a.rest.isOne()) {
            return a;
        }
        return multiply(new RationalFunction(a.constant, a.factors, unit), known.computeIfAbsent(a.rest, polynomial -> {
            PolynomialFactorDecomposition<MultivariatePolynomial<BigInteger>> parts =
                    MultivariateFactorization.Factor(polynomial.copy());
            Map<MultivariatePolynomial<BigInteger>, Integer> factors = new LinkedHashMap<>();
            // It is primitive and starts with a plus, so once its factors do too there is no constant.
            for (int k = 0; k < parts.size(); k++) {
                MultivariatePolynomial<BigInteger> part = parts.get(k).copy();
                if (!part.isConstant()) {
                    raise(factors, part.lc().signum() < 0 ? part.negate() : part, parts.getExponent(k));
                }
            }
            return new RationalFunction(Rational.ONE, factors, unit);
        }));
    }

    /** A fresh polynomial: what is left of {@code a} without its constant and the common factors, times a scale. */
    private MultivariatePolynomial<BigInteger> expand(
            RationalFunction a, Map<MultivariatePolynomial<BigInteger>, Integer> common, java.math.BigInteger scale) {
        Map<MultivariatePolynomial<BigInteger>, Integer> extra = new LinkedHashMap<>(a.factors);
        common.forEach((factor, exponent) -> raise(extra, factor, -exponent));
        MultivariatePolynomial<BigInteger> product = a.rest.copy();
        MultivariatePolynomial<BigInteger> monomial = unit.createConstant(new BigInteger(scale));
        for (Map.Entry<MultivariatePolynomial<BigInteger>, Integer> factor : extra.entrySet()) {
            for (int k = 0; k < factor.getValue(); k++) {
                if (factor.getKey().size() == 1) {
                    monomial = monomial.multiply(factor.getKey());
                } else {
                    product = times(product, factor.getKey());
                }
            }
        }
        return times(product, monomial);
    }

    /** Overwrites {@code a}. */
    private MultivariatePolynomial<BigInteger> times(
            MultivariatePolynomial<BigInteger> a, MultivariatePolynomial<BigInteger> b) {
        Progress.checkCancelled();
        long pairs = (long) a.size() * b.size();
        work += pairs * (1 + (a.lc().bitLength() + b.lc().bitLength()) / 512);
        if (work > mostWork) {
            throw tooLong();
        }
        if (pairs > 10_000) {
            Budget.reserve(200.0 * Math.min(pairs, 20L * (a.size() + b.size())), "The formula");
        }
        return b.isOne() ? a : a.multiply(b);
    }

    private static void raise(
            Map<MultivariatePolynomial<BigInteger>, Integer> factors,
            MultivariatePolynomial<BigInteger> factor,
            int exponent) {
        factors.merge(factor, exponent, Integer::sum);
        factors.remove(factor, 0);
    }
}
