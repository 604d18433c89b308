package uturn.ui.identities;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import uturn.identity.law.Case;
import uturn.identity.law.Quantity;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.Colors;
import uturn.model.diagram.Outer;
import uturn.number.text.NumberText;
import uturn.ui.widget.Views;

/** Menus that set what the outer edges of a diagram carry. */
public final class EdgeMenus {
    private static final int MOST_PATHS = 4;
    private static final int MOST_COLORS = 8;

    private final Quantity.Piece frame;
    private final Case at;
    private final Consumer<Case> chosen;

    /** For the open edges of a local identity. */
    EdgeMenus(Quantity.Piece frame, Case at, Consumer<Case> chosen) {
        this.frame = frame;
        this.at = at;
        this.chosen = chosen;
    }

    /** One submenu for each edge that can be set. */
    List<MenuItem> all() {
        Outer outer = frame.diagram().outer();
        List<MenuItem> menus = new ArrayList<>();
        for (int edge = 0; edge < at.labels().size(); edge++) {
            if (!outer.summed().contains(frame.open().get(edge))) {
                String name = outer.name(frame.open().get(edge));
                Menu menu = new Menu(name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1));
                menu.getItems().setAll(of(edge));
                menus.add(menu);
            }
        }
        return menus;
    }

    List<MenuItem> of(int edge) {
        return of(
                frame.diagram().outer().sideOf(frame.open().get(edge)),
                at.labels().get(edge),
                at.boundary().n(),
                label -> {
                    List<ColorVector> labels = new ArrayList<>(at.labels());
                    labels.set(edge, label);
                    chosen.accept(at.withLabels(List.copyOf(labels)));
                });
    }

    /** For an edge that carries {@code now}, with the colors up to n. */
    public static List<MenuItem> of(Outer.Side side, ColorVector now, int n, Consumer<ColorVector> chosen) {
        BiFunction<String, ColorVector, MenuItem> item = (text, label) -> Views.item(text, () -> chosen.accept(label));
        List<Integer> colors = Colors.all(n).stream()
                .filter(color -> color != 0 && (Math.abs(color) < MOST_COLORS || Math.abs(color) == n))
                .toList();
        List<MenuItem> items = new ArrayList<>(List.of(item.apply("No path", ColorVector.EMPTY)));
        if (side.endsRows()) {
            colors.forEach(color -> items.add(item.apply("Color " + NumberText.signed(color), ColorVector.of(color))));
            return items;
        }
        now.colors().stream()
                .distinct()
                .forEach(color -> items.add(item.apply("Remove " + NumberText.signed(color), now.exchange(0, color))));
        if (now.size() < MOST_PATHS) {
            colors.forEach(color -> items.add(item.apply("Add " + NumberText.signed(color), now.plus(color))));
        }
        return items;
    }
}
