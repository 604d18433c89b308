package uturn.ui.model.document;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import uturn.worksheet.History;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Answer;
import uturn.worksheet.file.Answers;
import uturn.worksheet.file.Lesson;

/** A lesson that is followed or presented. Changes belong to the viewer: each stays with its step, and the lesson is not touched. */
public final class Tour implements Editable {
    /** The lesson as its author wrote it, and the seed that chose its boundaries. */
    public record Origin(Lesson lesson, long seed) {}

    private final Origin origin;
    private final Lesson lesson;
    private final Map<Integer, Answer> answers;
    /** The steps whose view is on show although they ask a question. */
    private final Set<Integer> open = new HashSet<>();

    private final List<History> sheets;
    private int index;
    private int clearings;

    public Tour(Lesson lesson) {
        this(new Origin(lesson, 0), lesson, lesson, Map.of());
    }

    /** {@code changed} is what {@link #withChanges} gave the last time. */
    public Tour(Origin origin, Lesson lesson, Lesson changed, Map<Integer, Answer> answers) {
        this.origin = origin;
        this.answers = new HashMap<>(answers);
        this.lesson = lesson;
        sheets = new ArrayList<>(
                changed.steps().stream().map(step -> new History(step.sheet())).toList());
    }

    @Override
    public Worksheet sheet() {
        return history().current();
    }

    @Override
    public void edit(String gesture, UnaryOperator<Worksheet> change) {
        history().edit(gesture, change);
    }

    @Override
    public void look(UnaryOperator<Worksheet> change) {
        history().look(change);
    }

    @Override
    public History history() {
        return sheets.get(index);
    }

    public Lesson lesson() {
        return lesson;
    }

    public Origin origin() {
        return origin;
    }

    /** To the task of this step. */
    public Answer answer() {
        return answers.getOrDefault(index, Answer.NONE);
    }

    public void answer(Answer other) {
        answers.put(index, other);
        answers.remove(index, Answer.NONE);
    }

    public Map<Integer, Answer> answersByStep() {
        return Map.copyOf(answers);
    }

    public Answers answers() {
        return Answers.to(origin.lesson(), origin.seed(), answers);
    }

    public void clearAnswers() {
        answers.clear();
        open.clear();
        clearings++;
    }

    /** How often the answers were cleared, so that a verdict on one is known to be void. */
    public int clearings() {
        return clearings;
    }

    /** Whether the step's question stands in place of its view. */
    public boolean isCovered() {
        return hasCover() && !open.contains(index);
    }

    /** A page of text hides the view by itself, but it has no lattice to draw on. */
    public boolean hasCover() {
        return step().ask()
                .filter(ask -> ask.kind().isDrawn() || (ask.covers() && !step().textAlone()))
                .isPresent();
    }

    public void setOpen(boolean shown) {
        if (shown) {
            open.add(index);
        } else {
            open.remove(index);
        }
    }

    public int size() {
        return sheets.size();
    }

    public int index() {
        return index;
    }

    /** As its author wrote it. */
    public Lesson.Step step() {
        return lesson.steps().get(index);
    }

    public boolean isAtEnd() {
        return index == size() - 1;
    }

    /** It stops at the ends, so that one press too many on a clicker loses nothing. */
    public void go(int to) {
        history().endGesture();
        index = Math.max(0, Math.min(size() - 1, to));
    }

    public boolean isChanged(int k) {
        return !sheets.get(k).current().equals(lesson.steps().get(k).sheet());
    }

    public boolean hasChanges() {
        return IntStream.range(0, size()).anyMatch(this::isChanged);
    }

    /** The steps that were changed by more than looking around, from 0. */
    public List<Integer> edited() {
        return IntStream.range(0, size()).filter(this::isEdited).boxed().toList();
    }

    /** So that one Undo too many cannot take away what was done on an earlier visit. */
    public void forgetUndo() {
        sheets.replaceAll(history -> new History(history.current()));
    }

    /** It can be undone. */
    public void reset(int k) {
        sheets.get(k).edit("", sheet -> lesson.steps().get(k).sheet());
    }

    public void resetAll() {
        IntStream.range(0, size()).forEach(this::reset);
    }

    public Lesson withChanges() {
        return taking(this::isChanged);
    }

    public Lesson withEdits() {
        return taking(this::isEdited);
    }

    private boolean isEdited(int k) {
        return sheets.get(k).canUndo() && isChanged(k);
    }

    private Lesson taking(IntPredicate taken) {
        List<Lesson.Step> steps = lesson.steps();
        return lesson.withSteps(IntStream.range(0, size())
                .mapToObj(
                        k -> taken.test(k) ? steps.get(k).showing(sheets.get(k).current()) : steps.get(k))
                .toList());
    }
}
