package uturn.engine.formula;

import cc.redberry.rings.IntegersZp64;
import java.math.BigInteger;
import java.util.SplittableRandom;
import uturn.model.parameter.ParameterValues;
import uturn.model.weight.WeightTables;
import uturn.number.exact.Field;
import uturn.number.exact.Pole;
import uturn.number.exact.Rational;

/**
 * The parameters at a random point modulo a prime of 61 bits. A rational function of degree d that is not zero vanishes
 * there with a chance of about d in 10¹⁸, so this tells quickly what holds for all values.
 */
public final class GenericPoint implements Field<Long> {
    private static final long PRIME = (1L << 61) - 1;
    private static final IntegersZp64 RING = new IntegersZp64(PRIME);
    private static final GenericPoint FIELD = new GenericPoint();

    private GenericPoint() {}

    public static ParameterValues<Long> of(WeightTables tables) {
        return new ParameterValues<>(FIELD, name -> name.equals("q") ? FIELD.power(draw("r"), 2) : draw(name), tables);
    }

    private static long draw(String name) {
        return new SplittableRandom(name.hashCode()).nextLong(2, PRIME);
    }

    @Override
    public Long of(Rational value) {
        BigInteger prime = BigInteger.valueOf(PRIME);
        long above = value.numerator().mod(prime).longValue();
        return value.isInteger()
                ? above
                : divide(above, value.denominator().mod(prime).longValue());
    }

    @Override
    public Long add(Long a, Long b) {
        return RING.add(a, b);
    }

    @Override
    public Long negate(Long a) {
        return RING.negate(a);
    }

    @Override
    public Long multiply(Long a, Long b) {
        return RING.multiply(a, b);
    }

    @Override
    public Long inverse(Long a) {
        if (a == 0) {
            throw new Pole(true);
        }
        return RING.reciprocal(a);
    }

    @Override
    public boolean isZero(Long a) {
        return a == 0;
    }

    @Override
    public long bytes(Long a) {
        return 24;
    }
}
