package uturn.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import uturn.number.text.Decimal;

/** Round numbers for axes. */
public final class Ticks {
    private Ticks() {}

    /** The least of …, 1, 2, 5, 10, … that is no smaller. */
    public static double roundUp(double least) {
        double unit = Math.pow(10, Math.floor(Math.log10(least)));
        return unit
                * DoubleStream.of(1, 2, 5)
                        .filter(digit -> digit * unit >= least)
                        .findFirst()
                        .orElse(10);
    }

    /** At most about this many, evenly spaced. */
    public static List<BigDecimal> between(double from, double to, int most) {
        BigDecimal step = new BigDecimal(roundUp((to - from) / most), new MathContext(1));
        return LongStream.rangeClosed((long) Math.ceil(from / step.doubleValue() - 1e-9), (long)
                        Math.floor(to / step.doubleValue() + 1e-9))
                .mapToObj(k -> step.multiply(BigDecimal.valueOf(k)))
                .toList();
    }

    public static String tex(BigDecimal tick) {
        BigDecimal plain = tick.stripTrailingZeros();
        return Math.abs(plain.scale()) < 6
                ? plain.toPlainString()
                : Decimal.of(tick.doubleValue(), 6).trimmed().tex();
    }
}
