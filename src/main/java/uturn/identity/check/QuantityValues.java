package uturn.identity.check;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import uturn.engine.formula.Residues;
import uturn.identity.law.Quantity;
import uturn.identity.law.Term;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Spectral;
import uturn.model.parameter.ParameterValues;
import uturn.number.exact.Field;
import uturn.number.exact.Pole;
import uturn.number.expression.Expr;
import uturn.number.expression.NamedPole;
import uturn.work.Progress;

/** The value of any quantity, for one case or for all μ at once. Every lattice in it is summed over its states. */
public final class QuantityValues {
    private record Key(ParameterValues<?> point, Quantity quantity) {}

    private static final long MOST_KEPT = 300_000;

    private final StateSums sums;
    private final Map<Integer, StateSums> byColumns = new HashMap<>();
    private final Map<Key, StateSums.Batch<?>> batches = new HashMap<>();
    private final boolean everyMu;
    private long kept;

    /** With {@code everyMu}, a lattice is summed for all μ in one pass, for a caller who will ask for them all. */
    public QuantityValues(StateSums sums, boolean everyMu) {
        this.sums = sums;
        this.everyMu = everyMu;
    }

    /** The terms with their coefficients and normalizations, added up. */
    public <T> T sum(List<Term> terms, ParameterValues<T> point) {
        Field<T> field = point.field();
        T total = field.zero();
        for (Term term : terms) {
            total = field.add(
                    total, field.multiply(point.value(term.coefficient()), normalized(term, point, value -> {})));
        }
        return total;
    }

    /** Throws a pole of the term, if it has one. The poles of the paper's lattice are known without summing it. */
    public <T> void requireDefined(Term term, ParameterValues<T> point) {
        point.value(term.coefficient());
        point.value(term.normalization());

        if (term.quantity().lattice().isEmpty() || !point.tables().givePapersF()) {
            normalized(term, point, value -> {});
        } else if (term.quantity() instanceof Quantity.Shifted shifted) {
            shifted(shifted, point, (lattice, at) -> {
                at.requireFinite(((Quantity.Lattice) lattice).x());
                return lattice;
            });
        } else {
            point.requireFinite(((Quantity.Lattice) term.quantity()).x());
        }
    }

    /** Whether a term that is zero says something all the same: it is a determinant or a limit of what is not zero. */
    <T> boolean vanishesByItself(Term term, ParameterValues<T> point) {
        Field<T> field = point.field();
        if (term.coefficient() instanceof Expr.Det det && term.quantity() instanceof Quantity.One) {
            return det.parts().stream().anyMatch(entry -> !field.isZero(point.value(entry)));
        } else if (field.isZero(point.value(term.coefficient()))) {
            return false;
        } else if (term.quantity() instanceof Quantity.Limit limit) {
            return sum(
                            limit.inside().left(),
                            Residues.generic(point.tables()).with(limit.inside().ties()))
                    != 0;
        }
        return term.quantity() instanceof Quantity.Nonlinear nonlinear
                && nonlinear.formula() instanceof Expr.Det
                && nonlinear.lattices().values().stream()
                        .anyMatch(lattice -> !field.isZero(normalized(lattice, point, value -> {})));
    }

    /** A term without its coefficient. {@code watcher} sees every number on the way, but those inside a sum over states. */
    <T> T normalized(Term term, ParameterValues<T> point, Consumer<T> watcher) {
        if (term.quantity() instanceof Quantity.Nonlinear nonlinear) {
            Map<String, T> lattices = new HashMap<>();
            nonlinear.lattices().forEach((name, inner) -> lattices.put(name, normalized(inner, point, watcher)));
            lattices.values().forEach(watcher);
            return nonlinear
                    .formula()
                    .in(
                            point.field(),
                            name -> Objects.requireNonNullElseGet(
                                    lattices.get(name), () -> point.value(new Expr.Symbol(name))),
                            watcher);
        }
        if (term.quantity() instanceof Quantity.OverMu sum) {
            return overMu(sum.terms(), point, watcher);
        } else if (term.quantity() instanceof Quantity.Limit limit) {
            return Limits.of(limit, point, new QuantityValues(sums, false));
        }
        return point.field().multiply(point.value(term.normalization()), one(term.quantity(), point));
    }

    /** The factor between f and F does not depend on μ. */
    private <T> T overMu(List<Term> terms, ParameterValues<T> point, Consumer<T> watcher) {
        Field<T> field = point.field();
        StateSums.Batch<T> all = all(terms.get(0).quantity(), point);
        T total = field.zero();
        for (Term term : terms) {
            Progress.checkCancelled();
            T part = field.multiply(
                    point.value(term.coefficient()),
                    all.numerators()
                            .getOrDefault(
                                    term.quantity().lattice().orElseThrow().mu(), field.zero()));
            total = field.add(total, part);
        }
        T sum = field.multiply(
                field.divide(total, all.denominator()), point.value(terms.get(0).normalization()));
        watcher.accept(sum);
        return sum;
    }

    /** Of any quantity but a product of lattices, without its normalization. */
    public <T> T one(Quantity quantity, ParameterValues<T> point) {
        Optional<Boundary> boundary = quantity.lattice();
        if (everyMu && boundary.isPresent()) {
            StateSums.Batch<T> all = all(quantity, point);
            return point.field()
                    .divide(
                            all.numerators()
                                    .getOrDefault(
                                            boundary.get().mu(), point.field().zero()),
                            all.denominator());
        }
        return quantity instanceof Quantity.Shifted shifted
                ? shifted(shifted, point, sums::one)
                : sums.one(quantity, point);
    }

    /** Whether {@link #all} gives it for every μ of this boundary's size. */
    static boolean followsMu(Quantity quantity, Boundary own) {
        return quantity.lattice()
                .filter(boundary -> boundary.mu().equals(own.mu()) && boundary.columns() >= own.columns())
                .isPresent();
    }

    /** A lattice for every μ, or a diagram for all its outputs. */
    @SuppressWarnings("unchecked") // A batch is kept under the point that it was computed at.
    <T> StateSums.Batch<T> all(Quantity quantity, ParameterValues<T> point) {
        Optional<Boundary> boundary = quantity.lattice();
        if (boundary.isEmpty()) {
            return sums.all(quantity, point);
        }
        Quantity plain = quantity.withMu(Collections.nCopies(boundary.get().n(), 1));
        StateSums.Batch<T> batch = (StateSums.Batch<T>) batches.get(new Key(point, plain));
        if (batch == null) {
            StateSums tops = byColumns.computeIfAbsent(boundary.get().columns(), columns -> new StateSums());
            batch = plain instanceof Quantity.Shifted shifted
                    ? shifted(shifted, point, tops::all)
                    : tops.all(plain, point);
            kept += batch.numerators().values().stream()
                    .mapToLong(value -> 1 + point.field().bytes(value) / 200)
                    .sum();
            if (kept > MOST_KEPT) {
                batches.clear();
                kept = 0;
            }
            batches.put(new Key(point, plain), batch);
        }
        return batch;
    }

    /** The plain lattice, at a point whose xᵢ are the formulas. */
    private static <T, R> R shifted(
            Quantity.Shifted lattice, ParameterValues<T> point, BiFunction<Quantity, ParameterValues<T>, R> sum) {
        List<Spectral> rows = Spectral.upTo(lattice.x().size());
        lattice.meanings().values().forEach(point::value);
        try {
            return sum.apply(new Quantity.Lattice(lattice.boundary(), rows, false), point.with(lattice.meanings()));
        } catch (Pole pole) {
            throw NamedPole.substitute(pole, lattice.meanings());
        }
    }
}
