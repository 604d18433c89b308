package uturn.worksheet.task;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import uturn.number.text.NumberText;
import uturn.work.Refusal;
import uturn.worksheet.file.Answer;
import uturn.worksheet.file.Answers;
import uturn.worksheet.file.Ask;
import uturn.worksheet.file.Lesson;

/**
 * Saved answers, checked afresh against the marker's own copy of the lesson.
 *
 * @param warning or empty
 */
public record Marking(String title, long seed, List<Row> rows, String warning) {
    /** {@code step} counts from 1, and {@code given} says what the reader did. */
    public record Row(int step, String question, String given, Grade grade, Answer.Help help) {}

    /** Against the first of these lessons that has their title. */
    public static Marking among(Stream<Lesson> lessons, Answers answers) {
        return of(
                lessons.filter(lesson -> lesson.title().equals(answers.title()))
                        .findFirst()
                        .orElseThrow(() -> new Refusal("These are answers to " + Refusal.quote(answers.title())
                                + ". Open that lesson first, since they are checked against your own copy.")),
                answers);
    }

    public static Marking of(Lesson lesson, Answers answers) {
        List<Lesson.Step> steps = Variants.of(lesson, answers.seed()).steps();
        List<Row> rows = new ArrayList<>();
        for (int k = 0; k < steps.size(); k++) {
            int number = k + 1;
            Lesson.Step step = steps.get(k);
            Answer answer = answers.byStep().getOrDefault(k, Answer.NONE);
            Task.of(step)
                    .ifPresent(task -> rows.add(new Row(
                            number, step.question(), given(task.ask(), answer), grade(task, answer), answer.help())));
        }
        return new Marking(
                lesson.title(),
                answers.seed(),
                List.copyOf(rows),
                lesson.fingerprint().equals(answers.fingerprint())
                        ? ""
                        : "They were given to another version of this lesson, whose steps or boundaries differ.");
    }

    public String summary() {
        List<Row> right = rows.stream().filter(row -> row.grade().isRight()).toList();
        long seen =
                right.stream().filter(row -> row.help() == Answer.Help.SOLUTION).count();
        return right.size() + " of " + rows.size() + " right"
                + (seen == 0 ? "" : ", " + seen + " after seeing the solution") + (seed == 0 ? "" : " · seed " + seed);
    }

    private static Grade grade(Task task, Answer answer) {
        try {
            return task.grade(answer);
        } catch (Refusal e) {
            return Grade.open("This task cannot be checked. " + Refusal.explain(e));
        }
    }

    private static String given(Ask ask, Answer answer) {
        return ask.kind().isDrawn() && !answer.drawn().isEmpty()
                ? NumberText.count(answer.drawn().size(), "drawing")
                : answer.text().strip();
    }
}
