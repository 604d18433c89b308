package uturn.ui.explore;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import uturn.model.boundary.Boundary;
import uturn.model.state.Pins;
import uturn.number.text.NumberText;
import uturn.ui.model.explore.PinsModel;
import uturn.ui.widget.Views;

/** The menu items that pin one edge. */
final class PinMenu {
    /** More hues than this go into submenus. */
    private static final int HUES_AT_ONCE = 8;

    private PinMenu() {}

    static List<MenuItem> items(PinsModel model, Pins pins, Boundary boundary, Pins.Edge edge) {
        MenuItem heading = new MenuItem("Pin the edge " + (edge.gap() == 0 ? "" : "in ") + PinsModel.name(edge));
        heading.setDisable(true);
        heading.getStyleClass().add("caption");
        List<MenuItem> items = new ArrayList<>(List.of(heading, Views.item("Empty", () -> model.pin(edge, 0))));
        List<Integer> hues = PinsModel.hues(boundary, edge);
        for (int from = 0; from < hues.size(); from += HUES_AT_ONCE) {
            List<Integer> some = hues.subList(from, Math.min(hues.size(), from + HUES_AT_ONCE));
            List<MenuItem> colors = some.stream()
                    .flatMap(hue -> Stream.of(hue, -hue))
                    .map(color -> Views.item("Color " + NumberText.signed(color), () -> model.pin(edge, color)))
                    .toList();
            if (hues.size() <= HUES_AT_ONCE) {
                items.addAll(colors);
            } else {
                Menu group = new Menu("Paths " + some.get(0) + " to " + some.get(some.size() - 1));
                group.getItems().setAll(colors);
                items.add(group);
            }
        }
        if (pins.at(edge.row(), edge.gap()).isPresent()) {
            items.add(Views.item("Remove this pin", () -> model.unpin(edge)));
        }
        return items;
    }
}
