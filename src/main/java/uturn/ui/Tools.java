package uturn.ui;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import uturn.model.state.Pins;
import uturn.ui.explore.ExplorePage;
import uturn.ui.model.Context;
import uturn.ui.model.Job;
import uturn.ui.model.Session;
import uturn.ui.model.diagram.Openings;
import uturn.ui.widget.Views;
import uturn.worksheet.IdentityView;
import uturn.worksheet.Worksheet;
import uturn.worksheet.input.Inputs;
import uturn.worksheet.input.ParsedInputs;

/** The Tools menu. It names what is otherwise done by a gesture, or lies some clicks deep. Each item goes to its own tab. */
final class Tools {
    private final Session session;

    Tools(Menu menu, Session session, Supplier<ExplorePage> explore) {
        this.session = session;
        MenuItem draw = Views.item("Draw a path", () -> explore.get().drawPath());
        MenuItem pin = Views.item("Pin an edge", () -> explore.get().pin());
        MenuItem unpin = Views.item("Remove all pins", () -> session.edit(sheet -> sheet.with(Pins.NONE)));
        MenuItem hold = Views.item("Hold this state", () -> explore.get().toggleHold());
        MenuItem release =
                Views.item("Release the held state", () -> explore.get().toggleHold());
        MenuItem edit = Views.item("Edit the weights", () -> show(IdentityView.Mode.WEIGHTS));
        MenuItem restore = Views.item("Back to the paper’s weights", this::restoreWeights);
        MenuItem solve = Views.item("Solve for R", () -> show(IdentityView.Mode.SOLVE));
        MenuItem limit = Views.item("The limit s → 0", () -> explore.get().showLimit());
        Job<Worksheet> opening = session.action(
                sheet -> session.edit(old -> old.with(Worksheet.Tab.DIAGRAM).with(sheet.diagram())));

        MenuItem diagram = Views.item("Open as a diagram", () -> {
            Context context = session.context();
            Worksheet sheet = session.sheet();
            opening.once(() -> Openings.shown(context, sheet));
        });
        menu.getItems()
                .setAll(Mnemonics.assign(List.of(
                        draw,
                        pin,
                        unpin,
                        hold,
                        release,
                        new SeparatorMenuItem(),
                        edit,
                        restore,
                        solve,
                        new SeparatorMenuItem(),
                        limit,
                        diagram)));
        menu.setOnShowing(event -> {
            Worksheet sheet = session.sheet();
            boolean view = !session.isTextAlone();
            boolean state = view && ParsedInputs.evidentProblems(sheet.inputs()).isEmpty();
            boolean exploring = sheet.tab() == Worksheet.Tab.EXPLORE;
            Stream.of(draw, pin).forEach(item -> item.setDisable(!state));
            diagram.setDisable(!state || sheet.tab() == Worksheet.Tab.DIAGRAM);
            unpin.setDisable(!view || sheet.pins().isEmpty());
            hold.setDisable(!state || !exploring || !sheet.held().isEmpty());
            release.setDisable(!view || sheet.held().isEmpty());
            Stream.of(edit, solve).forEach(item -> item.setDisable(!view));
            restore.setDisable(!view || sheet.inputs().weights().isEmpty());
            limit.setDisable(!view || !sheet.inputs().tables().givePapersF());
        });
    }

    void show(IdentityView.Mode mode) {
        session.look(sheet ->
                sheet.with(Worksheet.Tab.IDENTITIES).with(sheet.identity().in(mode)));
    }

    void restoreWeights() {
        session.editInputs(Inputs::withPaperWeights);
    }
}
