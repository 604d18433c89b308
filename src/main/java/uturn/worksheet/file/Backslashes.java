package uturn.worksheet.file;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Doubles the backslashes of TeX that was pasted into JSON as it stands. JSON would take \nu for a line break and a u, and
 * \times for a tab and "imes".
 */
final class Backslashes {
    private static final Pattern STRING = Pattern.compile(
            "//[^\\n]*+|/\\*.*?\\*/|(\"(?i:title|text|try|question|hint|solution)\"\\s*+:\\s*+)?(\"(?:[^\"\\\\\\n]++|\\\\.)*+\")",
            Pattern.DOTALL);
    private static final Pattern ESCAPE = Pattern.compile("\\\\(u\\p{XDigit}{4}|[A-Za-z]++|.)");

    /** The commands that start like an escape for white space. A test compares this with JLaTeXMath's tables. */
    private static final Pattern COMMAND = Pattern.compile(
            "n(?:u|e|i|eq|eg|egthinspace|egmedspace|egthickspace|abla|ot\\w*|mid|[lg]eq\\w*|less|gtr|sim|cong|su[bp]set\\w*|exists|atural"
                    + "|[lLrRew]\\w*arrow|ew\\w+|parallel|prec\\w*|succ\\w*|[vV][dD]ash|triangle\\w*|short\\w*|olimits|onumber|ormal\\w*|bsp"
                    + "|i?plus|n[ew]arrow)"
                    + "|t(?:o|op|au|anh?|heta|imes|ext\\w*|frac|binom|ilde|riangle\\w*|ag|t|iny|herefore|hi(?:ck|n)\\w*|wohead\\w*|caron|ie|Stroke|alloblong)"
                    + "|r(?:ho|m|ight\\w*|angle|ceil|floor|[vV]ert|brac[ek]|rbracket|times|\\w+box|ule|estriction|group|moustache"
                    + "|isingdotseq|enew\\w+|hd|q|sqbrack|oman|atio|lap|bag|r(?:parenthesis|floor|ceil)|hook|acc|elbar)");

    private Backslashes() {}

    static String repair(String json) {
        return STRING.matcher(json)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(2) == null
                                ? found.group()
                                : Objects.requireNonNullElse(found.group(1), "")
                                        + repair(found.group(2), found.group(1) != null)));
    }

    /** In prose a line break may well stand before "e.g." or "o", but not after a space or in a formula. */
    private static String repair(String string, boolean prose) {
        return ESCAPE.matcher(string).replaceAll(escape -> {
            String word = escape.group(1);
            boolean json = word.matches("u\\p{XDigit}{4}|[\"\\\\/bf]")
                    || ("nrt".indexOf(word.charAt(0)) >= 0
                            && (!COMMAND.matcher(word).matches()
                                    || (prose
                                            && " $(=^_{\"".indexOf(string.charAt(escape.start() - 1)) < 0
                                            && !Dollars.enclose(string, escape.start()))));
            return Matcher.quoteReplacement(json ? escape.group() : "\\" + escape.group());
        });
    }
}
