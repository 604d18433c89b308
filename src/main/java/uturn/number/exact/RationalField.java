package uturn.number.exact;

import uturn.work.Refusal;

/** The rational numbers alone, as for the exponents of a formula. */
public final class RationalField implements Field<Rational> {
    public static final RationalField Q = new RationalField();

    private RationalField() {}

    @Override
    public Rational of(Rational value) {
        return value;
    }

    @Override
    public Rational add(Rational a, Rational b) {
        return a.add(b);
    }

    @Override
    public Rational negate(Rational a) {
        return a.negate();
    }

    @Override
    public Rational multiply(Rational a, Rational b) {
        return a.multiply(b);
    }

    @Override
    public Rational inverse(Rational a) {
        return a.inverse();
    }

    @Override
    public Rational power(Rational base, long exponent) {
        if (base.bits() > 2 && (double) base.bits() * Math.abs(exponent) > 1e6) {
            throw new Refusal("An exponent is too large to compute with.");
        }
        return Field.super.power(base, exponent);
    }

    @Override
    public boolean isZero(Rational a) {
        return a.signum() == 0;
    }

    @Override
    public long bytes(Rational a) {
        return 90 + a.bits() / 8;
    }
}
