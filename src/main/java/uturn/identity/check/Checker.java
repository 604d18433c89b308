package uturn.identity.check;

import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.identity.law.Law;
import uturn.identity.law.Quantity;
import uturn.identity.law.Statement;
import uturn.identity.law.Term;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.SignedPermutation;
import uturn.model.parameter.Calculator;
import uturn.number.expression.Expr;
import uturn.number.text.NumberText;
import uturn.work.Lazy;
import uturn.work.Progress;
import uturn.work.Refusal;

/** Decides statements in bulk: at the given numbers, or as rational functions. One instance serves one n and L. */
public final class Checker {
    private static final double MOST_BOUNDARIES = 3e6;

    private final Calculator calculator;
    private final boolean symbolic;
    private final Set<String> kept;
    private final StateSums sums = new StateSums();
    private final Comparer exact;
    private final Lazy<Comparer> decimal;

    public Checker(Calculator calculator, boolean symbolic) {
        this(calculator, symbolic, Set.of());
    }

    /** {@code kept} are the parameters that stay numbers in a proof. */
    public Checker(Calculator calculator, boolean symbolic, Set<String> kept) {
        this.calculator = calculator;
        this.symbolic = symbolic;
        this.kept = kept;
        exact = new Comparer(calculator, sums);
        decimal = new Lazy<>(() -> new Comparer(calculator.decimal(calculator.digits()), sums));
    }

    /** A case's verdict, and its sides at the given values if it has any. */
    public record Shown(Tally tally, Optional<Comparison.Sides> sides) {}

    public StateSums sums() {
        return sums;
    }

    /** An equation of this law in numbers, with the values of its sides and terms. */
    public Comparison compare(Law law, Equation equation) {
        return comparer(law).show(equation);
    }

    /** One case. */
    public Tally check(Statement statement, Case at) {
        return statement
                .law()
                .unmet(at)
                .map(unmet -> Tally.notApplicable(unmet.reason()))
                .orElseGet(() -> tally(statement, statement.law().equation(at), 1, Cases.ONE, key -> at));
    }

    /** One case that meets the hypothesis. */
    public Shown show(Statement statement, Case at) {
        Optional<Tally> proof = symbolic ? Optional.of(check(statement, at)) : Optional.empty();
        Comparison comparison = compare(statement.law(), statement.law().equation(at));
        return new Shown(
                proof.orElseGet(() -> Tally.of(comparison, 1, () -> new Tally.Failure(statement, at))),
                comparison.sides());
    }

    /** For the smallest case that a proof failed for. */
    public Optional<Disproof> disproof(Tally tally) {
        return tally.first()
                .filter(any -> symbolic)
                .flatMap(failure ->
                        Disproof.of(failure.statement().law().equation(failure.at()), calculator, kept, sums));
    }

    /** Every boundary of this one's n and L; or for a local identity, every labelling that {@link Labellings} lists. */
    public Tally sweep(Statement statement, Boundary size, Predicate<Case.Index> wanted) {
        Law law = statement.law();
        int n = size.n();
        List<Case.Index> indices = law.indices(size).stream().filter(wanted).toList();
        Tally none =
                indices.isEmpty() ? Tally.notApplicable("there is no such relation at n = " + n + ".") : Tally.NONE;
        String stage = stage(statement);
        if (!law.usesBoundary(size)) {
            return none.plus(everyMu(statement, size, wanted));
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

    /** One boundary and index, with every labelling if it has open edges. */
    private Tally decide(Statement statement, Case at) {
        Law law = statement.law();
        if (!law.isLocal() || law.unmet(at).isPresent()) {
            return check(statement, at);
        }
        Labellings labellings = new Labellings(law, at.boundary(), at.index(), symbolic);
        Map<List<?>, Tally> byPattern = new HashMap<>();
        // A failure names its own colors, so it is never taken over from another labelling.
        Tally tally = each(
                stage(statement),
                labellings.inputs(),
                input -> byPattern.compute(
                        labellings.pattern(input),
                        (pattern, known) -> known == null || known.culprit().isPresent()
                                ? everyOutput(statement, labellings, input)
                                : known));
        OptionalInt paths = labellings.pathsBelow();
        return paths.isEmpty() || !tally.verdict().holds()
                ? tally
                : tally.saying((symbolic ? "The proof" : "This") + " covers up to "
                        + (paths.getAsInt() == 2 ? "two" : paths.getAsInt() == 3 ? "three" : paths.getAsInt())
                        + " paths on an edge below.");
    }

    /** In one pass, if each term is a diagram with the open edges. */
    private Tally everyOutput(Statement statement, Labellings labellings, Case input) {
        Equation equation = statement.law().equation(input);
        boolean onePass = labellings.hasOutputs()
                && equation.terms().stream()
                        .allMatch(term -> term.quantity() instanceof Quantity.Piece piece
                                ? !piece.open().isEmpty()
                                : term.equals(Term.constant(Expr.of(0))));
        Tally tally = !onePass
                ? Tally.NONE
                : tally(
                        statement,
                        equation,
                        labellings.outputs(),
                        Cases.all(key -> true),
                        key -> input.withLabels(
                                key.stream().map(ColorVector.class::cast).toList()));
        // The pass also finds nothing if no diagram has a state.
        return tally.verdict() != Verdict.NOT_APPLICABLE
                ? tally
                : labellings.outcomes(input).stream()
                        .map(at -> check(statement, at))
                        .reduce(Tally.NONE, Tally::plus);
    }

    /** Every μ at this σ and L: in one pass, if the equation is the same for all. */
    public Tally everyMu(Statement statement, Boundary size, Predicate<Case.Index> wanted) {
        Law law = statement.law();
        // The μ that fits the fewest lattices stands for all.
        Boundary widest = withMu(size, Collections.nCopies(size.n(), size.columns()));
        if (!law.usesBoundary(size)) {
            return each(
                    stage(statement),
                    law.indices(size).stream().filter(wanted).toList(),
                    index -> decide(statement, new Case(size, index, List.of())));
        } else if ((law.dependsOnMu() || law.isLocal()) && law.looksAtMu(widest)) {
            return oneByOne(statement, size, wanted);
        }
        List<Case> cases = law.indices(widest).stream()
                .filter(wanted)
                .map(index -> new Case(widest, index, List.of()))
                .filter(at -> law.unmet(at).isEmpty())
                .toList();
        return each(
                stage(statement),
                cases,
                at -> law.dependsOnMu() || law.isLocal()
                        ? decide(statement, at).times(countMu(size))
                        : forEveryMu(statement, at));
    }

    private Tally forEveryMu(Statement statement, Case widest) {
        Boundary size = widest.boundary();
        Equation equation = statement.law().equation(widest);
        boolean onePass = equation.terms().stream()
                .allMatch(term ->
                        term.coefficient().equals(Expr.of(0)) || QuantityValues.followsMu(term.quantity(), size));
        return !onePass || equation.boundaries().isEmpty()
                ? oneByOne(statement, size, widest.index()::equals)
                : tally(
                        statement,
                        equation,
                        countMu(size),
                        Cases.all(mu -> mu.stream().allMatch(entry -> Math.abs((Integer) entry) <= size.columns())),
                        mu -> widest.with(withMu(size, mu)));
    }

    private Tally oneByOne(Statement statement, Boundary size, Predicate<Case.Index> wanted) {
        String stage = stage(statement);
        Tally tally = Tally.NONE;
        Iterator<List<Integer>> all = Boundary.everyMu(size.n(), size.columns()).iterator();
        for (long k = 0; all.hasNext(); k++) {
            Boundary boundary = withMu(size, all.next());
            List<Case.Index> indices =
                    statement.law().indices(boundary).stream().filter(wanted).toList();
            tally = tally.plus(Progress.step(
                    stage,
                    k,
                    countMu(size),
                    () -> each(stage, indices, index -> decide(statement, new Case(boundary, index, List.of())))));
        }
        return tally;
    }

    private static long countMu(Boundary size) {
        return (long) Boundary.countMu(size.n(), size.columns());
    }

    private static Boundary withMu(Boundary size, List<?> mu) {
        return new Boundary(
                size.columns(),
                size.sigma(),
                mu.stream().map(Integer.class::cast).toList());
    }

    private static String stage(Statement statement) {
        return "Checking " + Refusal.quote(statement.title());
    }

    /** Refuses a size at which a sweep would never end. */
    public static void requireFewBoundaries(Boundary size) {
        if (Boundary.countMu(size.n(), size.columns()) * SignedPermutation.groupOrder(size.n()) > MOST_BOUNDARIES) {
            throw new Refusal("There are more than " + NumberText.count((long) MOST_BOUNDARIES) + " boundaries at n = "
                    + size.n() + " and L = " + size.columns() + ", too many to check them all. Try a smaller n or L.");
        }
    }

    private static <A> Tally each(String stage, List<A> items, Function<A, Tally> check) {
        Tally tally = Tally.NONE;
        for (int k = 0; k < items.size(); k++) {
            A item = items.get(k);
            tally = tally.plus(Progress.step(stage, k, items.size(), () -> check.apply(item)));
        }
        return tally;
    }

    /** One pass covers {@code count} cases, and {@code caseOf} names each by its key. */
    private Tally tally(
            Statement statement, Equation equation, long count, Cases cases, Function<List<?>, Case> caseOf) {
        if (symbolic && !statement.law().isRational()) {
            throw new Refusal(
                    "Only a claim whose constants are rational can be proved. This one can be checked in numbers.");
        }
        Map<List<?>, Comparison> found = symbolic
                ? exact.prove(equation, cases, kept)
                : comparer(statement.law()).compare(equation, cases, false);
        Tally tally = Tally.NONE;
        for (Map.Entry<List<?>, Comparison> each : found.entrySet()) {
            boolean forAll = each.getKey().equals(Cases.OWN);
            tally = tally.plus(Tally.of(
                    each.getValue(),
                    forAll ? count : 1,
                    () -> new Tally.Failure(statement, caseOf.apply(each.getKey()))));
        }
        return tally.outOf(Math.max(count, found.size()));
    }

    /** A law with a constant such as π cannot be checked exactly, whatever the parameters are. */
    private Comparer comparer(Law law) {
        return law.isRational() ? exact : decimal.get();
    }
}
