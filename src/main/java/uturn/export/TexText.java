package uturn.export;

import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import uturn.figure.Prose;
import uturn.figure.Typeset;

/** Turns a user's words and formulas into TeX that only prints them. */
final class TexText {
    private static final String ACCENTS = "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327";
    private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvc";
    private static final Map<Integer, String> ESCAPES = Pattern.compile(" ")
            .splitAsStream("""
                    \\\\ensuremath{\\backslash} {\\{ }\\} $\\char36{} &\\& #\\# %\\% _\\_ ^\\^{} ~\\~{} <\\ensuremath{<} \
                    >\\ensuremath{>} |\\ensuremath{|} "'' `{`} [{[} ]{]} ‘{`} ’{'} “{``} ”{''} „,, –{--} —{---} \
                    ß\\ss{} æ\\ae{} Æ\\AE{} œ\\oe{} Œ\\OE{} ø\\o{} Ø\\O{} ł\\l{} Ł\\L{} ı\\i{}""")
            .collect(Collectors.toMap(entry -> entry.codePointAt(0), entry -> entry.substring(1)));

    /** Characters that pdflatex has no glyph for. They are passed on, for an engine that has. */
    final Set<Integer> foreign = new TreeSet<>();

    String prose(String text) {
        return Prose.of(text.strip()).pieces().stream()
                .map(piece -> piece.math()
                        ? math(piece.text(), "")
                        : Pattern.compile("\\R+")
                                .splitAsStream(piece.text() + " ")
                                .map(this::words)
                                .collect(Collectors.joining("\\newline "))
                                .replaceFirst(" $", ""))
                .collect(Collectors.joining());
    }

    String words(String text) {
        return MathStandIns.letters(text).stream()
                .map(letter -> MathStandIns.barred(letter)
                        .map(tex -> "\\ensuremath{" + tex + "}")
                        .orElseGet(() -> letter(letter)))
                .collect(Collectors.joining());
    }

    /** Anything but plain mathematics goes in as outlines, so TeX never reads it. */
    static String math(String tex, String style) {
        String ascii = tex.strip()
                .replaceAll("\\s+", " ")
                .codePoints()
                .mapToObj(c -> MathStandIns.tex(c).map(symbol -> symbol + " ").orElse(Character.toString(c)))
                .collect(Collectors.joining());
        return PlainMath.accepts(ascii) ? "\\(" + style + ascii + "\\)" : Tikz.outline(Typeset.of(tex));
    }

    private String letter(String letter) {
        String parts = Normalizer.normalize(letter, Normalizer.Form.NFD);
        if (parts.length() == 2 && ACCENTS.indexOf(parts.charAt(1)) >= 0) {
            return "\\" + ACCENT_COMMANDS.charAt(ACCENTS.indexOf(parts.charAt(1))) + "{" + character(parts.charAt(0))
                    + "}";
        }
        return letter.codePoints().mapToObj(this::character).collect(Collectors.joining());
    }

    private String character(int c) {
        if (Character.isISOControl(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.SURROGATE) {
            return " ";
        }
        return Optional.ofNullable(ESCAPES.get(c))
                .or(() -> MathStandIns.tex(c).map(tex -> "\\ensuremath{" + tex + "}"))
                .orElseGet(() -> {
                    if (c > '~') {
                        foreign.add(c);
                    }
                    return Character.toString(c);
                });
    }
}
