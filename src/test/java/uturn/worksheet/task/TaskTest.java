package uturn.worksheet.task;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import uturn.identity.claim.Claim;
import uturn.work.Refusal;
import uturn.worksheet.file.Answer;
import uturn.worksheet.file.Lesson;

class TaskTest {
    private static final String UP = "x_1 (1 - s^2) (1 - s x_1 q)/(s (1 - s x_1)^2)";
    private static final String GAMMA = "((s - x_1)/(s (1 - s x_1)))";
    private static final String DELTA = "((1 - s^2)/(1 - s x_1))";
    private static final String ROUND = GAMMA + " (1 - t phi(1/(r x_1))) " + DELTA;
    private static final String F = UP + " + " + ROUND;
    private static final String ONE = "'mu': [1]";
    private static final String TWO = "'L': 2, 'mu': [2, -1]";

    static Stream<Arguments> answersForF() {
        return Stream.of(
                Arguments.of(F, "RIGHT", "Right"),
                Arguments.of("let u = 1 - s x_1; (u (" + ROUND + ") + u (" + UP + "))/u", "RIGHT", "Right"),
                Arguments.of(F.replace("x_1", "x₁").replace("r ", "sqrt(q) "), "RIGHT", "Right"),
                Arguments.of(F + " + (2 s - 1) q", "WRONG", "but not at others"),
                Arguments.of("(" + F + ") 3 y_1/2", "WRONG", "but not at others"),
                Arguments.of(F + " + 10^-60", "WRONG", "not it"),
                Arguments.of(F + " + 10^-60 sqrt(2)", "WRONG", "not"),
                Arguments.of("-(" + F + ")", "WRONG", "sign"),
                Arguments.of(UP, "WRONG", "A state was missed"),
                Arguments.of(F + " + " + UP, "WRONG", "twice"),
                Arguments.of(UP + " + " + GAMMA + " " + DELTA, "WRONG", "caps are left out"),
                Arguments.of("f", "OPEN", "cannot use f"),
                Arguments.of("let g = f[L = 1]; 2 g - g", "OPEN", "cannot use f"),
                Arguments.of("f f/f", "OPEN", "cannot use f"),
                Arguments.of("lim(y_1 -> 0: f)", "OPEN", "cannot use f"),
                Arguments.of("sum(m in Mu: [m_1 > 0] f[mu = m])", "OPEN", "cannot use f"),
                Arguments.of("weight", "OPEN", "no meaning"),
                Arguments.of("with x_1 = 0; 0", "OPEN", "with"),
                Arguments.of("if n = 2; 0", "OPEN", "alone"),
                Arguments.of("for i in 1..n; 0", "OPEN", "alone"),
                Arguments.of("1 = 1", "OPEN", "alone"),
                Arguments.of("?", "OPEN", ""),
                Arguments.of("1/(2 s - 1)", "OPEN", "no value"),
                Arguments.of("(1 - s", "OPEN", "Column"),
                Arguments.of("Runtime.getRuntime().exit(1)", "OPEN", "Column"),
                Arguments.of("sum(j in 1..10^9: j)", "OPEN", "too large"));
    }

    @ParameterizedTest
    @MethodSource("answersForF")
    void aFormulaMustBeTheSameFunction(String text, Grade.Status status, String words) {
        Grade grade = Tasks.of("'answer': 'f'", ONE).grade(Tasks.typed(text));
        assertThat(grade.status()).as(grade.remark()).isEqualTo(status);
        assertThat(grade.remark()).contains(words);
    }

    @Test
    void aNumberIsForTheGivenValuesAndMustBeExact() {
        String ask = "'answer': '" + GAMMA + "'";
        assertThat(Tasks.of(ask, ONE).grade(Tasks.typed("8/14")).isRight()).isTrue();
        assertThat(Tasks.of(ask, ONE).grade(Tasks.typed("0.571429")).remark()).contains("close", "exactly");
        assertThat(Tasks.of(ask, ONE + ", 'digits': 1, 'decimal': true")
                        .grade(Tasks.typed("0.571429"))
                        .isRight())
                .isFalse();
        assertThat(Tasks.of(ask + ", 'as': 'formula'", ONE).grade(Tasks.typed("4/7")))
                .extracting(Grade::status)
                .isEqualTo(Grade.Status.WRONG);
        assertThat(Tasks.of(ask + ", 'as': 'number'", ONE).grade(Tasks.typed(GAMMA)))
                .extracting(Grade::status)
                .isEqualTo(Grade.Status.OPEN);
        Task root = Tasks.of("'answer': '1/r'", ONE + ", 'q': 2");
        assertThat(root.grade(Tasks.typed("sqrt(2)/2")).isRight()).isTrue();
        assertThat(root.grade(Tasks.typed("0.7071067811865475244008443621048490392848359376884740"))
                        .isRight())
                .isFalse();
    }

    @Test
    void theAuthorsTiesHoldForTheReaderToo() {
        Task task = Tasks.of("'answer': 'with t = 0; f', 'as': 'formula'", ONE);
        assertThat(task.grade(Tasks.typed(UP + " + " + GAMMA + " " + DELTA)).isRight())
                .isTrue();
        assertThat(task.grade(Tasks.typed(UP)).isRight()).isFalse();
    }

    @Test
    void aSharedDefinitionCannotBringALatticeIn() {
        assertThat(Tasks.of("'answer': 'f'", ONE + ", 'claims': [{'text': 'let g = f'}]")
                        .grade(Tasks.typed("g"))
                        .remark())
                .contains("cannot use f");
    }

    @Test
    void aCountSaysWhichWayItIsOff() {
        Task task = Tasks.of("'answer': 'states'", "'sigma': [2, 1], 'mu': [4, -2]");
        assertThat(Stream.of("11", "12", "13")
                        .map(text -> task.grade(Tasks.typed(text)).remark()))
                .satisfiesExactly(
                        few -> assertThat(few).contains("missed"),
                        right -> assertThat(right).isEqualTo("Right."),
                        many -> assertThat(many).contains("fewer"));
    }

    @Test
    void aStateThatIsDrawnTwiceDoesNotStandInForAnother() {
        Task task = Tasks.of("'draw': 'all'", "'mu': [2]");
        assertThat(task.grade(Tasks.drawn("RUU", "RRULU", "RRRULLU")).isRight()).isTrue();
        assertThat(task.grade(Tasks.drawn("RUU", "RRULU", "RUU")).remark())
                .contains("missed", "keep its sign at the cap");
        assertThat(task.grade(Tasks.drawn("RUU", "RRULU", "RRRULLU", "RRRFLLU")).isRight())
                .isFalse();
        Task pinned = Tasks.of("'draw': 'one'", "'mu': [2], 'pins': ['2,0=1']");
        assertThat(pinned.grade(Tasks.drawn("RUU")).remark()).contains("pinned");
        assertThat(pinned.grade(Tasks.drawn("RRRULLU")).isRight()).isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "f[sigma s_1] = ? f + ? f[s_1 x] | true",
                "F[sigma s_1] = T_1(F) | true",
                "q f[sigma s_1] = x_2 (1 - q)/(x_1 - x_2) f + (x_2 - q x_1)/(x_2 - x_1) f[s_1 x] | true",
                "f[sigma s_1] = x_2 (1 - q)/(x_1 - x_2) f + (x_2 - q x_1)/(x_2 - x_1) f[s_1 x] | false",
                "f[sigma s_1] = ? f | false",
                "1 = 1 | false",
                "f[sigma s_1] = f[sigma = (2, 1)] | false",
                "f[sigma s_1] = f[sigma s_1, x = (q x_1/r^2, x_2)] | false",
                "f[sigma s_1] = lim(y_1 -> 0: f[sigma s_1]) | false",
                "(r^2 - q) f[sigma s_1] + f = f | false",
                "with x_1 = 0; f[sigma s_1] = 0 | false",
                "f[sigma s_2] = ? f + ? f[s_2 x] | false",
                "f[sigma s_1 | false"
            })
    void aClaimMustBeTrueAndSaySomething(String text, boolean right) {
        Task task = Tasks.of("'reach': {'claim': 'f[sigma s_1]'}", TWO);
        assertThat(task.grade(Answer.NONE.reaching(task.sheet().adding(new Claim("", text))))
                        .isRight())
                .isEqualTo(right);
    }

    @Test
    void aClaimThatHoldsAtOneMuIsNotEnough() {
        Task task = Tasks.of("'reach': {'claim': 'f[sigma s_1]'}", "'L': 1, 'mu': [-1, -1]");
        for (String text : List.of("f[sigma s_1] = q f", "if mu = (-1, -1); f[sigma s_1] = q f")) {
            assertThat(task.grade(Answer.NONE.reaching(task.sheet().adding(new Claim("", text))))
                            .remark())
                    .as(text)
                    .contains("μ = (");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"heaviest", "other", "2", "2,0=1"})
    void theStateOfASolutionMeetsItsGoalAndTheStartDoesNot(String state) {
        Task task = Tasks.of(
                "'reach': {'state': '" + state + "'}",
                "'mu': [2], 'x': '1/10', 'state': "
                        + (state.equals("2") ? "[[0, 0, 0], [1, 0, 0]]" : "[[0, 1, 0], [1, 1, 0]]"));
        assertThat(task.grade(Answer.NONE.reaching(task.sheet())).isRight()).isFalse();
        assertThat(task.grade(Answer.NONE.reaching(task.sheet()
                                .withState(task.solution().states().get(0).rows())))
                        .isRight())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'question': 'Why?' | exactly one of",
                "'answer': 'f', 'draw': 'all' | exactly one of",
                "'draw': 'some' | all, one",
                "'reach': {'moon': 'x'} | unknown key",
                "'reach': {} | something to reach",
                "'reach': {'view': 'galery'} | gallery",
                "'reach': {'boundary': 'mu_1 <'} | column",
                "'answer': 'f = f' | expression",
                "'answer': 'if n = 1; f' | hypothesis",
                "'answer': '1/(2 s - 1)' | undefined",
                "'answer': 'vertex' | none selected",
                "'draw': 'all' | at most 24"
            })
    void anAuthorsMistakeGetsASentence(String ask, String words) {
        assertThatThrownBy(() -> Tasks.of(ask, "'mu': [4, -2]").solution())
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(words);
    }

    @Test
    void aSeedGivesAnotherBoundaryWithAsManyStates() {
        Lesson lesson = Tasks.lesson("'draw': 'all', 'vary': true", "'L': 2, 'sigma': [2, 1], 'mu': [2, -1]");
        List<Task> tasks = LongStream.range(0, 10)
                .mapToObj(seed ->
                        Task.of(Variants.of(lesson, seed).steps().get(0)).orElseThrow())
                .toList();
        assertThat(tasks.stream().map(Task::boundary).distinct()).hasSizeGreaterThan(2);
        assertThat(tasks.stream().map(task -> task.solution().states().size()).distinct())
                .hasSize(1);
        assertThat(Variants.of(lesson, 7)).isEqualTo(Variants.of(lesson, 7));
        assertThatThrownBy(() -> Variants.of(Tasks.lesson("'draw': 'all', 'vary': 'states = 0'", ONE), 1))
                .hasMessageContaining("step 1");
    }
}
