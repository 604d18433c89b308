package uturn.number.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Cuts a respelled text into tokens. Letters that stand together are parted, so that sx is s x, and x1 is x _ 1. */
public final class Lexer {
    /** A mantissa and its exponent with a space between, as PARI/GP prints 2.5 E-6. */
    public static final Pattern SPACED_EXPONENT = Pattern.compile("(?<=[\\d.]) (?=[eE][-+]?\\d++(?!\\.))");

    private static final Pattern NUMBER =
            Pattern.compile("(?:\\d++(?:\\.(?!\\.)\\d*+)?|\\.\\d++)(?:([eE])([-+]?)\\d++)?");
    private static final Pattern NAME = Pattern.compile("[A-Za-z]++\\d*+");
    private static final Pattern COUNT = Pattern.compile("I ?\\[[^]]*+]");
    private static final Pattern SIGN = Pattern.compile("\\.\\.|[<>!]=|->|\\X");

    /** In a number, functions and constants may be in any case and need no spaces, as in exp(2Pii). */
    private static final Pattern CONSTANT = Pattern.compile("(?i:sqrt|root|frac|exp|log|ln|sin|cos|tan|pi|im|[ije])");

    private static final Pattern CONSTANTS = Pattern.compile(CONSTANT.pattern() + "++(?:x?\\d++)?");
    private static final int LONGEST_PARTED = 40;

    private static final Map<String, String> SYNONYMS = Map.of(
            "ln", "log", "varphi", "phi", "Pi", "pi", "im", "I", "Sqrt", "sqrt", "ER", "sqrt", "Exp", "exp", "Id",
            "id");

    private final Respelled respelled;
    private final String text;
    private final Dialect dialect;
    private final Set<String> declared;
    private final List<Token> tokens = new ArrayList<>();
    private int at;
    private boolean spaced;

    private Lexer(Respelled respelled, Set<String> declared) {
        this.respelled = respelled;
        this.declared = declared;
        text = respelled.text();
        dialect = respelled.source().dialect();
    }

    static List<Token> tokens(Respelled text, Set<String> declared) {
        Lexer lexer = new Lexer(text, declared);
        while (lexer.at < lexer.text.length()) {
            lexer.next();
        }
        lexer.add(Token.Kind.END, "", 0);
        return lexer.tokens;
    }

    /** The names in a cell, even in one that is half typed. */
    public static Stream<String> names(String cell) {
        try {
            Respelled text = new Respelled(new Source(Layout.of(cell), Dialect.CELL));
            return tokens(text, Respelling.apply(text, Set.of(), note -> {})).stream()
                    .filter(token -> token.kind() == Token.Kind.NAME)
                    .map(Token::text);
        } catch (TextError unclear) {
            return NAME.matcher(cell).results().map(MatchResult::group);
        }
    }

    private void next() {
        char c = text.charAt(at);
        if (c == ' ' || c == Respelled.JOINT.charAt(0)) {
            spaced |= c == ' ';
            at++;
            return;
        }
        Matcher found = NUMBER.matcher(text).region(at, text.length());
        if (dialect == Dialect.CLAIM && (c == '\n' || c == ';')) {
            add(Token.Kind.LINE_END, String.valueOf(c), 1);
            spaced = true;
        } else if (found.lookingAt()) {
            number(found);
        } else if (dialect == Dialect.CELL && found.usePattern(COUNT).lookingAt()) {
            add(
                    Token.Kind.NAME,
                    found.group().replaceAll("[ ()" + Respelled.JOINT + "]", ""),
                    found.group().length());
        } else if (found.usePattern(NAME).lookingAt()) {
            name(found.group());
        } else if (found.usePattern(SIGN).lookingAt()) {
            add(Token.Kind.SIGN, found.group(), found.group().length());
        }
    }

    private void number(MatchResult found) {
        String letter = found.group(1);
        if (letter != null && declared.contains(letter) && !found.group(2).isEmpty()) {
            throw respelled.error(
                    found,
                    "It is unclear whether this " + letter + " is your own or a power of ten. Write 2*" + letter
                            + " - 1 or 2*10^-1, not 2" + letter + "-1.");
        }
        add(Token.Kind.NUMBER, found.group(), found.group().length());
    }

    private void name(String run) {
        Matcher numbered = dialect.numbered.matcher(run);
        if (numbered.matches()) {
            add(Token.Kind.NAME, numbered.group(1), numbered.group(1).length());
            add(Token.Kind.SIGN, "_", 0);
            add(
                    Token.Kind.NUMBER,
                    run.substring(numbered.group(1).length()),
                    run.length() - numbered.group(1).length());
            return;
        }
        String word = declared.contains(run) || run.length() > LONGEST_PARTED ? run : firstWord(run);
        add(Token.Kind.NAME, declared.contains(word) ? word : spelling(word), word.length());
    }

    private String firstWord(String run) {
        if (dialect == Dialect.NUMBER && CONSTANTS.matcher(run).matches()) {
            return first(CONSTANT, run);
        } else if (Dialect.RESERVED.contains(run) || SYNONYMS.containsKey(run)) {
            return run;
        }
        // As in x_ix_j, where only the first letter is the index.
        String index = run.substring(0, 1);
        if (!tokens.isEmpty()
                && tokens.get(tokens.size() - 1).is("_")
                && (declared.contains(index) || index.equals("n"))
                && dialect.letters.matcher(run.substring(1)).matches()) {
            return index;
        }
        // A slip such as sqr(2) must not be the product s·q·r·2.
        boolean slip = run.startsWith("sqr") || (run.length() > 2 && text.startsWith("(", at + run.length()));
        return !slip && dialect.letters.matcher(run).matches() ? first(dialect.letter, run) : run;
    }

    private String spelling(String word) {
        boolean constant = dialect == Dialect.NUMBER && CONSTANT.matcher(word).matches();
        String name = constant ? word.toLowerCase(Locale.ROOT) : word;
        return constant && (name.equals("j") || name.equals("im")) ? "i" : SYNONYMS.getOrDefault(name, name);
    }

    private static String first(Pattern word, String run) {
        return word.matcher(run).results().findFirst().orElseThrow().group();
    }

    private void add(Token.Kind kind, String spelling, int length) {
        tokens.add(new Token(kind, spelling, respelled.origin(at, at + length), spaced));
        at += length;
        spaced = false;
    }
}
