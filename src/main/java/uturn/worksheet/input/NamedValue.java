package uturn.worksheet.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import uturn.number.input.Spelling;
import uturn.work.Refusal;

/** A value that was pasted with its name, such as "\sigma=(2,1)" or "x₂ = q*x1". */
final class NamedValue {
    private static final Pattern NAMED = Pattern.compile(
            "(\\\\?sqrt ?[({\\[]q[)}\\]]|√q|sqrtQ|\\\\\\[\\w++]|\\\\?[A-Za-zσμµν]++(?:_?\\{?(?:\\d++|i)}?)?) ?(?::?=|->|→) ?(.*)");

    /** Names that only some system gave the value, such as ans, say nothing about where it belongs. */
    private static final Pattern KEYS = Pattern.compile("sigma|mu|nu|[nLqrstx]|x\\d+|digits");

    private NamedValue() {}

    /** The text without its name, which must be this key's. The key of √q is r. */
    static String of(String key, String typed) {
        Matcher named = NAMED.matcher(Spelling.plain(typed));
        if (!named.matches() || named.group(1).equals("e")) {
            return typed;
        }
        String name = key(named.group(1));
        if (!name.equals(key) && KEYS.matcher(name).matches() && !(name.equals("x") && key.startsWith("x"))) {
            throw new Refusal(
                    "This is the place for " + Inputs.label(key) + ", but the text gives " + Inputs.label(name) + ".");
        }
        return named.group(2);
    }

    /** The key that a text is named by, or empty. */
    static String nameIn(String typed) {
        Matcher named = NAMED.matcher(Spelling.plain(typed));
        return named.matches() ? key(named.group(1)) : "";
    }

    private static String key(String name) {
        String bare = name.replaceAll("[\\\\_{}\\[\\]]", "");
        return switch (bare) {
            case "σ", "Sigma" -> "sigma";
            case "μ", "µ", "Mu" -> "mu";
            case "ν", "Nu" -> "nu";
            case "xi" -> "x";
            default -> bare.startsWith("sqrt") || bare.startsWith("√") ? "r" : bare.matches("x\\d{10,}") ? "" : bare;
        };
    }
}
