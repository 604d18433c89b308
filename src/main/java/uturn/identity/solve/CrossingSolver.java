package uturn.identity.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import uturn.engine.formula.KeptValues;
import uturn.engine.formula.Residues;
import uturn.engine.formula.SymbolicParameters;
import uturn.engine.states.DiagramGraph;
import uturn.identity.check.Labellings;
import uturn.identity.law.Case;
import uturn.identity.law.Law;
import uturn.identity.law.Quantity;
import uturn.identity.law.Statement;
import uturn.identity.law.Term;
import uturn.identity.paper.PaperStatements;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.SignedPermutation;
import uturn.model.parameter.ParameterValues;
import uturn.model.parameter.Parameters;
import uturn.model.weight.Cell;
import uturn.model.weight.Table;
import uturn.model.weight.WeightTables;
import uturn.number.exact.Elimination;
import uturn.number.exact.Field;
import uturn.number.expression.Expr;
import uturn.number.symbolic.RationalFunction;
import uturn.number.text.NumberText;
import uturn.work.Progress;
import uturn.work.Refusal;

/**
 * Finds the R table that the current Γ and Δ tables ask for. It never reads the R tables.
 *
 * <p>Each state on either side of the Yang–Baxter equation has exactly one R vertex. So for each labelling of the outer edges
 * the equation is linear in the five cells, and the coefficient of a cell is what is left if that cell is 1 and the others
 * are 0. The first cell, (i, i, i, i), is fixed at 1. All equations are solved at a generic point modulo a prime, and the few
 * that matter are then solved as rational functions.
 */
public final class CrossingSolver {
    /** One labelling, and the coefficient of each cell in its left side minus its right side, in x and y. */
    public record LinearEquation(Case at, Map<Cell, Expr> coefficients) {}

    /**
     * What was found.
     *
     * @param cells the solution in x and y, or empty if there is none
     * @param equations those that fix the solution, or else a smallest set that contradict each other
     * @param total how many different equations there are
     * @param free how many cells could be anything. They are set to 0.
     */
    public record Result(
            Statement statement, Map<Cell, Expr> cells, List<LinearEquation> equations, int total, int free) {
        public String sentence() {
            if (cells.isEmpty()) {
                return "There is no R table of this shape: "
                        + (equations.size() == 1
                                ? "one equation cannot hold"
                                : equations.size() + " equations contradict each other")
                        + " once (i, i, i, i) is 1.";
            }
            return NumberText.count(equations.size(), "equation") + " gave this table, and it satisfies all "
                    + NumberText.count(total) + "."
                    + (free == 0
                            ? ""
                            : " It is not the only one: " + NumberText.count(free, "cell")
                                    + " can be chosen freely, and 0 is taken.");
        }
    }

    private record LabelledEquation(Case at, List<Long> entries) {}

    private static final Map<String, Expr> X_AND_Y = Map.of("x1", new Expr.Symbol("x"), "x2", new Expr.Symbol("y"));

    private final Table table;
    private final Statement statement;
    private final Law law;
    private final KeptValues values;
    private final WeightTables weights;
    private final int unknowns;

    private CrossingSolver(Table table, Parameters parameters, Set<String> kept) {
        this.table = table;
        values = new KeptValues(parameters, kept);
        weights = parameters.weights();
        statement = PaperStatements.yangBaxter(table);
        law = statement.law();
        unknowns = table.cells().size() - 1;
    }

    /** With the {@code kept} parameters as numbers. x and y always stay symbols. */
    public static Result solve(Table table, Parameters parameters, Set<String> kept) {
        if (kept.stream().anyMatch(name -> name.matches("x\\d+"))) {
            throw new Refusal("An R table is a function of its own x and y, so no xᵢ can be kept as a number.");
        }
        return new CrossingSolver(table, parameters, kept).solve();
    }

    private Result solve() {
        ParameterValues<Long> generic = Residues.generic(values);
        List<LabelledEquation> rows = rows(generic);
        Elimination<Long> modular = new Elimination<>(generic.field(), unknowns, UnaryOperator.identity());
        List<LabelledEquation> used = new ArrayList<>();
        SymbolicParameters symbols = new SymbolicParameters(values);
        for (LabelledEquation row : rows) {
            Elimination.Effect effect = modular.add(row.entries());
            if (effect == Elimination.Effect.CONTRADICTS) {
                List<Integer> smallest = Contradiction.smallest(
                        generic.field(),
                        rows.stream().map(LabelledEquation::entries).toList());
                return new Result(
                        statement,
                        Map.of(),
                        smallest.stream()
                                .map(k -> linear(rows.get(k).at(), symbols))
                                .toList(),
                        rows.size(),
                        0);
            } else if (effect == Elimination.Effect.NARROWS) {
                used.add(row);
            }
        }
        Field<RationalFunction> field = symbols.point().field();
        Elimination<RationalFunction> exact = new Elimination<>(field, unknowns, symbols::factored);
        used.forEach(row -> exact.add(entries(coefficients(row.at(), symbols), field)));
        List<Expr> solution = exact.solution().stream()
                .map(value -> SymbolicParameters.inQ(symbols.formula(value)))
                .toList();
        if (!solution.stream().map(generic::value).toList().equals(modular.solution())) {
            throw new IllegalStateException("The solution does not fit the other equations");
        }
        Map<Cell, Expr> cells = new EnumMap<>(Cell.class);
        for (int k = 0; k <= unknowns; k++) {
            cells.put(
                    table.cells().get(k),
                    k == 0 ? Expr.of(1) : solution.get(k - 1).substitute(X_AND_Y));
        }
        return new Result(
                statement,
                cells,
                used.stream().map(row -> linear(row.at(), symbols)).toList(),
                rows.size(),
                unknowns - used.size());
    }

    /** The different equations, the simplest first: two colors with up to three paths below, and three with up to two. */
    private List<LabelledEquation> rows(ParameterValues<Long> generic) {
        List<ParameterValues<Long>> units = units(generic);
        Field<Long> field = generic.field();
        List<Case> inputs = Stream.of(2, 3)
                .flatMap(n -> new Labellings(
                                law,
                                new Boundary(1, SignedPermutation.identity(n), Collections.nCopies(n, 1)),
                                Case.Index.NONE,
                                false)
                        .inputs().stream())
                .filter(at -> at.boundary().n() == 2
                        || at.labels().stream()
                                        .flatMap(label -> label.colors().stream())
                                        .map(Math::abs)
                                        .distinct()
                                        .count()
                                == 3)
                .sorted(Comparator.comparingInt(
                        at -> at.labels().stream().mapToInt(ColorVector::size).sum()))
                .toList();
        Map<List<Long>, LabelledEquation> rows = new LinkedHashMap<>();
        for (int k = 0; k < inputs.size(); k++) {
            Progress.report("Setting up the equations", (double) k / inputs.size());
            Case input = inputs.get(k);
            Progress.quietly(() -> byOutputs(input, units)).forEach((labels, coefficients) -> {
                List<Long> entries = entries(coefficients, field);
                entries.stream()
                        .filter(entry -> !field.isZero(entry))
                        .findFirst()
                        .map(field::inverse)
                        .ifPresent(scale -> rows.putIfAbsent(
                                entries.stream()
                                        .map(entry -> field.multiply(entry, scale))
                                        .toList(),
                                new LabelledEquation(input.withLabels(labels), entries)));
            });
        }
        return List.copyOf(rows.values());
    }

    /** For each way to label the outputs, the coefficient of each cell. */
    private <T> Map<List<ColorVector>, List<T>> byOutputs(Case input, List<ParameterValues<T>> units) {
        Field<T> field = units.get(0).field();
        Map<List<ColorVector>, List<T>> coefficients = new LinkedHashMap<>();
        List<Term> sides = law.equation(input).terms();
        for (int side = 0; side < 2; side++) {
            DiagramGraph graph =
                    DiagramGraph.open(((Quantity.Piece) sides.get(side).quantity()).diagram());
            List<List<ColorVector>> outcomes = graph.outcomes();
            for (int cell = 0; cell <= unknowns; cell++) {
                Field.Scaled<T> sums = graph.sums(units.get(cell));
                T scale = field.inverse(side == 0 ? sums.denominator() : field.negate(sums.denominator()));
                for (int k = 0; k < outcomes.size(); k++) {
                    List<T> row = coefficients.computeIfAbsent(
                            outcomes.get(k), any -> new ArrayList<>(Collections.nCopies(unknowns + 1, field.zero())));
                    row.set(
                            cell,
                            field.add(
                                    row.get(cell),
                                    field.multiply(sums.numerators().get(k), scale)));
                }
            }
        }
        return coefficients;
    }

    private List<RationalFunction> coefficients(Case at, SymbolicParameters symbols) {
        return Objects.requireNonNull(byOutputs(at, units(symbols.point())).get(at.labels())).stream()
                .map(symbols::factored)
                .toList();
    }

    private LinearEquation linear(Case at, SymbolicParameters symbols) {
        List<RationalFunction> coefficients = coefficients(at, symbols);
        Map<Cell, Expr> nonzero = new EnumMap<>(Cell.class);
        for (int k = 0; k <= unknowns; k++) {
            if (!symbols.point().field().isZero(coefficients.get(k))) {
                nonzero.put(
                        table.cells().get(k),
                        SymbolicParameters.inQ(symbols.formula(coefficients.get(k)))
                                .substitute(X_AND_Y));
            }
        }
        return new LinearEquation(at, nonzero);
    }

    /** For each cell, the weights with 1 in that cell and 0 in the rest of its table. */
    private <T> List<ParameterValues<T>> units(ParameterValues<T> point) {
        List<ParameterValues<T>> units = new ArrayList<>();
        for (Cell one : table.cells()) {
            WeightTables tables = weights;
            for (Cell cell : table.cells()) {
                tables = tables.with(cell, Expr.of(cell == one ? 1 : 0));
            }
            units.add(point.with(tables));
        }
        return units;
    }

    /** The first cell is 1, so its coefficient goes to the right side. */
    private static <T> List<T> entries(List<T> coefficients, Field<T> field) {
        return Stream.concat(coefficients.stream().skip(1), Stream.of(field.negate(coefficients.get(0))))
                .toList();
    }
}
