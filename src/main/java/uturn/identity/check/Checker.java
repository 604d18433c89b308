package uturn.identity.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.engine.formula.SymbolicParameters;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.identity.law.Law;
import uturn.identity.law.LocalLaw;
import uturn.identity.law.Quantity;
import uturn.identity.law.Statement;
import uturn.identity.law.Term;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.SignedPermutation;
import uturn.model.parameter.Calculator;
import uturn.model.parameter.ParameterValues;
import uturn.number.ball.CertifiedValue;
import uturn.number.exact.Field;
import uturn.number.exact.Pole;
import uturn.number.exact.Scalar;
import uturn.number.expression.Expr;
import uturn.number.symbolic.RationalFunction;
import uturn.number.text.NumberText;
import uturn.work.Lazy;
import uturn.work.Progress;
import uturn.work.Refusal;

/** Decides statements in bulk: at the given numbers, or as rational functions. One instance serves one n and L. */
public final class Checker {
    /** The two sides of one case, both times the same nonzero factor, and the sums and products that they are made of. */
    private record ScaledSides<T>(List<?> key, T left, T right, boolean nonTrivial, List<T> parts) {}

    private record Finding(List<?> key, Verdict verdict, boolean nonTrivial, boolean settled, double lacking) {}

    private static final double MOST_BOUNDARIES = 3e6;

    private final Calculator calculator;
    private final boolean symbolic;
    private final StateSums sums = new StateSums();
    private final QuantityValues values = new QuantityValues(sums, false);
    private final Lazy<Calculator> decimal;
    private final Map<Expr, Boolean> vanishes = new HashMap<>();

    public Checker(Calculator calculator, boolean symbolic) {
        this.calculator = calculator;
        this.symbolic = symbolic;
        decimal = new Lazy<>(() -> calculator.decimal(calculator.digits()));
    }

    /** A law with a constant such as π cannot be checked exactly, whatever the parameters are. */
    public Calculator calculator(Law law) {
        return law.isRational() ? calculator : decimal.get();
    }

    public StateSums sums() {
        return sums;
    }

    /** One case. */
    public Tally check(Statement statement, Case at) {
        return statement
                .law()
                .unmet(at)
                .map(unmet -> Tally.notApplicable(unmet.reason()))
                .orElseGet(() -> tally(statement, statement.law().equation(at), 1, Optional.empty(), key -> at));
    }

    /** Every boundary of this one's n and L; or for a local identity, every labelling that {@link Labellings} lists. */
    public Tally sweep(Statement statement, Boundary size, Predicate<Case.Index> wanted) {
        Law law = statement.law();
        int n = size.n();
        List<Case.Index> indices = law.indices(size).stream().filter(wanted).toList();
        Tally none =
                indices.isEmpty() ? Tally.notApplicable("there is no such relation at n = " + n + ".") : Tally.NONE;
        String stage = "Checking: " + statement.title();
        if (law instanceof LocalLaw local) {
            Tally tally = none;
            for (Case.Index index : indices) {
                tally = tally.plus(
                        everyLabelling(statement, local, new Labellings(local, size, index, symbolic), stage));
            }
            return tally;
        }
        if (indices.isEmpty() && law.hasFixedIndices()) {
            return none;
        }
        requireFewBoundaries(size);
        Boundary first = size.withSigma(SignedPermutation.identity(n));
        if (!law.dependsOnSigma(first)) {
            return none.plus(everyMu(statement, first, wanted).times((long) SignedPermutation.groupOrder(n)));
        }
        return none.plus(
                each(stage, SignedPermutation.all(n), sigma -> everyMu(statement, size.withSigma(sigma), wanted)));
    }

    private Tally everyLabelling(Statement statement, LocalLaw law, Labellings labellings, String stage) {
        Function<Case, Tally> decide = at -> law.isOpen()
                ? check(statement, at)
                : tally(
                        statement,
                        law.equation(at),
                        labellings.outputs(),
                        Optional.of(key -> true),
                        key -> at.withLabels(
                                key.stream().map(ColorVector.class::cast).toList()));
        Map<List<?>, Tally> byPattern = new HashMap<>();
        // A failure names its own colors, so it is never taken over from another labelling.
        return each(
                stage,
                labellings.inputs(),
                at -> byPattern.compute(
                        labellings.pattern(at),
                        (pattern, known) -> known == null || known.failures() > 0 ? decide.apply(at) : known));
    }

    /** Every μ at this σ and L: in one pass, if the equation is the same for all. */
    public Tally everyMu(Statement statement, Boundary size, Predicate<Case.Index> wanted) {
        Law law = statement.law();
        int columns = size.columns();
        Function<List<?>, Boundary> withMu = mu -> new Boundary(
                columns, size.sigma(), mu.stream().map(Integer.class::cast).toList());
        Function<Predicate<Case.Index>, Tally> oneByOne = chosen -> Boundary.everyMu(size.n(), columns)
                .map(withMu)
                .flatMap(boundary -> law.indices(boundary).stream()
                        .filter(chosen)
                        .map(index -> check(statement, new Case(boundary, index, List.of()))))
                .reduce(Tally.NONE, Tally::plus);
        if (law.dependsOnMu()) {
            return oneByOne.apply(wanted);
        }
        // The μ that fits the fewest lattices stands for all.
        Boundary widest = withMu.apply(Collections.nCopies(size.n(), columns));
        Tally tally = Tally.NONE;
        for (Case.Index index : law.indices(widest).stream().filter(wanted).toList()) {
            Case at = new Case(widest, index, List.of());
            if (law.unmet(at).isEmpty()) {
                Equation equation = law.equation(at);
                boolean onePass = equation.terms().stream()
                        .allMatch(term -> term.coefficient().equals(Expr.of(0))
                                || QuantityValues.followsMu(term.quantity(), widest));
                tally = tally.plus(
                        !onePass || equation.boundaries().isEmpty()
                                ? oneByOne.apply(index::equals)
                                : tally(
                                        statement,
                                        equation,
                                        (long) Math.pow(2.0 * columns, size.n()),
                                        Optional.of(mu ->
                                                mu.stream().allMatch(entry -> Math.abs((Integer) entry) <= columns)),
                                        mu -> at.with(withMu.apply(mu))));
            }
        }
        return tally;
    }

    /** Refuses a size at which a sweep would never end. */
    public static void requireFewBoundaries(Boundary size) {
        if (Math.pow(2.0 * size.columns(), size.n()) * SignedPermutation.groupOrder(size.n()) > MOST_BOUNDARIES) {
            throw new Refusal("There are more than " + NumberText.count((long) MOST_BOUNDARIES) + " boundaries at n = "
                    + size.n() + " and L = " + size.columns() + ", too many to check them all. Try a smaller n or L.");
        }
    }

    private static <A> Tally each(String stage, List<A> items, Function<A, Tally> check) {
        Tally tally = Tally.NONE;
        for (int k = 0; k < items.size(); k++) {
            Progress.report(stage, (double) k / items.size());
            A item = items.get(k);
            tally = tally.plus(Progress.quietly(() -> check.apply(item)));
        }
        return tally;
    }

    /** With {@code batch}, one pass covers the μ or the outputs that it accepts, and {@code caseOf} names each. */
    private Tally tally(
            Statement statement,
            Equation equation,
            long cases,
            Optional<Predicate<List<?>>> batch,
            Function<List<?>, Case> caseOf) {
        Calculator numbers = calculator(statement.law());
        if (symbolic && !statement.law().isRational()) {
            throw new Refusal(
                    "Only a claim whose constants are rational can be proved. This one can be checked in numbers.");
        }
        List<Finding> findings;
        try {
            if (symbolic && holdsForAnyFunction(equation)) {
                return new Tally(Verdict.PROVED, cases, cases, 0, Optional.empty(), "");
            }
            findings = symbolic
                    ? prove(equation, batch)
                    : numbers.raise(
                            point -> rows(equation, point, batch).stream()
                                    .map(row -> compare(row, point.field(), numbers))
                                    .toList(),
                            all -> all.stream().allMatch(Finding::settled),
                            all -> all.stream()
                                    .mapToDouble(Finding::lacking)
                                    .max()
                                    .orElse(0));
        } catch (Pole pole) {
            return new Tally(Verdict.UNDEFINED, cases, 0, 0, Optional.empty(), pole.equation());
        }
        List<Finding> failed = findings.stream()
                .filter(finding -> finding.verdict() == Verdict.FAILS)
                .toList();
        return new Tally(
                findings.stream().map(Finding::verdict).reduce(Verdict.NOT_APPLICABLE, Verdict::and),
                cases,
                findings.stream().filter(Finding::nonTrivial).count(),
                failed.size(),
                failed.stream()
                        .map(finding -> new Tally.Failure(statement, caseOf.apply(finding.key())))
                        .min(Tally.Failure.SMALLEST_FIRST),
                "");
    }

    private static Finding compare(ScaledSides<Scalar> row, Field<Scalar> field, Calculator calculator) {
        CertifiedValue difference = calculator.finish(field.subtract(row.left(), row.right()));
        CertifiedValue left = calculator.finish(row.left());
        return new Finding(
                row.key(),
                Comparison.verdict(difference),
                row.nonTrivial(),
                Comparison.decides(left, difference),
                Comparison.lacking(
                        left,
                        calculator.finish(row.right()),
                        difference,
                        () -> row.parts().stream().map(calculator::finish)));
    }

    /** Whether each quantity has the same coefficient on both sides, as in the Hecke relations. */
    private boolean holdsForAnyFunction(Equation equation) {
        Map<Quantity, Expr> net = new HashMap<>();
        equation.left().forEach(term -> net.merge(term.quantity(), term.coefficient(), Expr::plus));
        if (!net.keySet().equals(equation.right().stream().map(Term::quantity).collect(Collectors.toSet()))) {
            return false;
        }
        equation.right()
                .forEach(term -> net.merge(term.quantity(), term.coefficient().negate(), Expr::plus));
        ParameterValues<RationalFunction> point = new SymbolicParameters(calculator.parameters(), Set.of()).point();
        return net.values().stream()
                .allMatch(coefficient -> vanishes.computeIfAbsent(
                        coefficient, key -> point.field().isZero(point.value(key))));
    }

    private List<Finding> prove(Equation equation, Optional<Predicate<List<?>>> batch) {
        SymbolicParameters symbols = new SymbolicParameters(calculator.parameters(), Set.of());
        equation.boundaries().forEach(boundary -> symbols.requireWithinReach(boundary, () -> sums.graph(boundary)));
        Field<RationalFunction> field = symbols.point().field();
        return rows(equation, symbols.point(), batch).stream()
                .map(row -> new Finding(
                        row.key(),
                        field.isZero(field.subtract(row.left(), row.right())) ? Verdict.PROVED : Verdict.FAILS,
                        row.nonTrivial(),
                        true,
                        0))
                .toList();
    }

    /** Denominators are cleared once for all cases, so that exact arithmetic never has to reduce. */
    private <T> List<ScaledSides<T>> rows(
            Equation equation, ParameterValues<T> point, Optional<Predicate<List<?>>> batch) {
        Field<T> field = point.field();
        List<StateSums.Batch<T>> batches = new ArrayList<>();
        List<T> coefficients = new ArrayList<>();
        Set<List<?>> keys = new LinkedHashSet<>();
        for (Term term : equation.terms()) {
            T coefficient = point.value(term.coefficient().times(term.normalization()));
            StateSums.Batch<T> sum = batch.isEmpty()
                    ? new StateSums.Batch<>(Map.of(List.of(), values.one(term.quantity(), point)), field.one())
                    : term.quantity() instanceof Quantity.One
                            ? new StateSums.Batch<>(Map.of(), field.one())
                            : values.all(term.quantity(), point);
            batches.add(sum);
            coefficients.add(field.divide(coefficient, sum.denominator()));
            sum.numerators().keySet().stream().filter(batch.orElse(key -> true)).forEach(keys::add);
        }
        List<T> cleared = field.overOneDenominator(coefficients).numerators();
        List<ScaledSides<T>> rows = new ArrayList<>();
        for (List<?> key : keys) {
            Progress.checkCancelled();
            List<T> summed = batches.stream()
                    .map(sum -> sum.numerators().getOrDefault(key, field.zero()))
                    .toList();
            List<T> products = IntStream.range(0, cleared.size())
                    .mapToObj(k -> field.multiply(cleared.get(k), summed.get(k)))
                    .toList();
            int split = equation.left().size();
            rows.add(new ScaledSides<>(
                    key,
                    products.subList(0, split).stream().reduce(field.zero(), field::add),
                    products.subList(split, products.size()).stream().reduce(field.zero(), field::add),
                    !products.stream().allMatch(field::isZero),
                    Stream.concat(summed.stream(), products.stream()).toList()));
        }
        return rows;
    }
}
