package uturn.ui.model.explore;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import uturn.engine.states.Listing;
import uturn.model.state.State;
import uturn.model.weight.Cell;
import uturn.number.ball.CertifiedValue;
import uturn.ui.model.Context;
import uturn.ui.model.Job;
import uturn.ui.model.Session;
import uturn.ui.model.StateChoice;
import uturn.worksheet.IdentityView;
import uturn.worksheet.Worksheet;

/** The numbers of the Explore tab: f, the selected state and vertex, and the table of states. */
public final class ExploreModel {
    /** {@code detail} is the exact form in TeX, or else empty. A preview has only {@code tex}. */
    public record Partition(Optional<CertifiedValue> f, String tex, String detail, String remark, String status) {}

    /** {@code place} is the state's number in the order, if it is known, and {@code numbering} explains the title. */
    public record Selection(
            State state,
            Optional<BigInteger> place,
            BigInteger count,
            String title,
            String subtitle,
            String numbering) {}

    /** {@code factors} is the state's weight in TeX, piece by piece. */
    public record Details(List<String> factors, Optional<VertexFacts> vertex) {}

    /** {@code bar} is |weight / f| up to 1, and {@code part} says that it is the share itself, as a part of a whole is. */
    public record ListedState(Listing.Entry entry, String weight, String share, double bar, boolean part) {}

    public record Page(BigInteger offset, BigInteger size, List<ListedState> rows) {}

    public final Job<Partition> partition;
    public final Job<Selection> selection;
    public final Job<Details> details;
    public final Job<Page> page;
    private final Job<UnaryOperator<Worksheet>> move;
    private final Session session;
    private BigInteger offset = BigInteger.ZERO;
    private int visibleRows = 1;
    /** Steps asked for that the worksheet does not show yet. */
    private long owed;

    public ExploreModel(Session session) {
        this.session = session;
        partition = session.jobs().create();
        selection = session.jobs().create();
        details = session.jobs().create();
        page = session.jobs().create();
        move = session.jobs().create();
        move.onResult(session::look);
        move.problem().addListener((property, old, problem) -> session.notice().set(problem));
        selection.onResult(selected -> selected.place().ifPresent(this::reveal));
    }

    public void refresh() {
        Context context = session.context();
        Worksheet sheet = session.sheet();
        if (session.isSliding() && !context.isInstant()) {
            partition.follow(new PartitionRequest.Preview(context));
            List.of(selection, details, page).forEach(Job::suspend);
            return;
        }
        StateChoice choice = StateChoice.of(session);
        boolean sliding = session.isSliding();
        partition.ask(new PartitionRequest(context), sliding);
        selection.ask(new SelectionRequest(choice), sliding);
        details.ask(new DetailsRequest(choice, sheet.vertex()), sliding);
        page.ask(new PageRequest(context, sheet.pins(), sheet.order(), offset, visibleRows), sliding);
    }

    public void suspend() {
        List.of(partition, selection, details, page).forEach(Job::suspend);
    }

    public void scrollTo(BigInteger first, int rows) {
        offset = first.max(BigInteger.ZERO);
        visibleRows = rows;
        if (session.sheet().tab() == Worksheet.Tab.EXPLORE) {
            refresh();
        }
    }

    /** The table has room for this many rows now. */
    public void resize(int rows) {
        visibleRows = rows;
        selection.fresh().flatMap(Selection::place).ifPresentOrElse(this::reveal, () -> scrollTo(offset, rows));
    }

    public void select(State state) {
        session.look(sheet -> sheet.withState(state.rows()));
    }

    /** From a state too light to have a known rank, it steps by index. */
    public void step(long steps) {
        owed = (move.isRunning() ? owed : 0) + steps;
        move.once(new Move.Step(StateChoice.of(session), owed));
    }

    /** Past the ranked states, it turns to the order by index. */
    public void goTo(String typed) {
        move.once(new Move.GoTo(StateChoice.of(session), typed));
    }

    /** Draws a state with probability weight / f, from the next seed. */
    public void drawAtRandom() {
        move.once(new Move.Draw(StateChoice.of(session), session.sheet().seed() + 1));
    }

    /** Opens the table of weights at this cell. */
    public void showCell(Cell cell) {
        session.look(sheet -> sheet.with(cell)
                .with(Worksheet.Tab.IDENTITIES)
                .with(sheet.identity().in(IdentityView.Mode.WEIGHTS)));
    }

    private void reveal(BigInteger place) {
        BigInteger index = place.subtract(BigInteger.ONE);
        scrollTo(offset.min(index).max(place.subtract(BigInteger.valueOf(visibleRows))), visibleRows);
    }

    /** The selected row and column, if they are in this lattice. */
    public static Optional<List<Integer>> vertex(Worksheet sheet, State state) {
        return vertex(sheet.vertex(), state);
    }

    static Optional<List<Integer>> vertex(List<Integer> place, State state) {
        return Optional.of(place)
                .filter(at -> at.size() == 2
                        && at.get(0) >= 1
                        && at.get(0) <= 2 * state.n()
                        && at.get(1) >= 0
                        && at.get(1) <= state.columns());
    }
}
