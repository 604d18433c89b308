package uturn.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import uturn.work.Refusal;
import uturn.worksheet.file.Dollars;
import uturn.worksheet.file.Lesson;

/** A user's caption, as words and the formulas between them. What cannot be typeset stays as it was typed. */
public record Prose(List<Piece> pieces) {
    public record Piece(String text, boolean math) {}

    /** Some of JLaTeXMath's commands read files, redefine others, or repeat a column without end. */
    private static final Pattern UNSAFE =
            Pattern.compile("\\\\(includegraphics|(re)?new|jlm|def|Declare|magnif|f?colorbox|bgcolor)"
                    + "|(\\*|multicolumn|hdotsfor)\\s*\\{\\s*\\d{3}");

    public static Prose of(String text) {
        List<Piece> pieces = new ArrayList<>();
        int done = 0;
        for (Matcher found = Dollars.FORMULA.matcher(text); found.find(); ) {
            if (isFormula(found.group(1))) {
                pieces.add(words(text.substring(done, found.start())));
                pieces.add(new Piece(found.group(1), true));
                done = found.end();
            }
        }
        pieces.add(words(text.substring(done)));
        return new Prose(
                pieces.stream().filter(piece -> !piece.text().isEmpty()).toList());
    }

    /** The first thing between dollar signs that cannot be typeset. */
    public static Optional<String> fault(String text) {
        return Dollars.FORMULA
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .filter(tex -> !isFormula(tex))
                .findFirst();
    }

    /** Refuses a lesson with a “math” that cannot be typeset, and typesets all the rest ahead of its use. */
    public static Lesson checked(Lesson lesson) {
        for (Lesson.Step step : lesson.steps()) {
            if (!isFormula(step.math())) {
                throw new Refusal("The lesson’s “math” " + Refusal.quote(step.math())
                        + " cannot be typeset. Use plain LaTeX mathematics.");
            }
            of(step.text());
        }
        return lesson;
    }

    private static boolean isFormula(String tex) {
        try {
            return !UNSAFE.matcher(tex).find()
                    && Double.isFinite(Typeset.of(tex).width());
        } catch (RuntimeException | StackOverflowError e) {
            return false;
        }
    }

    private static Piece words(String text) {
        return new Piece(text.replace("\\$", "$"), false);
    }
}
