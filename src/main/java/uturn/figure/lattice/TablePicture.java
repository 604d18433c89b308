package uturn.figure.lattice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import uturn.engine.states.DiagramGraph;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Sketch;
import uturn.identity.law.Case;
import uturn.identity.paper.Stochasticity;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.Spectral;
import uturn.model.diagram.Diagram;
import uturn.model.diagram.Filling;
import uturn.model.weight.Cell;
import uturn.model.weight.Table;

/** A table of weights: each cell as a vertex that belongs to it, with its case and its formula. */
public final class TablePicture {
    private static final int N = 3;
    private static final double CELL = 300;

    private TablePicture() {}

    public static Figure of(Table table) {
        Map<Cell, Figure> examples = new EnumMap<>(Cell.class);
        for (Diagram diagram : vertices(table)) {
            for (Filling filling : new DiagramGraph(diagram, true).fillings(10)) {
                examples.computeIfAbsent(
                        filling.weights().get(0).cell(),
                        cell -> new DiagramPicture(diagram, N).draw(Optional.of(filling), label -> false, false));
            }
        }
        Sketch sketch = new Sketch();
        for (int k = 0; k < table.cells().size(); k++) {
            Cell cell = table.cells().get(k);
            Figure card = Figure.column(
                    List.of(
                            Figure.text(cell.conditionTex(), 17, Ink.MUTED),
                            Objects.requireNonNull(examples.get(cell)).scaled(0.85),
                            Figure.text(
                                            cell.paperFormula()
                                                    .substitute(Map.of(
                                                            "x",
                                                            Spectral.of(1).expr(),
                                                            "y",
                                                            Spectral.of(2).expr()))
                                                    .tex(),
                                            19,
                                            Ink.TEXT)
                                    .noWiderThan(CELL - 20)),
                    10);
            int line = k / 3;
            sketch.add(card.at(k % 3 * CELL - card.width() / 2, line * 205.0));
        }
        return sketch.figure();
    }

    /** Single vertices with every small input, the simplest first. */
    private static List<Diagram> vertices(Table table) {
        Spectral x = Spectral.of(1);
        if (table == Table.NEW_CAP || table == Table.C1 || table == Table.C2) {
            return List.of(new Diagram(
                    List.of(new Diagram.Row(Table.DELTA, x), new Diagram.Row(Table.DELTA, x.inverse())),
                    List.of(),
                    List.of(new Diagram.Cap(table, x, 1)),
                    Diagram.Outer.leftOnly(List.of(0, 0))));
        }
        Diagram vertex = new Stochasticity(table).example(N, Case.Index.NONE);
        List<Diagram> all = new ArrayList<>();
        boolean crossing = vertex.outer().below().isEmpty() && vertex.caps().isEmpty();
        for (int other : crossing ? List.of(1, 2) : List.of(0, 2, -2)) {
            for (int j : crossing ? List.of(1, 2) : List.of(0, 1, -1)) {
                List<ColorVector> labels = new ArrayList<>(
                        Collections.nCopies(vertex.outer().labels().size(), ColorVector.of(other)));
                labels.set(
                        table == Table.DELTA || table == Table.CAP
                                ? 1
                                : table == Table.GAMMA || table == Table.GAMMA_GAMMA ? 0 : 3,
                        ColorVector.of(j));
                all.add(vertex.withLabels(labels));
            }
        }
        return all;
    }
}
