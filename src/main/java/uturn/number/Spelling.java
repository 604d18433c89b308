package uturn.number;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import uturn.work.Refusal;

/** Brings what a mathematician types or pastes into plain ASCII. */
public final class Spelling {
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}$]|\\\\left|\\\\right|\\\\!");
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}]++|\\\\[,; ]");
    private static final Pattern DASH = Pattern.compile("[−‐‑‒–—－]");
    private static final Pattern SUPERSCRIPT = Pattern.compile("[" + Scripts.SUPERSCRIPTS + "]+");
    private static final Pattern VULGAR = Pattern.compile("(\\d*+)([¼½¾⅐-⅞])");
    private static final Pattern SHORT_FRACTION = Pattern.compile("frac ?(\\d) ?(\\d)");
    private static final Pattern THOUSANDS = Pattern.compile("(?<![\\d.,])[1-9]\\d{0,2},\\d{3}(?!\\d)");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");
    private static final Pattern GROUPING_SPACE = Pattern.compile("(?<=\\d) (?=\\d{3}(?!\\d))");

    private Spelling() {}

    /** What numbers and lists share: one kind of space and of minus, and no TeX spacing. */
    public static String plain(String typed) {
        String text = SPACE.matcher(INVISIBLE.matcher(typed).replaceAll("")).replaceAll(" ");
        return Scripts.translate(DASH.matcher(text).replaceAll("-"), Scripts.SUBSCRIPTS, Scripts.ORDINARY)
                .replace("\\{", "{")
                .replace("\\}", "}")
                .strip();
    }

    static String number(String typed) {
        String text = SUPERSCRIPT
                .matcher(plain(typed))
                .replaceAll(m -> "^(" + Scripts.translate(m.group(), Scripts.SUPERSCRIPTS, Scripts.ORDINARY) + ")");
        if (text.chars().anyMatch(c -> Character.getType(c) == Character.OTHER_NUMBER)) {
            text = VULGAR.matcher(text).replaceAll(m -> "(0" + m.group(1) + "+" + m.group(2) + ")");
        }
        text = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace("*^", "e")
                .replaceAll("\\*\\*", "^")
                .replaceAll("[×·⋅∗]|\\\\cdot|\\\\times", "*")
                .replaceAll("[÷⁄∕]", "/")
                .replaceAll("\\\\[dt]frac|\\\\frac", " frac")
                .replaceAll("\\\\mathrm|\\\\(?=[a-z])", " ")
                .replace("{,}", ",")
                .replace("π", " pi ")
                .replace("√", " sqrt ");
        if (text.matches(".*sqrt *\\[[^]]*] *\\{.*")) {
            throw new Refusal("Write a higher root as a power, such as 2^(1/3).");
        }
        if (text.matches(".*[.,]\\d*\\(\\d+\\).*")) {
            throw new Refusal("Write a repeating decimal as a fraction, or a product with *.");
        }
        text = SHORT_FRACTION.matcher(text).replaceAll("frac{$1}{$2}");
        return decimalPoint(GROUPING_SPACE.matcher(text).replaceAll(""));
    }

    private static String decimalPoint(String text) {
        Matcher thousands = THOUSANDS.matcher(text);
        if (thousands.find()) {
            String found = thousands.group();
            throw new Refusal(
                    found + " is ambiguous. Write " + found.replace(",", "") + " or " + found.replace(',', '.') + ".");
        }
        // Beside a slash, as in 1/4,1/5, a comma is far more likely a list in the wrong place.
        if ((text.contains(",") && text.contains("/")) || text.matches(".*,\\d*[,.].*|.*\\.\\d*,.*")) {
            throw new Refusal("This takes one number, not a list. Write decimals with a point.");
        }
        return DECIMAL_COMMA.matcher(text).replaceAll(".");
    }
}
