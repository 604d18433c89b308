package uturn.identity.language;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import uturn.model.parameter.Parameters;
import uturn.number.expression.Expr;
import uturn.number.expression.Notation;
import uturn.number.expression.Span;
import uturn.work.Refusal;

/** Works out the "with" lines of one case. In the result no formula names a parameter that is tied itself. */
final class Ties {
    /** {@code row} is the index of an x or a y. Without one it is each of them, and may be given a list. */
    record Tie(Span span, String name, Optional<Value> row, Entries<Expr> values) {}

    private record Given(Span span, Expr formula) {}

    private final Scope scope;
    private final Map<String, Given> given = new LinkedHashMap<>();
    private final Map<String, Expr> done = new LinkedHashMap<>();
    private final Set<String> open = new HashSet<>();

    private final boolean isForTheClaim;

    private Ties(Scope scope, boolean isForTheClaim) {
        this.isForTheClaim = isForTheClaim;
        this.scope = scope;
    }

    /** A tie of q comes out as one of r. */
    static Map<String, Expr> of(List<Tie> ties, Scope scope) {
        Ties all = new Ties(scope, true);
        ties.forEach(tie -> scope.expansion().within(tie.span(), () -> all.add(tie)));
        all.given.keySet().forEach(all::expanded);
        return all.done;
    }

    /** The formulas that take the place of some parameters in one term. They are in the parameters outside it. */
    static Map<String, Expr> given(List<Tie> ties, Scope scope) {
        Ties all = new Ties(scope, false);
        ties.forEach(tie -> scope.expansion().within(tie.span(), () -> all.add(tie)));
        Map<String, Expr> formulas = new HashMap<>();
        all.given.forEach((name, value) -> formulas.put(name, Entries.row(value.formula(), scope)));
        return formulas;
    }

    private Ties add(Tie tie) {
        List<Expr> values = tie.values().in(scope).stream().map(Expr::expanded).toList();
        values.forEach(value -> scope.algebra().family().requireFixed(value, "This value"));
        boolean isX = tie.name().equals("x");
        boolean isList = isX || tie.name().equals("y");
        int n = isX ? scope.x().size() : scope.expansion().top().n();
        IntFunction<String> entry = k -> isX ? "x" + k : Parameters.y(k);
        Entries.requireSameLength(values.size(), isList && tie.row().isEmpty() && values.size() != 1 ? n : 1);
        if (!isList || tie.row().isPresent()) {
            put(tie.row().map(row -> entry.apply(row.index(scope, n))).orElse(tie.name()), tie, values.get(0));
        } else {
            IntStream.range(0, n).forEach(k -> put(entry.apply(k + 1), tie, values.get(k % values.size())));
        }
        return this;
    }

    private void put(String name, Tie tie, Expr value) {
        if (isForTheClaim && value.equals(new Expr.Symbol(name))) {
            return;
        } else if (name.equals("q") && !value.symbols().isEmpty()) {
            throw new Refusal("This leaves the sign of √q open. Give r in place of q, as in with r = 1/s.");
        }
        String key = Parameters.inFormulas(name);
        if (given.put(key, new Given(tie.span(), name.equals("q") ? Value.Elementary.of("sqrt", value) : value))
                != null) {
            throw new Refusal(Notation.PLAIN.print(new Expr.Symbol(name)) + " is given twice.");
        }
    }

    private Expr expanded(String name) {
        Given tie = given.get(name);
        if (tie == null) {
            return name.equals("q") && given.containsKey("r") ? expanded("r").power(2) : new Expr.Symbol(name);
        } else if (!done.containsKey(name)) {
            done.put(name, scope.expansion().within(tie.span(), () -> {
                if (!open.add(name)) {
                    throw new Refusal(Notation.PLAIN.print(new Expr.Symbol(name)) + " is given through itself.");
                }
                Map<String, Expr> meanings = new HashMap<>();
                tie.formula().symbols().forEach(other -> meanings.put(other, expanded(other)));
                return scope.algebra()
                        .requireDefined(
                                scope.algebra().requireModest(tie.formula().substitute(meanings)));
            }));
        }
        return Objects.requireNonNull(done.get(name));
    }
}
