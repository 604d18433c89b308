package uturn.ui.model.lecture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import uturn.figure.Figure;
import uturn.figure.lattice.TaskPicture;
import uturn.model.boundary.Boundary;
import uturn.model.state.Drawing;
import uturn.model.state.State;
import uturn.ui.model.Job;
import uturn.ui.model.Request;
import uturn.ui.model.Session;
import uturn.ui.model.document.Tour;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Answer;
import uturn.worksheet.file.Ask;
import uturn.worksheet.task.Grade;
import uturn.worksheet.task.Solution;
import uturn.worksheet.task.Task;

/** The task of the tour's step: what the reader does about it, and what they are told. Their answer stays with the tour. */
public final class TaskModel {
    /** What stands in place of the view. {@code kept} are the states that were handed in. */
    public record Cover(Figure picture, Figure kept, String givens) {}

    private record Graded(Answer answer, Grade grade) {}

    /** {@code now} is tried if the goals were not met before. */
    private record Grading(Task task, Answer answer, Optional<Worksheet> now) implements Request<Graded> {
        @Override
        public Graded compute() {
            Grade before = task.grade(answer);
            return now.filter(any -> !before.isRight())
                    .map(answer::reaching)
                    .map(tried -> new Graded(tried, task.grade(tried)))
                    .orElse(new Graded(answer, before));
        }
    }

    private record Solving(Task task) implements Request<Solution> {
        @Override
        public Solution compute() {
            return task.solution();
        }
    }

    private record Covering(Task task, List<Drawing> drawn, Drawing draft, Optional<Solution> solution)
            implements Request<Cover> {
        @Override
        public Cover compute() {
            Boundary boundary = task.boundary();
            Figure picture = solution.map(TaskPicture::solution)
                    .filter(figure -> !figure.marks().isEmpty())
                    .orElseGet(() -> task.ask().kind().isDrawn()
                            ? TaskPicture.drawing(task, draft)
                            : TaskPicture.question(task));
            List<Figure> kept = drawn.stream()
                    .flatMap(drawing -> drawing.state(boundary).stream())
                    .map(TaskPicture::small)
                    .toList();
            Figure rows = Figure.column(TaskPicture.rows(kept, Math.max(2, (int) Math.sqrt(kept.size()))), 30);
            // One alone must not look like a second lattice to draw on.
            Figure shelf = rows.padded(kept.size() == 1 ? rows.width() / 2 : 0, 0);
            return new Cover(picture, shelf, Handouts.givens(task));
        }
    }

    public final Job<Cover> cover;

    private final Session session;
    private final Job<Graded> grading;
    private final Job<Solution> solving;
    private final List<Runnable> listeners = new ArrayList<>();
    private Optional<Tour> tour = Optional.empty();
    private int index;
    private int clearings;
    private Grade said = Grade.NONE;
    private Optional<Drawing.Place> fault = Optional.empty();
    private Answer.Help shown = Answer.Help.NONE;

    /** Whether the reader asked for the verdict that is on its way. If not, only good news is told. */
    private boolean asked;

    public TaskModel(Session session) {
        this.session = session;
        cover = session.jobs().create();
        grading = session.jobs().create();
        solving = session.jobs().create();
        grading.onResult(this::take);
        solving.onResult(solution -> refresh());
        Stream.of(grading, solving)
                .forEach(
                        job -> job.problem().addListener((property, old, problem) -> listeners.forEach(Runnable::run)));
    }

    public void onNews(Runnable listener) {
        listeners.add(listener);
    }

    public Optional<Task> task() {
        return tour.flatMap(current -> Task.of(current.step()));
    }

    public Answer answer() {
        return tour.map(Tour::answer).orElse(Answer.NONE);
    }

    public Grade grade() {
        return Stream.of(grading, solving)
                .filter(job -> job.status().get() == Job.Status.REFUSED)
                .findFirst()
                .map(job -> Grade.open(
                        "This task cannot be checked. " + job.problem().get()))
                .orElse(said);
    }

    /** Where the drawing that was handed in breaks a rule. */
    public Optional<Drawing.Place> fault() {
        return fault;
    }

    /** The help that is on show. */
    public Answer.Help shown() {
        return shown;
    }

    /** The hint or the words of the solution, if one is on show. */
    public String help() {
        return shown == Answer.Help.HINT
                ? task().map(task -> task.ask().hint()).orElse("")
                : solution().map(this::words).orElse("");
    }

    /** With its formula, unless that stands on the cover. */
    private String words(Solution solution) {
        return tour.filter(Tour::hasCover).isPresent()
                ? solution.words()
                : solution.formula().stream()
                        .map(line -> " $" + line.strip() + "$")
                        .collect(Collectors.joining("", solution.words(), ""));
    }

    /** After every change of the session. */
    public void refresh() {
        Optional<Tour> now = session.tour();
        boolean arrived = !now.equals(tour)
                || now.filter(current -> current.index() != index || current.clearings() != clearings)
                        .isPresent();
        if (arrived) {
            tour = now;
            index = now.map(Tour::index).orElse(0);
            clearings = now.map(Tour::clearings).orElse(0);
            said = Grade.NONE;
            fault = Optional.empty();
            shown = Answer.Help.NONE;
            asked = false;
            Stream.of(grading, solving, cover).forEach(Job::suspend);
        }
        task().ifPresent(task -> {
            if (!task.ask().covers() && !said.isRight()) {
                asked = true;
                // A goal counts even if the reader has moved on by the time that it is checked.
                grading.follow(new Grading(task, answer(), Optional.of(session.sheet())));
            } else if (arrived) {
                grading.request(new Grading(task, answer(), Optional.empty()));
            }
            if (now.orElseThrow().isCovered()) {
                cover.follow(new Covering(
                        task,
                        task.ask().kind() == Ask.Kind.STATES ? answer().drawn() : List.of(),
                        answer().draft(),
                        solution()));
            }
        });
        listeners.forEach(Runnable::run);
    }

    public void type(String text) {
        revise(answer -> answer.withText(text));
    }

    public void draw(UnaryOperator<Drawing> change) {
        Drawing changed = change.apply(answer().draft());
        if (!changed.equals(answer().draft())) {
            revise(answer -> answer.withDraft(changed));
        }
    }

    /** Among all states: keeps the drawing if it is a new one, and clears the lattice for the next. */
    public void keep() {
        task().filter(task -> !said.isRight() && isLegal(task)).ifPresent(task -> {
            Boundary boundary = task.boundary();
            Optional<State> state = answer().draft().state(boundary);
            if (answer().drawn().stream()
                    .anyMatch(drawing -> drawing.state(boundary).equals(state))) {
                tell(Grade.open("You have that state already."));
            } else {
                revise(answer -> answer.withDrawn(Stream.concat(answer.drawn().stream(), Stream.of(answer.draft()))
                                .toList())
                        .withDraft(Drawing.EMPTY));
                tell(Grade.open("That is a state. You have " + answer().drawn().size() + " so far."));
            }
        });
    }

    public void check() {
        task().filter(any -> !said.isRight()).ifPresent(task -> {
            Ask.Kind kind = task.ask().kind();
            if (kind.isTyped() && answer().text().isBlank()) {
                tell(Grade.open("Type your answer first."));
                return;
            } else if (kind == Ask.Kind.STATE
                    || (kind == Ask.Kind.STATES
                            && (!answer().draft().isEmpty() || answer().drawn().isEmpty()))) {
                if (!isLegal(task)) {
                    return;
                } else if (kind == Ask.Kind.STATE) {
                    revise(answer -> answer.withDrawn(List.of(answer.draft())));
                } else {
                    keep();
                }
            }
            asked = true;
            grading.once(new Grading(task, answer(), Optional.empty()));
        });
    }

    /** Shows this help, or takes it away if it is on show. */
    public void toggle(Answer.Help help) {
        task().ifPresent(task -> {
            shown = shown == help ? Answer.Help.NONE : help;
            if (shown == Answer.Help.SOLUTION) {
                solving.request(new Solving(task));
            }
            session.visit(current -> {
                current.answer(said.isRight() ? answer() : answer().helped(help));
                current.setOpen(said.isRight() && shown != Answer.Help.SOLUTION);
            });
        });
    }

    /** Gives the view back to someone who has seen the solution. */
    public void uncover() {
        shown = Answer.Help.NONE;
        session.visit(current -> current.setOpen(true));
    }

    /** Or the question, to someone who would try again. */
    public void coverAgain() {
        session.visit(current -> current.setOpen(false));
    }

    private Optional<Solution> solution() {
        return solving.fresh().filter(any -> shown == Answer.Help.SOLUTION);
    }

    /** If not, the reader is told why. A lattice to draw on is small, so this takes no time. */
    private boolean isLegal(Task task) {
        Boundary boundary = task.boundary();
        Optional<Drawing.Fault> found = answer().draft().fault(boundary);
        fault = found.map(Drawing.Fault::place);
        Optional<String> why = found.map(Drawing.Fault::sentence).or(() -> task.brokenPin(answer().draft()));
        why.ifPresent(sentence -> tell(Grade.wrong(sentence)));
        return why.isEmpty();
    }

    /** A verdict never stands beside another answer than its own, and a right answer stays as it is. */
    private void revise(UnaryOperator<Answer> change) {
        if (!said.isRight()) {
            grading.suspend();
            said = Grade.NONE;
            fault = Optional.empty();
            session.visit(current -> current.answer(change.apply(current.answer())));
        }
    }

    private void take(Graded graded) {
        if (graded.grade().isRight()) {
            said = graded.grade();
            shown = Answer.Help.NONE;
            grading.suspend();
            session.visit(current -> {
                current.answer(graded.answer().helped(current.answer().help()));
                current.setOpen(true);
            });
        } else if (asked) {
            tell(graded.grade());
        }
    }

    private void tell(Grade grade) {
        said = grade;
        listeners.forEach(Runnable::run);
    }
}
