package uturn.number.syntax;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import uturn.number.text.NumberText;
import uturn.work.Refusal;

/** Brings what a mathematician types or pastes into the ASCII that {@link Lexer} reads. */
final class Respelling {
    /** Stands for the paper's 1 with a condition as its index. */
    static final String INDICATOR = "\uE000";

    private static final String JOINT = Respelled.JOINT;
    private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋₍₎ᵢⱼₖₗₘₙ";
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁱʲᵏˡᵐⁿ";
    private static final String LEVEL = "0123456789+-()ijklmn";
    private static final Pattern COMMENT = Pattern.compile("#[^\\n]*+");
    private static final Pattern SCRIPT = Pattern.compile("(?:([" + RAISED + "]++)|([" + LOWERED + "]++))(?=(\\d*+))");
    private static final Pattern VULGAR = Pattern.compile(" ?([¼½¾⅐-⅞])");
    private static final Pattern NOT_ASCII = Pattern.compile("[^\\x00-\\x7F]");
    private static final Pattern GREEK = Pattern.compile("[Α-Ωα-ω]");
    private static final Pattern FULL_STOP = Pattern.compile("(?<![.\\d])\\.\\s*+\\z|(?<=[^,]),\\s*+\\z");

    /** These go before Unicode's own plain forms would lose what they say. */
    private static final List<Rule> MARKED = List.of(
            new Rule("(?:\\\\math(?:bbm|bb|bf|ds) ?(?:\\{ ?1 ?}|1)|𝟙|𝟏) ?_", INDICATOR),
            // What a dead ^ key makes of ^i and ^j.
            new Rule("î", "^i"),
            new Rule("ĵ", "^j"));

    private static final String END = "(?![A-Za-z])";

    private static final List<Rule> SIGNS = List.of(
            new Rule("[×·⋅∗]|\\\\(?:cdot|times)" + END, "*"),
            new Rule("[÷⁄∕]|//|\\\\(?:slash|div)" + END, "/"),
            new Rule("\\*\\*", "^"),
            new Rule("(?:, ?)?(?:\\.\\.\\.|\\\\[lc]?dots" + END + ")(?: ?,)?", ".."),
            new Rule("==", "="),
            new Rule("≠|<>|\\\\neq?" + END, "!="),
            new Rule("[≤⩽]|\\\\le(?:q|qslant)?" + END, "<="),
            new Rule("[≥⩾]|\\\\ge(?:q|qslant)?" + END, ">="),
            new Rule("∈", " in "),
            new Rule("→|\\\\(?:to|rightarrow)" + END, "->"),
            new Rule("∞|\\\\infty" + END, " infinity "),
            new Rule("≺|\\\\prec" + END, " before "),
            new Rule("∧|&&", " and "),
            new Rule("∨|\\|\\|", " or "),
            new Rule("\\\\[\\[\\]]", " "),
            new Rule("\\{,}", ","));

    /** Each of these is a word, and ~ stands for what keeps it apart from its neighbors. */
    private static final List<Rule> WORDS = List.of(
            new Rule("\\\\(?:math(?:rm|it|bf)|text(?:rm)?|operatorname|bm|boldsymbol) ?\\{ ?\\\\?(\\w++) ?}", "~$1~"),
            new Rule("\\\\(?:mathrm|bm|boldsymbol)" + END, "~"),
            new Rule("\\\\[dt]?frac" + END, "~frac~"),
            new Rule("\\\\sqrt ?\\[", "~root["),
            new Rule("√|\\\\sqrt" + END, "~sqrt~"),
            new Rule("[Σ∑]", "~sum~"),
            new Rule("[Π∏]", "~prod~"),
            new Rule("\\\\ell" + END, "~l~"),
            new Rule("ⅈ", "~I~"),
            new Rule("\\\\(?=[A-Za-z])", "~"));

    /** A bar negates a color. Over anything else it means a conjugate, an inverse or a period. */
    private static final Rule BARRED_COLOR =
            new Rule("(?<![\\d.])\\\\(?:bar|overline)(?: ?\\{ ?(\\d++|[ijkln]) ?}| ?(\\d)| ([ijkln]))", "(-$1$2$3)");

    private static final Pattern OTHER_BAR = Pattern.compile("\\\\(?:bar|overline)" + END);

    /** In a cell every letter is the user's. */
    private static final Pattern OWN_E = Pattern.compile("(?<![\\w.])[eE](?![A-Za-z])");

    private static final Rule SHORT_FRACTION =
            new Rule("(?<![A-Za-z])frac[ " + JOINT + "]*+(\\d) ?(\\d)", "frac{$1}{$2}");

    /** The paper's counts, such as I_{\leq \ell} and I_{[1,n]}. */
    private static final List<Rule> COUNTS = List.of(
            new Rule(
                    "I[ " + JOINT + "]*+_ ?(?:\\{ ?\\[([^\\]]*+)] ?}|[{(]([^{}()]*+)[})]|" + JOINT + "?(l))",
                    "I[$1$2$3]"),
            new Rule("(?<=[A-Za-z])I ?\\[", JOINT + "I["));

    private static final Pattern DECLARED = Pattern.compile(
            "(?<![A-Za-z])(?:(?:let|for|where(?=~++\\w++~*+[=(]))~++|(?:sum|prod|all|any)~*+\\(~*+(?=\\w++~*+(?:in|=)))([A-Za-z]++\\d*+)"
                    .replace("~", "[\\s" + JOINT + "]"));

    /** The name that a list or a determinant runs with. */
    private static final Pattern RUNNING =
            Pattern.compile("[(,]~*+([A-Za-z]++\\d*+)~++in~++(?!\\[)".replace("~", "[\\s" + JOINT + "]"));

    private static final Pattern PARAMETERS =
            Pattern.compile("(?<![A-Za-z])(?:let|where)~++\\w++~*+\\(([^()]*+)\\)".replace("~", "[\\s" + JOINT + "]"));

    private Respelling() {}

    /** Returns the names that the text defines for itself. A reading that someone might not expect goes to {@code notes}. */
    static Set<String> apply(Respelled text, Set<String> letters, Consumer<String> notes) {
        Dialect dialect = text.source().dialect();
        if (dialect == Dialect.CLAIM) {
            text.replace(COMMENT, " ");
            Layout.tidy(text);
        }
        Rule.apply(MARKED, text);
        text.replace(SCRIPT, found -> script(text, found));
        text.replace(VULGAR, found -> "\\frac{" + plain(found.group(1)).replace("⁄", "}{") + "}");
        text.replace(NOT_ASCII, found -> found.group().equals("ⅈ") ? found.group() : plain(found.group()));
        OtherSystems.translate(text, notes);
        Rule.apply(SIGNS, text);
        if (dialect != Dialect.NUMBER) {
            Rule.apply(List.of(BARRED_COLOR), text);
        }
        text.replace(OTHER_BAR, found -> {
            throw text.error(
                    found, "A bar is read only over a color, which it negates. Write out what this one means.");
        });
        // In a number any factor could be an exponent, so 10^3π would be unclear if π touched it.
        String apart = dialect == Dialect.NUMBER ? " " : JOINT;
        WORDS.forEach(rule -> text.replace(rule.pattern(), rule.template().replace("~", apart)));
        text.replace(GREEK, found -> apart + greek(found.group().charAt(0)) + apart);
        Rule.apply(List.of(SHORT_FRACTION), text);
        if (dialect == Dialect.CELL) {
            Rule.apply(COUNTS, text);
        }
        Set<String> declared = new HashSet<>(letters);
        DECLARED.matcher(text.text()).results().forEach(found -> declared.add(found.group(1)));
        if (dialect == Dialect.CLAIM) {
            RUNNING.matcher(text.text()).results().forEach(found -> declared.add(found.group(1)));
            PARAMETERS
                    .matcher(text.text())
                    .results()
                    .forEach(found -> Pattern.compile("\\W++")
                            .splitAsStream(found.group(1))
                            .forEach(declared::add));
        } else if (dialect == Dialect.CELL) {
            OWN_E.matcher(text.text()).results().forEach(found -> declared.add(found.group()));
        }
        OtherSystems.translateNames(text, declared);
        if (dialect == Dialect.NUMBER) {
            Separators.read(text);
        } else {
            text.replace(FULL_STOP, "");
        }
        return declared;
    }

    /** A dead ^ key raises only the first character after it, so q^12 comes out as q¹2, and q^-1 as q⁻1. */
    private static String script(Respelled text, MatchResult found) {
        boolean raised = found.group(1) != null;
        String sign = raised ? "^" : "_";
        String level = NumberText.translate(found.group(), raised ? RAISED : LOWERED, LEVEL);
        char last = level.charAt(level.length() - 1);
        if (Character.isDigit(last) && !found.group(3).isEmpty()) {
            throw text.error(
                    found,
                    "It is unclear what " + Refusal.quote(found.group() + found.group(3)) + " is. Write " + sign + level
                            + found.group(3) + " for one " + (raised ? "exponent" : "index") + ", or " + sign + level
                            + " * " + found.group(3) + " for a product.");
        }
        boolean goesOn = last == '-' || last == '+' || (level.startsWith("(") && !level.contains(")"));
        return goesOn ? sign + level : sign + "(" + level + ")";
    }

    private static String plain(String character) {
        return Normalizer.normalize(character, Normalizer.Form.NFKC);
    }

    /** Unicode's names end in the usual ones, as in GREEK SMALL LETTER SIGMA. */
    private static String greek(char letter) {
        String name = String.valueOf(Character.getName(letter))
                .replaceFirst(".* ", "")
                .replace("LAMDA", "LAMBDA");
        return Character.isUpperCase(letter)
                ? name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT)
                : name.toLowerCase(Locale.ROOT);
    }
}
