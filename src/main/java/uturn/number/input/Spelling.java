package uturn.number.input;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import uturn.number.syntax.Layout;
import uturn.number.text.NumberText;

/** Takes off what stands around a pasted value: quotes, prompts and TeX's spacing. */
public final class Spelling {
    private static final Pattern QUOTED = Pattern.compile("(['\"`])(.*)\\1|[‘“„‚](.*)[’”“‘]");
    private static final Pattern PROMPT = Pattern.compile(
            "^(?:Out ?\\[\\d++] ?[=:]|%\\d++ ?=|(?:gap|julia|gp ?)>|sage:|>>>|\\d++-element \\w++\\{.*?}:) ?");

    private Spelling() {}

    /** What numbers, cells and lists share: one line, with one kind of space and of minus, and x1 for x₁. */
    public static String plain(String typed) {
        String text = NumberText.translate(Layout.of(typed), NumberText.SUBSCRIPTS, NumberText.ORDINARY);
        return PROMPT.matcher(unquote(text)).replaceFirst("").replaceFirst(" ?;++$", "");
    }

    /** Windows' command prompt hands single quotes on to the program. */
    private static String unquote(String text) {
        Matcher quoted = QUOTED.matcher(text);
        String inside = quoted.matches() ? Objects.requireNonNullElse(quoted.group(2), quoted.group(3)) : text;
        // In '1/4', '1/5' the first quote does not belong with the last.
        return inside.matches(".*['\"] ?[,; ] ?['\"].*") ? text : inside.strip();
    }
}
