package uturn.identity.claim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import uturn.number.text.Brackets;
import uturn.number.text.NumberText;

/** Cuts a claim into tokens, and gives each one spelling: σ becomes sigma, ≤ becomes &lt;=, and x₁ becomes x _ ( 1 ). */
final class Lexer {
    enum Kind {
        NUMBER,
        NAME,
        SIGN,
        LINE_END,
        END
    }

    /** {@code spaced} says whether white space comes before it. */
    record Token(Kind kind, String text, Span span, boolean spaced) {
        boolean is(String spelling) {
            return kind != Kind.NUMBER && text.equals(spelling);
        }
    }

    private static final Pattern BLANK =
            Pattern.compile("(?:[\\p{Z}\\p{Cf}\\t\\r$&]|\\\\[,;:! ]|\\\\(?:left|right)(?![a-z])|#[^\\n]*+)++");
    private static final Pattern NUMBER = Pattern.compile(
            "\\d*+ ?[¼½¾⅐-⅞]|\\d++\\\\[dt]?frac(?:\\{\\d++}\\{\\d++}|\\d\\d)|\\\\[dt]?frac\\d\\d"
                    + "|(?:\\d++(?:\\.(?!\\.)\\d*+)?|\\.\\d++)(?:``?[\\d.]*+)?(?:(?:[eE]|\\*\\^|(?<=\\.\\d{0,99}) [eE])[-+]?\\d++)?");

    /** Numbers as other systems print them. The product's own reader takes the whole call. */
    private static final Pattern CONSTRUCTOR = Pattern.compile(
            "(?:Rational|Fraction|Complex|complex|Integer|Float|Decimal|Sqrt|Exp|ER?|(?:np\\.)?float64)[(\\[]");

    private static final Pattern NAME = Pattern.compile("\\\\\\[[A-Za-z]++]|\\\\?[A-Za-z]++\\d*+|[\\p{IsGreek}µ∑∏√]");
    private static final Pattern NUMBERED = Pattern.compile("(x|s|T|sigma|mu)(\\d++)");
    private static final Pattern SIGN = Pattern.compile("\\.\\.\\.?|\\*\\*|//|[<>!=]=|<>|&&|\\|\\||\\X");
    private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉₊₋ᵢⱼₖₗₘₙ";
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁱʲᵏˡᵐⁿ";
    private static final String LEVEL = "0123456789+-ijklmn";

    private static final Map<String, String> SPELLINGS = spellings(
            "- − ‐ ‑ ‒ – —",
            "* × · ⋅ ∗ cdot times",
            "/ ÷ ⁄ //",
            "^ **",
            ".. ... … ldots dots",
            "= ==",
            "!= ≠ <> ne neq",
            "<= ≤ ⩽ le leq",
            ">= ≥ ⩾ ge geq",
            "in ∈",
            "and ∧ &&",
            "or ∨ ||",
            "mu µ",
            "phi ϕ varphi",
            "sum Σ ∑",
            "prod Π ∏",
            "sqrt √",
            "pi Pi \\[Pi]",
            "I im ⅈ \\[ImaginaryI]",
            "frac dfrac tfrac",
            "lambda λ",
            "log ln");

    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private int at;
    private boolean spaced;

    private Lexer(String text) {
        this.text = text;
    }

    static List<Token> tokens(String text) {
        Lexer lexer = new Lexer(text);
        while (lexer.at < text.length()) {
            lexer.next();
        }
        lexer.add(Kind.END, "", text.length());
        return lexer.tokens;
    }

    private void next() {
        Matcher found = BLANK.matcher(text).region(at, text.length()).useTransparentBounds(true);
        char c = text.charAt(at);
        if (found.lookingAt() && !text.startsWith("&&", at)) {
            at = found.end();
            spaced = true;
        } else if (c == '\n' || c == ';') {
            add(Kind.LINE_END, String.valueOf(c), at + 1);
            spaced = true;
        } else if (LOWERED.indexOf(c) >= 0 || RAISED.indexOf(c) >= 0) {
            script(LOWERED.indexOf(c) >= 0 ? LOWERED : RAISED);
        } else if (found.usePattern(NUMBER).lookingAt()) {
            add(Kind.NUMBER, found.group(), found.end());
        } else if (found.usePattern(CONSTRUCTOR).lookingAt() && Brackets.closing(text, found.end() - 1) > 0) {
            int end = Brackets.closing(text, found.end() - 1) + 1;
            add(Kind.NUMBER, text.substring(at, end), end);
        } else if (found.usePattern(NAME).lookingAt()) {
            name(found.group(), found.end());
        } else if (found.usePattern(SIGN).lookingAt()) {
            word(found.group(), found.end());
        }
    }

    private void name(String typed, int end) {
        String name = SPELLINGS.containsKey(typed) ? typed : typed.replaceFirst("^\\\\(?!\\[)", "");
        if (name.length() == 1 && name.charAt(0) > 127 && !SPELLINGS.containsKey(name)) {
            // Unicode's names end in the usual ones, as in GREEK SMALL LETTER SIGMA.
            name = String.valueOf(Character.getName(name.charAt(0)))
                    .replaceFirst(".* ", "")
                    .toLowerCase(Locale.ROOT);
        }
        Matcher numbered = NUMBERED.matcher(name);
        if (numbered.matches()) {
            add(Kind.NAME, numbered.group(1), end - numbered.group(2).length());
            add(Kind.SIGN, "_", at);
            add(Kind.NUMBER, numbered.group(2), end);
        } else {
            word(name, end);
        }
    }

    private void word(String typed, int end) {
        String word = SPELLINGS.getOrDefault(typed, typed);
        add(word.matches("[A-Za-z]++\\d*+") ? Kind.NAME : Kind.SIGN, word, end);
    }

    private void script(String letters) {
        add(Kind.SIGN, letters.equals(LOWERED) ? "_" : "^", at);
        add(Kind.SIGN, "(", at);
        int start = at;
        int end = at;
        while (end < text.length() && letters.indexOf(text.charAt(end)) >= 0) {
            end++;
        }
        String level = NumberText.translate(text.substring(start, end), letters, LEVEL);
        for (Matcher part = Pattern.compile("(\\d++)|.").matcher(level); part.find(); ) {
            if (part.group(1) == null) {
                word(part.group(), start + part.end());
            } else {
                add(Kind.NUMBER, part.group(), start + part.end());
            }
        }
        add(Kind.SIGN, ")", at);
    }

    private void add(Kind kind, String spelling, int end) {
        tokens.add(new Token(kind, spelling, new Span(at, end), spaced));
        at = end;
        spaced = false;
    }

    /** Each line is the spelling that the parser knows, and then the others. */
    private static Map<String, String> spellings(String... lines) {
        Map<String, String> all = new HashMap<>();
        for (String line : lines) {
            List<String> words = List.of(line.split(" ", -1));
            words.forEach(word -> all.put(word, words.get(0)));
        }
        return Map.copyOf(all);
    }
}
