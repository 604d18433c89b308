package uturn.number.expression;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import uturn.number.exact.Determinant;
import uturn.number.exact.Field;
import uturn.number.exact.Pole;
import uturn.work.Refusal;

/** Computes a formula in a field, and names the factor when it divides by zero. */
public class Evaluator<T> {
    private final Field<T> field;
    private final Function<String, T> symbols;

    protected Evaluator(Field<T> field, Function<String, T> symbols) {
        this.field = field;
        this.symbols = symbols;
    }

    public final T evaluate(Expr e) {
        if (e instanceof Expr.Symbol symbol) {
            return symbols.apply(symbol.name());
        } else if (e instanceof Expr.Literal literal) {
            return checked(field.of(literal.value()));
        } else if (e instanceof Expr.Sum sum) {
            return fold(sum.terms(), field::add);
        } else if (e instanceof Expr.Product product) {
            return fold(product.factors(), field::multiply);
        } else if (e instanceof Expr.Negation negation) {
            return field.negate(evaluate(negation.operand()));
        } else if (e instanceof Expr.Quotient quotient) {
            return checked(field.multiply(evaluate(quotient.numerator()), inverse(quotient.denominator())));
        } else if (e instanceof Expr.Power power) {
            return checked(power(power));
        } else if (e instanceof Expr.Call call) {
            return checked(call(call));
        } else if (e instanceof Expr.Det det) {
            return checked(Determinant.of(
                    det.rows().stream()
                            .map(row -> row.stream().map(this::evaluate).toList())
                            .toList(),
                    field));
        } else if (e instanceof Expr.Constant constant) {
            return checked(field.constant(constant.value()));
        }
        return evaluate(((Expr.Abbreviation) e).meaning());
    }

    /** A field has whole powers only. */
    protected T power(Expr.Power power) {
        long exponent = power.wholeExponent();
        return field.power(exponent < 0 ? inverse(power.base()) : evaluate(power.base()), Math.abs(exponent));
    }

    protected T call(Expr.Call call) {
        throw new Refusal(call.function() + " cannot be used here: a formula must be a rational function.");
    }

    /** Sees each intermediate result, and may refuse it. */
    protected T checked(T value) {
        return value;
    }

    private T fold(List<Expr> operands, BinaryOperator<T> operation) {
        T result = evaluate(operands.get(0));
        for (int k = 1; k < operands.size(); k++) {
            result = checked(operation.apply(result, evaluate(operands.get(k))));
        }
        return result;
    }

    private T inverse(Expr divisor) {
        T value = evaluate(divisor);
        try {
            return field.inverse(value);
        } catch (Pole pole) {
            // Blame the smallest factor that vanishes.
            if (divisor instanceof Expr.Product product) {
                product.factors().forEach(this::inverse);
            } else if (divisor instanceof Expr.Power power) {
                inverse(power.base());
            }
            throw new NamedPole(divisor, pole.isCertain());
        }
    }
}
