package uturn.worksheet.task;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import uturn.engine.graph.Dice;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;
import uturn.work.Progress;
import uturn.work.Refusal;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Answer;
import uturn.worksheet.file.Ask;
import uturn.worksheet.file.Lesson;

/** Gives each seed its own boundaries, in the tasks that allow it. Seed 0 leaves the lesson as it is. */
public final class Variants {
    private static final int MOST_TRIED = 2000;

    private Variants() {}

    public static boolean isSeed(String text) {
        return text.strip().matches("\\d{1,18}");
    }

    public static long seed(String text) {
        if (!isSeed(text)) {
            throw new Refusal("A seed is a whole number of up to 18 digits that is not negative, and "
                    + Refusal.quote(text) + " is not.");
        }
        return Long.parseLong(text.strip());
    }

    public static boolean existFor(Lesson lesson) {
        return lesson.steps().stream()
                .flatMap(step -> step.ask().stream())
                .anyMatch(ask -> !ask.vary().isBlank());
    }

    public static Lesson of(Lesson lesson, long seed) {
        Lesson varied = lesson;
        for (int k = 0; k < lesson.steps().size() && seed != 0; k++) {
            Lesson.Step step = lesson.steps().get(k);
            try {
                varied = varied.with(
                        k,
                        Task.of(step)
                                .map(task -> step.showing(sheet(task, seed)))
                                .orElse(step));
            } catch (Refusal e) {
                throw new Refusal("The boundary of step " + (k + 1) + " cannot be varied. " + e.getMessage(), e);
            }
        }
        return varied;
    }

    /** The dice start afresh for each task, so that steps with one boundary and one condition keep a common boundary. */
    public static Worksheet sheet(Task task, long seed) {
        String condition = task.ask().vary().strip();
        if (condition.isEmpty()) {
            return task.sheet();
        }
        Givens own = new Givens(task.sheet());
        RandomGenerator dice = Dice.seeded(seed);
        for (Boundary boundary : Stream.generate(() -> draw(own.boundary, dice))
                .limit(MOST_TRIED)
                .distinct()
                .toList()) {
            Progress.checkCancelled();
            Worksheet sheet = task.sheet().with(boundary).withState(List.of()).withHeld(List.of());
            Givens other = new Givens(sheet);
            boolean fits = condition.equals(Ask.ALIKE)
                    ? other.graph().count().equals(own.graph().count())
                    : other.meets(condition, own.boundary);
            if (fits && isSound(new Task(task.ask(), sheet))) {
                return sheet;
            }
        }
        if (condition.equals(Ask.ALIKE) || own.meets(condition, own.boundary)) {
            return task.sheet();
        }
        throw new Refusal("No boundary of this n and L was found with " + Refusal.quote(condition) + ".");
    }

    private static boolean isSound(Task task) {
        try {
            task.requireSound();
            // A goal that is met at the start would ask nothing.
            return !task.grade(Answer.NONE.reaching(task.sheet())).isRight();
        } catch (Refusal notHere) {
            return false;
        }
    }

    private static Boundary draw(Boundary size, RandomGenerator dice) {
        List<Integer> sigma = new ArrayList<>();
        List<Integer> mu = new ArrayList<>();
        for (int k = 1; k <= size.n(); k++) {
            sigma.add(dice.nextInt(k), dice.nextBoolean() ? k : -k);
            mu.add((1 + dice.nextInt(size.columns())) * (dice.nextBoolean() ? 1 : -1));
        }
        return new Boundary(size.columns(), new SignedPermutation(sigma), mu);
    }
}
