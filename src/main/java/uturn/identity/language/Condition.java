package uturn.identity.language;

import java.util.List;
import java.util.stream.IntStream;
import uturn.number.expression.Phrase;
import uturn.number.expression.Span;

/** A node that is true or false. */
sealed interface Condition extends Typed<Boolean> {
    record Order(Span span, Value left, Phrase.Sign sign, Value right) implements Condition {
        @Override
        public Boolean compute(Scope scope) {
            Linear a = left.linear(scope, "What a condition compares");
            Linear b = right.linear(scope, "What a condition compares");
            return switch (sign) {
                case EQUAL -> Gaps.sign(a.minus(b)) == 0;
                case UNEQUAL -> Gaps.sign(a.minus(b)) != 0;
                case LESS -> Gaps.isNegative(a.minus(b));
                case AT_MOST -> !Gaps.isNegative(b.minus(a));
                case MORE -> Gaps.isNegative(b.minus(a));
                case AT_LEAST -> !Gaps.isNegative(a.minus(b));
                case BEFORE -> Gaps.sign(a) == Gaps.sign(b) ? Gaps.isNegative(a.minus(b)) : Gaps.sign(a) > Gaps.sign(b);
                case IN ->
                    Gaps.sign(a) != 0
                            && Gaps.sign(a) == Gaps.sign(b)
                            && !Gaps.isNegative(b.minus(a).times(Gaps.sign(a)));
            };
        }
    }

    /** Of two lists of whole numbers. */
    record Same(Span span, Entries<Linear> left, Entries<Linear> right, boolean wanted) implements Condition {
        @Override
        public Boolean compute(Scope scope) {
            List<Linear> a = left.in(scope);
            List<Linear> b = right.in(scope);
            return wanted
                    == (a.size() == b.size()
                            && IntStream.range(0, a.size())
                                    .allMatch(k -> Gaps.sign(a.get(k).minus(b.get(k))) == 0));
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
