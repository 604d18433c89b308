package uturn.ui.model.explore;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import uturn.engine.solver.Solver;
import uturn.engine.states.Listing;
import uturn.engine.states.StateGraph;
import uturn.figure.Typeset;
import uturn.model.boundary.Colors;
import uturn.model.state.State;
import uturn.model.state.Vertex;
import uturn.model.weight.Table;
import uturn.model.weight.Weight;
import uturn.number.ball.CertifiedValue;
import uturn.number.ball.DoubleBall;
import uturn.number.exact.Rational;
import uturn.number.expression.Expr;
import uturn.number.text.NumberText;
import uturn.ui.model.Context;
import uturn.ui.model.Job;
import uturn.ui.model.Session;
import uturn.ui.model.Words;
import uturn.work.Refusal;
import uturn.worksheet.Worksheet;
import uturn.worksheet.input.Inputs;

/** The numbers of the Explore tab: f, the selected state and vertex, and the table of states. */
public final class ExploreModel {
    private static final int RANKS_SEARCHED = 300;
    private static final int MOST_FACTORS = 60;
    private static final int PREVIEW_DIGITS = 6;

    /** {@code detail} is the exact form in TeX, or else empty. A preview has only {@code tex}. */
    public record Partition(Optional<CertifiedValue> f, String tex, String detail, String remark, String status) {}

    /** {@code place} is the state's number in the order, if it is known. */
    public record Selection(State state, Optional<BigInteger> place, BigInteger count, String title, String subtitle) {}

    /** {@code factors} is the state's weight in TeX, piece by piece. */
    public record Details(List<String> factors, Optional<VertexFacts> vertex) {}

    public record VertexFacts(String place, String edges, String condition, String formula) {}

    /** {@code bar} is |weight / f|. */
    public record ListedState(Listing.Entry entry, String weight, String share, double bar) {}

    public record Page(BigInteger offset, BigInteger size, List<ListedState> rows) {}

    public final Job<Partition> partition;
    public final Job<Selection> selection;
    public final Job<Details> details;
    public final Job<Page> page;
    private final Job<Runnable> move;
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
        move.onResult(Runnable::run);
        move.problem().addListener((property, old, problem) -> session.notice().set(problem));
        selection.onResult(selected -> selected.place().ifPresent(this::reveal));
    }

    public void refresh() {
        Context context = session.context();
        Worksheet sheet = session.sheet();
        if (session.isSliding() && !context.isInstant()) {
            partition.follow(List.of(context.inputs(), "preview"), () -> preview(context));
            List.of(selection, details, page).forEach(Job::suspend);
            return;
        }
        session.ask(partition, context.inputs(), () -> partition(context));
        session.ask(
                selection,
                List.of(context.inputs(), sheet.state(), sheet.pins(), sheet.order()),
                () -> select(context, sheet));
        session.ask(
                details,
                List.of(context.inputs(), sheet.state(), sheet.pins(), sheet.order(), sheet.vertex()),
                () -> details(context, sheet));
        BigInteger from = offset;
        int count = visibleRows;
        session.ask(
                page,
                List.of(context.inputs(), sheet.pins(), sheet.order(), from, count),
                () -> page(context, sheet, from, count));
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
        BigInteger distance = BigInteger.valueOf(owed);
        go((context, sheet) -> {
            State state = context.state(sheet);
            Optional<BigInteger> place = context.listing(sheet).place(state, RANKS_SEARCHED);
            Listing listing = context.listing(place.isPresent() ? sheet : sheet.with(Worksheet.Order.INDEX));
            BigInteger from = place.orElseGet(() -> context.kept(sheet).graph().index(state));
            List<List<Integer>> rows = listing.state(
                            from.add(distance).min(listing.size()).max(BigInteger.ONE))
                    .rows();
            return now -> now.withState(rows);
        });
    }

    /** Past the ranked states, it turns to the order by index. */
    public void goTo(String typed) {
        String digits = typed.replaceAll("[\\s\\p{Z},_']", "");
        go((context, sheet) -> {
            if (!digits.matches("\\d{1,20000}")) {
                throw new Refusal(Refusal.quote(typed) + " is not the number of a state.");
            }
            BigInteger place = new BigInteger(digits);
            Worksheet.Order order =
                    place.compareTo(context.listing(sheet).size()) > 0 ? Worksheet.Order.INDEX : sheet.order();
            List<List<Integer>> rows =
                    context.listing(sheet.with(order)).state(place).rows();
            return now -> now.with(order).withState(rows);
        });
    }

    /** Draws a state with probability weight / f, from the next seed. */
    public void drawAtRandom() {
        go((context, sheet) -> {
            long seed = sheet.seed() + 1;
            List<List<Integer>> rows = context.kept(sheet).draw(seed).rows();
            return now -> now.withState(rows).withSeed(seed).with(Worksheet.Tab.EXPLORE);
        });
    }

    private void go(BiFunction<Context, Worksheet, UnaryOperator<Worksheet>> find) {
        Context context = session.context();
        Worksheet sheet = session.sheet();
        move.once(() -> {
            UnaryOperator<Worksheet> change = find.apply(context, sheet);
            return () -> session.look(now ->
                    now.inputs().equals(sheet.inputs()) && now.pins().equals(sheet.pins()) ? change.apply(now) : now);
        });
    }

    private void reveal(BigInteger place) {
        BigInteger index = place.subtract(BigInteger.ONE);
        scrollTo(offset.min(index).max(place.subtract(BigInteger.valueOf(visibleRows))), visibleRows);
    }

    private static Partition preview(Context context) {
        String tex = context.solver()
                .estimate(context.calculator(), PREVIEW_DIGITS + 3)
                .map(f -> "f\\approx " + f.value(PREVIEW_DIGITS).tex(PREVIEW_DIGITS))
                .orElse("f\\approx\\;?");
        return new Partition(Optional.empty(), tex, "", "Preview in double precision", "preview");
    }

    private static Partition partition(Context context) {
        context.requireFinite();
        Solver.Result result = context.partition();
        CertifiedValue f = result.f();
        int digits = Math.min(f.digits(), f.im(1).isZero() ? 12 : 6);
        String tex = "f" + f.decimalEquationTex(digits);
        String remark = Stream.of(
                        // Until the user asks for digits, the exact form says it all.
                        Optional.of(Words.shorten(f.plain(f.digits()), 84))
                                .filter(all -> !f.exact() || f.digits() != Inputs.DIGITS),
                        f.caveat(),
                        result.remark())
                .flatMap(Optional::stream)
                .collect(Collectors.joining("\n"));
        return new Partition(
                Optional.of(f),
                tex,
                f.exactTex(f.number() instanceof Rational ? 26 : 10)
                        .filter(exact -> !tex.equals("f=" + exact))
                        .map(exact -> "=" + exact)
                        .orElse(""),
                remark,
                (f.exact() ? "exact" : NumberText.count(f.digits(), "digit")) + " · by "
                        + result.method().phrase());
    }

    private static Selection select(Context context, Worksheet sheet) {
        Listing listing = context.listing(sheet);
        State state = context.state(sheet);
        StateGraph graph = context.kept(sheet).graph();
        Optional<BigInteger> place = listing.place(state, RANKS_SEARCHED);
        CertifiedValue weight = context.brief().value(point -> point.product(state.factors()));
        BigInteger index = graph.index(state);
        return new Selection(
                state,
                place,
                graph.count(),
                (place.isPresent() ? "State " : "Index ") + NumberText.count(place.orElse(index)) + " of "
                        + NumberText.count(graph.count()),
                (place.isPresent() && sheet.order() == Worksheet.Order.WEIGHT
                                ? "index " + NumberText.count(index) + " · "
                                : "")
                        + "weight "
                        + (weight.vanishes() && weight.caveat().isPresent()
                                ? "cannot be told from zero"
                                : weight.plain(weight.im(1).isZero() ? 6 : 3))
                        + context.share(weight)
                                .map(share -> " · " + Words.percent(share) + " of f")
                                .orElse(""));
    }

    private static Page page(Context context, Worksheet sheet, BigInteger from, int count) {
        Listing listing = context.listing(sheet);
        BigInteger first =
                from.min(listing.size().subtract(BigInteger.valueOf(count))).max(BigInteger.ZERO);
        return new Page(
                first,
                listing.size(),
                listing.entries(first, count)
                        .map(entry -> {
                            Optional<DoubleBall> share = context.share(entry.weight());
                            return new ListedState(
                                    entry,
                                    entry.weight().plain(entry.weight().im(1).isZero() ? 6 : 2),
                                    share.map(Words::percent).orElse(""),
                                    share.map(each -> Math.exp(each.logModulus()))
                                            .orElse(0.0));
                        })
                        .toList());
    }

    private static Details details(Context context, Worksheet sheet) {
        context.requireFinite();
        context.kept(sheet).requireAState();
        State state = context.state(sheet);
        Map<Weight, Integer> weights = state.factors();
        Map<Expr, Integer> powers = new LinkedHashMap<>();
        weights.forEach(
                (weight, times) -> powers.merge(context.brief().weights().formula(weight), times, Integer::sum));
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
        factors.add(context.brief().value(point -> point.product(weights)).equationTex(6));
        factors.forEach(Typeset::of);
        return new Details(factors, vertex(sheet, state).map(at -> facts(state.vertex(at.get(0), at.get(1)), context)));
    }

    /** The selected row and column, if they are in this lattice. */
    public static Optional<List<Integer>> vertex(Worksheet sheet, State state) {
        return Optional.of(sheet.vertex())
                .filter(at -> at.size() == 2
                        && at.get(0) >= 1
                        && at.get(0) <= 2 * state.n()
                        && at.get(1) >= 0
                        && at.get(1) <= state.columns());
    }

    private static VertexFacts facts(Vertex vertex, Context context) {
        Weight weight = vertex.weight();
        Table table = weight.cell().table();
        String x = Inputs.label("x" + vertex.x().index());
        String formula = context.brief().weights().formula(weight).tex();
        String value = context.brief().weight(weight).equationTex(5);
        return new VertexFacts(
                vertex.isCap()
                        ? "Cap of rows " + (vertex.row() - 1) + " and " + vertex.row() + ", at " + x
                        : table.title() + " at row " + vertex.row() + ", column " + vertex.column() + ", at " + x,
                vertex.isCap()
                        ? "\\textrm{bottom }" + Colors.tex(vertex.j()) + "\\textrm{, top }" + Colors.tex(vertex.l())
                        : "(I,j,K,\\ell)=(" + vertex.below().tex() + ",\\," + Colors.tex(vertex.j()) + ",\\,"
                                + vertex.above().tex() + ",\\," + Colors.tex(vertex.l()) + ")",
                Typeset.words(table.reference() + ", case ") + weight.cell().conditionTex(),
                context.brief().weights().formula(weight) instanceof Expr.Literal ? formula : formula + value);
    }
}
