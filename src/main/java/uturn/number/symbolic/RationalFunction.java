package uturn.number.symbolic;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.Map;
import uturn.number.exact.Rational;

/**
 * A rational function: a constant, times powers of irreducible polynomials, times one polynomial that is left as it is.
 * Sums then never need a greatest common divisor. {@link RationalFunctionField} does the arithmetic.
 */
public final class RationalFunction {
    final Rational constant;
    /** Each is primitive, with a positive leading coefficient. Exponents have either sign. */
    final Map<MultivariatePolynomial<BigInteger>, Integer> factors;

    final Polynomial rest;

    RationalFunction(Rational constant, Map<MultivariatePolynomial<BigInteger>, Integer> factors, Polynomial rest) {
        this.constant = constant;
        this.factors = factors;
        this.rest = rest;
    }
}
