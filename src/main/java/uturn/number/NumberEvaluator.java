package uturn.number;

import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import uturn.work.Progress;
import uturn.work.Refusal;

/**
 * Computes a typed number: with constants, functions and general powers, exactly where it can. It refuses a huge result
 * before computing it.
 */
final class NumberEvaluator extends Evaluator<Num> {
    static final Set<String> CONSTANTS = Set.of("pi", "e", "i");

    private static final long MOST_BITS = 170_000;

    /** log₁₀ of the largest argument of exp, sin and cos. */
    private static final double LARGEST_ARGUMENT = 5;

    private static final Expr E = new Expr.Symbol("e");
    private static final Expr Q = new Expr.Symbol("q");
    private static final Expr ROOT_OF_Q = new Expr.Symbol("r");

    private final Numeric field;
    private final int precision;

    /** An argument is looked at twice, once as a multiple of π. Nested, that would double at every level. */
    private final Map<Expr, Num> known = new IdentityHashMap<>();

    private int span;

    NumberEvaluator(Numeric field, Map<String, Num> parameters) {
        super(
                field,
                name -> Objects.requireNonNullElseGet(parameters.get(name), () -> constant(name, field.precision())));
        this.field = field;
        this.precision = field.precision();
    }

    /** The most digits that any intermediate result has spanned. */
    int span() {
        return span;
    }

    @Override
    Num checked(Num value) {
        Progress.checkCancelled();
        double digits =
                value instanceof Approx z ? (z.isZero() ? 0 : Math.abs(z.bound())) : value.bits() * Math.log10(2);
        if (value.bits() > MOST_BITS || (value instanceof Approx && digits > TypedNumber.MOST_DIGITS)) {
            throw TypedNumber.tooLarge();
        }
        span = Math.max(span, (int) digits);
        return value;
    }

    @Override
    Num power(Expr.Power power) {
        if (power.base().equals(E) && turns(power.exponent()).isPresent()) {
            return exp(power.exponent());
        }
        Num base = once(power.base());
        Num exponent = once(power.exponent());
        if (exponent instanceof Rational r && r.add(r).isInteger()) {
            if (field.isZero(base) && r.signum() == 0) {
                throw new Refusal("0^0 has no value.");
            }
            Optional<Rational> angle =
                    argumentOfExp(power.base()).flatMap(this::turns).filter(any -> r.isInteger());
            return angle.flatMap(each -> ExactAngles.unit(each.multiply(r), field))
                    .orElseGet(() -> wholePower(r.isInteger() ? base : root(power.base()), r.numerator()));
        }
        if (field.isZero(base) && exponent instanceof Rational r && r.signum() > 0) {
            return base;
        }
        return function("exp", field.multiply(exponent, function("log", base)));
    }

    @Override
    Num call(Expr.Call call) {
        Expr argument = call.argument();
        return switch (call.function()) {
            case "sqrt" -> root(argument);
            case "exp" -> exp(argument);
            case "tan" -> field.divide(wave("sin", argument), wave("cos", argument));
            case "sin", "cos" -> wave(call.function(), argument);
            default -> function("log", once(argument));
        };
    }

    /** One root of q serves everywhere, and the user may have chosen it. */
    private Num root(Expr radicand) {
        return radicand.equals(Q) ? evaluate(ROOT_OF_Q) : field.sqrt(once(radicand));
    }

    /** No enclosure of exp(iπ) could tell on which side of the negative axis it lies, so such a factor is kept exact. */
    private Num exp(Expr argument) {
        Num unit = Rational.ONE;
        Num rest = Rational.ZERO;
        for (Expr term : argument instanceof Expr.Sum sum && turns(sum).isEmpty() ? sum.terms() : List.of(argument)) {
            Optional<Num> exact = turns(term).flatMap(angle -> ExactAngles.unit(angle, field));
            unit = field.multiply(unit, exact.orElse(Rational.ONE));
            rest = exact.isPresent() ? rest : field.add(rest, once(term));
        }
        return field.multiply(unit, function("exp", rest));
    }

    private Num wave(String name, Expr argument) {
        Rational shift = name.equals("sin") ? Rational.HALF : Rational.ZERO;
        return overPi(argument)
                .flatMap(angle ->
                        angle instanceof Rational r ? ExactAngles.cos(r.subtract(shift), field) : Optional.empty())
                .orElseGet(() -> function(name, once(argument)));
    }

    private static Optional<Expr> argumentOfExp(Expr e) {
        if (e instanceof Expr.Call call && call.function().equals("exp")) {
            return Optional.of(call.argument());
        }
        return e instanceof Expr.Power power && power.base().equals(E)
                ? Optional.of(power.exponent())
                : Optional.empty();
    }

    /** ρ, if the formula is iπρ with a rational ρ. */
    private Optional<Rational> turns(Expr e) {
        return overPi(e)
                .map(factor -> field.divide(factor, Algebraic.I))
                .flatMap(angle -> angle instanceof Rational r ? Optional.of(r) : Optional.empty());
    }

    /** The formula divided by π, if it is written as a multiple of π. */
    private Optional<Num> overPi(Expr e) {
        if (e instanceof Expr.Negation negation) {
            return overPi(negation.operand()).map(field::negate);
        } else if (e instanceof Expr.Quotient quotient) {
            return overPi(quotient.numerator()).map(above -> field.divide(above, once(quotient.denominator())));
        } else if (e instanceof Expr.Sum sum) {
            return sum.terms().stream()
                    .map(this::overPi)
                    .reduce(Optional.of(Rational.ZERO), (a, b) -> a.flatMap(x -> b.map(y -> checked(field.add(x, y)))));
        } else if (e instanceof Expr.Product product) {
            List<Expr> factors = product.factors();
            for (int k = 0; k < factors.size(); k++) {
                Optional<Num> first = overPi(factors.get(k));
                if (first.isPresent()) {
                    return Optional.of(Stream.concat(
                                    factors.stream().limit(k), factors.stream().skip(k + 1L))
                            .map(this::once)
                            .reduce(first.get(), (a, b) -> checked(field.multiply(a, b))));
                }
            }
        }
        return e.equals(new Expr.Symbol("pi")) ? Optional.of(Rational.ONE) : Optional.empty();
    }

    private Num once(Expr e) {
        Num value = known.get(e);
        if (value == null) {
            value = evaluate(e);
            known.put(e, value);
        }
        return value;
    }

    /** By squaring, so that a runaway size is caught within a few steps. */
    private Num wholePower(Num base, BigInteger exponent) {
        if (exponent.bitLength() > 62) {
            throw TypedNumber.tooLarge();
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

    /** log, exp, sin or cos. */
    private Num function(String name, Num argument) {
        Approx z = argument.approximate(precision);
        if (name.equals("log")) {
            if (z.isZero()) {
                throw new Refusal("Zero has no logarithm.");
            }
            return argument.equals(Rational.ONE) ? Rational.ZERO : z.log(precision);
        }
        if (z.isZero()) {
            return name.equals("sin") ? Rational.ZERO : Rational.ONE;
        }
        if (Math.max(z.re.size(), z.im.size()) > LARGEST_ARGUMENT) {
            throw new Refusal("The argument of " + name + " may be at most 100,000 in size.");
        }
        return name.equals("exp") ? z.exp(precision) : name.equals("sin") ? z.sin(precision) : z.cos(precision);
    }

    private static Num constant(String name, int precision) {
        return switch (name) {
            case "pi" -> new Approx(Ball.pi(precision), Ball.ZERO);
            case "e" -> Rational.ONE.approximate(precision).exp(precision);
            default -> Algebraic.I;
        };
    }
}
