package uturn.identity.language;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import uturn.identity.law.Quantity;
import uturn.number.expression.Expr;

/**
 * A sum of coefficients times quantities, some of which may also be multiplied by a ?.
 *
 * @param isSwitch whether it is a number that comes from a condition, such as [i &lt; n] or 1 - [i &lt; n]
 */
record Combination(Map<Key, Expr> terms, boolean isSwitch) {
    Combination(Map<Key, Expr> terms) {
        this(terms, false);
    }

    /** {@code unknown} is the number of the ?, or 0. */
    record Key(int unknown, Quantity quantity) {}

    static final Key ONE = new Key(0, new Quantity.One());

    static Combination of(Expr scalar) {
        return new Combination(scalar.equals(Expr.of(0)) ? Map.of() : Map.of(ONE, scalar));
    }

    static Combination of(int unknown, Quantity quantity) {
        return new Combination(Map.of(new Key(unknown, quantity), Expr.of(1)));
    }

    /** Like terms are collected where the first of them stands. */
    static Combination sum(List<Combination> parts) {
        Map<Key, List<Expr>> collected = new LinkedHashMap<>();
        parts.forEach(part -> part.terms.forEach((key, c) ->
                collected.computeIfAbsent(key, any -> new ArrayList<>()).add(c)));
        Map<Key, Expr> terms = new LinkedHashMap<>();
        collected.forEach((key, coefficients) -> terms.put(key, Expr.sum(coefficients)));
        terms.values().removeIf(Expr.of(0)::equals);
        return new Combination(
                terms,
                parts.stream().anyMatch(Combination::isSwitch) && parts.stream().allMatch(Combination::isNumber));
    }

    Combination asSwitch() {
        return new Combination(terms, true);
    }

    boolean isZero() {
        return terms.isEmpty();
    }

    private boolean isNumber() {
        return scalar().filter(Expr.Literal.class::isInstance).isPresent();
    }

    /** Its value, if there is no lattice and no ? in it. */
    Optional<Expr> scalar() {
        return terms.isEmpty()
                ? Optional.of(Expr.of(0))
                : Optional.ofNullable(terms.get(ONE)).filter(any -> terms.size() == 1);
    }

    boolean hasUnknown() {
        return terms.keySet().stream().anyMatch(key -> key.unknown() != 0);
    }

    Combination map(UnaryOperator<Expr> change) {
        Map<Key, Expr> changed = new LinkedHashMap<>();
        terms.forEach((key, coefficient) -> changed.put(key, change.apply(coefficient)));
        return new Combination(changed, isSwitch);
    }

    /** Each term times a ?. */
    Combination times(int unknown) {
        Map<Key, Expr> changed = new LinkedHashMap<>();
        terms.forEach((key, coefficient) -> changed.put(new Key(unknown, key.quantity()), coefficient));
        return new Combination(changed);
    }
}
