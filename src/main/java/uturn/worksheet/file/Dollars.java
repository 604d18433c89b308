package uturn.worksheet.file;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds mathematics in a caption. As in Markdown, no space stands just inside single signs, so "$5 or $6" is text. */
public final class Dollars {
    /** {@code start} and {@code end} take in the signs around it. */
    public record Formula(int start, int end, String tex) {}

    private static final Pattern FORMULA = Pattern.compile("(?<!\\\\)(?:\\$\\$([^$]{1,2000}+)\\$\\$"
            + "|\\$(?=\\S)([^$]{1,2000}+)(?<![\\s\\\\])\\$(?!\\d)"
            + "|\\\\\\(([^$]{1,2000}?)\\\\\\)"
            + "|\\\\\\[([^$]{1,2000}?)\\\\])");

    private Dollars() {}

    /** Those between single or double dollar signs, or in LaTeX's round or square brackets. */
    public static List<Formula> formulas(String text) {
        return FORMULA.matcher(text)
                .results()
                .map(found -> new Formula(
                        found.start(),
                        found.end(),
                        IntStream.rangeClosed(1, found.groupCount())
                                .mapToObj(found::group)
                                .filter(Objects::nonNull)
                                .collect(Collectors.joining())))
                .toList();
    }

    static boolean enclose(String text, int index) {
        return formulas(text).stream().anyMatch(found -> found.start() < index && index < found.end());
    }
}
