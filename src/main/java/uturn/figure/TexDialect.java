package uturn.figure;

import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Brings the TeX of papers, which leans on packages, into what both JLaTeXMath and plain amsmath read. */
public final class TexDialect {

    private static final Map<String, String> SYNONYMS = Map.ofEntries(
            Map.entry("bm", "\\boldsymbol"),
            Map.entry("pmb", "\\boldsymbol"),
            Map.entry("mathbbm", "\\mathbb"),
            Map.entry("Bbbk", "\\mathbb{k}"),
            Map.entry("coloneqq", "\\mathrel{:}="),
            Map.entry("eqqcolon", "=\\mathrel{:}"),
            Map.entry("lvert", "\\vert"),
            Map.entry("rvert", "\\vert"),
            Map.entry("textup", "\\textrm"),
            Map.entry("textnormal", "\\textrm"),
            Map.entry("emph", "\\textit"),
            Map.entry("hbox", "\\text"),
            Map.entry("ensuremath", " "),
            Map.entry("notag", " "),
            Map.entry("nonumber", " "));

    /** It takes a backslash with what follows, so that the sign in {@code \%} is not found again. */
    private static final Pattern TOKEN =
            Pattern.compile("\\\\(?:label\\{[^{}]*+}|(?:begin|end)\\{(?:equation\\*?|align\\*|gather\\*)}|[A-Za-z]++|.)"
                    + "|(?<!\\d ?)%[^\\n]*+\\n|[%ϵ\\x{1D400}-\\x{1D7FF}]");

    private static final Pattern BEYOND_CAPITALS = Pattern.compile("\\\\math(?:bb|ds) *+(?:\\{ *+([1hk]) *+}|([1hk]))");
    private static final Pattern ALPHABET =
            Pattern.compile("\\\\math(?:bb|ds|cal|scr)(?: *+\\{[^{}_^a-z\\d]*+[a-z\\d][^{}]*+}| ++[a-z]| *+\\d)");

    private TexDialect() {}

    public static String plain(String tex) {
        String known = TOKEN.matcher(tex).replaceAll(token -> Matcher.quoteReplacement(respelled(token.group())));
        return BEYOND_CAPITALS.matcher(known).replaceAll("{\\\\" + DoubleStruck.COMMAND + "{$1$2}}");
    }

    /** The first use of an alphabet of capitals for something else, which is then set as an ordinary letter. */
    static Optional<String> outsideItsAlphabet(String tex) {
        return ALPHABET.matcher(plain(tex)).results().map(MatchResult::group).findFirst();
    }

    private static String respelled(String token) {
        if (token.startsWith("%")) {
            // A comment ends with its line. Where no line ends, a percent sign was meant.
            return token.length() == 1 ? "\\%" : " ";
        } else if (!token.startsWith("\\")) {
            return token.equals("ϵ") ? "{\\epsilon}" : styled(token);
        } else if (token.endsWith("}") && token.length() > 2) {
            return token.contains("label") || token.contains("equation") ? " " : token.replace("*", "ed");
        }
        return SYNONYMS.getOrDefault(token.substring(1), token);
    }

    /** Such as 𝟙 or 𝐱, as they are pasted from a PDF. */
    private static String styled(String letter) {
        String name = String.valueOf(Character.getName(letter.codePointAt(0)));
        String alphabet = Stream.of(
                        "DOUBLE-STRUCK mathbb", "SCRIPT mathcal", "FRAKTUR mathfrak", "ITALIC ", "BOLD mathbf")
                .filter(pair -> name.contains(pair.substring(0, pair.indexOf(' '))))
                .map(pair -> pair.substring(pair.indexOf(' ') + 1))
                .findFirst()
                .orElse("");
        String command = name.contains("BOLD ITALIC") ? "boldsymbol" : alphabet;
        String base = Normalizer.normalize(letter, Normalizer.Form.NFKC);
        return command.isEmpty() ? "{" + base + "}" : "{\\" + command + "{" + base + "}}";
    }
}
