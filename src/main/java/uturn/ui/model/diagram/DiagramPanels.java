package uturn.ui.model.diagram;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import uturn.model.diagram.Filling;
import uturn.number.ball.CertifiedValue;
import uturn.number.syntax.TextError;
import uturn.ui.model.Job;
import uturn.ui.model.Request;
import uturn.ui.model.Session;
import uturn.ui.model.explore.ExploreModel;
import uturn.ui.model.explore.StateSource;
import uturn.ui.model.explore.VertexFacts;
import uturn.work.Refusal;
import uturn.worksheet.DiagramView;
import uturn.worksheet.Worksheet;

/** Z, the states and the selected vertex of the diagram on show. */
public final class DiagramPanels implements StateSource {
    private final Session session;
    private final Job<ExploreModel.Partition> partition;
    private final Job<ExploreModel.Page> page;
    private final Job<ExploreModel.Details> details;
    private ShownDiagram drawing;
    private int offset;
    private int visibleRows = 1;
    private int revealed = -1;

    DiagramPanels(Session session, ShownDiagram drawing) {
        this.session = session;
        this.drawing = drawing;
        partition = session.jobs().create();
        page = session.jobs().create();
        details = session.jobs().create();
    }

    void refresh(ShownDiagram other) {
        drawing = other;
        DiagramView view = session.sheet().diagram();
        if (view.state() != revealed) {
            revealed = view.state();
            offset = Math.max(Math.min(offset, revealed), revealed + 1 - visibleRows);
        }
        boolean sliding = session.isSliding();
        partition.ask(new Sum(drawing), sliding);
        page.ask(new Rows(drawing, offset, visibleRows), sliding);
        details.ask(new Chosen(drawing, view), sliding);
    }

    void suspend() {
        List.of(partition, page, details).forEach(Job::suspend);
    }

    @Override
    public Job<ExploreModel.Partition> partition() {
        return partition;
    }

    @Override
    public Job<ExploreModel.Page> page() {
        return page;
    }

    @Override
    public Job<ExploreModel.Details> details() {
        return details;
    }

    @Override
    public void scrollTo(BigInteger first, int rows) {
        offset = first.max(BigInteger.ZERO).intValue();
        visibleRows = rows;
        if (session.sheet().tab() == Worksheet.Tab.DIAGRAM) {
            refresh(drawing);
        }
    }

    @Override
    public void resize(int rows) {
        revealed = -1;
        scrollTo(BigInteger.valueOf(offset), rows);
    }

    @Override
    public void select(ExploreModel.ListedState row) {
        session.look(sheet -> sheet.with(sheet.diagram().withState(row.place().intValue() - 1)));
    }

    @Override
    public void onSelection(Consumer<Predicate<ExploreModel.ListedState>> listener) {
        details.onResult(any -> listener.accept(
                row -> row.place().intValue() - 1 == session.sheet().diagram().state()));
    }

    /** A fault in the text is marked there, and until it is mended the panels only fade. */
    static <V> V unlessMistyped(Supplier<V> work) {
        try {
            return work.get();
        } catch (TextError marked) {
            throw new Job.BadInput();
        }
    }

    record Sum(ShownDiagram drawing) implements Request<ExploreModel.Partition> {
        @Override
        public ExploreModel.Partition compute() {
            return unlessMistyped(
                    () -> ExploreModel.Partition.of("Z", drawing.z(), Optional.empty(), "summed over all states"));
        }
    }

    private record Rows(ShownDiagram drawing, int offset, int count) implements Request<ExploreModel.Page> {
        @Override
        public ExploreModel.Page compute() {
            CertifiedValue z = unlessMistyped(drawing::z);
            int first = Math.max(0, Math.min(offset, drawing.ranks() - count));
            return new ExploreModel.Page(
                    BigInteger.valueOf(first),
                    BigInteger.valueOf(drawing.ranks()),
                    IntStream.range(first, Math.min(drawing.ranks(), first + count))
                            .mapToObj(rank -> {
                                CertifiedValue weight =
                                        drawing.weight(drawing.state(rank).orElseThrow());
                                return ExploreModel.ListedState.of(
                                        BigInteger.valueOf(rank + 1L), Optional.empty(), weight, z);
                            })
                            .toList());
        }
    }

    private record Chosen(ShownDiagram drawing, DiagramView view) implements Request<ExploreModel.Details> {
        @Override
        public ExploreModel.Details compute() {
            unlessMistyped(drawing::z);
            Filling state = drawing.state(view.state()).orElseThrow(() -> new Refusal("There is no state."));
            return ExploreModel.Details.of(
                    state.factors(),
                    drawing.calculator(),
                    DiagramDisplay.vertex(drawing.diagram(), view)
                            .map(junction -> VertexFacts.of(
                                    drawing.diagram(), junction, state, drawing.n(), drawing.calculator())));
        }
    }
}
