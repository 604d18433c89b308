package uturn.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import uturn.work.Refusal;

/** Reads a formula in ASCII. {@link Spelling} brings what users type into that form. */
public final class Parser {
    static final int DEEPEST = 100;

    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)(?:[eE]([-+]?\\d+))?");
    private static final Pattern FORMULA_NAME = Pattern.compile("I\\[[^]]*]|[A-Za-z]+\\d*");
    private static final Pattern TYPED_NAME = Pattern.compile("(?i)sqrt|frac|exp|log|ln|sin|cos|tan|pi|[ije]");
    private static final Pattern WORD = Pattern.compile("\\p{L}+|\\X");
    private static final Set<String> FUNCTIONS = Set.of("sqrt", "exp", "log", "ln", "sin", "cos", "tan", "phi");
    private static final String OPENING = "([{";
    private static final String CLOSING = ")]}";

    private final String text;
    private final boolean typed;
    private int at;
    private int depth;

    private Parser(String text, boolean typed) {
        this.text = text;
        this.typed = typed;
    }

    /** One of the program's own formulas, in which a space multiplies: {@code (s - x) / (s (1 - s x))}. */
    public static Expr formula(String text) {
        return new Parser(text, false).whole();
    }

    static Expr number(String text) {
        return new Parser(text, true).whole();
    }

    private Expr whole() {
        Expr result = sum();
        if (peek() != 0 || at < text.length()) {
            throw unexpected();
        }
        return result;
    }

    private Expr sum() {
        List<Expr> terms = new ArrayList<>(List.of(product()));
        while (peek() == '+' || peek() == '-') {
            terms.add(product());
        }
        return terms.size() == 1 ? terms.get(0) : new Expr.Sum(List.copyOf(terms));
    }

    private Expr product() {
        boolean negative = signs();
        List<Expr> above = new ArrayList<>(List.of(power()));
        List<Expr> below = new ArrayList<>();
        boolean divided = false;
        while (true) {
            if (peek() == '*' || peek() == '/') {
                divided = text.charAt(at++) == '/';
                (divided ? below : above).add(signedPower());
            } else if (Character.isLetter(peek()) || OPENING.indexOf(peek()) >= 0) {
                if (divided) {
                    throw new Refusal("It is unclear how much the / divides by. Write (1/2)*i or 1/(2*i), not 1/2i.");
                }
                above.add(power());
            } else {
                Expr product = below.isEmpty() ? joined(above) : new Expr.Quotient(joined(above), joined(below));
                return negative ? new Expr.Negation(product) : product;
            }
        }
    }

    private static Expr joined(List<Expr> factors) {
        return factors.size() == 1 ? factors.get(0) : new Expr.Product(List.copyOf(factors));
    }

    private boolean signs() {
        boolean negative = false;
        while (peek() == '+' || peek() == '-') {
            negative ^= text.charAt(at++) == '-';
        }
        return negative;
    }

    private Expr signedPower() {
        return signs() ? power().negate() : power();
    }

    private Expr power() {
        Expr base = atom();
        if (peek() != '^') {
            return base;
        }
        at++;
        return new Expr.Power(base, nested(this::signedPower));
    }

    private Expr atom() {
        int bracket = OPENING.indexOf(peek());
        if (bracket >= 0) {
            at++;
            Expr inner = nested(this::sum);
            if (peek() != CLOSING.charAt(bracket)) {
                throw peek() == 0 ? new Refusal("A closing " + CLOSING.charAt(bracket) + " is missing.") : unexpected();
            }
            at++;
            return inner;
        }
        Matcher number = match(NUMBER);
        if (number.lookingAt()) {
            at = number.end();
            return literal(number);
        }
        Matcher name = match(typed ? TYPED_NAME : FORMULA_NAME);
        if (!name.lookingAt()) {
            throw unexpected();
        }
        at = name.end();
        String word = typed ? name.group().toLowerCase(Locale.ROOT) : name.group();
        if (word.equals("frac")) {
            return new Expr.Quotient(argument(), argument());
        }
        return FUNCTIONS.contains(word) ? call(word) : new Expr.Symbol(word);
    }

    /** √2/2 has one reading, but sin π/2 has two. */
    private Expr call(String function) {
        boolean bare = OPENING.indexOf(peek()) < 0 && !function.equals("sqrt");
        Expr call = new Expr.Call(function, argument());
        if (bare && (Character.isLetter(peek()) || "*/^(".indexOf(peek()) >= 0)) {
            throw new Refusal("It is unclear how much " + function + " applies to. Put its argument in brackets.");
        }
        return call;
    }

    private Expr argument() {
        return OPENING.indexOf(peek()) >= 0 ? atom() : nested(() -> signs() ? atom().negate() : atom());
    }

    private static Expr literal(Matcher number) {
        String exponent = number.group(2);
        if (exponent != null
                && new BigInteger(exponent).abs().compareTo(BigInteger.valueOf(TypedNumber.MOST_DIGITS)) > 0) {
            throw TypedNumber.tooLarge();
        }
        return new Expr.Literal(Rational.of(new BigDecimal(number.group())));
    }

    private Expr nested(Supplier<Expr> part) {
        if (++depth > DEEPEST) {
            throw new Refusal("It is nested more than " + DEEPEST + " levels deep. Write it with fewer brackets.");
        }
        Expr result = part.get();
        depth--;
        return result;
    }

    private Refusal unexpected() {
        if (at >= text.length()) {
            return new Refusal("It is unfinished: a number is missing at the end.");
        }
        int start = at;
        while (start > 0 && Character.isLetter(text.charAt(start)) && Character.isLetter(text.charAt(start - 1))) {
            start--;
        }
        Matcher word = WORD.matcher(text).region(start, text.length());
        return new Refusal(Refusal.quote(word.lookingAt() ? word.group() : text)
                + " is not understood here. Try a number such as 3/7, 0.3, 1/2+i/3 or sqrt(2).");
    }

    private Matcher match(Pattern pattern) {
        return pattern.matcher(text).region(at, text.length());
    }

    /** The next character that is not a space, or 0 at the end. */
    private char peek() {
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
        return at < text.length() ? text.charAt(at) : 0;
    }
}
