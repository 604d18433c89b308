package uturn.ui.model.lecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import uturn.engine.states.StateGraph;
import uturn.export.Handout;
import uturn.export.Slide;
import uturn.export.Talk;
import uturn.figure.Mark;
import uturn.model.state.Pins;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Answer;
import uturn.worksheet.file.Format;
import uturn.worksheet.file.Lesson;
import uturn.worksheet.task.Task;

/** What a question shows beside itself, on paper and on slides. */
class QuestionsTest {
    private static Lesson lesson(String... steps) {
        return Lesson.read(
                ("{'version': 3, 'title': 'T', 'steps': [" + String.join(", ", steps) + "]}").replace('\'', '"'),
                note -> {});
    }

    private static Task task(String ask, String sheet) {
        return Task.of(lesson("{'text': 'A', 'ask': " + ask + ", 'worksheet': " + sheet + "}")
                        .steps()
                        .get(0))
                .orElseThrow();
    }

    @Test
    void theReadersOwnPinsDoNotChangeWhatIsCounted() {
        Task task = task("{'reach': {'boundary': 'states = 1'}}", "{'mu': [1]}");
        Worksheet pinned = task.sheet().with(Pins.parse(List.of("2,0=0")));
        assertThat(new StateGraph(task.boundary(), pinned.pins()).count()).isOne();
        assertThat(task.grade(Answer.NONE.reaching(pinned)).isRight()).isFalse();
        assertThat(task.grade(Answer.NONE.reaching(
                                task.sheet().with(task.sheet().inputs().typed("mu", "-1"))))
                        .isRight())
                .isTrue();
    }

    @Test
    void theGivensNameThePinsAndTheTies() {
        assertThat(Handouts.givens(task("{'answer': 'with s = 1/3; f'}", "{'mu': [4], 'pins': ['2,2=1']}")))
                .contains("pinned 2,2=1", "but with s = 1/3");
    }

    @Test
    void aValueIsNotAskedUnderADiagramThatItIsNotAbout() {
        assertThatThrownBy(
                        task("{'answer': 'states'}", "{'mu': [1], 'tab': 'diagram', 'diagram': {'text': 'diagram['}}")
                                ::solution)
                .hasMessageContaining("shows a diagram");
    }

    @Test
    void aSlideAsksItsQuestionAndKeepsTheAnswerBack() {
        Slide slide = Slides.of(
                        lesson(
                                "{'text': 'Look.', 'ask': {'question': 'How many?', 'answer': 'states'}, 'worksheet': {'mu': [1]}}"),
                        Talk.Options.USUAL)
                .slide()
                .apply(0);
        assertThat(slide.caption()).isEqualTo("Look. How many?");
        assertThat(slide.heading() + slide.subheading() + slide.below()).isEqualTo("[]");
    }

    @Test
    void aSheetLeavesOutTheViewOfALatticeThatAnAnswerSums() {
        Function<String, Long> formulas = answer -> Handouts.of(
                        lesson(
                                "{'text': 'A', 'ask': {'answer': '" + answer + "'}, 'worksheet': {'mu': [1]}}",
                                "{'text': 'B', 'worksheet': {'mu': [-1], 'view': 'formula', 'form': 'expanded'}}"),
                        0,
                        false,
                        Handout.Paper.A4)
                .parts()
                .get(2)
                .stream()
                .flatMap(block ->
                        block instanceof Handout.Picture picture ? picture.figure().marks().stream() : Stream.empty())
                .filter(mark -> mark instanceof Mark.Text text && text.tex().contains("\\phi"))
                .count();
        assertThat(formulas.apply("f")).isPositive();
        assertThat(formulas.apply("f[mu = (-1)]")).isZero();
    }

    @Test
    void aTiedParameterIsNotAmongTheInputs() {
        Worksheet sheet = Format.read(
                "{'mu': [1, 2], 'tab': 'identities', 'claims': [{'text': 'with x_n = s; f = f'}], 'identity': {'claim': 1}}"
                        .replace('\'', '"'));
        assertThat(List.of(sheet.ignores("x1"), sheet.ignores("x2"))).containsExactly(false, true);
    }
}
