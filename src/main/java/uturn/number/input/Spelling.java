package uturn.number.input;

import java.text.Normalizer;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import uturn.number.expression.Parser;
import uturn.number.text.NumberText;
import uturn.work.Refusal;

/** Brings what a mathematician types or pastes into plain ASCII. */
public final class Spelling {
    /** A mantissa and its exponent with a space between, as PARI/GP prints 2.5 E-6. */
    public static final Pattern SPACED_EXPONENT = Pattern.compile("(?<=[\\d.]) (?=[eE][-+]?\\d++(?!\\.))");

    /** A text field drops the line break, and then only the length tells a continued number from TeX's space. */
    private static final Pattern CONTINUATION =
            Pattern.compile("\\\\[ \\t]*+\\R[\\s>]*+|(?<=[\\d./])\\\\(?=[\\d./])|(?<=\\d{10})\\\\[ >]++(?=\\d)");

    private static final Pattern INVISIBLE =
            Pattern.compile("[\\p{Cf}$]|\\\\(?:left|right|displaystyle|[bB]igg?[lr]?(?![a-z])|[!()])");
    private static final Pattern SPACE = Pattern.compile("(?:[\\s\\p{Z}]|\\\\[,;: ])++");
    private static final Pattern DASH = Pattern.compile("[−‐‑‒–—－]");
    private static final Pattern QUOTED = Pattern.compile("(['\"`])(.*)\\1|[‘“„‚](.*)[’”“‘]");
    private static final Pattern PROMPT = Pattern.compile(
            "^(?:Out ?\\[\\d++] ?[=:]|%\\d++ ?=|(?:gap|julia|gp ?)>|sage:|>>>|\\d++-element \\w++\\{.*?}:) ?");
    private static final Pattern SUPERSCRIPT = Pattern.compile("[" + NumberText.SUPERSCRIPTS + "]+");
    private static final Pattern BUILT_FRACTION = Pattern.compile("([⁰¹²³⁴-⁹]++)⁄([₀-₉]++)");
    private static final Pattern VULGAR = Pattern.compile("[¼½¾⅐-⅞]");
    private static final Pattern SHORT_FRACTION = Pattern.compile("frac ?(\\d) ?(\\d)");
    private static final Pattern THOUSANDS = Pattern.compile("(?<![\\d.,])[1-9]\\d{0,2},\\d{3}(?!\\d)");
    private static final Pattern DECIMAL_COMMA = Pattern.compile("(?<=\\d),(?=\\d)");
    private static final Pattern GROUPING_SPACE = Pattern.compile("(?<=\\d) (?=\\d{3}(?!\\d))");
    private static final Pattern SUBSCRIPT = Pattern.compile("x_(?:\\{ ?(\\d++) ?}|(\\d++))");

    private Spelling() {}

    /** What numbers and lists share: one kind of space and of minus, and no quotes, prompts or TeX spacing. */
    public static String plain(String typed) {
        String text = BUILT_FRACTION
                .matcher(CONTINUATION.matcher(typed).replaceAll(""))
                .replaceAll(m ->
                        "\\\\frac{" + NumberText.translate(m.group(1), NumberText.SUPERSCRIPTS, NumberText.ORDINARY)
                                + "}{" + m.group(2) + "}");
        text = SPACE.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll(" ");
        text = NumberText.translate(DASH.matcher(text).replaceAll("-"), NumberText.SUBSCRIPTS, NumberText.ORDINARY)
                .replace("\\{", "{")
                .replace("\\}", "}")
                .strip();
        return PROMPT.matcher(unquote(text)).replaceFirst("").replaceFirst(" ?;++$", "");
    }

    /** Windows' command prompt hands single quotes on to the program. */
    public static String unquote(String text) {
        Matcher quoted = QUOTED.matcher(text);
        String inside = quoted.matches() ? Objects.requireNonNullElse(quoted.group(2), quoted.group(3)) : text;
        // In '1/4', '1/5' the first quote does not belong with the last.
        return inside.matches(".*['\"] ?[,; ] ?['\"].*") ? text : inside.strip();
    }

    /** One number, as {@link Parser} reads it. A reading that someone might not expect goes to {@code notes}. */
    static String number(String typed, Consumer<String> notes) {
        String text = SUPERSCRIPT
                .matcher(plain(typed))
                .replaceAll(m ->
                        "^(" + NumberText.translate(m.group(), NumberText.SUPERSCRIPTS, NumberText.ORDINARY) + ")");
        text = VULGAR.matcher(text)
                .replaceAll(m -> " frac{"
                        + Normalizer.normalize(m.group(), Normalizer.Form.NFKC).replace("⁄", "}{") + "}");
        text = Normalizer.normalize(text, Normalizer.Form.NFKC).replaceFirst("^([πe]) = [\\d.]++$", "$1");
        refuseAmbiguous(text);
        text = Dialects.translate(joinExponents(text, notes))
                .replaceAll("[×·⋅∗]|\\\\cdot|\\\\times", "*")
                .replaceAll("[÷⁄∕]", "/")
                .replaceAll("\\\\[dt]?frac", " frac")
                .replaceAll("\\\\sqrt ?\\[", " root[")
                .replaceAll("\\\\(?:mathrm|mathit|operatorname)\\{(\\w++)}", " $1 ")
                .replaceAll("\\\\mathrm|\\\\(?=[a-z])", " ")
                .replace("{,}", ",")
                .replace("π", " pi ")
                .replace("ν", " nu ")
                .replace("√", " sqrt ");
        text = SHORT_FRACTION
                .matcher(SUBSCRIPT.matcher(text).replaceAll(" x$1$2 "))
                .replaceAll("frac{$1}{$2}");
        return decimalPoint(GROUPING_SPACE.matcher(text).replaceAll(""));
    }

    /** A formula in letters, as {@link Parser#formula} reads it. */
    public static String formula(String typed) {
        String text = SUPERSCRIPT
                .matcher(plain(typed))
                .replaceAll(m ->
                        "^(" + NumberText.translate(m.group(), NumberText.SUPERSCRIPTS, NumberText.ORDINARY) + ")");
        text = VULGAR.matcher(text)
                .replaceAll(m -> " frac{"
                        + Normalizer.normalize(m.group(), Normalizer.Form.NFKC).replace("⁄", "}{") + "}");
        return SHORT_FRACTION
                .matcher(text.replace("**", "^")
                        .replaceAll("[×·⋅∗]|\\\\cdot|\\\\times", "*")
                        .replaceAll("ℓ|\\\\ell", "l")
                        .replaceAll("≤|\\\\leq?", "<=")
                        .replaceAll("≥|\\\\geq?", ">=")
                        .replaceAll("\\\\[dt]?frac", " frac")
                        .replaceAll("\\\\(?=[a-z])", " ")
                        .replaceAll("[φϕ]", " phi")
                        .replace("ν", " nu ")
                        .replace("π", " pi ")
                        .replace("√", " sqrt "))
                .replaceAll("frac{$1}{$2}");
    }

    private static void refuseAmbiguous(String text) {
        if (Pattern.compile("[.,]\\d*+\\(\\d++\\)").matcher(text).find()) {
            throw new Refusal("Write a repeating decimal as a fraction, or a product with *.");
        }
        if (Pattern.compile("\\d ?x ?10 ?\\^").matcher(text).find()) {
            throw new Refusal("Write a power of ten as in 2.5e-6 or 2.5*10^-6: x is a spectral parameter.");
        }
        if (text.matches("[(\\[{][-+]?\\d++,[-+]?\\d++[)\\]}]")) {
            throw notAList();
        }
    }

    private static String joinExponents(String text, Consumer<String> notes) {
        if (Pattern.compile("(?<![\\d.])\\d++ [eE][-+]\\d").matcher(text).find()) {
            notes.accept("The e is read as a power of ten, as in 2e-1 = 0.2. For Euler’s number, write 2*e.");
        } else if (Pattern.compile("[\\d.] ?[eE](?: [-+] ?|[-+] )\\d")
                .matcher(text)
                .find()) {
            notes.accept("The e is read as Euler’s number. Write a power of ten without spaces, as in 2.5e-6.");
        }
        return SPACED_EXPONENT.matcher(text).replaceAll("");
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
            throw notAList();
        }
        return DECIMAL_COMMA.matcher(text).replaceAll(".");
    }

    private static Refusal notAList() {
        return new Refusal("This takes one number, not a list. Write decimals with a point.");
    }
}
