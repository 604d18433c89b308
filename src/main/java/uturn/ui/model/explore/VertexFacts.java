package uturn.ui.model.explore;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import uturn.figure.Figure;
import uturn.figure.Typeset;
import uturn.figure.lattice.VertexPicture;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.Spectral;
import uturn.model.diagram.Diagram;
import uturn.model.diagram.Filling;
import uturn.model.diagram.Junction;
import uturn.model.diagram.Wiring;
import uturn.model.parameter.Calculator;
import uturn.model.state.Vertex;
import uturn.model.weight.Cell;
import uturn.model.weight.Table;
import uturn.model.weight.Weight;
import uturn.number.expression.Expr;
import uturn.number.expression.Notation;
import uturn.work.Progress;
import uturn.work.Refusal;
import uturn.worksheet.input.Inputs;

/** What the vertex panel shows. {@code condition} and {@code formula} are TeX. */
public record VertexFacts(String place, Figure figure, Cell cell, String condition, String formula) {
    /** That is all of them up to n = 3. */
    private static final int MOST_DRAWN = 3;

    static VertexFacts of(Vertex vertex, int n, Calculator calculator) {
        String at = ", at " + Inputs.label("x" + vertex.x().index());
        return of(
                vertex.isCap()
                        ? "Cap of rows " + (vertex.row() - 1) + " and " + vertex.row() + at
                        : Table.ofRow(vertex.row()).title() + " at row " + vertex.row() + ", column " + vertex.column()
                                + at,
                picture(vertex, vertex.x(), n, calculator),
                vertex.weight(),
                calculator);
    }

    /** Of a junction of a diagram, in one of its states. */
    public static VertexFacts of(Diagram diagram, Junction junction, Filling state, int n, Calculator calculator) {
        Weight weight = state.weights().get(new Wiring(diagram).junctions().indexOf(junction));
        List<ColorVector> in = junction.in().stream().map(state.edges()::get).toList();
        int out = state.edges().get(junction.out().get(0)).color();
        String at = ", at " + Notation.PLAIN.print(junction.x().expr());
        String rows = " of rows " + (junction.row() + 1) + " and " + (junction.row() + 2);
        return switch (junction.table()) {
            case GAMMA, DELTA ->
                of(
                        junction.table().title() + " at row " + (junction.row() + 1) + at,
                        picture(
                                new Vertex(
                                        junction.table() == Table.GAMMA ? 2 : 1,
                                        1,
                                        in.get(1),
                                        in.get(0).color(),
                                        out),
                                junction.x(),
                                n,
                                calculator),
                        weight,
                        calculator);
            case CAP ->
                of(
                        "Cap" + rows + at,
                        picture(
                                new Vertex(2, 0, ColorVector.EMPTY, in.get(0).color(), out),
                                junction.x(),
                                n,
                                calculator),
                        weight,
                        calculator);
            default ->
                of(
                        junction.table().title() + " crossing" + rows + at + " and "
                                + Notation.PLAIN.print(junction.y().expr()),
                        VertexPicture.crossing(
                                diagram.rowsAt(junction.piece()).subList(junction.row(), junction.row() + 2),
                                in,
                                weight,
                                n,
                                other -> unlessRefused(() -> calculator.weight(other))),
                        weight,
                        calculator);
        };
    }

    private static VertexFacts of(String place, Figure figure, Weight weight, Calculator calculator) {
        Cell cell = weight.cell();
        Expr formula = calculator.weights().formula(weight);
        return new VertexFacts(
                place,
                figure,
                cell,
                Typeset.words((calculator.weights().changed().contains(cell)
                                        ? "Your weight"
                                        : cell.table().reference()) + ", case ")
                        + cell.conditionTex(),
                formula.tex()
                        + (formula instanceof Expr.Literal
                                ? ""
                                : calculator.weight(weight).equationTex(5)));
    }

    private static Figure picture(Vertex vertex, Spectral x, int n, Calculator calculator) {
        List<Vertex> others = vertex.alternatives().stream()
                .filter(other -> other.l() != vertex.l())
                .toList();
        List<VertexPicture.Alternative> heaviest = others.stream()
                .map(other -> Map.entry(other, size(other.weight(x), calculator)))
                .sorted(Map.Entry.<Vertex, Double>comparingByValue().reversed())
                .limit(MOST_DRAWN)
                .map(Map.Entry::getKey)
                .map(other ->
                        new VertexPicture.Alternative(other, unlessRefused(() -> calculator.weight(other.weight(x)))))
                .toList();
        return VertexPicture.of(vertex, n, heaviest, others.size() - heaviest.size());
    }

    private static double size(Weight weight, Calculator calculator) {
        Progress.checkCancelled();
        return unlessRefused(() -> calculator.estimate(weight).logModulus()).orElse(Double.POSITIVE_INFINITY);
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
