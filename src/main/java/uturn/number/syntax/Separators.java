package uturn.number.syntax;

import java.util.regex.Pattern;
import uturn.work.Refusal;

/** Commas and spaces inside one number. In a cell or a claim they separate entries and factors instead. */
final class Separators {
    private static final Pattern THOUSANDS = Pattern.compile("(?<![\\d.,])[1-9]\\d{0,2},\\d{3}(?!\\d)");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");
    private static final Pattern GROUPING_SPACE = Pattern.compile("(?<=\\d) (?=\\d{3}(?!\\d))");

    /** Beside a slash, as in 1/4,1/5, a comma is far more likely a list in the wrong place. */
    private static final Pattern LIST =
            Pattern.compile("(?=.*,)(?=.*/).*|.*,\\d*[,.].*|.*\\.\\d*,.*|[(\\[{][-+]?\\d++,[-+]?\\d++[)\\]}]");

    private Separators() {}

    static void read(Respelled text) {
        text.replace(GROUPING_SPACE, "");
        text.replace(THOUSANDS, found -> {
            String typed = found.group();
            throw text.error(
                    found,
                    typed + " is ambiguous. Write " + typed.replace(",", "") + " or " + typed.replace(',', '.') + ".");
        });
        if (text.text().contains(",") && LIST.matcher(text.text()).matches()) {
            throw new Refusal("This takes one number, not a list. Write decimals with a point.");
        }
        text.replace(DECIMAL_COMMA, ".");
    }
}
