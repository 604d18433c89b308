package uturn.ui.model.lecture;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import uturn.export.Slide;
import uturn.export.Talk;
import uturn.figure.Figure;
import uturn.figure.Mark;
import uturn.figure.Percent;
import uturn.figure.Sketch;
import uturn.figure.lattice.FigureStyle;
import uturn.figure.lattice.Grid;
import uturn.figure.lattice.Ring;
import uturn.figure.lattice.TaskPicture;
import uturn.identity.claim.Claim;
import uturn.model.state.State;
import uturn.ui.model.Context;
import uturn.ui.model.Job;
import uturn.ui.model.Jobs;
import uturn.ui.model.Session;
import uturn.ui.model.Words;
import uturn.ui.model.diagram.DiagramDisplay;
import uturn.ui.model.explore.CanvasModel;
import uturn.ui.model.explore.ExploreModel;
import uturn.ui.model.explore.HeldModel;
import uturn.ui.model.explore.PinsModel;
import uturn.ui.model.identities.Display;
import uturn.ui.model.identities.Heading;
import uturn.ui.model.random.RandomModel;
import uturn.work.Progress;
import uturn.work.Refusal;
import uturn.worksheet.DiagramView;
import uturn.worksheet.IdentityView;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Lesson;
import uturn.worksheet.input.Inputs;
import uturn.worksheet.task.Task;

/** What a worksheet has on show, worked out by the window's own models but on the caller's thread, with no screen. */
public final class Slides {
    private static final FigureStyle BARE = new FigureStyle(FigureStyle.Kind.COLOR, false, false, true);
    private static final Pattern LONG_NUMBER = Pattern.compile("\\d{7}");

    private final Deque<Runnable> queue = new ArrayDeque<>();
    private final Session session;
    private final Worksheet sheet;

    private Slides(Worksheet sheet) {
        this.sheet = sheet;
        session = new Session(sheet, new Jobs(queue::add, queue::add));
    }

    public static Slide of(Worksheet sheet) {
        return of(sheet, true, false);
    }

    /** Without f and the other numbers around the picture, which may take far longer than it. */
    public static Slide picture(Worksheet sheet) {
        return of(sheet, false, false);
    }

    /** The picture alone, in a style. */
    public static Figure picture(Worksheet sheet, FigureStyle style) {
        Session session = new Slides(sheet).session;
        session.context().reading().require();

        boolean redrawn = StyledFigure.isRedrawn(sheet) && !style.equals(FigureStyle.USUAL);
        return StyledFigure.of(session, redrawn ? Figure.EMPTY : picture(sheet).figure())
                .in(style)
                .compute();
    }

    private static Slide of(Worksheet sheet, boolean numbers, boolean bare) {
        Slides slides = new Slides(sheet);
        slides.session.context().reading().require();
        return switch (sheet.tab()) {
            case EXPLORE -> slides.explore(numbers, bare);
            case IDENTITIES -> slides.identity(bare);
            case DIAGRAM -> slides.diagram(numbers, bare);
            case RANDOM -> slides.random();
        };
    }

    public static Talk of(Lesson lesson, Talk.Options options) {
        List<Lesson.Step> steps = lesson.steps();
        return new Talk(
                lesson.title(),
                options.byline().or(lesson.byline()),
                steps.size(),
                k -> of(steps.get(k), options.bare()));
    }

    private static Slide of(Lesson.Step step, boolean bare) {
        Optional<Task> question = Task.of(step).filter(task -> task.ask().covers());
        if (question.isEmpty()) {
            return step.textAlone()
                    ? Slide.words(step)
                    : of(step.sheet(), true, bare).saying(step);
        }
        // As when presenting, the question stands in the place of the view that would answer it.
        question.get().solution();
        return new Slide(
                step.heading(),
                "",
                step.math().isEmpty() ? List.of() : List.of(step.math()),
                step.textAlone() ? Figure.EMPTY : TaskPicture.question(question.get()),
                List.of(),
                (step.text() + " " + step.question()).strip(),
                step.textAlone() ? "" : Handouts.givens(question.get()),
                step.sheet());
    }

    /** Every step of the proof or the derivation that is on show. */
    public static Talk replay(Worksheet sheet, Talk.Options options) {
        Context context = new Slides(sheet).session.context();
        context.reading().require();
        if (sheet.tab() == Worksheet.Tab.DIAGRAM && sheet.mayHaveSteps()) {
            DiagramView paths = sheet.diagram().with(DiagramView.Kind.PATHS);
            return new Talk(
                    "A chain of moves",
                    options.byline(),
                    paths.moves().size() + 1,
                    k -> of(sheet.with(paths.atStep(k)), true, options.bare()));
        }
        int steps = sheet.tab() == Worksheet.Tab.IDENTITIES
                ? Display.of(context, sheet).steps()
                : 0;
        if (steps == 0) {
            throw new Refusal(
                    "No proof is on show. In the Identities tab, choose Proof or Derive f. In the Diagram tab, drag a crossing.");
        }
        return new Talk(
                heading(sheet),
                options.byline(),
                steps,
                k -> of(sheet.with(sheet.identity().atStep(k)), true, options.bare()));
    }

    /** The inputs on one line, as they were typed. */
    public static String inputs(Worksheet sheet) {
        Inputs inputs = sheet.inputs();
        Stream<String> values = Stream.of(
                        List.of("L", "sigma", "mu", "q", "s", "nu", "t", "x"), inputs.yKeys(), inputs.letters())
                .flatMap(List::stream)
                .filter(key -> !key.equals("mu") || sheet.tab() != Worksheet.Tab.RANDOM)
                .filter(key -> !sheet.ignores(key))
                .map(key -> (key.equals("q") && inputs.rootGiven() ? "√q" : Inputs.label(key)) + " = "
                        + value(key, inputs.get(key)));
        // A claim shows its own "with" line, but the picture of a diagram does not.
        Stream<String> ties = sheet.diagram().text().filter(any -> sheet.tab() == Worksheet.Tab.DIAGRAM).stream()
                .flatMap(text -> new Claim("", text).ties().stream());
        return Stream.concat(values, ties).collect(Collectors.joining("  ·  "));
    }

    /** σ stands in square brackets, because in the paper (1, 2) is a cycle. A word such as s1 s2 needs none. */
    private static String value(String key, String typed) {
        String list = Words.shorten(typed.strip().replaceFirst("^[(\\[]([^()\\[\\]]*)[)\\]]$", "$1"), 32);
        return switch (key) {
            case "sigma" -> list.matches("[^\\p{L}()\\[\\]]*") ? "[" + list + "]" : list;
            case "mu", "x" -> "(" + list + ")";
            default -> Words.shorten(typed, 18);
        };
    }

    private Slide explore(boolean numbers, boolean bare) {
        CanvasModel canvas = new CanvasModel(session);
        canvas.refresh();
        CanvasModel.Picture picture = result(canvas.picture);
        // A lattice may be drawn although its states cannot be counted, so the numbers are optional.
        ExploreModel model = new ExploreModel(session);
        PinsModel pins = new PinsModel(session);
        HeldModel held = new HeldModel(session);
        if (numbers) {
            pins.refresh();
            held.refresh();
            model.refresh();
            model.page.suspend();
            settle();
        }
        Optional<ExploreModel.Selection> selection =
                model.selection.fresh().filter(any -> picture.state().isPresent());
        List<String> values = new ArrayList<>();
        model.details
                .fresh()
                .filter(any -> picture.state().isPresent())
                .flatMap(ExploreModel.Details::vertex)
                .ifPresent(vertex -> values.add(
                        "w(" + sheet.vertex().get(0) + "," + sheet.vertex().get(1) + ")=" + vertex.formula()));
        held.contrast
                .fresh()
                .filter(contrast ->
                        picture.state().isPresent() && contrast.ratio().isPresent())
                .ifPresent(contrast -> values.add(contrast.tex()));
        model.partition.fresh().filter(f -> !bare || isShort(f.tex())).ifPresent(f -> values.add(f.tex()));
        String heading = switch (sheet.view()) {
            case LATTICE, WEIGHTS ->
                selection.map(ExploreModel.Selection::title).orElse("A state");
            case OCCUPATION -> "Where the paths run";
            case GALLERY -> "The states";
            case PLOT -> "f against " + Inputs.label(CanvasModel.axis(sheet).name());
            case FORMULA -> CanvasModel.isLimit(sheet) ? "The limit s → 0" : "f as a formula";
        };
        Figure figure = picture.state()
                .flatMap(state -> state.within(sheet.vertex()).map(at -> ringed(picture.figure(), state, at)))
                .orElse(picture.figure());
        return slide(
                heading,
                // Not in the caption, which a lesson's own words replace.
                pins.summary
                        .fresh()
                        .map(summary -> "Pinned: " + summary.text())
                        .or(() -> selection.map(ExploreModel.Selection::subtitle))
                        .orElse(""),
                List.of(),
                figure,
                values,
                picture.remark());
    }

    private Figure ringed(Figure lattice, State state, List<Integer> vertex) {
        Mark ring =
                Ring.selecting(Grid.of(state), vertex.get(0), vertex.get(1), sheet.view() == Worksheet.View.WEIGHTS);
        return lattice.each(version -> new Sketch().add(version).add(ring).figure());
    }

    private static boolean isShort(String tex) {
        return !LONG_NUMBER.matcher(tex).find();
    }

    private Slide identity(boolean bare) {
        Display display = Display.of(session.context(), sheet, bare ? BARE : FigureStyle.USUAL);
        Display.Caption caption = display.caption();
        String verdict = Words.withoutHints(caption.headline());
        return slide(
                heading(sheet),
                verdict,
                display.statement(),
                display.figure(),
                caption.values().stream()
                        .filter(value -> !bare || isShort(value))
                        .toList(),
                caption.reason());
    }

    private Slide diagram(boolean numbers, boolean bare) {
        DiagramDisplay display = DiagramDisplay.of(session.context(), sheet, FigureStyle.USUAL);
        Display.Caption caption = display.caption();
        return slide(
                display.title(),
                caption.headline().isEmpty() ? display.subtitle() : caption.headline(),
                List.of(),
                display.selection()
                        .map(ring ->
                                new Sketch().add(display.figure()).add(ring).figure())
                        .orElse(display.figure()),
                (caption.values().isEmpty() && numbers ? display.z().stream() : caption.values().stream())
                        .filter(tex -> !bare || !LONG_NUMBER.matcher(tex).find())
                        .toList(),
                caption.reason());
    }

    private Slide random() {
        RandomModel model = new RandomModel(session);
        model.refresh();
        RandomModel.Frame frame = result(model.frame);
        List<String> chances = frame.outputs().stream()
                .map(output -> output.tex() + ":\\;" + Percent.tex(output.chance(), 1))
                .toList();
        return slide(
                RandomModel.title(frame.view()), frame.subtitle(), List.of(), frame.figure(), chances, frame.vertex());
    }

    private static String heading(Worksheet sheet) {
        Heading heading = Heading.of(sheet);
        return sheet.identity().mode() == IdentityView.Mode.PROOF ? heading.reference() : heading.title();
    }

    private Slide slide(
            String heading, String subheading, List<String> above, Figure figure, List<String> below, String caption) {

        return new Slide(heading, subheading, above, figure, below, Words.withoutHints(caption), inputs(sheet), sheet);
    }

    private <V> V result(Job<V> job) {
        settle();
        if (job.status().get() == Job.Status.OUTDATED) {
            // The job leaves a pole for the fields to name, and there are none here.
            session.context().brief().requireFinite();
        }
        return job.fresh().orElseThrow(() -> new Refusal(job.problem().get()));
    }

    private void settle() {
        while (!queue.isEmpty()) {
            Progress.checkCancelled();
            queue.pop().run();
        }
    }
}
