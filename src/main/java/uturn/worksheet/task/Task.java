package uturn.worksheet.task;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import uturn.identity.claim.Claim;
import uturn.model.boundary.Boundary;
import uturn.model.state.Drawing;
import uturn.model.state.State;
import uturn.work.Refusal;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Answer;
import uturn.worksheet.file.Ask;
import uturn.worksheet.file.Goal;
import uturn.worksheet.file.Lesson;
import uturn.worksheet.input.ParsedInputs;

/**
 * What a step asks, in the worksheet that its author gave it. Its methods compute, and refuse a task that cannot be
 * checked. A reader's text is only ever evaluated as mathematics.
 */
public record Task(Ask ask, Worksheet sheet) {
    public static Optional<Task> of(Lesson.Step step) {
        return step.ask().map(ask -> new Task(ask, step.sheet()));
    }

    public Grade grade(Answer answer) {
        requireLattice();
        if (ask.kind().isTyped()) {
            return valueTask().grade(answer.text());
        } else if (ask.kind().isDrawn()) {
            return new DrawingTask(ask, new Givens(sheet)).grade(answer.drawn());
        }
        return answer.reached().map(new Goals(ask, new Givens(sheet))::grade).orElse(Grade.NONE);
    }

    /** The author's words come after what is computed. */
    public Solution solution() {
        requireLattice();
        boolean usesY = new Claim("", ask.answer()).mentionsY();
        Givens givens = new Givens(usesY ? sheet.with(sheet.inputs().usingY(true)) : sheet);
        Solution found = ask.kind().isTyped()
                ? new ValueTask(ask, givens).solution()
                : ask.kind().isDrawn() ? new DrawingTask(ask, givens).solution() : new Goals(ask, givens).solution();
        return new Solution((found.words() + " " + ask.solution()).strip(), found.formula(), found.states());
    }

    /** Whether {@link #solution} has anything to say in words. */
    public boolean hasSolution() {
        return ask.covers() || !ask.solution().isBlank() || ask.goals().containsKey(Goal.BOUNDARY);
    }

    public Boundary boundary() {
        return ParsedInputs.of(sheet.inputs()).require().boundary();
    }

    /** Its own, and those of the lattices in its answer. */
    public List<Boundary> boundaries() {
        return Stream.concat(
                        Stream.of(boundary()),
                        ask.kind().isTyped() ? valueTask().boundaries().stream() : Stream.empty())
                .toList();
    }

    /** The yⱼ must be free at the random point, or they would pass for their numbers. */
    private ValueTask valueTask() {
        return new ValueTask(ask, new Givens(sheet.with(sheet.inputs().usingY(true))));
    }

    private void requireLattice() {
        if (ask.covers()
                && sheet.tab() == Worksheet.Tab.DIAGRAM
                && sheet.diagram().text().isPresent()) {
            throw new Refusal(
                    "A value or a drawing is asked about the worksheet’s lattice, and this step shows a diagram instead. Here a task can only ask to reach something.");
        }
    }

    /** Why a drawing that is a state does not count. */
    public Optional<String> brokenPin(Drawing drawing) {
        return DrawingTask.brokenPin(drawing, boundary(), sheet.pins());
    }

    /** The state that the question is about, if it is about one. */
    public Optional<State> subject() {
        return Givens.mentions(ask.answer(), "(?:weight|vertex)")
                ? Optional.of(new Givens(sheet).state())
                : Optional.empty();
    }

    /** Whether it cannot be answered without the tables of weights. */
    public boolean needsWeights() {
        return Givens.mentions(ask.answer(), "(?:weight|vertex|f|F)");
    }

    /** Whether the values of the parameters are part of the question. */
    public boolean needsValues() {
        return ask.kind().isTyped()
                && ask.kind() != Ask.Kind.FORMULA
                && !ask.answer().strip().equals("states");
    }

    /** Refuses a value that cannot be worked out. */
    void requireSound() {
        if (ask.kind().isTyped()) {
            new ValueTask(ask, new Givens(sheet)).value();
        }
    }
}
