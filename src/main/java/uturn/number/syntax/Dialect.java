package uturn.number.syntax;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What is being read. The grammar is the same for all three, but they have different words. */
public enum Dialect {
    NUMBER("nu|[qrstxnL]", "x"),
    CELL("nu|[qrstxy]", "x"),
    CLAIM("nu|[qrstxnLfF]", "x|s|T|sigma|mu");

    /** Of every dialect. A resolver refuses those that it has no use for. */
    static final Set<String> FUNCTIONS = Set.of("sqrt", "exp", "log", "sin", "cos", "tan", "phi");

    static final Set<String> KEYWORDS = Set.of("for", "if", "let", "in", "and", "or", "not");

    /** The names that a claim cannot define for itself. It may hide any other, so that newer words break no older claim. */
    public static final Set<String> RESERVED = Stream.of(
                    FUNCTIONS,
                    KEYWORDS,
                    Set.of("q", "r", "s", "nu", "t", "x", "sigma", "mu", "f", "F", "n", "L", "I", "pi", "id"),
                    Set.of("len", "abs", "sum", "prod", "frac"))
            .flatMap(Set::stream)
            .collect(Collectors.toUnmodifiableSet());

    /** A letter that may stand beside others with no space, as in sx. */
    final Pattern letter;

    final Pattern letters;

    /** A name that may have its index straight after it, as in x1. */
    final Pattern numbered;

    Dialect(String letter, String indexed) {
        this.letter = Pattern.compile(letter);
        letters = Pattern.compile("(?:" + letter + ")++(?:(?<=x)\\d++)?");
        numbered = Pattern.compile("(" + indexed + ")\\d++");
    }
}
