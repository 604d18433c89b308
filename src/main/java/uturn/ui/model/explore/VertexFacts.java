package uturn.ui.model.explore;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import uturn.figure.Figure;
import uturn.figure.Typeset;
import uturn.figure.lattice.VertexPicture;
import uturn.model.parameter.Calculator;
import uturn.model.state.Vertex;
import uturn.model.weight.Cell;
import uturn.model.weight.Weight;
import uturn.number.expression.Expr;
import uturn.work.Progress;
import uturn.work.Refusal;
import uturn.worksheet.input.Inputs;

/** What the vertex panel shows. {@code condition} and {@code formula} are TeX. */
public record VertexFacts(String place, Figure figure, Cell cell, String condition, String formula) {
    /** That is all of them up to n = 3. */
    private static final int MOST_DRAWN = 3;

    static VertexFacts of(Vertex vertex, int n, Calculator calculator) {
        Weight weight = vertex.weight();
        Cell cell = weight.cell();
        String x = Inputs.label("x" + vertex.x().index());
        Expr formula = calculator.weights().formula(weight);
        List<Vertex> others = vertex.alternatives().stream()
                .filter(other -> other.l() != vertex.l())
                .toList();
        List<VertexPicture.Alternative> heaviest = others.stream()
                .map(other -> Map.entry(other, size(other, calculator)))
                .sorted(Map.Entry.<Vertex, Double>comparingByValue().reversed())
                .limit(MOST_DRAWN)
                .map(Map.Entry::getKey)
                .map(other ->
                        new VertexPicture.Alternative(other, unlessRefused(() -> calculator.weight(other.weight()))))
                .toList();
        return new VertexFacts(
                vertex.isCap()
                        ? "Cap of rows " + (vertex.row() - 1) + " and " + vertex.row() + ", at " + x
                        : cell.table().title() + " at row " + vertex.row() + ", column " + vertex.column() + ", at "
                                + x,
                VertexPicture.of(vertex, n, heaviest, others.size() - heaviest.size()),
                cell,
                Typeset.words((calculator.weights().changed().contains(cell)
                                        ? "Your weight"
                                        : cell.table().reference())
                                + ", case ")
                        + cell.conditionTex(),
                formula.tex()
                        + (formula instanceof Expr.Literal
                                ? ""
                                : calculator.weight(weight).equationTex(5)));
    }

    private static double size(Vertex vertex, Calculator calculator) {
        Progress.checkCancelled();
        return unlessRefused(() -> calculator.estimate(vertex.weight()).logModulus())
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** A changed cell may have a pole that no state of this boundary meets. */
    private static <T> Optional<T> unlessRefused(Supplier<T> weight) {
        try {
            return Optional.of(weight.get());
        } catch (Refusal pole) {
            return Optional.empty();
        }
    }
}
