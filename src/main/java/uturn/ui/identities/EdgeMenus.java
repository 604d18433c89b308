package uturn.ui.identities;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import uturn.identity.law.Case;
import uturn.identity.law.LocalLaw;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.Colors;
import uturn.model.diagram.Diagram;
import uturn.model.diagram.Wiring;
import uturn.number.text.NumberText;
import uturn.ui.widget.Views;

/** Menus that set what the outer edges of a local identity carry. */
final class EdgeMenus {
    private static final int MOST_PATHS = 4;
    private static final int MOST_COLORS = 8;

    private final LocalLaw law;
    private final Case at;
    private final Diagram example;
    private final Consumer<Case> chosen;

    EdgeMenus(LocalLaw law, Case at, Consumer<Case> chosen) {
        this.law = law;
        this.at = at;
        this.chosen = chosen;
        example = law.example(at.boundary().n(), at.index());
    }

    /** One submenu for each edge that can be set. */
    List<MenuItem> all() {
        Wiring wiring = new Wiring(example);
        int left = example.outer().left().size();
        List<MenuItem> menus = new ArrayList<>();
        for (int edge = 0; edge < at.labels().size(); edge++) {
            if (!law.isOpen() || wiring.isInput(edge)) {
                Menu menu = new Menu(
                        edge < left
                                ? "Left " + (edge + 1)
                                : edge < rowEnds()
                                        ? "Right " + (edge - left + 1)
                                        : edge == rowEnds() ? "Below" : "Above");
                menu.getItems().setAll(of(edge));
                menus.add(menu);
            }
        }
        return menus;
    }

    List<MenuItem> of(int edge) {
        ColorVector now = at.labels().get(edge);
        List<Integer> colors = Colors.all(at.boundary().n()).stream()
                .filter(color -> color != 0
                        && (Math.abs(color) < MOST_COLORS
                                || Math.abs(color) == at.boundary().n()))
                .toList();
        List<MenuItem> items = new ArrayList<>(List.of(item("No path", edge, ColorVector.EMPTY)));
        if (edge < rowEnds()) {
            colors.forEach(color -> items.add(item("Color " + NumberText.signed(color), edge, ColorVector.of(color))));
            return items;
        }
        now.colors().stream()
                .distinct()
                .forEach(color -> items.add(item("Remove " + NumberText.signed(color), edge, now.exchange(0, color))));
        if (now.size() < MOST_PATHS) {
            colors.forEach(color -> items.add(item("Add " + NumberText.signed(color), edge, now.plus(color))));
        }
        return items;
    }

    private int rowEnds() {
        return example.outer().left().size() + example.outer().right().size();
    }

    private MenuItem item(String text, int edge, ColorVector label) {
        List<ColorVector> labels = new ArrayList<>(at.labels());
        labels.set(edge, label);
        return Views.item(text, () -> chosen.accept(at.withLabels(List.copyOf(labels))));
    }
}
