package uturn.figure.lattice;

import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import uturn.engine.states.DiagramGraph;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Sketch;
import uturn.figure.Target;
import uturn.figure.Typeset;
import uturn.identity.paper.Stochasticity;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.Spectral;
import uturn.model.diagram.Diagram;
import uturn.model.diagram.Filling;
import uturn.model.diagram.Outer;
import uturn.model.weight.Cell;
import uturn.model.weight.Table;
import uturn.model.weight.WeightTables;

/** A table of weights: each cell as a vertex that belongs to it, with its case and its formula. */
public final class TablePicture {
    private static final int N = 3;
    private static final double CELL = 320;
    private static final double HEIGHT = 176;
    private static final int LONGEST = 900;

    private TablePicture() {}

    /** As the paper prints it, with formulas large enough to read the exponents of their exponents. */
    public static Figure of(Table table) {
        Map<Cell, Figure> examples = examples(table);
        List<Figure> cells = new ArrayList<>();
        for (Cell cell : table.cells()) {
            Figure vertex = Objects.requireNonNull(examples.get(cell)).withoutSpots();
            cells.add(Figure.column(
                    List.of(
                            Figure.row(
                                    List.of(vertex.scaled(0.72), Figure.text(cell.conditionTex(), 20, Ink.MUTED)), 12),
                            Figure.text(WeightTables.PAPER.formula(cell).tex(), 29, Ink.TEXT)),
                    8));
        }
        int abreast = cells.size() > 3 ? 3 : 2;
        double width = cells.stream().mapToDouble(Figure::width).max().orElse(0) + 30;
        double height = cells.stream().mapToDouble(Figure::height).max().orElse(0) + 28;
        Sketch sketch = new Sketch();
        for (int k = 0; k < cells.size(); k++) {
            int line = k / abreast;
            sketch.add(cells.get(k).at(k % abreast * width - cells.get(k).width() / 2, line * height));
            sketch.line(
                    new RoundRectangle2D.Double(
                            (k % abreast - 0.5) * width + 4, line * height - 9, width - 8, height - 8, 14, 14),
                    Ink.GRID.tint(50),
                    1);
        }
        return sketch.figure();
    }

    /** Changed cells stand out, {@code faulty} ones are marked, and the selected one has a frame. */
    public static Figure of(Table table, WeightTables tables, Set<Cell> faulty, Optional<Cell> selected) {
        Map<Cell, Figure> examples = examples(table);
        Map<Cell, Figure> undigited = new EnumMap<>(examples);
        undigited.replaceAll((cell, vertex) -> vertex.withoutText());
        return laidOut(table, tables, faulty, selected, examples, false)
                .or(laidOut(table, tables, faulty, selected, examples, true))
                .orFromAfar(laidOut(table, tables, faulty, selected, undigited, false));
    }

    /** In a {@code wide} cell the vertex stands at its full size beside the rest, and otherwise small, above the formula. */
    private static Figure laidOut(
            Table table,
            WeightTables tables,
            Set<Cell> faulty,
            Optional<Cell> selected,
            Map<Cell, Figure> examples,
            boolean wide) {
        double beside =
                examples.values().stream().mapToDouble(Figure::width).max().orElse(0) + 16;
        double width = wide ? beside + CELL - 60 : CELL;
        double height = wide
                ? Math.max(
                        140,
                        examples.values().stream()
                                        .mapToDouble(Figure::height)
                                        .max()
                                        .orElse(0)
                                + 18)
                : HEIGHT;
        double room = width - (wide ? beside : 0) - 24;
        Sketch sketch = new Sketch();
        for (int k = 0; k < table.cells().size(); k++) {
            Cell cell = table.cells().get(k);
            boolean changed = tables.changed().contains(cell);
            Ink ink = faulty.contains(cell) ? Ink.ALERT : changed ? Ink.ACCENT : Ink.TEXT;
            String tex = tables.faults().containsKey(cell)
                    ? Typeset.words("cannot be read")
                    : tables.formula(cell).tex();
            Figure formula = Figure.text(tex.length() > LONGEST ? Typeset.words("a long formula") : tex, 23, ink)
                    .noWiderThan(room);
            double x = k % 3 * width;
            int line = k / 3;
            double y = line * height;
            RoundRectangle2D frame = new RoundRectangle2D.Double(x - width / 2 + 4, y, width - 8, height - 8, 14, 14);
            if (changed || faulty.contains(cell)) {
                sketch.add(new Mark.Fill(frame, ink.tint(8), 0));
            }
            if (selected.isPresent()) {
                sketch.line(
                        frame, selected.get() == cell ? Ink.ACCENT : Ink.GRID.tint(50), selected.get() == cell ? 3 : 1);
            }
            Figure vertex = Objects.requireNonNull(examples.get(cell)).withoutSpots();
            Figure condition = Figure.text(cell.conditionTex(), 20, Ink.MUTED);
            formula = formula.scaled(Math.min(1, 64 / formula.height()));
            if (wide) {
                Figure words = Figure.column(List.of(condition, formula), 14);
                sketch.add(vertex.at(
                                frame.getX() + beside - 6 - vertex.width(), frame.getCenterY() - vertex.height() / 2))
                        .add(words.at(x + beside / 2 - words.width() / 2, frame.getCenterY() - words.height() / 2));
            } else {
                Figure top = Figure.row(List.of(vertex.scaled(Math.min(1, 88 / vertex.height())), condition), 10)
                        .noWiderThan(room);
                sketch.add(top.at(x - top.width() / 2, y + 50 - top.height() / 2))
                        .add(formula.at(x - formula.width() / 2, y + 130 - formula.height() / 2));
            }
            sketch.cover(frame.getBounds2D());
            selected.ifPresent(any ->
                    sketch.spot(frame, new Target.TableCell(cell), "Click to type another formula for this cell."));
        }
        return sketch.figure();
    }

    private static Map<Cell, Figure> examples(Table table) {
        Map<Cell, Figure> examples = new EnumMap<>(Cell.class);
        for (Diagram diagram : vertices(table)) {
            for (Filling filling : DiagramGraph.open(diagram).fillings(10)) {
                examples.computeIfAbsent(
                        filling.weights().get(0).cell(),
                        cell -> new DiagramPicture(diagram, N).draw(Optional.of(filling), label -> -1, false));
            }
        }
        return examples;
    }

    /** Single vertices with every small input, the simplest first. */
    private static List<Diagram> vertices(Table table) {
        Spectral x = Spectral.of(1);
        if (table == Table.NEW_CAP || table == Table.C1 || table == Table.C2) {
            return List.of(new Diagram(
                    List.of(new Diagram.Row(Table.DELTA, x), new Diagram.Row(Table.DELTA, x.inverse())),
                    List.of(),
                    List.of(new Diagram.Cap(table, x, 1)),
                    Outer.leftOnly(List.of(0, 0))));
        }
        Diagram vertex = new Stochasticity(table).vertex(N);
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
