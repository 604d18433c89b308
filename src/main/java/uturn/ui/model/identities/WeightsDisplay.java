package uturn.ui.model.identities;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import uturn.engine.formula.SpecialValues;
import uturn.figure.Figure;
import uturn.figure.Typeset;
import uturn.figure.lattice.FigureStyle;
import uturn.figure.lattice.LocalStatesPicture;
import uturn.figure.lattice.TablePicture;
import uturn.identity.check.Comparison;
import uturn.identity.check.Outcome;
import uturn.identity.check.StateSums;
import uturn.identity.check.Verdict;
import uturn.identity.law.Equation;
import uturn.identity.solve.CrossingSolver;
import uturn.model.boundary.Spectral;
import uturn.model.parameter.Calculator;
import uturn.model.parameter.Parameters;
import uturn.model.weight.Cell;
import uturn.model.weight.Table;
import uturn.model.weight.WeightTables;
import uturn.number.ball.CertifiedValue;
import uturn.number.expression.Expr;
import uturn.number.expression.LatexLines;
import uturn.number.expression.Phrase;
import uturn.number.expression.Span;
import uturn.ui.model.Context;
import uturn.work.Refusal;
import uturn.worksheet.Worksheet;

/** Works out what is shown of the editor of the weights, and of solving for R. */
final class WeightsDisplay {
    private WeightsDisplay() {}

    /** It needs no parameters, so it keeps working while a field is wrong. */
    static Display editor(Context context, Worksheet sheet) {
        WeightTables tables = context.reading().tables();
        Map<Cell, String> faults = new EnumMap<>(Cell.class);
        faults.putAll(tables.faults());
        if (context.reading().setup().isPresent()) {
            tables.changed().stream()
                    .filter(cell -> !faults.containsKey(cell))
                    .toList()
                    .forEach(cell -> pole(context, cell).ifPresent(sentence -> faults.put(cell, sentence)));
        }
        Figure figure = TablePicture.of(sheet.cell().table(), tables, faults.keySet(), Optional.of(sheet.cell()));
        return new Display(
                sheet,
                Optional.empty(),
                List.of(),
                figure,
                Display.Caption.plain(sheet.cell().title(), ""),
                0,
                new Display.Extra.Faults(faults));
    }

    /** The solution, and then each equation that leads to it. Without one, the equations that contradict each other. */
    static Display solution(Context context, Worksheet sheet, CrossingSolver.Result result) {
        boolean solved = !result.cells().isEmpty();
        WeightTables tables = context.setup().parameters().weights();
        for (Map.Entry<Cell, Expr> cell : result.cells().entrySet()) {
            tables = tables.with(cell.getKey(), cell.getValue());
        }
        int first = solved ? 1 : 0;
        int steps = first + result.equations().size();
        int step = Math.max(0, Math.min(steps - 1, sheet.identity().step()));
        Display.Extra extra = solved ? new Display.Extra.Solution(result.cells()) : new Display.Extra.None();
        Optional<Outcome> verdict = Optional.of(Outcome.of(solved ? Verdict.PROVED : Verdict.FAILS));
        if (step < first) {
            Table table = result.cells().keySet().iterator().next().table();
            return new Display(
                    sheet,
                    Optional.empty(),
                    List.of(),
                    TablePicture.of(table, tables, Set.of(), Optional.empty()),
                    new Display.Caption(
                            verdict,
                            "A solution",
                            result.sentence() + " Press → to see them." + generic(context),
                            List.of(),
                            Optional.empty()),
                    steps,
                    extra);
        }
        CrossingSolver.LinearEquation linear = result.equations().get(step - first);
        Equation equation = result.statement().law().equation(linear.at());
        Parameters own = context.setup().parameters();
        // The colors in the equation need as many paths, whatever n is.
        Calculator calculator = new Calculator(
                own.withRows(
                                Spectral.formulas(
                                        Spectral.upTo(linear.at().boundary().n())),
                                Map.of())
                        .with(tables),
                CertifiedValue.LEAST_DIGITS,
                false);
        StateSums sums = new StateSums();
        Figure figure = LocalStatesPicture.of(
                equation, Comparison.of(equation, calculator, sums), calculator, sums, FigureStyle.USUAL);
        List<String> tex = tex(linear);
        tex.forEach(Typeset::of);
        return new Display(
                sheet,
                Optional.empty(),
                tex,
                figure.withoutSpots(),
                new Display.Caption(
                        verdict,
                        (solved ? "" : "No solution · ") + "Equation " + (step - first + 1) + " of "
                                + result.equations().size(),
                        solved
                                ? "Each state has one R vertex, so the equation is linear in its weights. The numbers are those of the solution."
                                : result.sentence() + " The numbers are those of the present R table."
                                        + generic(context),
                        List.of(),
                        Optional.empty()),
                steps,
                extra);
    }

    private static String generic(Context context) {
        SpecialValues special = SpecialValues.of(context.setup().parameters(), name -> name.matches("x\\d+"));
        return special.isEmpty() ? "" : " It is solved for generic values, and does not use " + special.text() + ".";
    }

    /** The weight of a cell such as (i, j, j, i) is written R_ijji. */
    private static List<String> tex(CrossingSolver.LinearEquation linear) {
        List<Phrase> terms = new ArrayList<>();
        linear.coefficients().forEach((cell, coefficient) -> {
            Phrase weight = new Phrase.Indexed(
                    Span.NOWHERE,
                    "R",
                    new Phrase.Name(Span.NOWHERE, cell.conditionTex().replaceAll("[^ij]", "")));
            Expr size = coefficient.isNegative() ? coefficient.negate() : coefficient;
            Phrase term =
                    size.equals(Expr.of(1)) ? weight : new Phrase.Product(Span.NOWHERE, List.of(size.phrase(), weight));
            terms.add(coefficient.isNegative() ? new Phrase.Negation(Span.NOWHERE, term) : term);
        });
        Phrase zero = Expr.of(0).phrase();
        return new LatexLines(
                        LatexLines.SCREEN,
                        Expr.sum(List.copyOf(linear.coefficients().values())).symbols()::contains)
                .lines(Phrase.equation(terms.isEmpty() ? zero : new Phrase.Sum(Span.NOWHERE, terms), zero));
    }

    private static Optional<String> pole(Context context, Cell cell) {
        List<Spectral> x = Table.CROSSINGS.contains(cell.table())
                ? List.of(Spectral.of(1))
                : context.setup().parameters().distinctX();
        try {
            context.brief()
                    .raise(
                            point -> {
                                x.forEach(each -> point.requireFinite(cell, each, Spectral.of(2)));
                                return point;
                            },
                            point -> true);
            return Optional.empty();
        } catch (Refusal pole) {
            return Optional.of("It has a pole here. " + Refusal.explain(pole));
        }
    }
}
