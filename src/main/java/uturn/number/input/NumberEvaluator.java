package uturn.number.input;

import java.math.BigInteger;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import uturn.number.ball.Ball;
import uturn.number.ball.ComplexBall;
import uturn.number.ball.ScalarField;
import uturn.number.exact.QuadraticNumber;
import uturn.number.exact.Rational;
import uturn.number.exact.Scalar;
import uturn.number.expression.Evaluator;
import uturn.number.expression.Expr;
import uturn.number.syntax.Parser;
import uturn.work.Progress;
import uturn.work.Refusal;

/**
 * Computes a typed number: with constants, functions and general powers, exactly where it can. It refuses a huge result
 * before computing it.
 */
final class NumberEvaluator extends Evaluator<Scalar> {
    static final Set<String> CONSTANTS = Set.of("pi", "e", "i");

    private static final long MOST_BITS = 170_000;

    /** log₁₀ of the largest argument of exp, sin and cos. */
    private static final double LARGEST_ARGUMENT = 5;

    private static final Expr E = new Expr.Symbol("e");
    private static final Expr Q = new Expr.Symbol("q");
    private static final Expr ROOT_OF_Q = new Expr.Symbol("r");

    private final ScalarField field;
    private final int precision;

    /** An argument is looked at twice, once as a multiple of π. Nested, that would double at every level. */
    private final IdentityHashMap<Expr, Scalar> known = new IdentityHashMap<>();

    private int span;

    NumberEvaluator(ScalarField field, Map<String, Scalar> parameters) {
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
    protected Scalar checked(Scalar value) {
        Progress.checkCancelled();
        double digits =
                value instanceof ComplexBall z ? (z.isZero() ? 0 : Math.abs(z.bound())) : value.bits() * Math.log10(2);
        if (value.bits() > MOST_BITS || (value instanceof ComplexBall && digits > Parser.MOST_DIGITS)) {
            throw Parser.tooLarge();
        }
        span = Math.max(span, (int) digits);
        return value;
    }

    @Override
    protected Scalar power(Expr.Power power) {
        if (power.base().equals(E) && turns(power.exponent()).isPresent()) {
            return exp(power.exponent());
        }
        Scalar base = once(power.base());
        Scalar exponent = once(power.exponent());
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
    protected Scalar call(Expr.Call call) {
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
    private Scalar root(Expr radicand) {
        return radicand.equals(Q) ? evaluate(ROOT_OF_Q) : field.sqrt(once(radicand));
    }

    /** No enclosure of exp(iπ) could tell on which side of the negative axis it lies, so such a factor is kept exact. */
    private Scalar exp(Expr argument) {
        Scalar unit = Rational.ONE;
        Scalar rest = Rational.ZERO;
        for (Expr term : argument instanceof Expr.Sum sum && turns(sum).isEmpty() ? sum.terms() : List.of(argument)) {
            Optional<Scalar> exact = turns(term).flatMap(angle -> ExactAngles.unit(angle, field));
            unit = field.multiply(unit, exact.orElse(Rational.ONE));
            rest = exact.isPresent() ? rest : field.add(rest, once(term));
        }
        return field.multiply(unit, function("exp", rest));
    }

    private Scalar wave(String name, Expr argument) {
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
                .map(factor -> field.divide(factor, QuadraticNumber.I))
                .flatMap(angle -> angle instanceof Rational r ? Optional.of(r) : Optional.empty());
    }

    /** The formula divided by π, if it is written as a multiple of π. */
    private Optional<Scalar> overPi(Expr e) {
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
                Optional<Scalar> first = overPi(factors.get(k));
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

    private Scalar once(Expr e) {
        Scalar value = known.get(e);
        if (value == null) {
            value = evaluate(e);
            known.put(e, value);
        }
        return value;
    }

    /** By squaring, so that a runaway size is caught within a few steps. */
    private Scalar wholePower(Scalar base, BigInteger exponent) {
        if (exponent.bitLength() > 62) {
            throw Parser.tooLarge();
        }
        Scalar factor = exponent.signum() < 0 ? field.inverse(base) : base;
        BigInteger size = exponent.abs();
        Scalar result = Rational.ONE;
        for (int bit = size.bitLength() - 1; bit >= 0; bit--) {
            result = checked(field.power(result, 2));
            result = size.testBit(bit) ? field.multiply(result, factor) : result;
        }
        return result;
    }

    /** log, exp, sin or cos. */
    private Scalar function(String name, Scalar argument) {
        ComplexBall z = ComplexBall.around(argument, precision);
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

    private static Scalar constant(String name, int precision) {
        return switch (name) {
            case "pi" -> new ComplexBall(Ball.pi(precision), Ball.ZERO);
            case "e" -> ComplexBall.around(Rational.ONE, precision).exp(precision);
            default -> QuadraticNumber.I;
        };
    }
}
