package uturn.number.expression;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import uturn.number.exact.Rational;

/** Builds formulas without the clutter that substitution leaves. It never reorders or expands. */
public final class ExprBuilder {
    private static final Expr ZERO = Expr.of(0);
    private static final Expr ONE = Expr.of(1);

    private ExprBuilder() {}

    static Expr rebuild(Expr e, UnaryOperator<Expr> part) {
        if (e instanceof Expr.Sum sum) {
            return sum(sum.terms().stream().map(part).toList());
        } else if (e instanceof Expr.Product product) {
            return product(product.factors().stream().map(part).toList());
        } else if (e instanceof Expr.Negation negation) {
            return negation(part.apply(negation.operand()));
        } else if (e instanceof Expr.Quotient quotient) {
            return quotient(part.apply(quotient.numerator()), part.apply(quotient.denominator()));
        } else if (e instanceof Expr.Power power) {
            return power(part.apply(power.base()), part.apply(power.exponent()));
        } else if (e instanceof Expr.Call call) {
            return new Expr.Call(call.function(), part.apply(call.argument()));
        } else if (e instanceof Expr.Det det) {
            return new Expr.Det(det.rows().stream()
                    .map(row -> row.stream().map(part).toList())
                    .toList());
        } else if (e instanceof Expr.Abbreviation a) {
            return new Expr.Abbreviation(part.apply(a.name()), part.apply(a.meaning()));
        }
        return e;
    }

    public static Expr sum(List<Expr> terms) {
        if (terms.stream().allMatch(term -> term instanceof Expr.Literal)) {
            return new Expr.Literal(
                    terms.stream().map(term -> ((Expr.Literal) term).value()).reduce(Rational.ZERO, Rational::add));
        }
        List<Expr> kept = terms.stream()
                .flatMap(term -> term instanceof Expr.Sum inner ? inner.terms().stream() : Stream.of(term))
                .filter(term -> !term.equals(ZERO))
                .toList();
        return kept.size() == 1 ? kept.get(0) : new Expr.Sum(kept);
    }

    public static Expr product(List<Expr> factors) {
        Rational constant = Rational.ONE;
        List<Expr> kept = new ArrayList<>();
        Deque<Expr> open = new ArrayDeque<>(factors);
        while (!open.isEmpty()) {
            Expr factor = open.pop();
            if (factor instanceof Expr.Literal literal) {
                constant = constant.multiply(literal.value());
            } else if (factor instanceof Expr.Negation negation) {
                constant = constant.negate();
                open.push(negation.operand());
            } else if (factor instanceof Expr.Product inner) {
                for (int k = inner.factors().size() - 1; k >= 0; k--) {
                    open.push(inner.factors().get(k));
                }
            } else {
                kept.add(factor);
            }
        }
        if (kept.isEmpty() || constant.signum() == 0) {
            return new Expr.Literal(constant);
        }
        if (!constant.abs().equals(Rational.ONE)) {
            kept.add(0, new Expr.Literal(constant.abs()));
        }
        Expr product = kept.size() == 1 ? kept.get(0) : new Expr.Product(List.copyOf(kept));
        return constant.signum() < 0 ? new Expr.Negation(product) : product;
    }

    static Expr negation(Expr e) {
        if (e instanceof Expr.Literal literal) {
            return new Expr.Literal(literal.value().negate());
        }
        return e instanceof Expr.Negation negation ? negation.operand() : new Expr.Negation(e);
    }

    static Expr quotient(Expr numerator, Expr denominator) {
        // Only a number cancels against itself. A formula may vanish, and 0/0 must stay undefined.
        boolean cancels =
                denominator instanceof Expr.Literal && numerator.equals(denominator) && !denominator.equals(ZERO);
        return denominator.equals(ONE) ? numerator : cancels ? ONE : new Expr.Quotient(numerator, denominator);
    }

    static Expr power(Expr base, Expr exponent) {
        if (exponent.equals(ZERO) || base.equals(ONE)) {
            return ONE;
        }
        if (base instanceof Expr.Power inner
                && inner.exponent() instanceof Expr.Literal a
                && exponent instanceof Expr.Literal b
                && b.value().isInteger()) {
            return power(inner.base(), new Expr.Literal(a.value().multiply(b.value())));
        }
        return exponent.equals(ONE) ? base : new Expr.Power(base, exponent);
    }
}
