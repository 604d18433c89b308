package uturn.ui.identities;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.input.MouseEvent;
import uturn.figure.Target;
import uturn.ui.model.Session;
import uturn.ui.model.identities.Display;
import uturn.ui.model.identities.IdentityModel;
import uturn.worksheet.IdentityView;

/** What one mode of the Identities tab adds to its picture: its choices and buttons, and what keys and clicks mean in it. */
abstract class Screen {
    /** One menu in the bar. It is left out unless it has two items or more. */
    record Choices(String title, List<Action> items) {
        static final Choices NONE = new Choices("", List.of());
    }

    final Session session;
    final IdentityModel model;

    Screen(Models models) {
        session = models.session();
        model = models.identity();
    }

    /** For the status bar. */
    abstract String status();

    /** Whether the arrows do anything. */
    boolean hasSteps() {
        return true;
    }

    void step(int direction, Display last) {
        model.turn(direction, last);
    }

    /** Its own controls, for the bar under the picture. */
    List<Node> tools() {
        return List.of();
    }

    /** What stands under the picture in place of a verdict. */
    Optional<Node> panel() {
        return Optional.empty();
    }

    /** What stands in place of the picture, unless there is an audience. */
    Optional<Node> table() {
        return Optional.empty();
    }

    /** Follows the worksheet. */
    void refresh() {}

    /** Follows a result. */
    void show(Display display) {}

    Choices choices(Display display) {
        return Choices.NONE;
    }

    /** The buttons under the verdict. */
    List<Action> actions(Display display) {
        return List.of();
    }

    void click(Target target, Display display, MouseEvent event) {}

    /** Whether the picture slides from the one view to the other. */
    boolean glides(IdentityView before, IdentityView now) {
        return false;
    }
}
