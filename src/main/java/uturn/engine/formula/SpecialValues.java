package uturn.engine.formula;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import uturn.model.parameter.Parameters;
import uturn.model.weight.CellFormula;
import uturn.number.expression.Expr;
import uturn.number.expression.Notation;
import uturn.number.input.TypedNumber;

/**
 * The parameters that the user has set to something other than the standard values. Whatever works with formulas passes
 * over them, unless it is told otherwise.
 *
 * @param ties by the name of each, its value in the language of claims
 */
public record SpecialValues(Map<String, Expr> ties) {
    public static final SpecialValues NONE = new SpecialValues(Map.of());

    /** Of those that are not {@code settled} otherwise. A value that no claim could say is left out. */
    public static SpecialValues of(Parameters parameters, Predicate<String> settled) {
        Map<String, Expr> ties = new LinkedHashMap<>();
        for (String key : parameters.names()) {
            TypedNumber typed = parameters.get(key);
            String name = key.equals("q") && parameters.rootGiven() ? "r" : key;
            boolean standard = typed.parameters().isEmpty()
                    && !CellFormula.isOwn(key)
                    && name.equals(key)
                    && typed.rational().equals(Parameters.standard(key).rational());
            if (!standard && !settled.test(key)) {
                // No claim can take the root of a formula.
                formula(typed)
                        .filter(value -> !name.equals("q") || value.symbols().isEmpty())
                        .ifPresent(value -> ties.put(name, value));
            }
        }
        return new SpecialValues(ties);
    }

    public boolean isEmpty() {
        return ties.isEmpty();
    }

    /** Such as "q = 1, x_2 = q x_1". */
    public String text() {
        return ties.entrySet().stream()
                .map(tie -> Notation.TYPED.print(new Expr.Symbol(tie.getKey())) + " = "
                        + Notation.TYPED.print(tie.getValue()))
                .collect(Collectors.joining(", "));
    }

    /** The line of a claim that ties them. */
    public String line() {
        return "with " + text();
    }

    /** As --keep takes them. */
    public String names() {
        return ties.keySet().stream().map(Parameters::inInputs).collect(Collectors.joining(","));
    }

    private static Optional<Expr> formula(TypedNumber typed) {
        if (!typed.parameters().isEmpty()) {
            return KeptValues.rationalFunction(typed);
        }
        // A claim may use i for itself, but never I.
        Expr written = typed.syntax().formula().substitute(Map.of("i", new Expr.Symbol("I")));
        return Optional.of(
                typed.rational().<Expr>map(Expr.Literal::new).orElseGet(() -> new Expr.Constant(written, typed)));
    }
}
