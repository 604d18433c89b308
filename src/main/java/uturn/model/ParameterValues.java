package uturn.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import uturn.number.Expr;
import uturn.number.Field;
import uturn.work.Progress;

/** The parameters as elements of one field. It computes each weight once, and threads may share it. */
public final class ParameterValues<T> {
    private final Field<T> field;
    private final Function<String, T> meanings;
    private final Optional<Cell> broken;
    private final Map<String, T> symbols = new ConcurrentHashMap<>();
    private final Map<Spectral, T> spectral = new ConcurrentHashMap<>();
    private final Map<Weight, T> weights = new ConcurrentHashMap<>();

    /** {@code meanings} gives q, r, s, nu, t, x1, x2, and so on. */
    public ParameterValues(Field<T> field, Function<String, T> meanings, Optional<Cell> broken) {
        this.field = field;
        this.meanings = meanings;
        this.broken = broken;
    }

    public Field<T> field() {
        return field;
    }

    /** Whether every weight is as the paper gives it, so that its theorems hold here. */
    public boolean hasPaperWeights() {
        return broken.isEmpty();
    }

    public T value(Expr formula) {
        return formula.in(field, this::symbol);
    }

    public T weight(Weight weight) {
        T known = weights.get(weight);
        return known != null ? known : weights.computeIfAbsent(weight, w -> w.at(this));
    }

    /** The product of weights, each to its multiplicity. */
    public T product(Map<Weight, Integer> factors) {
        T product = field.one();
        for (Map.Entry<Weight, Integer> factor : factors.entrySet()) {
            Progress.checkCancelled();
            product = field.multiply(product, field.power(weight(factor.getKey()), factor.getValue()));
        }
        return product;
    }

    /** Throws the first pole of a lattice with these parameters, whether or not a state meets it. */
    public void requireFinite(List<Spectral> x) {
        for (Spectral each : x) {
            weight(Weight.of(Cell.GAMMA_MORE_ZERO, each));
            weight(Weight.of(Cell.CAP_NEGATIVE_FLIPS, each));
        }
    }

    T symbol(String name) {
        return symbols.computeIfAbsent(name, meanings);
    }

    T x(Spectral x) {
        return spectral.computeIfAbsent(x, key -> value(key.expr()));
    }

    boolean isBroken(Cell cell) {
        return broken.isPresent() && broken.get() == cell;
    }
}
