package uturn.worksheet.file;

import java.util.regex.Pattern;

/** Finds mathematics in a caption. As in Markdown, no space stands just inside the signs, so "$5 or $6" is text. */
public final class Dollars {
    /** Group 1 is what stands between the signs. */
    public static final Pattern FORMULA = Pattern.compile("(?<!\\\\)\\$(?=\\S)([^$]{1,2000}+)(?<![\\s\\\\])\\$(?!\\d)");

    private Dollars() {}

    static boolean enclose(String text, int index) {
        return FORMULA.matcher(text).results().anyMatch(found -> found.start() < index && index < found.end());
    }
}
