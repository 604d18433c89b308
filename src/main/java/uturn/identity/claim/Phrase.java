package uturn.identity.claim;

import java.util.List;
import java.util.Optional;
import uturn.number.expression.Expr;

/** A part of a claim, as it was written. Whether it is a number, a σ, a list or a condition depends on where it stands. */
sealed interface Phrase {
    Span span();

    record Constant(Span span, Expr value) implements Phrase {}

    record Name(Span span, String name) implements Phrase {}

    /** x_i, sigma_i, mu_k, or the generator s_i. */
    record Indexed(Span span, String name, Phrase index) implements Phrase {}

    /** The ? with this number, from 1. */
    record Unknown(Span span, int number) implements Phrase {}

    record Sum(Span span, List<Phrase> terms) implements Phrase {}

    record Negation(Span span, Phrase operand) implements Phrase {}

    record Product(Span span, List<Phrase> factors) implements Phrase {}

    record Quotient(Span span, Phrase above, Phrase below) implements Phrase {}

    record Power(Span span, Phrase base, Phrase exponent) implements Phrase {}

    record Call(Span span, String function, Phrase argument) implements Phrase {}

    /** A power of the Noumi operator with this index. */
    record Operator(Span span, Phrase index, Optional<Phrase> exponent, Phrase argument) implements Phrase {}

    /** sum(…) or prod(…). */
    record Fold(Span span, boolean sum, Loop loop, Phrase body) implements Phrase {}

    /** Such as f[sigma = w, s_1 x]. */
    record Replaced(Span span, Name name, List<Replacement> replacements) implements Phrase {}

    record Tuple(Span span, List<Phrase> entries) implements Phrase {}

    /** A condition in square brackets, which is 1 or 0. */
    record Indicator(Span span, Phrase condition) implements Phrase {}

    /** A chain such as 1 &lt; i &lt;= n, with one relation between each two operands. */
    record Relation(Span span, List<Phrase> operands, List<String> signs) implements Phrase {}

    /** {@code word} is "and", "or", or "not" with one operand. */
    record Logic(Span span, String word, List<Phrase> operands) implements Phrase {}

    /** {@code key} is sigma, mu, x or L. It is empty in a short form, where the value tells. */
    record Replacement(String key, Phrase value) {}

    /** A name that runs from one bound to another, or if {@code group} is B or S, over that group with one bound for its n. */
    record Loop(Span span, String name, String group, List<Phrase> bounds) {}

    default boolean isCondition() {
        return this instanceof Relation || this instanceof Logic;
    }
}
