package uturn.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import uturn.figure.Target;
import uturn.identity.language.DiagramText;
import uturn.model.boundary.Spectral;
import uturn.model.diagram.Chain;
import uturn.model.diagram.Diagram;
import uturn.model.diagram.Outer;
import uturn.model.diagram.Rewiring;
import uturn.model.weight.Table;
import uturn.number.expression.Expr;
import uturn.number.expression.Notation;
import uturn.ui.identities.EdgeMenus;
import uturn.ui.model.diagram.DiagramModel;
import uturn.ui.model.diagram.ShownDiagram;
import uturn.ui.widget.Views;

/** The menus that change a diagram, for each part of its picture. */
final class WiringMenus {
    private static final int MOST_OFFERED = 8;

    private final DiagramModel model;
    private final Diagram diagram;
    private final int n;
    private final int colors;

    /** Asks for a formula under this name, with this text to begin with. */
    private final Asker asker;

    interface Asker {
        void ask(String name, String start, Consumer<String> typed);
    }

    WiringMenus(DiagramModel model, ShownDiagram drawing, Asker asker) {
        this.model = model;
        n = drawing.context().boundary().n();
        this.asker = asker;
        diagram = drawing.diagram();
        colors = drawing.n();
    }

    /** What the Add button offers. */
    List<MenuItem> additions() {
        List<MenuItem> items = new ArrayList<>();
        Spectral x = Spectral.upTo(n).stream()
                .filter(each -> diagram.rows().stream().noneMatch(row -> row.x().equals(each)))
                .findFirst()
                .orElse(Spectral.of(n));
        for (boolean onTop : List.of(true, false)) {
            for (Table kind : diagram.caps().isEmpty() ? List.of(Table.GAMMA, Table.DELTA) : List.of(Table.GAMMA)) {
                items.add(edit(
                        (diagram.caps().isEmpty() ? "A " + kind.title() + " row" : "A pair of rows")
                                + (onTop ? " on top" : " at the bottom"),
                        rewiring -> rewiring.addRow(onTop, kind, x)));
            }
        }
        Menu crossings = new Menu("A crossing on the left");
        IntStream.range(0, diagram.rows().size() - 1)
                .forEach(row -> crossings.getItems().add(crossing("Rows", 0, row)));
        items.addAll(List.of(
                new SeparatorMenuItem(),
                edit("A column on the left", rewiring -> rewiring.add(0, new Diagram.Column())),
                edit(
                        "A column on the right",
                        rewiring -> rewiring.add(diagram.pieces().size(), new Diagram.Column())),
                crossings,
                new SeparatorMenuItem(),
                caps()));
        return items;
    }

    List<MenuItem> edge(int label) {
        Outer outer = diagram.outer();
        Outer.Side side = outer.sideOf(label);
        int place = label - outer.first(side);
        List<MenuItem> items = new ArrayList<>(EdgeMenus.of(
                side,
                outer.labels().get(label),
                colors,
                paths -> model.rewire(rewiring -> rewiring.setLabel(side, place, Optional.of(paths)))));
        items.add(1, edit("Any", rewiring -> rewiring.setLabel(side, place, Optional.empty())));
        return items;
    }

    List<MenuItem> of(Target.Wire part) {
        int piece = part.piece();
        if (part.kind() == Target.Wire.Kind.ROW) {
            return row(part.row());
        } else if (part.kind() == Target.Wire.Kind.GAP || part.kind() == Target.Wire.Kind.ATTACH) {
            return Stream.of(
                            crossing("Add a crossing of rows", piece, part.row()),
                            edit("Add a column", rewiring -> rewiring.add(piece, new Diagram.Column())),
                            caps())
                    .limit(piece == diagram.pieces().size() ? 3 : 2)
                    .toList();
        } else if (piece == diagram.pieces().size()) {
            return List.of(caps());
        } else if (diagram.pieces().get(piece) instanceof Diagram.Column column) {
            return List.of(
                    typed(
                            "Spin",
                            "s",
                            column.spin(),
                            (rewiring, spin) -> rewiring.set(
                                    piece,
                                    new Diagram.Column(
                                            spin.filter(any -> !any.equals(new Expr.Symbol("s"))), column.rapidity()))),
                    typed(
                            "Rapidity",
                            "1",
                            column.rapidity(),
                            (rewiring, y) -> rewiring.set(
                                    piece,
                                    new Diagram.Column(column.spin(), y.filter(any -> !any.equals(Expr.of(1)))))),
                    edit("Remove this column", rewiring -> rewiring.remove(piece)));
        }
        return List.of(
                slide("Take it all the way", piece, Chain.Held::allTheWay),
                slide("Slide it to the right", piece, held -> held.toward(piece + 1)),
                slide("Slide it to the left", piece, held -> held.toward(piece - 1)),
                slide("Take it round the caps", piece, Chain.Held::roundTheCaps),
                new SeparatorMenuItem(),
                edit("Remove this crossing", rewiring -> rewiring.remove(piece)));
    }

    private List<MenuItem> row(int row) {
        Diagram.Row line = diagram.rows().get(row);
        Table other = line.kind() == Table.GAMMA ? Table.DELTA : Table.GAMMA;
        List<MenuItem> items = new ArrayList<>(List.of(
                edit("Make it a " + other.title() + " row", rewiring -> rewiring.setKind(row, other)),
                new SeparatorMenuItem()));
        Spectral.upTo(Math.min(n, MOST_OFFERED))
                .forEach(x -> items.add(edit(
                        "Parameter " + Notation.PLAIN.print(x.expr()), rewiring -> rewiring.setParameter(row, x))));
        items.addAll(List.of(
                typed(
                        "Another parameter",
                        "",
                        Optional.of(line.x().expr()),
                        (rewiring, z) -> rewiring.setParameter(row, Spectral.of(z.orElseThrow(), Map.of()))),
                new SeparatorMenuItem(),
                edit(
                        diagram.caps().isEmpty() ? "Remove this row" : "Remove both rows of its cap",
                        rewiring -> rewiring.removeRow(row))));
        return items;
    }

    private MenuItem crossing(String words, int gap, int row) {
        return edit(
                words + " " + (row + 1) + " and " + (row + 2),
                rewiring -> rewiring.add(gap, new Diagram.Crossing(row)));
    }

    private MenuItem caps() {
        return edit(
                diagram.caps().isEmpty() ? "Add caps" : "Remove the caps",
                rewiring -> rewiring.setCaps(diagram.caps().isEmpty()));
    }

    private MenuItem slide(String text, int piece, UnaryOperator<Chain.Held> gesture) {
        Optional<Chain> moved = model.hold(piece)
                .flatMap(held -> Optional.of(gesture.apply(held).chain()).filter(chain -> !chain.equals(held.chain())));
        MenuItem item = Views.item(text, () -> moved.ifPresent(model::keep));
        item.setDisable(moved.isEmpty());
        return item;
    }

    private MenuItem typed(
            String name, String usual, Optional<Expr> now, BiFunction<Rewiring, Optional<Expr>, Rewiring> edit) {
        return Views.item(
                name + "…",
                () -> asker.ask(
                        name,
                        now.map(DiagramText::formula).orElse(usual),
                        text -> model.rewire(Optional.of(text), edit)));
    }

    private MenuItem edit(String text, UnaryOperator<Rewiring> edit) {
        return Views.item(text, () -> model.rewire(edit));
    }
}
