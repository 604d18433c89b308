package uturn.identity.language;

import java.util.List;
import uturn.model.boundary.Colors;
import uturn.number.expression.Phrase;
import uturn.number.expression.Span;

/** A node that is true or false. */
sealed interface Condition extends Typed<Boolean> {
    record Order(Span span, Value left, Phrase.Sign sign, Value right) implements Condition {
        @Override
        public Boolean compute(Scope scope) {
            int a = left.whole(scope, "What a condition compares");
            int b = right.whole(scope, "What a condition compares");
            return switch (sign) {
                case EQUAL -> a == b;
                case UNEQUAL -> a != b;
                case LESS -> a < b;
                case AT_MOST -> a <= b;
                case MORE -> a > b;
                case AT_LEAST -> a >= b;
                case BEFORE -> Colors.compare(a, b) < 0;
                case IN -> a != 0 && Integer.signum(a) == Integer.signum(b) && Math.abs(a) <= Math.abs(b);
            };
        }
    }

    /** Of two signed permutations, or two μ. */
    record Same<V>(Span span, Typed<V> left, Typed<V> right, boolean wanted) implements Condition {
        @Override
        public Boolean compute(Scope scope) {
            return left.in(scope).equals(right.in(scope)) == wanted;
        }
    }

    record Logic(Span span, Phrase.Connective connective, List<Condition> operands) implements Condition {
        @Override
        public Boolean compute(Scope scope) {
            boolean decisive = connective != Phrase.Connective.AND;
            for (Condition operand : operands) {
                if (operand.in(scope) == decisive) {
                    return connective == Phrase.Connective.OR;
                }
            }
            return connective != Phrase.Connective.OR;
        }
    }

    /** all(…), or else any(…). */
    record Quantified(Span span, boolean isAll, Loop loop, Condition body) implements Condition {
        @Override
        public Boolean compute(Scope scope) {
            for (Scope inner : loop.in(scope)) {
                scope.expansion().forgetSeen();
                if (body.in(inner) != isAll) {
                    return !isAll;
                }
            }
            return isAll;
        }
    }
}
