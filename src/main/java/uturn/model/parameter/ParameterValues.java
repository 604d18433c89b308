package uturn.model.parameter;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import uturn.model.boundary.Spectral;
import uturn.model.weight.Cell;
import uturn.model.weight.Weight;
import uturn.model.weight.WeightTables;
import uturn.number.exact.Field;
import uturn.number.exact.Pole;
import uturn.number.expression.Expr;
import uturn.number.expression.NamedPole;
import uturn.work.Progress;

/** The parameters as elements of one field, and the weights there. It computes each once, and threads may share it. */
public final class ParameterValues<T> {
    private static final int MOST_LISTS = 5000;

    private final Field<T> field;
    private final Function<String, T> meanings;
    private final WeightTables tables;
    private final Function<List<Spectral>, Optional<UnaryOperator<T>>> renamings;
    private final Map<String, T> symbols = new ConcurrentHashMap<>();
    private final Map<Spectral, T> spectral = new ConcurrentHashMap<>();
    private final Map<Weight, T> weights = new ConcurrentHashMap<>();
    private final Map<List<Weight>, Field.Scaled<T>> lists = new ConcurrentHashMap<>();
    private final Set<Spectral> finite = ConcurrentHashMap.newKeySet();

    /** {@code meanings} gives q, r, s, nu, t, x1, x2, and so on. */
    public ParameterValues(Field<T> field, Function<String, T> meanings, WeightTables tables) {
        this(field, meanings, tables, x -> Optional.empty());
    }

    /** For a field of formulas, which has {@code renamings}. See {@link #renaming}. */
    public ParameterValues(
            Field<T> field,
            Function<String, T> meanings,
            WeightTables tables,
            Function<List<Spectral>, Optional<UnaryOperator<T>>> renamings) {
        this.renamings = renamings;
        this.field = field;
        this.meanings = meanings;
        this.tables = tables;
    }

    public Field<T> field() {
        return field;
    }

    public WeightTables tables() {
        return tables;
    }

    /** What turns a value at (x₁, …, xₙ) into the value at {@code x}, if that is only a renaming of variables. */
    public Optional<UnaryOperator<T>> renaming(List<Spectral> x) {
        return renamings.apply(x);
    }

    public T value(Expr formula) {
        return formula.in(field, this::symbol);
    }

    /** The same, with each intermediate result shown to a {@code watcher}. */
    public T value(Expr formula, Consumer<T> watcher) {
        return formula.in(field, this::symbol, watcher);
    }

    public ParameterValues<T> with(WeightTables other) {
        return new ParameterValues<>(field, this::symbol, other);
    }

    /** Throws the first pole of one cell. */
    public void requireFinite(Cell cell, Spectral x, Spectral y) {
        tables.divisors(cell).forEach(divisor -> at(new Expr.Quotient(Expr.of(1), divisor), x, y));
    }

    /** With formulas in the present values for some parameters. One for r gives q too. */
    public ParameterValues<T> with(Map<String, Expr> formulas) {
        return formulas.isEmpty()
                ? this
                : new ParameterValues<>(
                        field,
                        name -> name.equals("q") && formulas.containsKey("r")
                                ? value(formulas.get("r").power(2))
                                : value(formulas.getOrDefault(name, new Expr.Symbol(name))),
                        tables);
    }

    public T weight(Weight weight) {
        Weight reduced = tables.reduce(weight);
        T known = weights.get(reduced);
        return known != null ? known : weights.computeIfAbsent(reduced, this::compute);
    }

    /** It keeps the answers, which a sweep over the labellings of a diagram asks for again and again. */
    public Field.Scaled<T> overOneDenominator(List<Weight> list) {
        if (lists.size() > MOST_LISTS) {
            lists.clear();
        }
        return lists.computeIfAbsent(
                list.stream().map(tables::reduce).toList(),
                key -> field.overOneDenominator(key.stream().map(this::weight).toList()));
    }

    /** The product of weights, each to its multiplicity. */
    public T product(Map<Weight, Integer> factors) {
        Map<Weight, Integer> distinct = new LinkedHashMap<>();
        factors.forEach((weight, times) -> distinct.merge(tables.reduce(weight), times, Integer::sum));
        T product = field.one();
        for (Map.Entry<Weight, Integer> factor : distinct.entrySet()) {
            Progress.checkCancelled();
            product = field.multiply(product, field.power(weight(factor.getKey()), factor.getValue()));
        }
        return product;
    }

    /** Throws the first pole of a lattice with these parameters, whether or not a state meets it. */
    public void requireFinite(List<Spectral> x) {
        for (Spectral each : x) {
            if (!finite.contains(each)) {
                tables.divisors().forEach(divisor -> at(new Expr.Quotient(Expr.of(1), divisor), each, each));
                finite.add(each);
            }
        }
    }

    /** Without keeping it, for callers that meet millions. */
    T compute(Weight weight) {
        return at(tables.inXAndY(weight), weight.x(), weight.y());
    }

    T symbol(String name) {
        return symbols.computeIfAbsent(name, meanings);
    }

    private T at(Expr formula, Spectral x, Spectral y) {
        if (!x.replaced().isEmpty()) {
            return value(formula.expanded().substitute(x.names(y)));
        }
        try {
            return formula.in(
                    field,
                    name -> name.equals("x")
                            ? spectral(x)
                            : name.equals("y")
                                    ? spectral(y)
                                    : symbol(name.equals(WeightTables.PHI) ? name + x.index() : name));
        } catch (Pole pole) {
            throw NamedPole.substitute(pole, Map.of("x", x.expr(), "y", y.expr()));
        }
    }

    private T spectral(Spectral x) {
        return spectral.computeIfAbsent(x, key -> value(key.expr()));
    }
}
