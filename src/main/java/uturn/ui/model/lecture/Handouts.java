package uturn.ui.model.lecture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import uturn.export.Export;
import uturn.export.Handout;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Sketch;
import uturn.figure.lattice.FigureStyle;
import uturn.figure.lattice.LatticePicture;
import uturn.figure.lattice.TaskPicture;
import uturn.identity.claim.Claim;
import uturn.identity.law.Law;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Colors;
import uturn.model.weight.Table;
import uturn.model.weight.WeightTables;
import uturn.ui.model.Words;
import uturn.work.Progress;
import uturn.work.Refusal;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Ask;
import uturn.worksheet.file.Lesson;
import uturn.worksheet.input.ParsedInputs;
import uturn.worksheet.task.Solution;
import uturn.worksheet.task.Task;
import uturn.worksheet.task.Variants;

/** Lays a lesson out as a sheet to work on paper, or as its key. */
public final class Handouts {
    /** Points to a unit of a lattice. */
    private static final double SCALE = 0.46;

    private static final double TALLEST = 230;

    private static final double LINE = 26;

    private final boolean key;
    private final List<Task> questions;
    private int number;

    private Handouts(Lesson lesson, boolean key) {
        this.key = key;
        questions = lesson.steps().stream()
                .flatMap(step -> Task.of(step).stream())
                .filter(task -> task.ask().covers())
                .toList();
    }

    /** Only the {@code key} has anything of an answer. */
    public static Handout of(Lesson original, long seed, boolean key, Handout.Paper paper) {
        Lesson lesson = Variants.of(original, seed);
        Handouts maker = new Handouts(lesson, key);
        String title = lesson.title() + (key ? ": the key" : "");
        List<Handout.Block> head = new ArrayList<>(List.of(new Handout.Words(title, Handout.Style.TITLE)));
        say(head, (seed == 0 ? "" : "Seed " + seed + ". ") + (key ? "" : "Name:"), Handout.Style.ASIDE);
        List<List<Handout.Block>> parts = new ArrayList<>(List.of(head));
        List<Lesson.Step> steps = lesson.steps();
        for (int k = 0; k < steps.size(); k++) {
            Lesson.Step step = steps.get(k);
            try {
                parts.add(Progress.step("Making the handout", k, steps.size(), () -> maker.part(step)));
            } catch (Refusal e) {
                throw new Refusal("Step " + (k + 1) + " cannot be printed. " + e.getMessage(), e);
            }
        }
        if (!key) {
            maker.questions.stream()
                    .filter(Task::needsWeights)
                    .map(task -> task.sheet().inputs().tables())
                    .distinct()
                    .map(Handouts::tables)
                    .forEach(parts::add);
        }
        return new Handout(title, paper, parts);
    }

    private List<Handout.Block> part(Lesson.Step step) {
        List<Handout.Block> blocks = new ArrayList<>();
        Optional<Task> task = Task.of(step);
        // Steps are numbered as in the window, so that the two can be used together.
        say(blocks, ++number + ". " + step.heading(), Handout.Style.HEADING);
        say(blocks, step.text(), Handout.Style.TEXT);
        if (!step.math().isBlank()) {
            blocks.add(new Handout.Formula(step.math()));
        }
        if (!step.task().isBlank()
                && (task.isEmpty()
                        || !step.question().equals(step.task())
                        || !task.get().ask().covers())) {
            say(blocks, "In the program: " + step.task(), Handout.Style.TEXT);
        }
        task.filter(any -> any.ask().covers() || !any.ask().question().isBlank())
                .ifPresent(any -> say(blocks, step.question(), Handout.Style.TEXT));
        Optional<Task> question = task.filter(any -> any.ask().covers());
        if (!step.textAlone()) {
            say(
                    blocks,
                    question.map(Handouts::givens)
                            .orElseGet(() -> Slides.inputs(step.sheet()))
                            .replace("$", "\\$"),
                    Handout.Style.ASIDE);
        }
        // Also for the sheet, so that nobody hands out a task that has no answer.
        Optional<Solution> solution = task.map(Task::solution);
        if (question.isPresent() && question.get().ask().kind().isDrawn()) {
            blocks.addAll(key ? answer(solution.orElseThrow()) : toDrawOn(question.get(), solution.orElseThrow()));
            return blocks;
        }
        boolean solutionShowsIt =
                key && solution.filter(found -> !found.states().isEmpty()).isPresent();
        Optional<Figure> picture = step.textAlone() || solutionShowsIt
                ? Optional.empty()
                : Optional.of(fitted(Export.of(
                                question.map(TaskPicture::question).orElseGet(() -> view(step.sheet())), step.sheet())
                        .figure()));
        boolean written = !key
                && task.filter(any ->
                                any.ask().covers() || !any.ask().question().isBlank())
                        .isPresent();
        (written ? Optional.of(withRoom(picture.orElse(Figure.EMPTY))) : picture)
                .map(Handout.Picture::new)
                .ifPresent(blocks::add);
        solution.filter(any -> key).ifPresent(found -> blocks.addAll(answer(found)));
        return blocks;
    }

    /** Ruled lines to write on: beside the picture if they have half the page there, and otherwise under it. */
    private static Figure withRoom(Figure picture) {
        boolean beside = picture.width() < Handout.WIDTH / 2;
        double left = beside && picture.width() > 0 ? picture.width() + LINE : 0;
        double top = beside ? 0 : picture.height();
        Sketch sketch = new Sketch().add(picture.at(0, 0));
        for (int k = 1; k <= Math.max(3, (int) ((picture.height() - top) / LINE)); k++) {
            sketch.line(left, top + k * LINE, Handout.WIDTH - 1, top + k * LINE, Ink.GRID, 0.5);
        }
        return sketch.figure();
    }

    /** The inputs that a question is about, on one line. */
    public static String givens(Task task) {
        Boundary boundary = task.boundary();
        String values = task.needsValues()
                ? Slides.inputs(task.sheet())
                : "L = " + boundary.columns() + "  ·  σ = ["
                        + Words.shorten(boundary.sigma().toString(), 60) + "]  ·  μ = ("
                        + Words.shorten(Colors.list(boundary.mu()), 60) + ")";
        return Stream.of(
                        Stream.of(values),
                        task.sheet().pins().within(boundary).texts().stream().map(pin -> "pinned " + pin),
                        new Claim("", task.ask().answer()).ties().stream().map(line -> "but " + line))
                .flatMap(parts -> parts)
                .collect(Collectors.joining("  ·  "));
    }

    /** The view of a boundary that some question is about would answer it, so then there is only that boundary. */
    private Figure view(Worksheet sheet) {
        Boundary boundary = ParsedInputs.of(sheet.inputs()).require().boundary();
        if (!key
                && questions.stream()
                        .anyMatch(task -> !Collections.disjoint(task.boundaries(), shown(sheet, boundary)))) {
            return LatticePicture.bare(boundary).figure();
        }
        return StyledFigure.isRedrawn(sheet)
                ? Slides.picture(sheet, new FigureStyle(FigureStyle.Kind.COLOR, false, false, true))
                : Slides.picture(sheet).figure();
    }

    /** The worksheet's boundary, and those of the statement that it has on show. */
    private static List<Boundary> shown(Worksheet sheet, Boundary own) {
        List<Boundary> all = new ArrayList<>(List.of(own));
        Law law = sheet.statement().law();
        if (sheet.tab() == Worksheet.Tab.IDENTITIES && sheet.identity().mode().hasStatement()) {
            sheet.statement()
                    .nearest(own, sheet.identity().index(), List.of())
                    .filter(at -> law.unmet(at).isEmpty())
                    .ifPresent(at -> law.equations(at)
                            .forEach(part -> all.addAll(part.spread().boundaries())));
        }
        return all;
    }

    /** For all states there is always a lattice to spare, so that their number tells nothing. */
    private static List<Handout.Block> toDrawOn(Task task, Solution solution) {
        Figure empty = TaskPicture.question(task).withoutAlternatives();
        int abreast = abreast(empty);
        int count = task.ask().kind() == Ask.Kind.STATE ? 1 : (solution.states().size() / abreast + 1) * abreast;
        return rows(Collections.nCopies(count, empty));
    }

    private static List<Handout.Block> answer(Solution solution) {
        List<Handout.Block> blocks = new ArrayList<>();
        if (!solution.words().isEmpty()
                || !solution.formula().isEmpty()
                || !solution.states().isEmpty()) {
            say(blocks, "Answer. " + solution.words(), Handout.Style.TEXT);
        }
        solution.formula().forEach(line -> blocks.add(new Handout.Formula(line)));
        blocks.addAll(rows(solution.states().stream().map(TaskPicture::small).toList()));
        return blocks;
    }

    private static List<Handout.Block> tables(WeightTables weights) {
        List<Handout.Block> blocks = new ArrayList<>();
        say(blocks, weights.arePapers() ? "The weights" : "The changed weights", Handout.Style.HEADING);
        say(
                blocks,
                "The color $j$ comes in along the row and $\\ell$ goes out, with 0 for no path. Colors are ordered $1<\\cdots<n<0<\\bar{n}<\\cdots<\\bar{1}$. "
                        + "$I$ counts the paths that come from below: $I_{\\ell}$ those of color $\\ell$, $I_{[1,n]}$ the positive ones, $I_{\\leq\\ell}$ those up to $\\ell$ in this order, and so on. "
                        + "In rows $2i-1$ and $2i$, $x$ is $x_i$. At a cap, $\\phi(z)=\\frac{1-z^2}{(1-\\nu tz)(1+z/\\nu)}$.",
                Handout.Style.TEXT);
        for (Table table : List.of(Table.GAMMA, Table.DELTA, Table.CAP)) {
            say(
                    blocks,
                    table == Table.CAP
                            ? "A cap, from its lower end to its upper end, for a positive color $i$:"
                            : "A " + table.title() + " vertex:",
                    Handout.Style.TEXT);
            blocks.add(new Handout.Picture(TaskPicture.weights(table, weights, Handout.WIDTH)));
        }
        return blocks;
    }

    private static List<Handout.Block> rows(List<Figure> figures) {
        return figures.isEmpty()
                ? List.of()
                : TaskPicture.rows(figures, abreast(figures.get(0))).stream()
                        .<Handout.Block>map(row -> new Handout.Picture(fitted(row.padded(0, 8))))
                        .toList();
    }

    /** One more than fits at this scale, if that costs no more than a sixth of their size. */
    private static int abreast(Figure figure) {
        return Math.max(1, (int) (1.2 * Handout.WIDTH / SCALE / (figure.width() + 30)));
    }

    /** Its grid is darker than on a screen, or a copier would lose it. */
    private static Figure fitted(Figure layouts) {
        Figure figure = layouts.fitting(Handout.WIDTH, TALLEST, 6);
        List<Mark> marks = figure.marks().stream()
                .map(mark -> mark.inked(ink -> ink.equals(Ink.GRID) ? Ink.MUTED.tint(65) : ink))
                .toList();
        return new Figure(marks, List.of(), figure.bounds())
                .scaled(Math.min(SCALE, Math.min(Handout.WIDTH / figure.width(), TALLEST / figure.height())));
    }

    private static void say(List<Handout.Block> blocks, String text, Handout.Style style) {
        if (!text.isBlank()) {
            blocks.add(new Handout.Words(text.strip(), style));
        }
    }
}
