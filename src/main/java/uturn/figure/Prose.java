package uturn.figure;

import java.awt.Font;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import uturn.work.Refusal;
import uturn.worksheet.file.Dollars;
import uturn.worksheet.file.Lesson;

/** A user's caption, as words and the formulas between them. What cannot be typeset stays as it was typed. */
public record Prose(List<Piece> pieces) {
    public record Piece(String text, boolean math) {}

    /** Some of JLaTeXMath's commands read files, redefine others, or repeat a column without end. */
    private static final Pattern UNSAFE =
            Pattern.compile("\\\\(includegraphics|(re)?new|jlm|def|Declare|magnif|f?colorbox|bgcolor)[A-Za-z]*"
                    + "|(\\*|multicolumn|hdotsfor)\\s*\\{\\s*\\d{3}");

    private static final Pattern UNKNOWN =
            Pattern.compile("Unknown (symbol[^:]*: '|environment: |character : ')([^'\\s]+)");
    private static final int MOST_REMARKS = 5;

    public static Prose of(String text) {
        List<Piece> pieces = new ArrayList<>();
        int done = 0;
        for (Dollars.Formula found : Dollars.formulas(text)) {
            if (obstacle(found.tex()).isEmpty()) {
                pieces.add(words(text.substring(done, found.start())));
                pieces.add(new Piece(found.tex(), true));
                done = found.end();
            }
        }
        pieces.add(words(text.substring(done)));
        return new Prose(
                pieces.stream().filter(piece -> !piece.text().isEmpty()).toList());
    }

    /** A sentence on the first formula in a text that will not look as it was meant. */
    public static Optional<String> fault(String text) {
        return Dollars.formulas(text).stream()
                .flatMap(found -> remark(found.tex()).stream())
                .findFirst();
    }

    /** What is wrong with the formulas of these texts and these bare formulas, as sentences that name the step. */
    public static Stream<String> faults(int step, List<String> texts, List<String> formulas) {
        return Stream.concat(
                        formulas.stream(),
                        texts.stream()
                                .flatMap(text -> Dollars.formulas(text).stream())
                                .map(Dollars.Formula::tex))
                .flatMap(tex -> remark(tex).stream())
                .map(remark -> "In step " + step + ", " + remark);
    }

    /**
     * Typesets a lesson ahead of its use, and tells {@code notes} what failed. A “math” that cannot be typeset moves to the
     * end of its step's text, where it is shown as it was typed and can be mended.
     */
    public static Lesson checked(Lesson lesson, Consumer<String> notes) {
        List<Lesson.Step> steps = new ArrayList<>();
        List<String> remarks = new ArrayList<>();
        for (Lesson.Step step : lesson.steps()) {
            steps.add(obstacle(step.math()).isEmpty() ? step : step.withMathInText());
            faults(steps.size(), step.prose(), List.of(step.math())).forEach(remarks::add);
        }
        remarks.stream().limit(MOST_REMARKS).forEach(notes);
        if (remarks.size() > MOST_REMARKS) {
            notes.accept("In all, " + remarks.size() + " formulas have such faults.");
        }
        return lesson.withSteps(steps);
    }

    private static Optional<String> remark(String tex) {
        return obstacle(tex)
                .map(why -> Refusal.quote(tex) + " cannot be typeset, so it stays text: " + why + ".")
                .or(() -> TexDialect.outsideItsAlphabet(tex)
                        .map(use -> Refusal.quote(use)
                                + " is set in ordinary letters, because that alphabet has only capitals."))
                .or(() -> Optional.of(tex)
                        .filter(any -> Bidi.requiresBidi(tex.toCharArray(), 0, tex.length()))
                        .map(any -> Refusal.quote(tex)
                                + " has its words from left to right. Write them outside the dollar signs."));
    }

    /** Why a formula cannot be typeset. */
    private static Optional<String> obstacle(String tex) {
        Matcher unsafe = UNSAFE.matcher(TexDialect.plain(tex));
        if (unsafe.find()) {
            return Optional.of(
                    unsafe.group(1) == null ? "it has too many columns" : unsafe.group() + " is not allowed");
        }
        try {
            return Double.isFinite(Typeset.of(tex).width()) ? missingLetter(tex) : Optional.of("it is too wide");
        } catch (RuntimeException | StackOverflowError e) {
            Matcher unknown = UNKNOWN.matcher(String.valueOf(e.getMessage()));
            if (!unknown.find()) {
                return Optional.of("check its brackets, its & and the arguments of its commands");
            }
            String kind = unknown.group(1).startsWith("symbol")
                    ? "command \\"
                    : unknown.group(1).split("[ :]", -1)[0] + " ";
            return Optional.of("the " + kind + unknown.group(2) + " is not known");
        }
    }

    /** Other scripts come from the system's fonts, which draw an empty box for a letter that they lack. */
    private static Optional<String> missingLetter(String tex) {
        return tex.codePoints()
                .filter(c -> switch (Character.UnicodeScript.of(c)) {
                    case COMMON, INHERITED, LATIN, GREEK -> false;
                    default -> !new Font(Font.SERIF, Font.PLAIN, 10).canDisplay(c);
                })
                .mapToObj(c -> "this computer has no font for " + Character.toString(c))
                .findFirst();
    }

    private static Piece words(String text) {
        return new Piece(text.replace("\\$", "$"), false);
    }
}
