package uturn.identity.claim;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import uturn.engine.formula.GenericPoint;
import uturn.engine.formula.SymbolicParameters;
import uturn.identity.check.QuantityValues;
import uturn.identity.check.StateSums;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.identity.law.Quantity;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Spectral;
import uturn.model.parameter.ParameterValues;
import uturn.model.parameter.Parameters;
import uturn.model.weight.Cell;
import uturn.model.weight.Table;
import uturn.model.weight.WeightTables;
import uturn.number.ball.DoubleBall;
import uturn.number.exact.Elimination;
import uturn.number.expression.Expr;
import uturn.number.expression.Notation;
import uturn.number.symbolic.FactoredFormula;
import uturn.number.symbolic.RationalFunction;
import uturn.number.text.NumberText;
import uturn.work.Progress;
import uturn.work.Refusal;

/**
 * Finds the coefficients that a claim leaves as ?, from sums over states alone.
 *
 * <p>Each μ gives one linear equation. For f[sigma s_1] = ? f + ? f[s_1 x] that is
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
     * @param claim its text with the coefficients put in, and with the σ and L that they were found for as hypotheses
     * @param used the μ that gave the coefficients
     * @param tested how many other μ say something about them
     * @param free how many coefficients could be anything. They are set to 0.
     */
    public record Relation(
            List<FactoredFormula> coefficients, String claim, List<List<Integer>> used, int tested, int free) {
        public String sentence() {
            return (used.isEmpty() ? "" : "Found from " + NumberText.count(used.size(), "value") + " of μ. ")
                    + (tested == 0
                            ? "No μ was left to test it with, so it may mean nothing. Try a larger L."
                            : "It holds for the " + NumberText.count(tested) + (tested == 1 ? " other." : " others."))
                    + (free == 0
                            ? ""
                            : " There is more than one relation: " + NumberText.count(free, "coefficient")
                                    + " can be chosen freely, and 0 is taken.");
        }
    }

    private record EquationAtMu(List<Integer> mu, List<Long> entries, double states) {}

    public static final String NONE = "There is no such relation: no coefficients fit every μ of this σ and L.";

    private static final int MOST_UNKNOWNS = 24;
    private static final double MOST_MU = 50_000;

    private final ClaimLaw law;
    private final Case at;
    private final Parameters parameters;
    private final StateSums sums = new StateSums();

    private Discovery(ClaimLaw law, Case at, Parameters parameters) {
        this.law = law;
        this.at = at;
        this.parameters = parameters;
    }

    /** For the σ, the L and the loops' values of this case. Empty if there is no relation. */
    public static Optional<Relation> find(ClaimLaw law, Case at, Parameters parameters) {
        requireSolvable(law.parsed());
        if (Math.pow(2.0 * at.boundary().columns(), at.boundary().n()) > MOST_MU) {
            throw new Refusal("Finding coefficients looks at every μ, and there are more than "
                    + NumberText.count((long) MOST_MU) + " here. Try a smaller n or L.");
        }
        return new Discovery(law, at, parameters).find();
    }

    static void requireSolvable(ParsedClaim claim) {
        if (claim.unknowns().size() > MOST_UNKNOWNS) {
            throw claim.error(
                    claim.unknowns().get(MOST_UNKNOWNS),
                    "A claim may have " + MOST_UNKNOWNS + " unknown coefficients.");
        }
        if (!claim.rational()) {
            throw claim.error(
                    claim.unknowns().get(0),
                    "Coefficients can only be found if the claim’s own constants are rational.");
        }
    }

    private Optional<Relation> find() {
        int unknowns = law.parsed().unknowns().size();
        ParameterValues<Long> generic = GenericPoint.of(parameters.weights());
        List<EquationAtMu> rows = rows(generic);
        Elimination<Long> modular = new Elimination<>(generic.field(), unknowns, UnaryOperator.identity());
        List<List<Integer>> used = new ArrayList<>();
        for (EquationAtMu row : rows) {
            Elimination.Effect effect = modular.add(row.entries());
            if (effect == Elimination.Effect.CONTRADICTS) {
                return Optional.empty();
            } else if (effect == Elimination.Effect.NARROWS) {
                used.add(row.mu());
            }
        }
        SymbolicParameters symbols = new SymbolicParameters(parameters, Set.of());
        Elimination<RationalFunction> exact = new Elimination<>(symbols.point().field(), unknowns, symbols::factored);
        QuantityValues values = new QuantityValues(sums, false);
        for (int k = 0; k < used.size(); k++) {
            Progress.report("Solving for the coefficients", (double) k / used.size());
            List<Equation> parts = law.equations(withMu(used.get(k)));
            parts.forEach(part -> part.boundaries()
                    .forEach(boundary -> symbols.requireWithinReach(boundary, () -> sums.graph(boundary))));
            Progress.quietly(() -> exact.add(entries(parts, values, symbols.point()).stream()
                    .map(symbols::factored)
                    .toList()));
        }
        List<FactoredFormula> coefficients =
                exact.solution().stream().map(symbols::formula).toList();
        List<Long> found = coefficients.stream()
                .map(coefficient -> generic.value(coefficient.expr()))
                .toList();
        if (!found.equals(modular.solution())) {
            throw new IllegalStateException("The coefficients do not fit the other μ");
        }
        return Optional.of(new Relation(
                coefficients, text(coefficients), used, rows.size() - used.size(), unknowns - used.size()));
    }

    /** The equations that are not 0 = 0, those with the fewest states first. */
    private List<EquationAtMu> rows(ParameterValues<Long> generic) {
        WeightTables ones = WeightTables.PAPER;
        for (Table table : Table.OF_THE_LATTICE) {
            for (Cell cell : table.cells()) {
                ones = ones.with(cell, Expr.of(1));
            }
        }
        ParameterValues<DoubleBall> counting =
                new ParameterValues<>(DoubleBall.FIELD, name -> DoubleBall.FIELD.one(), ones);
        QuantityValues values = new QuantityValues(sums, true);
        List<List<Integer>> all =
                Boundary.everyMu(at.boundary().n(), at.boundary().columns()).toList();
        List<EquationAtMu> rows = new ArrayList<>();
        for (int k = 0; k < all.size(); k++) {
            Progress.report("Setting up an equation for each μ", (double) k / all.size());
            Case here = withMu(all.get(k));
            if (law.indices(here.boundary()).contains(at.index())
                    && law.unmet(here).isEmpty()) {
                List<Equation> parts = law.equations(here);
                double states = Progress.quietly(() -> parts.stream()
                        .flatMap(part -> part.boundaries().stream())
                        .mapToDouble(boundary -> values.one(
                                        new Quantity.Lattice(boundary, Spectral.upTo(boundary.n()), false), counting)
                                .real())
                        .sum());
                rows.add(new EquationAtMu(all.get(k), Progress.quietly(() -> entries(parts, values, generic)), states));
            }
        }
        rows.removeIf(row -> row.entries().stream().allMatch(entry -> entry == 0));
        rows.sort(Comparator.comparingDouble(EquationAtMu::states));
        return rows;
    }

    /** With the unknowns brought to the right side, and the rest to the left. */
    private static <T> List<T> entries(List<Equation> parts, QuantityValues values, ParameterValues<T> point) {
        List<T> entries = new ArrayList<>();
        parts.forEach(part ->
                entries.add(point.field().subtract(values.sum(part.right(), point), values.sum(part.left(), point))));
        entries.add(point.field().negate(entries.remove(0)));
        return entries;
    }

    private Case withMu(List<Integer> mu) {
        return at.with(new Boundary(at.boundary().columns(), at.boundary().sigma(), mu));
    }

    private String text(List<FactoredFormula> coefficients) {
        ParsedClaim claim = law.parsed();
        StringBuilder text = new StringBuilder(claim.text());
        for (int k = coefficients.size() - 1; k >= 0; k--) {
            Span span = claim.unknowns().get(k);
            String formula = Notation.SAGE
                    .print(SymbolicParameters.inQ(coefficients.get(k)))
                    .replace('*', ' ')
                    .replaceAll("x(\\d)", "x_$1");
            text.replace(
                    span.start(),
                    span.end(),
                    (span.start() > 0 && text.charAt(span.start() - 1) != ' ' ? " (" : "(") + formula + ")");
        }
        String loops = law.describe(at.index()).replaceAll(", (?=[A-Za-z])", " and ");
        return ("if sigma = (" + at.boundary().sigma() + ")" + (loops.isEmpty() ? "" : " and " + loops) + "\nif L = "
                                + at.boundary().columns() + "\n")
                        .replace('−', '-')
                + text;
    }
}
