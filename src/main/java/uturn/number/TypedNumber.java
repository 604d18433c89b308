package uturn.number;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import uturn.work.Progress;
import uturn.work.Refusal;

/** A number as a user typed it. It is kept as a formula, so that it can be had to any precision. */
public final class TypedNumber {
    public static final int LONGEST = 20_000;

    static final int MOST_DIGITS = 50_000;

    private static final long MOST_BITS = 170_000;
    /** log₁₀ of the largest argument of exp, sin and cos. */
    private static final double LARGEST_ARGUMENT = 5;

    private final String text;
    private final Expr formula;
    private final Num first;
    private int span;

    private TypedNumber(String text, Expr formula) {
        this.text = text;
        this.formula = formula;
        this.span = text.length();
        this.first = Precision.raise(
                Value.LEAST_DIGITS,
                2 * text.length(),
                precision -> new Constant(precision, digits -> span = Math.max(span, digits)).evaluate(formula),
                number -> !(number instanceof Approx) || !new Value(number, false, 1).vanishes());
    }

    public static TypedNumber parse(String text) {
        if (text.length() > LONGEST) {
            throw new Refusal("A number may have " + Scripts.count(LONGEST) + " characters, and this has "
                    + Scripts.count(text.length()) + ".");
        }
        String plain = Spelling.number(text);
        if (plain.isBlank()) {
            throw new Refusal("Type a number, such as 3/7.");
        }
        try {
            return new TypedNumber(text, Parser.number(plain));
        } catch (Pole pole) {
            throw new Refusal(
                    pole.isCertain() ? "It divides by zero." : "It divides by a number that cannot be told from zero.",
                    pole);
        }
    }

    public static TypedNumber of(Rational value) {
        return new TypedNumber(value.toString(), new Expr.Literal(value));
    }

    public Num in(Numeric field) {
        return first instanceof Approx ? new Constant(field.precision(), digits -> {}).evaluate(formula) : first;
    }

    public boolean isGaussianRational() {
        return first.isGaussianRational();
    }

    public Optional<Rational> rational() {
        return first instanceof Rational r ? Optional.of(r) : Optional.empty();
    }

    /** Whether it is zero, or cannot be told from zero. */
    public boolean vanishes() {
        return !(first instanceof Algebraic) && new Value(first, false, 1).vanishes();
    }

    /** The most digits that any part of it spans: how close it can come to another number by design. */
    public int span() {
        return span;
    }

    public Value value(int digits) {
        return Precision.raise(
                Math.max(digits, Value.LEAST_DIGITS),
                span,
                precision -> new Value(in(Numeric.withDigits(precision)), isGaussianRational(), digits),
                Value::isSettled);
    }

    /** Numbers are equal when they are written alike. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TypedNumber number && text.equals(number.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }

    static Refusal tooLarge() {
        return new Refusal("It is too large or too small to compute with: it would take more than "
                + Scripts.count(MOST_DIGITS) + " digits.");
    }

    /** Adds constants, functions and general powers, and refuses a huge result before computing it. */
    private static final class Constant extends Evaluator<Num> {
        private final Numeric field;
        private final int precision;
        private final IntConsumer spans;

        Constant(int precision, IntConsumer spans) {
            this(new Numeric(precision, Long.MAX_VALUE), spans);
        }

        private Constant(Numeric field, IntConsumer spans) {
            super(field, name -> constant(name, field.precision()));
            this.field = field;
            this.precision = field.precision();
            this.spans = spans;
        }

        private static Num constant(String name, int precision) {
            return switch (name) {
                case "pi" -> new Approx(Ball.pi(precision), Ball.ZERO);
                case "e" -> Rational.ONE.approximate(precision).exp(precision);
                default -> Algebraic.I;
            };
        }

        @Override
        Num checked(Num value) {
            Progress.checkCancelled();
            double digits = digits(value);
            if (value.bits() > MOST_BITS || (value instanceof Approx && digits > MOST_DIGITS)) {
                throw tooLarge();
            }
            spans.accept((int) digits);
            return value;
        }

        @Override
        Num power(Expr.Power power) {
            Num base = evaluate(power.base());
            Num exponent = evaluate(power.exponent());
            if (exponent instanceof Rational r && r.add(r).isInteger()) {
                if (field.isZero(base) && r.signum() == 0) {
                    throw new Refusal("0^0 has no value.");
                }
                return wholePower(r.isInteger() ? base : field.sqrt(base), r.numerator());
            }
            if (field.isZero(base) && exponent instanceof Rational r && r.signum() > 0) {
                return base;
            }
            return call("exp", field.multiply(exponent, call("log", base)));
        }

        /** By squaring, so that a runaway size is caught within a few steps. */
        private Num wholePower(Num base, BigInteger exponent) {
            if (exponent.bitLength() > 62) {
                throw tooLarge();
            }
            Num factor = exponent.signum() < 0 ? field.inverse(base) : base;
            BigInteger size = exponent.abs();
            Num result = Rational.ONE;
            for (int bit = size.bitLength() - 1; bit >= 0; bit--) {
                result = checked(field.power(result, 2));
                result = size.testBit(bit) ? field.multiply(result, factor) : result;
            }
            return result;
        }

        @Override
        Num call(String function, Num argument) {
            if (function.equals("sqrt")) {
                return field.sqrt(argument);
            }
            Approx z = argument.approximate(precision);
            if (function.equals("log") || function.equals("ln")) {
                if (z.isZero()) {
                    throw new Refusal("Zero has no logarithm.");
                }
                return argument.equals(Rational.ONE) ? Rational.ZERO : z.log(precision);
            }
            if (z.isZero()) {
                return function.equals("exp") || function.equals("cos") ? Rational.ONE : Rational.ZERO;
            }
            if (Math.max(z.re.size(), z.im.size()) > LARGEST_ARGUMENT) {
                throw new Refusal("The argument of " + function + " may be at most 100,000 in size.");
            }
            return switch (function) {
                case "exp" -> z.exp(precision);
                case "sin" -> z.sin(precision);
                case "cos" -> z.cos(precision);
                default -> field.divide(z.sin(precision), z.cos(precision));
            };
        }

        private static double digits(Num value) {
            if (value instanceof Approx z) {
                return z.isZero() ? 0 : Math.abs(z.bound());
            }
            return value.bits() * Math.log10(2);
        }
    }
}
