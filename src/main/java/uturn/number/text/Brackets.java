package uturn.number.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds what is outside all brackets in a typed text. It treats ( ), [ ] and { } alike. */
public final class Brackets {
    private Brackets() {}

    /** The place of the bracket that closes the one at {@code opening}, or −1. */
    public static int closing(String text, int opening) {
        int depth = 0;
        for (int k = opening; k < text.length(); k++) {
            depth += change(text.charAt(k));
            if (depth <= 0) {
                return k == opening ? -1 : k;
            }
        }
        return -1;
    }

    /** Takes off one pair that encloses everything. */
    public static String unwrap(String text) {
        int last = text.length() - 1;
        boolean enclosed = last > 0
                && closing(text, 0) == last
                && "([{".indexOf(text.charAt(0)) == ")]}".indexOf(text.charAt(last));
        return enclosed ? text.substring(1, last).strip() : text;
    }

    public static List<String> split(String text, char separator) {
        return split(text, Pattern.compile(Pattern.quote(String.valueOf(separator))));
    }

    /** The stripped parts between the separators that are in no bracket. */
    public static List<String> split(String text, Pattern separator) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        int depth = 0;
        int seen = 0;
        for (Matcher found = separator.matcher(text); found.find(); ) {
            for (; seen < found.start(); seen++) {
                depth += change(text.charAt(seen));
            }
            if (depth == 0) {
                parts.add(text.substring(start, found.start()).strip());
                start = found.end();
            }
        }
        parts.add(text.substring(start).strip());
        return parts;
    }

    private static int change(char c) {
        return "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
    }
}
