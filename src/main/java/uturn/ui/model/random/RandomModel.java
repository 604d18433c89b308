package uturn.ui.model.random;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableBooleanValue;
import org.jspecify.annotations.Nullable;
import uturn.engine.graph.Dice;
import uturn.engine.random.Distribution;
import uturn.engine.random.FreeProcess;
import uturn.engine.random.Runs;
import uturn.figure.Figure;
import uturn.figure.Typeset;
import uturn.figure.chart.RunsPicture;
import uturn.figure.lattice.Grid;
import uturn.figure.lattice.LatticePicture;
import uturn.model.boundary.Colors;
import uturn.model.state.State;
import uturn.model.state.Vertex;
import uturn.model.weight.Table;
import uturn.number.text.NumberText;
import uturn.ui.model.Context;
import uturn.ui.model.Job;
import uturn.ui.model.Request;
import uturn.ui.model.Session;
import uturn.ui.model.Words;
import uturn.work.Lazy;
import uturn.work.Progress;
import uturn.worksheet.RandomView;

/** The Random tab: one run of the free process, vertex by vertex, and the counts of many. */
public final class RandomModel {

    /** One way on from the current vertex. */
    public record Output(String tex, double chance, boolean drawn) {}

    /** {@code run} is present when a single run is on show, and {@code kept} once it has ended with all its paths on top. */
    public record Frame(
            RandomView.Kind view,
            Figure figure,
            Optional<State> run,
            boolean kept,
            String subtitle,
            String vertex,
            List<Output> outputs) {}

    private static final double MOST_OUTCOMES = 30_000;

    /** Vertices visited between two pictures of the counts. */
    private static final long BATCH = 400_000;

    /** Between the seeds of two runs. It is large, so that neighboring seeds share no runs. */
    private static final long STRIDE = 0x632BE59BD9B4E019L;

    /** What follows from the inputs and the seed. One job at a time uses it. */
    private static final class Experiment {
        final Context context;
        final long seed;
        final Lazy<FreeProcess> process;
        final Lazy<State> run;
        final Lazy<Optional<Distribution>> law;
        private @Nullable Runs runs;

        Experiment(Context context, long seed) {
            this.context = context;
            this.seed = seed;

            Lazy<FreeProcess> free = new Lazy<>(() -> {
                context.requireFinite();
                return new FreeProcess(
                        context.boundary().sigma(), context.boundary().columns(), context.brief());
            });
            process = free;
            run = new Lazy<>(() -> free.get().run(Dice.seeded(seed)));

            law = new Lazy<>(() -> Math.pow(
                                    2.0 * context.boundary().columns(),
                                    context.boundary().n())
                            > MOST_OUTCOMES
                    ? Optional.empty()
                    : Optional.of(Distribution.of(
                            context.boundary().sigma(), context.boundary().columns(), context.brief())));
        }

        /** Counts only ever grow, so fewer runs, as after an undo, are counted afresh. */
        Runs count(long wanted) {
            Runs counted = runs != null && runs.total() <= wanted
                    ? runs
                    : new Runs(context.boundary().n(), context.boundary().columns());
            runs = counted;
            while (counted.total() < wanted) {
                Progress.report("Running the process", (double) counted.total() / wanted);
                // Each run has a seed of its own, so one that is cancelled halfway changes none of the others.
                counted.add(process.get().run(Dice.seeded(seed + STRIDE * counted.total())));
            }
            return counted;
        }
    }

    private record Framing(Experiment experiment, RandomView view) implements Request<Frame> {
        @Override
        public Frame compute() {
            return view.kind() == RandomView.Kind.RUN ? run(experiment, view.visited()) : counts(experiment, view);
        }
    }

    public final Job<Frame> frame;
    private final Session session;
    private final BooleanProperty playing = new SimpleBooleanProperty();
    private Experiment experiment;

    /** The last frame of this experiment. */
    private Optional<Frame> latest = Optional.empty();
    /** The view as this model last set it. Any other change, such as a lesson's next step, stops the playing. */
    private RandomView played = RandomView.of(RandomView.Kind.RUN);

    /** The part of a vertex that time has covered while playing. */
    private double owed;

    public RandomModel(Session session) {
        this.session = session;
        frame = session.jobs().create();
        experiment = new Experiment(session.context(), session.sheet().seed());
        frame.onResult(result -> latest = frame.fresh());
    }

    /** The fresh frame. While playing the next one is nearly always on its way, and then the last one is still true. */
    public Optional<Frame> current() {
        return frame.fresh().or(() -> latest.filter(last -> playing.get() && last.view() == view().kind()));
    }

    public static String title(RandomView.Kind kind) {
        return switch (kind) {
            case RUN -> "A free run";
            case HISTOGRAM -> "The law of μ";
            case EXITS -> "Where each color ends";
        };
    }

    public ObservableBooleanValue playing() {
        return playing;
    }

    public void refresh() {
        RandomView view = view();
        if (!experiment.context.equals(session.context())
                || experiment.seed != session.sheet().seed()) {
            experiment = new Experiment(session.context(), session.sheet().seed());
            latest = Optional.empty();
            playing.set(false);
        }
        playing.set(playing.get() && view.equals(played));
        frame.ask(
                new Framing(experiment, view),
                session.isSliding() || (view.equals(played) && experiment.run.isKnown()));
    }

    public void suspend() {
        playing.set(false);
        frame.suspend();
    }

    public void show(RandomView.Kind kind) {
        set(view().with(kind), kind != RandomView.Kind.RUN && view().runs() == 0);
    }

    /** Playing a finished run starts it again. */
    public void togglePlaying() {
        set(showsOneRun() && view().visited() >= vertices() ? view().withVisited(0) : view(), !playing.get());
    }

    public void restart() {
        set(showsOneRun() ? view().withVisited(0) : view().withRuns(0), false);
    }

    public void finish() {
        set(showsOneRun() ? view().withVisited(RandomView.WHOLE) : view().withRuns(view().runs() + 5 * batch()), false);
    }

    /** To the next vertex that a path reaches, or one more run. */
    public void step(int direction) {
        if (!showsOneRun()) {
            set(view().withRuns(view().runs() + Math.max(0, direction)), false);
            return;
        }
        long visited = direction > 0 && view().visited() >= vertices()
                ? 0
                : Math.min(view().visited(), vertices()) + direction;
        while (experiment.run.isKnown()
                && visited > 0
                && visited < vertices()
                && vertex(experiment.run.get(), visited).isEmpty()) {
            visited += direction;
        }
        set(at(visited), false);
    }

    /** Time passes. {@code speed} runs from 0, a step a second, to 1, a whole run in about a second. */
    public void tick(double seconds, double speed) {
        if (!playing.get() || (!frame.isRunning() && frame.fresh().isEmpty())) {
            playing.set(false);
        } else if (showsOneRun() && experiment.run.isKnown()) {
            owed += seconds * Math.pow(Math.max(60, (double) vertices()), speed);
            long visited = view().visited() + (long) owed;
            owed %= 1;
            set(at(visited), visited < vertices());
        } else if (!showsOneRun() && !frame.isRunning()) {
            // Growing by a steady factor lets one watch the counts settle.
            long runs = view().runs() + 1 + Math.min(batch(), (long) (view().runs() * (0.01 + 0.15 * speed)));
            set(view().withRuns(runs), runs < RandomView.MOST_RUNS);
        }
    }

    private RandomView view() {
        return session.sheet().random();
    }

    private boolean showsOneRun() {
        return view().kind() == RandomView.Kind.RUN;
    }

    private RandomView at(long visited) {
        return view().withVisited(visited < vertices() ? visited : RandomView.WHOLE);
    }

    private void set(RandomView view, boolean play) {
        played = view;
        playing.set(play);
        if (!view.equals(view())) {
            session.look(sheet -> sheet.with(view));
        }
    }

    private long batch() {
        return Math.max(1, BATCH / Math.max(1, vertices()));
    }

    private long vertices() {
        return experiment.run.isKnown()
                ? experiment.run.get().n() * (2L * experiment.run.get().columns() + 1)
                : Long.MAX_VALUE;
    }

    private static Frame run(Experiment experiment, long visited) {
        State run = experiment.run.get();
        int columns = run.columns();
        long total = run.n() * (2L * columns + 1);
        LatticePicture picture = LatticePicture.labelled(run.n(), columns);
        if (visited >= total) {
            List<Integer> mu = run.exits();
            long left = mu.stream().filter(end -> end == 0).count();
            return new Frame(
                    RandomView.Kind.RUN,
                    picture.paths(run).ends(run).figure(),
                    Optional.of(run),
                    left == 0,
                    (left == 0
                                    ? "μ = " + Words.shorten(Colors.list(mu), 40)
                                    : NumberText.count(left, "path") + " of " + NumberText.count(run.n())
                                            + " escaped on the left")
                            + (Grid.of(run).isCrowded() ? " · the grayer stretches are negative" : ""),
                    "",
                    List.of());
        }
        Vertex vertex = vertex(run, visited);
        picture.highlight(vertex.row(), vertex.column())
                .paths(run, vertex.row(), vertex.column())
                .entries(run.sigma());
        List<Output> outputs = vertex.alternatives().stream()
                .map(each -> new Output(
                        describe(each),
                        experiment.context.brief().estimate(each.weight()).real(),
                        each.l() == vertex.l()))
                .sorted(Comparator.comparing((Output output) -> -output.chance()))
                .toList();
        return new Frame(
                RandomView.Kind.RUN,
                picture.figure(),
                Optional.of(run),
                false,
                "vertex " + NumberText.count(visited + 1) + " of " + NumberText.count(total),
                vertex.isCap()
                        ? "The cap of rows " + (vertex.row() - 1) + " and " + vertex.row()
                        : Table.ofRow(vertex.row()).title() + " at row " + vertex.row() + ", column " + vertex.column(),
                Stream.concat(
                                outputs.stream().limit(5),
                                outputs.stream().skip(5).filter(Output::drawn))
                        .toList());
    }

    private static Vertex vertex(State run, long visited) {
        long perPair = 2L * run.columns() + 1;
        int pair = run.n() - (int) (visited / perPair);
        int along = (int) (visited % perPair) - run.columns();
        return run.vertex(along <= 0 ? 2 * pair : 2 * pair - 1, Math.abs(along));
    }

    private static String describe(Vertex vertex) {
        String color = Colors.tex(vertex.isCap() ? vertex.j() : vertex.l());
        if (vertex.isEmpty()) {
            return Typeset.words("no path is here");
        }
        if (vertex.isCap()) {
            return color
                    + (vertex.l() == vertex.j()
                            ? Typeset.words(" keeps its sign")
                            : Typeset.words(" flips to ") + Colors.tex(vertex.l()));
        }
        return vertex.l() == 0
                ? Typeset.words(vertex.above().size() == 1 ? "it goes up" : "all go up")
                : color + Typeset.words(vertex.row() % 2 == 0 ? " goes right" : " goes left");
    }

    private static Frame counts(Experiment experiment, RandomView shown) {
        RandomView.Kind view = shown.kind();
        experiment.run.get();
        Optional<Distribution> law = view == RandomView.Kind.HISTOGRAM ? experiment.law.get() : Optional.empty();
        synchronized (experiment) {
            Runs runs = experiment.count(shown.runs());
            return new Frame(
                    view,
                    view == RandomView.Kind.HISTOGRAM ? RunsPicture.histogram(runs, law) : RunsPicture.exits(runs),
                    Optional.empty(),
                    false,
                    NumberText.count(runs.total(), "run"),
                    "",
                    List.of());
        }
    }
}
