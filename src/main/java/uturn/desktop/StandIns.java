package uturn.desktop;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.Locale;

/** Writes plain stand-ins for the characters that an encoding lacks: σ₁ ≤ √q becomes sigma1 &lt;= sqrt q. */
final class StandIns extends Writer {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿⁱ";

    private final Writer out;
    private final CharsetEncoder encoder;
    private boolean inExponent;

    StandIns(Writer out, Charset charset) {
        this.out = out;
        encoder = charset.newEncoder();
    }

    @Override
    public void write(char[] text, int start, int length) throws IOException {
        for (int k = start; k < start + length; k++) {
            char letter = text[k];
            // Code pages have ² but not ⁴, and an exponent must not be half raised.
            boolean raised = SUPERSCRIPTS.indexOf(letter) >= 0 && !encoder.canEncode(SUPERSCRIPTS);
            if (raised) {
                out.write((inExponent ? "" : "^") + plain(letter));
            } else if (letter < 128 || encoder.canEncode(letter)) {
                out.write(letter);
            } else {
                out.write(plain(letter));
            }
            inExponent = raised;
        }
    }

    @Override
    public void flush() throws IOException {
        out.flush();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }

    private static String plain(char letter) {
        return switch (letter) {
            case '−', '–', '—', '‐', '‑', '‒' -> "-";
            case '“', '”', '„' -> "\"";
            case '‘', '’', '‚', '′' -> "'";
            case '·', '⋅', '×', '∗' -> "*";
            case '⁄', '÷', '∕' -> "/";
            case '√' -> "sqrt ";
            case '→' -> "->";
            case '←' -> "<-";
            case '≤' -> "<=";
            case '≥' -> ">=";
            case '≠' -> "!=";
            case '≈' -> "~";
            case '±' -> "+/-";
            case '∞' -> "infinity";
            case '∑' -> "sum";
            case '∏' -> "product";
            case 'λ' -> "lambda";
            case 'Λ' -> "Lambda";
            default -> letter < 128 ? String.valueOf(letter) : simplified(letter);
        };
    }

    /** Unicode knows the plain forms of subscripts, accented letters and the like, and the names of Greek letters. */
    private static String simplified(char letter) {
        String parts = Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFKD);
        if (!parts.equals(String.valueOf(letter))) {
            StringBuilder plain = new StringBuilder();
            parts.replaceAll("\\p{M}", "").chars().forEach(part -> plain.append(plain((char) part)));
            return plain.toString();
        }
        String name = String.valueOf(Character.getName(letter));
        if (!name.startsWith("GREEK")) {
            return "?";
        }
        String word = name.substring(name.lastIndexOf(' ') + 1);
        String lower = word.toLowerCase(Locale.ROOT);
        return Character.isUpperCase(letter) ? word.charAt(0) + lower.substring(1) : lower;
    }
}
