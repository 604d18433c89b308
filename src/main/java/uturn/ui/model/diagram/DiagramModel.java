package uturn.ui.model.diagram;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import uturn.figure.lattice.FigureStyle;
import uturn.identity.claim.Claim;
import uturn.identity.claim.ReadOff;
import uturn.model.diagram.Chain;
import uturn.model.diagram.Diagram;
import uturn.model.diagram.Rewiring;
import uturn.number.expression.Expr;
import uturn.number.syntax.TextError;
import uturn.ui.model.Job;
import uturn.ui.model.Request;
import uturn.ui.model.Session;
import uturn.ui.model.identities.ClaimModel;
import uturn.ui.model.identities.Writing;
import uturn.work.Refusal;
import uturn.worksheet.DiagramView;
import uturn.worksheet.TypedDiagram;
import uturn.worksheet.Worksheet;

/** The Diagram tab: the text and the picture, which follow each other, and the chain of moves. */
public final class DiagramModel implements Writing {
    public final Job<DiagramDisplay> display;
    public final DiagramPanels panels;

    private final Job<ClaimModel.Draft> draft;
    private final Job<UnaryOperator<Worksheet>> action;
    private final Session session;
    private ShownDiagram drawing;

    /** The worksheet that the running action was asked of. */
    private Optional<Worksheet> asked = Optional.empty();

    public DiagramModel(Session session) {
        this.session = session;
        drawing = new ShownDiagram(session.context(), session.sheet());
        display = session.jobs().create();
        draft = session.jobs().create();

        panels = new DiagramPanels(session, drawing);
        action = session.action(change -> asked.filter(session.sheet()::equals).ifPresent(any -> session.edit(change)));
    }

    public void refresh() {
        ShownDiagram other = new ShownDiagram(session.context(), session.sheet());
        drawing = other.equals(drawing) ? drawing : other;
        draft.request(new Reading(drawing, shown().map(Claim::text).orElse("")));
        display.ask(new Showing(new DiagramDisplay.Drawer(drawing, view(), FigureStyle.USUAL)), session.isSliding());
        panels.refresh(drawing);
    }

    public void suspend() {
        List.of(display, draft).forEach(Job::suspend);
        panels.suspend();
    }

    public ShownDiagram drawing() {
        return drawing;
    }

    @Override
    public Job<ClaimModel.Draft> draft() {
        return draft;
    }

    @Override
    public Optional<Claim> shown() {
        try {
            return Optional.of(new Claim(
                    "",
                    view().text()
                            .orElseGet(
                                    () -> TypedDiagram.textOf(session.context().boundary()))));
        } catch (Refusal saidInThePicture) {
            return Optional.empty();
        }
    }

    @Override
    public void type(String title, String text) {
        session.type("diagram", sheet -> sheet.with(sheet.diagram().withText(text)));
    }

    public void look(UnaryOperator<DiagramView> change) {
        session.look(sheet -> sheet.with(change.apply(sheet.diagram())));
    }

    /** Along the chain if there is one, and otherwise through the states. */
    public void step(int direction) {
        if (!view().moves().isEmpty()) {
            look(view -> (view.kind() == DiagramView.Kind.CHAIN ? view.with(DiagramView.Kind.PATHS) : view)
                    .atStep(view.step() + direction));
        } else {
            panels.page()
                    .fresh()
                    .map(page -> page.size().intValue() - 1)
                    .ifPresentOrElse(
                            last -> look(view -> view.withState(Math.min(last, view.state() + direction))),
                            () -> look(view -> view.withState(view.state() + direction)));
        }
    }

    public void selectVertex(List<Integer> place) {
        session.look(sheet -> sheet.with(sheet.diagram().withVertex(place))
                .with(place.isEmpty() ? Worksheet.Details.PRODUCT : Worksheet.Details.VERTEX));
    }

    /** Changes the diagram on show, which then begins a new chain. */
    public void rewire(UnaryOperator<Rewiring> edit) {
        rewire(Optional.empty(), (rewiring, none) -> edit.apply(rewiring));
    }

    /** The same, with a formula that the user may have typed. */
    public void rewire(Optional<String> typed, BiFunction<Rewiring, Optional<Expr>, Rewiring> edit) {
        ShownDiagram from = drawing;
        act(() -> {
            String text = from.with(edit.apply(
                            new Rewiring(
                                    from.diagram(), from.context().boundary().n()),
                            typed.map(from::formula))
                    .diagram());
            return sheet -> sheet.with(sheet.diagram().withText(text));
        });
    }

    /** The chain as far as it is on show, with this piece in hand if it is a crossing. The text must have been read. */
    public Optional<Chain.Held> hold(int piece) {
        List<Diagram.Piece> pieces = drawing.diagram().pieces();
        return piece < pieces.size() && pieces.get(piece) instanceof Diagram.Crossing
                ? Optional.of(drawing.chain().upTo(drawing.step()).holding(piece))
                : Optional.empty();
    }

    /** Whatever came after the step on show gives way to it. */
    public void keep(Chain chain) {
        if (!chain.places().equals(view().moves().subList(0, view().step()))) {
            session.edit(sheet -> sheet.with(sheet.diagram().withMoves(chain.places())));
        }
    }

    /** The relation between the two ends of the chain becomes a claim, which is put on show. */
    public void readOff() {
        ShownDiagram from = drawing;
        act(() -> {
            Claim claim = ReadOff.of(
                    from.chain(),
                    from.ties(),
                    from.context().boundary(),
                    from.context().setup().parameters());
            return sheet -> sheet.adding(claim);
        });
    }

    private void act(Request<UnaryOperator<Worksheet>> work) {
        asked = Optional.of(session.sheet());
        action.once(work);
    }

    private DiagramView view() {
        return session.sheet().diagram();
    }

    private record Showing(DiagramDisplay.Drawer drawer) implements Request<DiagramDisplay> {
        @Override
        public DiagramDisplay compute() {
            return DiagramPanels.unlessMistyped(drawer::compute);
        }
    }

    private record Reading(ShownDiagram drawing, String text) implements Request<ClaimModel.Draft> {
        @Override
        public ClaimModel.Draft compute() {
            try {
                return new ClaimModel.Draft(
                        text, List.of(), Optional.empty(), drawing.law().remarks());
            } catch (TextError fault) {
                return new ClaimModel.Draft(text, List.of(), Optional.of(fault), List.of());
            }
        }
    }
}
