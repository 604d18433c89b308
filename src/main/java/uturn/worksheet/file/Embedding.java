package uturn.worksheet.file;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import uturn.work.Refusal;
import uturn.worksheet.Worksheet;

/** The lines in which a figure carries its worksheet. They are in Base64, so nothing that a user typed can act as markup. */
public final class Embedding {
    private static final String MARK = "uturn-worksheet:";

    /** Older releases look for the other mark alone, and so pass over this line. */
    private static final String SUM_MARK = "uturn-checksum:";

    private static final Pattern LINE = Pattern.compile(MARK + " *+([A-Za-z0-9+/=]++)");
    private static final Pattern SUM = Pattern.compile(SUM_MARK + " *+(\\w*+)");
    private static final String DAMAGED = "The worksheet inside it is damaged";

    private Embedding() {}

    /** The checksum comes first, so that a text which was cut short still has it. */
    public static List<String> lines(Worksheet sheet) {
        List<String> code = Base64.getMimeEncoder()
                .encodeToString(Format.write(sheet).getBytes(StandardCharsets.UTF_8))
                .lines()
                .toList();
        return Stream.concat(
                        Stream.of(SUM_MARK + " " + checksum(String.join("", code))),
                        code.stream().map(line -> MARK + " " + line))
                .toList();
    }

    static boolean isIn(String text) {
        return LINE.matcher(text).find() && !Json.isObject(text);
    }

    /** The worksheet's JSON. A figure from an older release has no checksum, and is taken as it is. */
    static String read(String text) {
        if (!text.contains(MARK)) {
            throw new Refusal(
                    text.isBlank() ? "It is empty." : "It is neither a worksheet nor a figure that carries one.");
        }
        String code = LINE.matcher(text).results().map(found -> found.group(1)).collect(Collectors.joining());
        List<String> sums =
                SUM.matcher(text).results().map(found -> found.group(1)).toList();
        if (sums.size() > 1) {
            throw new Refusal(
                    "It holds " + sums.size() + " figures, each with its worksheet. Copy one of them, and paste that.");
        }
        if (!sums.isEmpty() && !sums.get(0).equals(checksum(code))) {
            throw new Refusal(
                    DAMAGED + ": it does not match its checksum, so a line was changed or lost after the export.");
        }
        try {
            return new String(Base64.getDecoder().decode(code), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw new Refusal(DAMAGED + ".", e);
        }
    }

    private static String checksum(String code) {
        CRC32 sum = new CRC32();
        sum.update(code.getBytes(StandardCharsets.US_ASCII));
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }
}
