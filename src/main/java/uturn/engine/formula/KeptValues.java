package uturn.engine.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import uturn.model.parameter.Parameters;
import uturn.model.weight.FormulaReader;
import uturn.model.weight.WeightTables;
import uturn.number.ball.ScalarField;
import uturn.number.exact.Field;
import uturn.number.exact.Rational;
import uturn.number.expression.Expr;
import uturn.number.expression.Notation;
import uturn.number.input.TypedNumber;
import uturn.work.Refusal;

/**
 * Which parameters stay symbols in a formula, and what the others are. A kept one is its rational value. If it is given
 * through a parameter that stays a symbol, as in ν = 1/√q, it is that formula. A tied one is what its claim says.
 */
public final class KeptValues {
    private final Map<String, Expr> values = new HashMap<>();
    private final List<String> variables = new ArrayList<>();
    private final List<String> notRational = new ArrayList<>();
    private final Parameters parameters;
    private final Set<String> kept;

    /** {@code kept} are by {@link Parameters#names}. */
    public KeptValues(Parameters parameters, Set<String> kept) {
        this(parameters, kept, Map.of());
    }

    public KeptValues(Parameters parameters, Set<String> kept, Map<String, Expr> ties) {
        this.parameters = parameters;
        this.kept = kept;
        // An R vertex has two spectral parameters, even at n = 1.
        Stream<String> keys =
                Stream.concat(Parameters.names(Math.max(2, parameters.n())).stream(), parameters.further().stream());
        for (String name : keys.map(Parameters::inFormulas).toList()) {
            Optional<Expr> value =
                    Optional.ofNullable(ties.get(name)).or(() -> isKept(name) ? value(name) : Optional.empty());
            value.ifPresentOrElse(known -> values.put(name, known), () -> variables.add(name));
            if (isKept(name) && value.isEmpty()) {
                notRational.add(Notation.PLAIN.print(new Expr.Symbol(name)));
            }
        }
        if (!kept.isEmpty()) {
            ties.keySet().forEach(name -> requireNoCircle(name, name, new HashSet<>()));
        }
    }

    public List<String> variables() {
        return variables;
    }

    /** What the parameters are that are no symbols. */
    public Map<String, Expr> values() {
        return Collections.unmodifiableMap(values);
    }

    public WeightTables weights() {
        return parameters.weights();
    }

    /** {@code variable} gives each of {@link #variables}. */
    public <T> T meaning(String name, Field<T> field, Function<String, T> variable) {
        if (name.equals("q")) {
            return field.power(meaning("r", field, variable), 2);
        }
        Expr value = values.get(name);
        return value == null ? variable.apply(name) : value.in(field, other -> meaning(other, field, variable));
    }

    /** Says which parameters could not be kept as numbers. */
    public Optional<String> remark() {
        return Optional.of("Only rational numbers are put in, so these stay symbols: " + String.join(", ", notRational)
                        + ".")
                .filter(any -> !notRational.isEmpty());
    }

    private boolean isKept(String name) {
        return kept.contains(Parameters.inInputs(name));
    }

    private Optional<Expr> value(String name) {
        TypedNumber typed = parameters.get(Parameters.inInputs(name));
        if (name.equals("r") || !followsASymbol(typed, new HashSet<>())) {
            return parameters.number(name, ScalarField.EXACT) instanceof Rational value
                    ? Optional.of(new Expr.Literal(value))
                    : Optional.empty();
        }
        return rationalFunction(typed);
    }

    /** As it was typed, with n and L put in, if that is a rational function of the other parameters. */
    static Optional<Expr> rationalFunction(TypedNumber typed) {
        Map<String, Expr> sizes = new HashMap<>();
        typed.parameters()
                .forEach((other, number) -> number.rational()
                        .filter(any -> other.equals("n") || other.equals("L"))
                        .ifPresent(size -> sizes.put(other, new Expr.Literal(size))));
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

    private void requireNoCircle(String tied, String from, Set<String> seen) {
        for (String used : values.getOrDefault(from, Expr.of(0)).symbols()) {
            String name = Parameters.inFormulas(used);
            if (name.equals(tied)) {
                throw new Refusal("The claim’s “with” line and a kept value go in a circle, through "
                        + Notation.PLAIN.print(new Expr.Symbol(tied)) + ". Leave one of them out.");
            } else if (seen.add(name)) {
                requireNoCircle(tied, name, seen);
            }
        }
    }
}
