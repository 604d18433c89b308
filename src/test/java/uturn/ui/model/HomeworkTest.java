package uturn.ui.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import uturn.model.state.Drawing;
import uturn.ui.model.lecture.TaskModel;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Answer;
import uturn.worksheet.file.Answers;
import uturn.worksheet.file.Lesson;
import uturn.worksheet.task.Grade;
import uturn.worksheet.task.Marking;

class HomeworkTest {
    private static final Lesson EXERCISES = Lesson.builtIn(Lesson.EXERCISES);

    @TempDir
    Path home;

    private static TaskModel follow(Office office, Lesson lesson) {
        TaskModel model = new TaskModel(office.session);
        office.desk.follow(model::refresh);
        office.documents.follow(lesson);
        office.desk.settle();
        return model;
    }

    private static void answer(Office office, TaskModel model, int step, String text) {
        office.session.visit(tour -> tour.go(step - 1));
        model.type(text);
        model.check();
        office.desk.settle();
    }

    @Test
    void answersAndTheSeedSurviveARestartAndAreJudgedAgain() {
        Worksheet varied;
        try (Office office = new Office(home)) {
            TaskModel model = follow(office, EXERCISES);
            office.documents.follow(EXERCISES, 5);
            office.desk.settle();
            varied = office.session.sheet();
            model.draw(any -> Drawing.parse("RR"));
            answer(office, model, 3, "1000");
            answer(office, model, 10, "1");
        }
        try (Office office = new Office(home)) {
            TaskModel model = follow(office, EXERCISES);
            assertThat(model.grade().isRight()).isTrue();
            assertThat(office.session.isTextAlone()).isFalse();
            office.session.visit(tour -> tour.go(2));
            office.desk.settle();
            assertThat(model.answer().text()).isEqualTo("1000");
            assertThat(office.session.isTextAlone())
                    .as("The value stays hidden")
                    .isTrue();
            office.session.visit(tour -> tour.go(0));
            assertThat(model.answer().draft().text()).isEqualTo("RR");
            assertThat(office.session.sheet())
                    .isEqualTo(varied)
                    .isNotEqualTo(EXERCISES.steps().get(0).sheet());
        }
    }

    @Test
    void aVerdictNeverReachesAnotherAnswerOrStep() {
        try (Office office = new Office(home)) {
            TaskModel model = follow(office, EXERCISES);
            office.session.visit(tour -> tour.go(2));
            model.type("5");
            model.check();
            model.type("56");
            office.desk.settle();
            assertThat(model.grade()).isEqualTo(Grade.NONE);
            model.type("5");
            model.check();
            office.session.visit(tour -> tour.go(3));
            office.desk.settle();
            assertThat(model.grade()).isEqualTo(Grade.NONE);
            assertThat(office.session.isTextAlone()).isTrue();
        }
    }

    @Test
    void aGoalStaysReachedUntilTheAnswersAreCleared() {
        try (Office office = new Office(home)) {
            TaskModel model = follow(office, Lesson.builtIn("paths"));
            office.desk.type("mu", "3");
            office.desk.settle();
            office.session.resetStep();
            office.session.visit(tour -> tour.go(1));
            office.session.visit(tour -> tour.go(0));
            office.desk.settle();
            assertThat(model.grade().isRight()).isTrue();
            office.documents.clearAnswers();
            assertThat(model.grade().isRight()).as("The question was cancelled").isTrue();
            office.answers = () -> Office.Answer.NO;
            office.documents.clearAnswers();
            office.desk.settle();
            assertThat(model.grade().isRight()).isFalse();
        }
    }

    @Test
    void savedAnswersAreCheckedAgainstTheMarkersCopy() throws IOException {
        Path file = home.resolve("mine.json");
        try (Office office = new Office(home)) {
            TaskModel model = follow(office, EXERCISES);
            answer(office, model, 3, "5");
            answer(office, model, 4, "s");
            office.session.visit(tour -> tour.go(9));
            model.toggle(Answer.Help.SOLUTION);
            answer(office, model, 10, "1");
            office.files = extension -> Optional.of(file);
            office.documents.saveAnswers();
            office.open(file);
            assertThat(office.session.notice().get()).contains("Check answers from a file");
        }
        assertThat(Marking.of(EXERCISES, Answers.open(file)).summary())
                .isEqualTo("2 of 11 right, 1 after seeing the solution");
        Lesson.Step counting = EXERCISES.steps().get(2);
        Marking other = Marking.of(
                EXERCISES.with(
                        2,
                        counting.showing(
                                counting.sheet().with(counting.sheet().inputs().typed("mu", "2")))),
                Answers.open(file));
        assertThat(other.rows().get(2).grade().status()).isEqualTo(Grade.Status.WRONG);
        assertThat(other.warning()).contains("another version");
        assertThatThrownBy(() -> Marking.among(Stream.of(Lesson.builtIn("paths")), Answers.open(file)))
                .hasMessageContaining("Open that lesson");
        assertThat(Files.readString(file)).doesNotContain("states", "right");
    }

    @Test
    void answersThatCannotBeKeptAreOfferedOnQuitting() throws IOException {
        Files.writeString(home.resolve("lessons"), "not a folder");
        try (Office office = new Office(home)) {
            answer(office, follow(office, EXERCISES), 3, "5");
            assertThat(office.documents.mayQuit()).isFalse();
            assertThat(office.asked).singleElement().asString().startsWith("your answers");
        }
    }
}
