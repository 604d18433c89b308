package uturn.ui;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import uturn.ui.model.Session;
import uturn.ui.model.document.Tour;
import uturn.ui.widget.Dim;
import uturn.ui.widget.Look;
import uturn.ui.widget.Magnifier;
import uturn.worksheet.RandomView;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Lesson;
import uturn.worksheet.file.Panel;
import uturn.worksheet.file.PublicNames;

/** Decides where each panel stands: in its own place, in a drawer, or enlarged beside a presented picture. */
final class Arranger {
    /** Widths of the window under which the inputs fold, and then the tab's own panels. */
    private static final double FOR_INPUTS = 1040;

    private static final double FOR_SIDE = 820;

    private record Plan(
            Parent page,
            boolean showsF,
            boolean presenting,
            boolean foldInputs,
            boolean foldSide,
            List<Lesson.Part> parts,
            Set<Panel> hidden) {}

    private final Session session;
    private final Look look;
    private final BorderPane body;
    private final Node inputs;
    private final Drawers drawers;
    private final Loans loans = new Loans();
    private final VBox wing = new VBox();
    private final Magnifier enlarged = new Magnifier(wing);
    private Optional<Plan> plan = Optional.empty();

    Arranger(Session session, Look look, BorderPane body, Drawers drawers) {
        this.session = session;
        this.look = look;
        this.body = body;
        this.drawers = drawers;
        inputs = body.getLeft();
        wing.getStyleClass().add("wing");
        enlarged.setFactor(1.7);
        session.onChange(this::arrange);
        look.presenting.addListener((property, old, on) -> arrange());
        // Panels cannot move in the middle of a layout.
        drawers.root().widthProperty().addListener((property, old, width) -> Platform.runLater(this::arrange));
    }

    private void arrange() {
        boolean presenting = look.presenting.get();
        double width = drawers.root().getWidth();
        if (width == 0) {
            return;
        }
        Plan next = new Plan(
                (Parent) body.getCenter(),
                session.sheet().tab() == Worksheet.Tab.EXPLORE && !session.isTextAlone(),
                presenting,
                presenting || width < FOR_INPUTS,
                !presenting && width < FOR_SIDE,
                presenting ? parts() : List.of(),
                hidden());
        if (!plan.equals(Optional.of(next))) {
            plan = Optional.of(next);
            carryOut(next);
        }
    }

    /** Only for a reader, and only in the step's own tab. An author needs every panel. */
    private Set<Panel> hidden() {
        if (session.isCovered()) {
            // Or a drawer would show what the question asks for.
            return Set.of(Panel.SIDE);
        }
        return session.tour()
                .map(Tour::step)
                .filter(step -> !look.presenting.get()
                        && step.sheet().tab() == session.sheet().tab())
                .map(Lesson.Step::hidden)
                .orElse(Set.of());
    }

    /** What the lesson points at, and what a selected vertex or a run in progress is about. */
    private List<Lesson.Part> parts() {
        Worksheet sheet = session.sheet();
        boolean vertex = sheet.tab() == Worksheet.Tab.EXPLORE
                && !sheet.vertex().isEmpty()
                // Two lattices need the whole width.
                && sheet.held().isEmpty()
                && (sheet.view() == Worksheet.View.LATTICE || sheet.view() == Worksheet.View.WEIGHTS);
        boolean junction = sheet.tab() == Worksheet.Tab.DIAGRAM
                && !sheet.diagram().vertex().isEmpty();
        boolean stepping = sheet.tab() == Worksheet.Tab.RANDOM
                && sheet.random().kind() == RandomView.Kind.RUN
                && sheet.random().visited() != RandomView.WHOLE;
        return Stream.of(
                        session.step().flatMap(Lesson.Step::point),
                        Optional.of(Lesson.Part.DETAILS).filter(part -> vertex || junction),
                        Optional.of(Lesson.Part.OUTPUTS).filter(part -> stepping))
                .flatMap(Optional::stream)
                .distinct()
                .toList();
    }

    private void carryOut(Plan next) {
        loans.returnAll();
        for (Panel panel : next.hidden()) {
            (panel == Panel.INPUTS ? Optional.of(inputs) : find(next.page(), "." + PublicNames.of(panel)))
                    .ifPresent(node -> loans.move(node, new VBox()));
        }
        boolean foldsInputs = next.foldInputs() && !next.hidden().contains(Panel.INPUTS);
        for (Lesson.Part part : next.parts()) {
            find(body, "." + PublicNames.of(part)).ifPresent(node -> {
                switch (part) {
                    case PICTURE, STATEMENT, VERDICT -> {}
                    case TOOLS -> loans.reveal(node);
                    default -> {
                        loans.move(node, wing);
                        VBox.setVgrow(
                                node,
                                part == Lesson.Part.DETAILS || part == Lesson.Part.STATES
                                        ? Priority.ALWAYS
                                        : Priority.NEVER);
                    }
                }
            });
        }
        body.setRight(wing.getChildren().isEmpty() ? null : enlarged);
        if (foldsInputs) {
            loans.move(inputs, drawers.shelf());
            VBox.setVgrow(inputs, Priority.ALWAYS);
        }
        if (next.presenting()) {
            find(drawers.root(), ".tabs").ifPresent(tabs -> loans.move(tabs, drawers.views()));
            Stream.of(".tools", ".view-tools")
                    .filter(name -> !name.equals(".tools") || !next.parts().contains(Lesson.Part.TOOLS))
                    .forEach(name -> find(next.page(), name).ifPresent(tools -> loans.move(tools, drawers.views())));
        }
        if (next.presenting() && next.showsF()) {
            placeValue(next.page(), next.parts().contains(Lesson.Part.PARTITION));
        }
        if (next.foldInputs() && !next.presenting()) {
            drawers.root().lookupAll(".offer").stream()
                    .toList()
                    .forEach(offer -> loans.move(offer, slot("#under-tabs")));
        }
        if (next.foldSide() || next.presenting()) {
            find(next.page(), ".side").ifPresent(side -> {
                loans.move(side, next.presenting() ? drawers.panels() : drawers.right());
                VBox.setVgrow(side, Priority.ALWAYS);
            });
        }
        boolean foldsSide = next.foldSide() && !next.hidden().contains(Panel.SIDE);
        find(drawers.root(), "#unfold-inputs").ifPresent(button -> Dim.show(button, foldsInputs && !next.presenting()));
        find(drawers.root(), "#unfold-side").ifPresent(button -> Dim.show(button, foldsSide));
        find(drawers.root(), "#folded-value")
                .ifPresent(value -> Dim.show(
                        value, foldsSide && next.showsF() && !next.hidden().contains(Panel.PARTITION)));
        drawers.fit();
    }

    /** f follows the inputs that it depends on, and not the heading, which is about one state. It is not said twice. */
    private void placeValue(Parent page, boolean inWing) {
        find(page, "#presented").ifPresent(value -> loans.move(value, inWing ? new VBox() : slot("#presented-value")));
    }

    private Pane slot(String id) {
        return (Pane) drawers.root().lookup(id);
    }

    private static Optional<Node> find(Node within, String selector) {
        return Optional.ofNullable(within.lookup(selector));
    }
}
