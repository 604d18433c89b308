package uturn.number.syntax;

import java.util.List;
import java.util.regex.Pattern;
import uturn.number.text.NumberText;

/** Spaces, dashes and line breaks, which formulas share with lists. It leaves one kind of each. */
public final class Layout {
    private static final Pattern BUILT_FRACTION = Pattern.compile("([⁰¹²³⁴-⁹]++)⁄([₀-₉]++)");

    /** TeX that only sets lines and columns, from one end of an environment to the other. */
    private static final Pattern ENVIRONMENT = Pattern.compile("\\\\begin\\{[A-Za-z]++\\*?}(?s:.*?)\\\\end\\{");

    private static final List<Rule> RULES = List.of(
            // An empty column of eqnarray, which elsewhere is "and". Then TeX's line break.
            new Rule("(?m)(?<=^|;|\\\\\\\\)\\s{0,99}?(?<![^\\s;\\\\])&&", " "),
            new Rule("\\\\\\\\(?:\\[\\d\\w*+])?\\s*+", " "),
            // A number goes on after a backslash. A field drops the line break, and then only the length tells.
            new Rule("\\\\[ \\t]*+\\R[\\s>]*+|(?<=[\\d./])\\\\(?=[\\d./])|(?<=\\d{10})\\\\[ >]++(?=\\d)", ""),
            new Rule(
                    "[\\p{Cf}$&&[^\\u2061-\\u2064]]|\\\\(?:left|right)(?![a-z])\\.?|\\\\(?:displaystyle|[bB]igg?[lr]?(?![a-z])|[!()])",
                    ""),
            new Rule("\\\\(?:(?:begin|end|label)\\{[^}]*+}|nonumber|notag|q?quad|[,;: ])|\\{}|(?<!&)&(?!&)", " "),
            new Rule("[\\h\\p{Z}\\r\\f\\x0B\\u2061-\\u2064]++", " "),
            new Rule("[−‐‑‒–—－]", "-"),
            new Rule("\\\\([{}])", "$1"));

    private Layout() {}

    /** On one line, with no space at either end. */
    public static String of(String typed) {
        Respelled text = new Respelled(new Source(typed, Dialect.NUMBER));
        tidy(text);
        return text.text().replaceAll("\\s++", " ").strip();
    }

    static void tidy(Respelled text) {
        text.replace(
                BUILT_FRACTION,
                found -> "\\frac{" + NumberText.translate(found.group(1), NumberText.SUPERSCRIPTS, NumberText.ORDINARY)
                        + "}{" + NumberText.translate(found.group(2), NumberText.SUBSCRIPTS, NumberText.ORDINARY)
                        + "}");
        text.replace(ENVIRONMENT, found -> found.group().replace('\n', ' ').replace('&', ' '));
        Rule.apply(RULES, text);
    }
}
