package uturn.worksheet.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uturn.engine.states.Enumerator;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Answer;
import uturn.worksheet.file.Lesson;

/** LessonTasksWindowTest does what each numbered lesson asks. Here each is got wrong, and the exercises both ways. */
class ShippedTasksTest {
    private static final Lesson EXERCISES = Lesson.builtIn(Lesson.EXERCISES);

    /** The right answers are worked from the tables, and not taken from the program. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 | RRRFLLU | RRRULLU",
                "2 | RUU RRULU RRRULLU | RUU RRRULLU",
                "3 | 5 | 4",
                "4 | x_1 (1 - s^2)/(s (1 - s x_1)) | (1 - s^2)/(1 - s x_1)",
                "5 | t phi(1/(r x_1)) x_1 (s - x_1) (1 - s^2)/(s (1 - s x_1))^2 | x_1 (s - x_1) (1 - s^2)/(s (1 - s x_1))^2",
                "6 | (1 - s^2) (x_1 (1 - q s x_1) + (s - x_1) (1 - t phi(1/(r x_1))))/(s (1 - s x_1)^2) | x_1 (1 - s^2) (1 - q s x_1)/(s (1 - s x_1)^2)",
                "7 | 228/343 | 144/343",
                "8 | RRRFLU,RRRFLLUUU RRRFLU,RRRFLUULU | RRRFLU,RRRFLLUUU",
                "9 | 2,-1 | -1,2",
                "10 | 1 | 100 q/121",
                "11 | (x_2 - q x_1)/(q (x_2 - x_1)) | (x_2 - q x_1)/(x_2 - x_1)"
            })
    void anExerciseIsSolvedAndGotWrong(int number, String right, String wrong) {
        Task task = Task.of(EXERCISES.steps().get(number - 1)).orElseThrow();
        assertThat(task.grade(answer(task, right))).matches(Grade::isRight);
        assertThat(task.grade(answer(task, wrong))).matches(grade -> !grade.isRight());
    }

    private static Answer answer(Task task, String text) {
        return task.ask().kind().isTyped()
                ? Tasks.typed(text)
                : task.ask().kind().isDrawn()
                        ? Tasks.drawn(text.split(" ", -1))
                        : Answer.NONE.reaching(
                                task.sheet().with(task.sheet().inputs().typed("sigma", text)));
    }

    @Test
    void noGoalIsMetAtTheStartOrByDoingSomethingElse() {
        List<Task> tasks = Lesson.BUILT_IN.stream()
                .flatMap(name -> Lesson.builtIn(name).steps().stream())
                .flatMap(step -> Task.of(step).stream())
                .toList();
        assertThat(tasks).hasSizeGreaterThan(35).allSatisfy(task -> {
            Worksheet start = task.sheet();
            Worksheet elsewhere = start.with(Worksheet.View.OCCUPATION)
                    .with(start.identity().withNumbers(true))
                    .with(start.inputs().typed("nu", "5"));
            assertThat(Stream.of(start, elsewhere, start.with(start.inputs().typed("mu", "1/"))))
                    .as("%s", task.ask())
                    .noneMatch(sheet -> task.grade(Answer.NONE.reaching(sheet)).isRight());
        });
    }

    @Test
    void everySeedOfTheExercisesCanBeDrawn() {
        LongStream.rangeClosed(1, 4)
                .mapToObj(seed -> Variants.of(EXERCISES, seed))
                .flatMap(lesson -> lesson.steps().stream())
                .flatMap(step -> Task.of(step).stream())
                .filter(task -> task.ask().kind().isDrawn())
                .forEach(task -> {
                    List<String> all = new ArrayList<>();
                    Enumerator.forEach(task.boundary(), state -> all.add(Tasks.moves(state)));
                    assertThat(task.grade(Tasks.drawn(all.toArray(String[]::new))))
                            .matches(Grade::isRight);
                });
    }

    @Test
    void theExercisesAreWrittenWhole() {
        assertThat(Lesson.read(EXERCISES.write(), note -> {})).isEqualTo(EXERCISES);
    }
}
