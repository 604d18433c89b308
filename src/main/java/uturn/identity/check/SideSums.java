package uturn.identity.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.identity.law.Equation;
import uturn.identity.law.Quantity;
import uturn.identity.law.Term;
import uturn.model.parameter.ParameterValues;
import uturn.number.exact.Field;
import uturn.number.expression.Expr;
import uturn.work.Progress;

/** Adds up the two sides of an equation, in any arithmetic. */
final class SideSums {
    /** The sides of one case. In a batch, both are times the same factor, which is not zero. It is {@code tested} if some term is not zero. */
    record Row<T>(T left, T right, List<T> coefficients, List<T> quantities, List<T> products, boolean tested) {
        T difference(Field<T> field) {
            return field.subtract(left, right);
        }
    }

    private static final String STAGE = "Summing the terms";

    private final QuantityValues values;

    SideSums(StateSums sums) {
        values = new QuantityValues(sums, false);
    }

    /** By the keys of the cases. {@code watcher} sees every number on the way, but those inside a sum over states. */
    <T> Map<List<?>, Row<T>> of(Equation equation, Cases cases, ParameterValues<T> point, Consumer<T> watcher) {
        equation.dropped().forEach(term -> values.requireDefined(term, point));
        return cases.isBatch()
                ? batch(equation, cases, point, watcher)
                : Map.of(Cases.OWN, one(equation, point, watcher));
    }

    <T> Map<List<?>, Row<T>> of(Equation equation, Cases cases, ParameterValues<T> point) {
        return of(equation, cases, point, value -> {});
    }

    /** Throws the first pole, with as few sums as can be. */
    <T> void requireDefined(Equation equation, ParameterValues<T> point) {
        Stream.concat(equation.terms().stream(), equation.dropped().stream())
                .forEach(term -> values.requireDefined(term, point));
    }

    /** The coefficients of the like terms that were collected in this one. */
    static Stream<Expr> summands(Term term) {
        return term.coefficient() instanceof Expr.Sum sum ? sum.parts().stream() : Stream.of(term.coefficient());
    }

    private <T> Row<T> one(Equation equation, ParameterValues<T> point, Consumer<T> watcher) {
        List<Term> terms = equation.terms();
        List<T> coefficients = new ArrayList<>();
        List<T> quantities = new ArrayList<>();
        for (Term term : terms) {
            coefficients.add(point.value(term.coefficient(), watcher));
            quantities.add(Progress.step(
                    STAGE, quantities.size(), terms.size(), () -> values.normalized(term, point, watcher)));
        }
        Row<T> row = row(equation, point, coefficients, quantities, watcher);
        return row.tested() || terms.stream().noneMatch(term -> values.vanishesByItself(term, point))
                ? row
                : new Row<>(row.left(), row.right(), coefficients, quantities, row.products(), true);
    }

    /** Denominators are cleared once for all cases, so that exact arithmetic never has to reduce. */
    private <T> Map<List<?>, Row<T>> batch(
            Equation equation, Cases cases, ParameterValues<T> point, Consumer<T> watcher) {
        Field<T> field = point.field();
        List<Map<List<?>, T>> numerators = new ArrayList<>();
        List<T> coefficients = new ArrayList<>();
        Set<List<?>> keys = new LinkedHashSet<>();
        List<Term> terms = equation.terms();
        for (Term term : terms) {
            T coefficient = point.value(term.coefficient().times(term.normalization()), watcher);
            StateSums.Batch<T> sum = term.quantity() instanceof Quantity.One
                    ? new StateSums.Batch<>(Map.of(), field.one())
                    : Progress.step(
                            STAGE, numerators.size(), terms.size() + 1L, () -> values.all(term.quantity(), point));
            numerators.add(sum.numerators());
            coefficients.add(field.divide(coefficient, sum.denominator()));
            sum.numerators().keySet().stream().filter(cases.wanted()).forEach(keys::add);
        }
        List<T> cleared = field.overOneDenominator(coefficients).numerators();
        Map<List<?>, Row<T>> rows = new LinkedHashMap<>();
        for (List<?> key : keys) {
            Progress.report(STAGE, (terms.size() + (double) rows.size() / keys.size()) / (terms.size() + 1));
            List<T> quantities = new ArrayList<>();
            numerators.forEach(sum -> quantities.add(sum.getOrDefault(key, field.zero())));
            rows.put(key, row(equation, point, cleared, quantities, watcher));
        }
        return rows;
    }

    private static <T> Row<T> row(
            Equation equation,
            ParameterValues<T> point,
            List<T> coefficients,
            List<T> quantities,
            Consumer<T> watcher) {
        Field<T> field = point.field();
        List<T> products = new ArrayList<>();
        T left = field.zero();
        T right = field.zero();
        for (int k = 0; k < coefficients.size(); k++) {
            T product = field.multiply(coefficients.get(k), quantities.get(k));
            products.add(product);
            watcher.accept(quantities.get(k));
            watcher.accept(product);
            if (k < equation.left().size()) {
                left = field.add(left, product);
            } else {
                right = field.add(right, product);
            }
        }
        // With all terms on one side, those of a Hecke relation cancel within each coefficient.
        boolean tested = !products.stream().allMatch(field::isZero)
                || IntStream.range(0, quantities.size())
                        .filter(k -> !field.isZero(quantities.get(k)))
                        .anyMatch(k ->
                                summands(equation.terms().get(k)).anyMatch(each -> !field.isZero(point.value(each))));
        return new Row<>(left, right, coefficients, quantities, products, tested);
    }
}
