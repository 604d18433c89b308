package uturn.worksheet.file;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import uturn.work.Refusal;

/** Turns a file's bytes into text, however an editor saved it. */
final class Encodings {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** Western European text has accents here and there. Greek, Cyrillic or Japanese bytes come in runs. */
    private static final Pattern NOT_WESTERN = Pattern.compile("[^\\p{ASCII}]{4}|\ufffd");

    private Encodings() {}

    /** A file does not say which code page it is in, so a guess goes to {@code notes}. */
    static String decode(byte[] bytes, Consumer<String> notes) {
        Charset marked = marked(bytes);
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        boolean valid = !marked.newDecoder().decode(in, out, true).isError();
        String read = out.flip().toString();
        if (valid) {
            return read.startsWith("\ufeff") ? read.substring(1) : read;
        }
        String place = String.format(
                Locale.ROOT,
                "not valid %s: line %d has the byte 0x%02X",
                marked.name(),
                1 + read.chars().filter(c -> c == '\n').count(),
                bytes[in.position()]);
        String western = new String(bytes, WESTERN);
        // Where other characters are good UTF-8, a code page would garble them all for the sake of a stray byte.
        boolean partlyUnicode = !marked.equals(StandardCharsets.UTF_8)
                || new String(bytes, marked).chars().anyMatch(c -> c > 127 && c != '\ufffd');
        if (partlyUnicode || NOT_WESTERN.matcher(western).find()) {
            throw new Refusal("It is " + place + ". Save it again with the encoding UTF-8.");
        }
        notes.accept("It is " + place
                + ". It was read in the encoding Windows-1252. If a letter looks wrong, save it again as UTF-8.");
        return western;
    }

    /** By a byte-order mark, or by the zeros around a first character that is ASCII. */
    private static Charset marked(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.matches("0000....|....0000")) {
            return Charset.forName(start.startsWith("0000") ? "UTF-32BE" : "UTF-32LE");
        }
        if (start.matches("(?:feff|00..).*")) {
            return StandardCharsets.UTF_16BE;
        }
        return start.matches("(?:fffe|..00).*") ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }
}
