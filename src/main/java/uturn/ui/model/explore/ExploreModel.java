package uturn.ui.model.explore;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import uturn.figure.Typeset;
import uturn.model.parameter.Calculator;
import uturn.model.state.State;
import uturn.model.weight.Weight;
import uturn.number.ball.CertifiedValue;
import uturn.number.ball.DoubleBall;
import uturn.number.exact.Rational;
import uturn.number.expression.Expr;
import uturn.number.text.NumberText;
import uturn.ui.model.Context;
import uturn.ui.model.Job;
import uturn.ui.model.Session;
import uturn.ui.model.StateChoice;
import uturn.ui.model.Words;
import uturn.worksheet.Worksheet;
import uturn.worksheet.input.Inputs;

/** The numbers of the Explore tab: f, the selected state and vertex, and the table of states. */
public final class ExploreModel implements StateSource {
    /** {@code detail} is the exact form in TeX, or else empty. A preview has only {@code tex}. */
    public record Partition(Optional<CertifiedValue> f, String tex, String detail, String remark, String status) {
        /** {@code how} says in a few words how it was found. */
        public static Partition of(String name, CertifiedValue f, Optional<String> note, String how) {
            String tex =
                    name + f.decimalEquationTex(Math.min(f.digits(), f.im(1).isZero() ? 12 : 6));
            String remark = Stream.of(
                            // Until the user asks for digits, the exact form says it all.
                            Optional.of(Words.shorten(f.plain(f.digits()), 84))
                                    .filter(all -> !f.exact() || f.digits() != Inputs.DIGITS),
                            f.caveat(),
                            note)
                    .flatMap(Optional::stream)
                    .collect(Collectors.joining("\n"));
            return new Partition(
                    Optional.of(f),
                    tex,
                    f.exactTex(f.number() instanceof Rational ? 26 : 10)
                            .filter(exact -> !tex.equals(name + "=" + exact))
                            .map(exact -> "=" + exact)
                            .orElse(""),
                    remark,
                    (f.exact() ? "exact" : NumberText.count(f.digits(), "digit")) + " · " + how);
        }
    }

    /** {@code place} is the state's number in the order, if it is known, and {@code numbering} explains the title. */
    public record Selection(
            State state,
            Optional<BigInteger> place,
            BigInteger count,
            String title,
            String subtitle,
            String numbering) {}

    /** {@code factors} is the state's weight in TeX, piece by piece. */
    public record Details(List<String> factors, Optional<VertexFacts> vertex) {
        private static final int MOST_FACTORS = 60;

        public static Details of(Map<Weight, Integer> weights, Calculator calculator, Optional<VertexFacts> vertex) {
            Map<Expr, Integer> powers = new LinkedHashMap<>();
            weights.forEach((weight, times) -> powers.merge(calculator.weights().formula(weight), times, Integer::sum));
            powers.remove(Expr.of(1));
            List<String> factors = new ArrayList<>();
            powers.entrySet().stream().limit(MOST_FACTORS).forEach(power -> {
                String tex = power.getKey().power(power.getValue()).tex();
                factors.add((factors.isEmpty() ? "" : "\\cdot\\,")
                        + (power.getValue() == 1
                                        && (power.getKey() instanceof Expr.Sum
                                                || power.getKey().isNegative())
                                ? "\\left(" + tex + "\\right)"
                                : tex));
            });
            if (powers.size() > MOST_FACTORS) {
                factors.add("\\cdots");
            }
            factors.add(calculator.value(point -> point.product(weights)).equationTex(6));
            factors.forEach(Typeset::of);
            return new Details(factors, vertex);
        }
    }

    /** {@code bar} is |weight / f| up to 1, and {@code part} says that it is the share itself, as a part of a whole is. */
    public record ListedState(
            BigInteger place, Optional<State> state, String weight, String share, double bar, boolean part) {
        /** A diagram's state is known by its place alone. */
        public static ListedState of(
                BigInteger place, Optional<State> state, CertifiedValue weight, CertifiedValue whole) {
            Optional<DoubleBall> share = Context.share(weight, whole);
            double size = share.map(each -> Math.exp(each.logModulus())).orElse(0.0);
            return new ListedState(
                    place,
                    state,
                    weight.plain(weight.im(1).isZero() ? 6 : 2),
                    share.map(Words::percent).orElse(""),
                    Math.min(1, size),
                    size <= 1 + 1e-9
                            && share.filter(each -> each.re() >= 0 && Math.abs(each.im()) <= each.error())
                                    .isPresent());
        }
    }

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
        move = session.action(session::look);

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

    @Override
    public Job<Partition> partition() {
        return partition;
    }

    @Override
    public Job<Page> page() {
        return page;
    }

    @Override
    public Job<Details> details() {
        return details;
    }

    @Override
    public void select(ListedState row) {
        row.state().ifPresent(this::select);
    }

    @Override
    public void onSelection(Consumer<Predicate<ListedState>> listener) {
        selection.onResult(selected -> listener.accept(row -> row.state().equals(Optional.of(selected.state()))));
    }

    @Override
    public void scrollTo(BigInteger first, int rows) {
        offset = first.max(BigInteger.ZERO);
        visibleRows = rows;
        if (session.sheet().tab() == Worksheet.Tab.EXPLORE) {
            refresh();
        }
    }

    @Override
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

    private void reveal(BigInteger place) {
        BigInteger index = place.subtract(BigInteger.ONE);
        scrollTo(offset.min(index).max(place.subtract(BigInteger.valueOf(visibleRows))), visibleRows);
    }
}
