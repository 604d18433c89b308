package uturn.export;

import java.io.IOException;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import uturn.figure.Prose;
import uturn.figure.TexDialect;
import uturn.figure.Typeset;

/** Turns a user's words and formulas into TeX that only prints them. A document that uses it needs its {@link #preamble}. */
final class TexText {
    /** T1 has the letters and signs of Europe's Latin alphabets. Other engines than pdflatex have them anyway. */
    private static final String FONTS = """
            \\ifdefined\\Umathchar\\else
              \\usepackage[T1]{fontenc}\\IfFileExists{lmodern.sty}{\\usepackage{lmodern}}{}
            \\fi
            """;

    /** What LaTeX reads as it stands, given those fonts. */
    private static final Pattern NATIVE = Pattern.compile("[ -~¡-žȘ-ț‐-‖‘-‚“-„†‡•…‰‹›€№™ẞﬀ-ﬄ&&[^ĦħĸĿŀŉŦŧ]]");

    private static final String ACCENTS =
            "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327\u0328\u0323\u0331";
    private static final String ACCENT_COMMANDS = "`'^~=u.\"rHvckdb";
    private static final Map<Integer, String> ESCAPES = Pattern.compile(" ")
            .splitAsStream("""
                    \\\\textbackslash{} {\\{ }\\} $\\char36{} &\\& #\\# %\\% _\\_ ^\\textasciicircum{} ~\\textasciitilde{} \
                    <\\textless{} >\\textgreater{} |\\textbar{} "\\textquotedbl{} `{`} [{[} ]{]}""")
            .collect(Collectors.toMap(entry -> entry.codePointAt(0), entry -> entry.substring(1)));

    /** Where TeX would make one sign of two, such as a dash of the hyphens in --out. */
    private static final Pattern LIGATURE =
            Pattern.compile("(?<=[-–])(?=-)|(?<=,)(?=,)|(?<=['’])(?=['’])|(?<=[!?‘])(?=‘)");

    /** Greek letters are symbols, as in σ or νt, unless an accent or a longer word shows that the text is Greek. */
    private static final Pattern GREEK_TEXT = Pattern.compile("[Ά-ΐΪ-ΰϊ-ώἀ-ῼ]|[Α-ω]{4}");

    /** Characters that pdflatex has no glyph for. They are passed on, and the preamble says what to print for them. */
    final Set<Integer> foreign = new TreeSet<>();

    /** For the text so far. It draws the letters that pdflatex lacks, and {@code notes} is told of any that are left. */
    String preamble(Consumer<String> notes) throws IOException {
        if (foreign.isEmpty()) {
            return FONTS;
        }
        SansFont font = new SansFont();
        Set<Integer> lacking = new TreeSet<>();
        StringBuilder lines = new StringBuilder(FONTS + "\\ifdefined\\DeclareUnicodeCharacter\n");
        for (int c : foreign) {
            String code = String.format(Locale.ROOT, "%04X", c);
            // pdflatex sets every line from left to right.
            boolean drawn = font.has(c) && Character.getDirectionality(c) != Character.DIRECTIONALITY_RIGHT_TO_LEFT;
            if (!drawn) {
                lacking.add(c);
            }
            lines.append("\\DeclareUnicodeCharacter{" + code + "}{"
                    + (drawn ? Tikz.outline(font.outline(c)) : "[U+" + code + "]") + "}\n");
        }
        if (!lacking.isEmpty()) {
            notes.accept("pdflatex will print " + Talk.quote(lacking)
                    + " as code numbers. Use LuaLaTeX with a font that has them.");
        }
        return lines + "\\fi\n";
    }

    String prose(String text) {
        boolean greek = isGreek(text);
        return Prose.of(text.strip()).pieces().stream()
                .map(piece -> piece.math()
                        ? math(piece.text(), "")
                        : Pattern.compile("\\R+")
                                .splitAsStream(piece.text() + " ")
                                .map(line -> words(line, greek))
                                .collect(Collectors.joining("\\newline "))
                                .replaceFirst(" $", ""))
                .collect(Collectors.joining());
    }

    String words(String text) {
        return words(text, isGreek(text));
    }

    /** Anything but plain mathematics goes in as outlines, so TeX never reads it. */
    static String math(String tex, String style) {
        String ascii = TexDialect.plain(tex)
                .strip()
                .replaceAll("\\s+", " ")
                .codePoints()
                .mapToObj(c -> MathStandIns.tex(c).map(symbol -> symbol + " ").orElse(Character.toString(c)))
                .collect(Collectors.joining());
        return PlainMath.accepts(ascii) ? "\\(" + style + ascii + "\\)" : Tikz.outline(Typeset.of(tex));
    }

    private static boolean isGreek(String text) {
        return GREEK_TEXT
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .find();
    }

    private String words(String text, boolean greek) {
        String tex = MathStandIns.letters(text).stream()
                .map(letter -> MathStandIns.barred(letter)
                        .map(symbol -> "\\ensuremath{" + symbol + "}")
                        .orElseGet(() -> letter(Normalizer.normalize(letter, Normalizer.Form.NFC), greek)))
                .collect(Collectors.joining());
        return LIGATURE.matcher(tex).replaceAll("\\\\kern0pt{}");
    }

    private String letter(String letter, boolean greek) {
        String parts = Normalizer.normalize(letter, Normalizer.Form.NFD);
        if (!NATIVE.matcher(letter).matches() && parts.matches("[A-Za-z][" + ACCENTS + "]")) {
            return "\\" + ACCENT_COMMANDS.charAt(ACCENTS.indexOf(parts.charAt(1))) + "{" + parts.charAt(0) + "}";
        }
        return letter.codePoints().mapToObj(c -> character(c, greek)).collect(Collectors.joining());
    }

    private String character(int c, boolean greek) {
        if (Character.isISOControl(c) || Character.isSpaceChar(c) || Character.getType(c) == Character.SURROGATE) {
            return c == '\u00a0' || c == '\u202f' ? "~" : " ";
        } else if (Character.getType(c) == Character.FORMAT) {
            return "";
        }
        return Optional.ofNullable(ESCAPES.get(c))
                .or(() -> MathStandIns.tex(c)
                        .filter(any -> !greek || Character.UnicodeScript.of(c) != Character.UnicodeScript.GREEK)
                        .map(tex -> "\\ensuremath{" + tex + "}"))
                .orElseGet(() -> {
                    if (!NATIVE.matcher(Character.toString(c)).matches()) {
                        foreign.add(c);
                    }
                    return Character.toString(c);
                });
    }
}
