package uturn.ui.identities;

import java.util.stream.Collectors;
import javafx.scene.input.MouseEvent;
import uturn.figure.Target;
import uturn.number.text.NumberText;
import uturn.ui.model.identities.Display;

/** f from a single state, one generator at a time. */
final class DeriveScreen extends Screen {
    DeriveScreen(Models models) {
        super(models);
    }

    @Override
    String status() {
        return "Each step is compared with a sum over states.";
    }

    @Override
    Choices choices(Display display) {
        return display.extra() instanceof Display.Extra.Words words
                ? new Choices(
                        "Another word",
                        words.all().stream()
                                .map(word -> new Action(
                                        word.stream()
                                                        .map(i -> "s" + NumberText.subscript(i))
                                                        .collect(Collectors.joining(" "))
                                                + (word.equals(words.chosen()) ? "   (this one)" : ""),
                                        () -> model.showGroup(group -> group.withWord(word))))
                                .toList())
                : Choices.NONE;
    }

    @Override
    void click(Target target, Display display, MouseEvent event) {
        if (target instanceof Target.RouteStep stop) {
            model.show(shown -> shown.atStep(stop.step()));
        }
    }
}
