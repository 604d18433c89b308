package uturn.engine.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import uturn.model.parameter.Parameters;
import uturn.model.weight.FormulaReader;
import uturn.number.ball.ScalarField;
import uturn.number.exact.Field;
import uturn.number.exact.Rational;
import uturn.number.expression.Expr;
import uturn.number.expression.Notation;
import uturn.number.input.TypedNumber;
import uturn.work.Refusal;

/**
 * Which parameters stay symbols in a formula, and what the others are. A kept one is its rational value. If it is given
 * through a parameter that stays a symbol, as in ν = 1/√q, it is that formula.
 */
public final class KeptValues {
    private final Map<String, Expr> values = new HashMap<>();
    private final List<String> variables = new ArrayList<>();
    private final List<String> notRational = new ArrayList<>();
    private final Parameters parameters;
    private final Set<String> kept;

    public KeptValues(Parameters parameters, Set<String> kept) {
        this.parameters = parameters;
        this.kept = kept;
        List<String> names = new ArrayList<>(parameters.names());
        names.set(0, "r");
        if (!names.contains("x2")) {
            names.add(names.indexOf("x1") + 1, "x2");
        }
        for (String name : names) {
            Optional<Expr> value = isKept(name) ? value(name) : Optional.empty();
            value.ifPresentOrElse(known -> values.put(name, known), () -> variables.add(name));
            if (isKept(name) && value.isEmpty()) {
                notRational.add(Notation.PLAIN.print(new Expr.Symbol(name)));
            }
        }
    }

    public List<String> variables() {
        return variables;
    }

    /** {@code variable} gives each of {@link #variables}. */
    public <T> T meaning(String name, Field<T> field, Function<String, T> variable) {
        if (name.equals("q")) {
            return field.power(meaning("r", field, variable), 2);
        } else if (variables.contains(name)) {
            return variable.apply(name);
        }
        return Optional.ofNullable(values.get(name))
                .orElseThrow(() -> new Refusal("A formula can only have rational constants, and " + name
                        + " is none. Use a letter in its place."))
                .in(field, other -> meaning(other, field, variable));
    }

    /** Says which parameters could not be kept as numbers. */
    public Optional<String> remark() {
        return Optional.of("Only rational numbers are put in, so these stay symbols: " + String.join(", ", notRational)
                        + ".")
                .filter(any -> !notRational.isEmpty());
    }

    private boolean isKept(String name) {
        return kept.contains(name.equals("r") ? "q" : name);
    }

    private Optional<Expr> value(String name) {
        TypedNumber typed = parameters.get(name.equals("r") ? "q" : name);
        Map<String, Expr> sizes = new HashMap<>();
        typed.parameters()
                .forEach((other, number) -> number.rational()
                        .filter(any -> other.equals("n") || other.equals("L"))
                        .ifPresent(size -> sizes.put(other, new Expr.Literal(size))));
        if (name.equals("r") || !followsASymbol(typed, new HashSet<>())) {
            return parameters.number(name, ScalarField.EXACT) instanceof Rational value
                    ? Optional.of(new Expr.Literal(value))
                    : Optional.empty();
        }
        try {
            Expr formula = FormulaReader.meaning(typed.syntax().formula().substitute(sizes));
            formula.degree();
            return Optional.of(formula)
                    .filter(any -> typed.parameters().keySet().containsAll(formula.symbols()));
        } catch (Refusal noRationalFunction) {
            return Optional.empty();
        }
    }

    private boolean followsASymbol(TypedNumber number, Set<String> seen) {
        return number.parameters().entrySet().stream()
                .filter(other -> !other.getKey().equals("n") && !other.getKey().equals("L") && seen.add(other.getKey()))
                .anyMatch(other -> !isKept(other.getKey()) || followsASymbol(other.getValue(), seen));
    }
}
