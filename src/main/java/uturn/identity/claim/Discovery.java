package uturn.identity.claim;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.engine.formula.KeptValues;
import uturn.engine.formula.PaperForm;
import uturn.engine.formula.Residues;
import uturn.engine.formula.SpecialValues;
import uturn.engine.formula.SymbolicParameters;
import uturn.identity.check.Labellings;
import uturn.identity.check.QuantityValues;
import uturn.identity.check.StateSums;
import uturn.identity.language.ClaimLaw;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.identity.law.Quantity;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.Spectral;
import uturn.model.parameter.ParameterValues;
import uturn.model.parameter.Parameters;
import uturn.model.weight.Cell;
import uturn.model.weight.Table;
import uturn.model.weight.WeightTables;
import uturn.number.ball.DoubleBall;
import uturn.number.exact.Elimination;
import uturn.number.exact.Field;
import uturn.number.exact.Irrational;
import uturn.number.expression.Expr;
import uturn.number.symbolic.FactoredFormula;
import uturn.number.symbolic.RationalFunction;
import uturn.number.text.NumberText;
import uturn.work.Progress;
import uturn.work.Refusal;

/**
 * Finds the coefficients that a claim leaves as ?, from sums over states alone.
 *
 * <p>Each μ gives one linear equation, as does each labelling of open edges. For f[sigma s_1] = ? f + ? f[s_1 x] that is
 *
 * <pre>
 *     c₁ · f(μ; x) + c₂ · f(μ; s₁x) = f(μ, σs₁; x)
 * </pre>
 *
 * <p>All of them are first solved at one generic point modulo a prime. That shows whether there is a solution, whether it is
 * the only one, and which μ with the fewest states are enough to fix it. Only those few are then solved as rational
 * functions, and their f are short.
 */
public final class Discovery {
    /**
     * A relation that was found.
     *
     * @param law the claim with the coefficients put in
     * @param claim its text, with the σ and L that they were found for as hypotheses
     * @param forEveryL the same without the L
     * @param used the μ that gave the coefficients
     * @param tested how many other μ could have contradicted them
     * @param free how many coefficients could be anything. They are set to 0.
     * @param scaled whether every term has a ?, so that one of them was set to 1
     */
    public record Relation(
            List<FactoredFormula> coefficients,
            ClaimLaw law,
            String claim,
            String forEveryL,
            List<List<Integer>> used,
            int tested,
            int free,
            boolean scaled) {
        public String sentence() {
            String text = (used.isEmpty() ? "" : "Found from " + NumberText.count(used.size(), "value") + " of μ. ")
                    + (tested == 0
                            ? "No μ was left that could have contradicted it, so it may mean nothing. Try a larger L."
                            : "It holds for the " + NumberText.count(tested) + (tested == 1 ? " other" : " others")
                                    + " that could have contradicted it.")
                    + (scaled ? " Every term has a ?, so the first that can be is set to 1." : "")
                    + (free == 0
                            ? ""
                            : " There is more than one relation: " + NumberText.count(free, "coefficient")
                                    + " can be chosen freely, and 0 is taken.");
            return law.isLocal()
                    ? text.replaceFirst("value(s?) of μ", "labelling$1")
                            .replace("No μ", "No labelling")
                            .replace("larger L", "larger n")
                    : text;
        }
    }

    private record EquationAtMu(Case at, List<Long> entries, double states) {}

    public static final String NONE =
            "There is no such relation: no coefficients fit every μ of this σ and L, unless all are 0.";
    private static final double MOST_MU = 50_000;

    private static final String SETTING_UP = "Setting up an equation for each μ";

    /** The share of that stage which the first μ takes, since it sums each lattice for all μ at once. */
    private static final double FIRST_MU = 0.6;

    /** So few states give a short formula however long the lattice is, since what they share stays factored. */
    private static final BigInteger FEW_STATES = BigInteger.valueOf(50);

    private final ClaimLaw law;
    private final Case at;
    private final Parameters parameters;
    private final Set<String> kept;
    private final Map<String, Expr> ties;
    private final KeptValues values;
    private final ParameterValues<Long> generic;
    private final StateSums sums = new StateSums();
    private boolean homogeneous = true;

    private Discovery(ClaimLaw law, Case at, Parameters parameters, Set<String> kept) {
        this.law = law;
        this.at = at;
        this.parameters = parameters;
        this.kept = kept;
        ties = law.equations(at).get(0).ties();
        if (ties.values().stream().anyMatch(tie -> tie.hasConstant(Irrational::isInexact))) {
            throw new Refusal(
                    "Coefficients can only be found if what a “with” line gives is rational. That includes √q, so q must be a square.");
        }
        values = new KeptValues(parameters, kept, ties);
        generic = Residues.generic(values);
    }

    public static Optional<Relation> find(ClaimLaw law, Case at, Parameters parameters) {
        return find(law, at, parameters, Set.of());
    }

    /** For the σ, the L and the loops' values of this case, with the {@code kept} parameters as numbers. Empty if there is no relation. */
    public static Optional<Relation> find(ClaimLaw law, Case at, Parameters parameters, Set<String> kept) {
        law.requireSolvable();
        if (law.usesBoundary(at.boundary())
                && Boundary.countMu(at.boundary().n(), at.boundary().columns()) > MOST_MU) {
            throw new Refusal("Finding coefficients looks at every μ, and there are more than "
                    + NumberText.count((long) MOST_MU) + " here. Try a smaller n or L.");
        }
        return new Discovery(law, at, parameters, kept).find();
    }

    private Optional<Relation> find() {
        int unknowns = law.unknowns();
        List<EquationAtMu> rows = rows();
        Elimination<Long> modular = new Elimination<>(generic.field(), unknowns, UnaryOperator.identity());
        List<Case> used = new ArrayList<>();
        for (EquationAtMu row : rows) {
            Elimination.Effect effect = modular.add(row.entries());
            if (effect == Elimination.Effect.CONTRADICTS) {
                return Optional.empty();
            } else if (effect == Elimination.Effect.NARROWS) {
                used.add(row.at());
            }
        }
        // If every term has a ?, zeros fit whatever the lattice is, and any multiple of a relation is one.
        OptionalInt unit = IntStream.range(0, homogeneous ? unknowns : 0)
                .filter(k -> modular.add(isOne(k, generic.field())) == Elimination.Effect.NARROWS)
                .findFirst();
        if (homogeneous && unit.isEmpty()) {
            return Optional.empty();
        }
        List<FactoredFormula> coefficients = solve(used, unit);
        if (!coefficients.stream()
                .map(coefficient -> generic.value(coefficient.expr()))
                .toList()
                .equals(modular.solution())) {
            throw new IllegalStateException("The coefficients do not fit the other μ");
        }
        ClaimLaw solved = law.solved(coefficients.stream().map(PaperForm::of).toList());
        Consequences known = new Consequences(generic);
        used.forEach(each -> known.isNew(solved.equation(each)));
        Runnable counter = Progress.counter("Counting the μ that test the relation", rows.size());
        int tested = 0;
        for (EquationAtMu row : rows) {
            tested += known.isNew(solved.equation(row.at())) ? 1 : 0;
            counter.run();
        }
        return Optional.of(new Relation(
                coefficients,
                solved.after(keptLine()),
                keptLine() + solved.textFor(at, false),
                keptLine() + solved.textFor(at, true),
                used.stream().map(each -> each.boundary().mu()).toList(),
                tested,
                unknowns - used.size() - (homogeneous ? 1 : 0),
                homogeneous));
    }

    private List<FactoredFormula> solve(List<Case> used, OptionalInt unit) {
        SymbolicParameters symbols = new SymbolicParameters(values);
        Elimination<RationalFunction> exact =
                new Elimination<>(symbols.point().field(), law.unknowns(), symbols::factored);
        unit.ifPresent(k -> exact.add(isOne(k, symbols.point().field())));
        QuantityValues quantities = new QuantityValues(sums, false);
        for (int k = 0; k < used.size(); k++) {
            Progress.report("Solving for the coefficients", (double) k / used.size());
            List<Equation> parts = law.equations(used.get(k));
            parts.stream()
                    .flatMap(part -> part.boundaries().stream())
                    .filter(boundary -> sums.graph(boundary).count().compareTo(FEW_STATES) > 0)
                    .forEach(boundary -> symbols.requireWithinReach(boundary, () -> sums.graph(boundary)));
            Progress.quietly(() -> exact.add(entries(parts, quantities, symbols.point()).stream()
                    .map(symbols::factored)
                    .toList()));
        }
        return exact.solution().stream().map(symbols::formula).toList();
    }

    /** The equations that are not 0 = 0, those with the fewest states first. */
    private List<EquationAtMu> rows() {
        WeightTables ones = WeightTables.PAPER;
        for (Table table : Table.OF_THE_LATTICE) {
            for (Cell cell : table.cells()) {
                ones = ones.with(cell, Expr.of(1));
            }
        }
        ParameterValues<DoubleBall> counting =
                new ParameterValues<>(DoubleBall.FIELD, name -> DoubleBall.FIELD.one(), ones);
        QuantityValues quantities = new QuantityValues(sums, true);
        List<Case> all = cases();
        List<EquationAtMu> rows = new ArrayList<>();
        for (int k = 0; k < all.size(); k++) {
            Progress.report(SETTING_UP, rows.isEmpty() ? 0 : FIRST_MU + (1 - FIRST_MU) * k / all.size());
            Case here = all.get(k);
            if (law.indices(here.boundary()).contains(at.index())
                    && law.unmet(here).isEmpty()) {
                List<Equation> parts = law.equations(here);
                if (!parts.get(0).ties().equals(ties)) {
                    throw new Refusal("Coefficients must serve for every μ, so the “with” line cannot depend on μ.");
                }
                homogeneous &= parts.get(0).terms().stream()
                        .allMatch(term -> term.coefficient().equals(Expr.of(0)));
                List<Boundary> lattices = parts.stream()
                        .flatMap(part -> part.boundaries().stream())
                        .toList();
                Supplier<Double> counted = () -> states(lattices, quantities, counting)
                        + here.labels().stream().mapToInt(ColorVector::size).sum();
                Supplier<List<Long>> summed = () -> entries(parts, quantities, generic);
                rows.add(
                        rows.isEmpty()
                                ? new EquationAtMu(
                                        all.get(k),
                                        Progress.part(SETTING_UP, 0, FIRST_MU / 2, summed),
                                        Progress.part(SETTING_UP, FIRST_MU / 2, FIRST_MU, counted))
                                : new EquationAtMu(all.get(k), Progress.quietly(summed), Progress.quietly(counted)));
            }
        }
        rows.removeIf(row -> row.entries().stream().allMatch(entry -> entry == 0));
        rows.sort(Comparator.comparingDouble(EquationAtMu::states));
        return rows;
    }

    private static double states(
            List<Boundary> lattices, QuantityValues quantities, ParameterValues<DoubleBall> counting) {
        return lattices.stream()
                .mapToDouble(boundary -> quantities
                        .one(new Quantity.Lattice(boundary, Spectral.upTo(boundary.n()), false), counting)
                        .real())
                .sum();
    }

    /** With the unknowns brought to the right side, and the rest to the left. */
    private static <T> List<T> entries(List<Equation> parts, QuantityValues quantities, ParameterValues<T> point) {
        List<T> entries = new ArrayList<>();
        parts.get(0).dropped().forEach(term -> quantities.requireDefined(term, point));
        parts.forEach(part -> entries.add(
                point.field().subtract(quantities.sum(part.right(), point), quantities.sum(part.left(), point))));
        entries.add(point.field().negate(entries.remove(0)));
        return entries;
    }

    /** The equation that sets one unknown to 1. */
    private <T> List<T> isOne(int unknown, Field<T> field) {
        return IntStream.rangeClosed(0, law.unknowns())
                .mapToObj(k -> k == unknown || k == law.unknowns() ? field.one() : field.zero())
                .toList();
    }

    /** Every μ that the claim is about, each with every labelling of its open edges. */
    private List<Case> cases() {
        Boundary size = at.boundary();
        Stream<Case> boundaries = !law.usesBoundary(size)
                ? Stream.of(at)
                : Boundary.everyMu(size.n(), size.columns())
                        .map(mu -> at.with(new Boundary(size.columns(), size.sigma(), mu)));
        List<Case> all = !law.isLocal()
                ? boundaries.toList()
                : boundaries
                        .filter(each -> law.indices(each.boundary()).contains(at.index())
                                && law.unmet(each).isEmpty())
                        .flatMap(each -> {
                            Labellings labellings = new Labellings(law, each.boundary(), at.index(), true);
                            return labellings.inputs().stream().flatMap(input -> labellings.outcomes(input).stream());
                        })
                        .limit((long) MOST_MU + 1)
                        .toList();
        if (all.size() > MOST_MU) {
            throw new Refusal(
                    "Finding coefficients looks at every labelling of the open edges, and there are more than "
                            + NumberText.count((long) MOST_MU) + " here. Try a smaller n.");
        }
        return all;
    }

    /** What was kept as a number is part of the relation. */
    private String keptLine() {
        Map<String, Expr> numbers = new TreeMap<>(new KeptValues(parameters, kept).values());
        numbers.keySet().removeAll(ties.keySet());
        return numbers.isEmpty() ? "" : new SpecialValues(numbers).line() + "\n";
    }
}
