package uturn.number.expression;

import java.util.AbstractList;
import java.util.List;
import uturn.number.exact.Rational;

/** A formula as the tree that is printed. */
final class ExprPhrases {
    private static final Span HERE = Span.NOWHERE;

    private ExprPhrases() {}

    static Phrase of(Expr e) {
        if (e instanceof Expr.Symbol symbol) {
            return new Phrase.Name(HERE, symbol.name());
        } else if (e instanceof Expr.Power power) {
            return new Phrase.Power(HERE, of(power.base()), of(power.exponent()));
        } else if (e instanceof Expr.Literal literal) {
            return of(literal.value());
        } else if (e instanceof Expr.Product product) {
            return new Phrase.Product(HERE, of(product.factors()));
        } else if (e instanceof Expr.Negation negation) {
            return new Phrase.Negation(HERE, of(negation.operand()));
        } else if (e instanceof Expr.Sum sum) {
            return new Phrase.Sum(HERE, of(sum.terms()));
        } else if (e instanceof Expr.Quotient quotient) {
            return new Phrase.Quotient(HERE, of(quotient.numerator()), of(quotient.denominator()));
        } else if (e instanceof Expr.Det det) {
            return new Phrase.Applied(
                    HERE,
                    "det",
                    det.rows().stream()
                            .<Phrase>map(row -> new Phrase.Tuple(HERE, of(row)))
                            .toList());
        } else if (e instanceof Expr.Call call) {
            return new Phrase.Call(HERE, call.function(), of(call.argument()));
        }
        return of(e instanceof Expr.Constant constant ? constant.written() : ((Expr.Abbreviation) e).name());
    }

    /** A view, so that a formula of a million terms is not held twice while it is printed. */
    private static List<Phrase> of(List<Expr> parts) {
        return new AbstractList<>() {
            @Override
            public Phrase get(int index) {
                return of(parts.get(index));
            }

            @Override
            public int size() {
                return parts.size();
            }
        };
    }

    private static Phrase of(Rational value) {
        if (value.signum() < 0) {
            return new Phrase.Negation(HERE, of(value.negate()));
        }
        return value.isInteger()
                ? new Phrase.Numeral(HERE, value)
                : new Phrase.Quotient(HERE, of(Rational.of(value.numerator())), of(Rational.of(value.denominator())));
    }
}
