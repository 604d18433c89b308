package uturn.number.expression;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import uturn.number.exact.Rational;
import uturn.number.text.NumberText;
import uturn.work.Refusal;

/** Reads a formula in ASCII. What users type is first brought into that form. */
public final class Parser {
    public static final int DEEPEST = 100;

    /** Of any number in a formula. */
    public static final int MOST_DIGITS = 50_000;

    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)(?:[eE]([-+]?\\d+))?");
    private static final Pattern FORMULA_NAME = Pattern.compile("I\\[[^]]*]|[A-Za-z]+\\d*");
    /** A parameter must stand apart from other letters, or a slip such as sqr(2) would be the product s·q·r·2. */
    private static final Pattern TYPED_NAME =
            Pattern.compile("(?i:sqrt|root|frac|exp|log|ln|sin|cos|tan|pi|im|[ije])|x\\d{1,9}"
                    + "|(?<![A-Za-z])(?:nu|[qrstnL])(?=x\\d|[^A-Za-z]|$)");

    private static final Pattern PLAIN_ARGUMENT = Pattern.compile(" ?\\( ?(?:(\\d++|[nL])|[-\\d./ ]++) ?\\)");
    private static final Pattern MIXED = Pattern.compile("(\\d++) *+frac *+\\{ ?(\\d++) ?} *+\\{ ?(\\d++) ?}");
    private static final Expr E = new Expr.Symbol("e");
    private static final Pattern WORD = Pattern.compile("\\p{L}+|\\X");
    private static final Set<String> FUNCTIONS = Set.of("sqrt", "exp", "log", "ln", "sin", "cos", "tan", "phi");
    private static final String OPENING = "([{";
    private static final String CLOSING = ")]}";

    private final String text;
    private final boolean typed;
    private final Consumer<String> notes;
    private int at;
    private int depth;

    private Parser(String text, boolean typed, Consumer<String> notes) {
        this.notes = notes;
        this.text = text;
        this.typed = typed;
    }

    /** One of the program's own formulas, in which a space multiplies: {@code (s - x) / (s (1 - s x))}. */
    public static Expr formula(String text) {
        return new Parser(text, false, note -> {}).whole();
    }

    public static Expr number(String text, Consumer<String> notes) {
        return new Parser(text, true, notes).whole();
    }

    public static Refusal tooLarge() {
        return new Refusal("It is too large or too small to compute with: it would take more than "
                + NumberText.count(MOST_DIGITS) + " digits.");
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
        List<Expr> above = new ArrayList<>(List.of(mixedOrPower()));
        List<Expr> below = new ArrayList<>();
        boolean divided = false;
        while (true) {
            if (peek() == '*' || peek() == '/') {
                divided = text.charAt(at++) == '/';
                (divided ? below : above).add(signs() ? mixedOrPower().negate() : mixedOrPower());
            } else if (startsFactor()) {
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

    /** A whole number before a fraction of whole numbers is added to it, as in 1½. */
    private Expr mixedOrPower() {
        peek();
        Matcher mixed = match(MIXED);
        if (!mixed.lookingAt()) {
            return power();
        }
        at = mixed.end();
        BigInteger above = new BigInteger(mixed.group(2));
        BigInteger below = new BigInteger(mixed.group(3));
        if (above.compareTo(below) >= 0 || peek() == '^') {
            throw new Refusal("It is unclear whether the fraction is added to the number before it or multiplies it."
                    + " Put + or * between them.");
        }
        return new Expr.Literal(Rational.of(new BigInteger(mixed.group(1))).add(Rational.of(above, below)));
    }

    private Expr power() {
        Expr base = atom();
        if (peek() != '^') {
            return base;
        }
        at++;
        Expr power = new Expr.Power(base, nested(this::signedPower));
        String before = text.substring(0, at).stripTrailing();
        boolean bare = CLOSING.indexOf(before.charAt(before.length() - 1)) < 0;
        boolean touching = before.length() == at;
        // A space ends the exponent, as in 10^-3 I. But people write e^2πi with and without spaces.
        if (typed && bare && (base.equals(E) ? startsFactor() : touching && Character.isLetter(peek()))) {
            throw new Refusal("It is unclear how much is in the exponent. Write e^(2πi/5) or (e^2)*π, not e^2πi/5.");
        }
        return power;
    }

    private boolean startsFactor() {
        return Character.isLetter(peek()) || OPENING.indexOf(peek()) >= 0;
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
        String word = typed && !name.group().equals("L") ? name.group().toLowerCase(Locale.ROOT) : name.group();
        Matcher argument = match(PLAIN_ARGUMENT);
        if (word.equals("e") && argument.lookingAt()) {
            at = argument.end();
            return rootOfUnity(name.group(), argument.group(1));
        }
        return switch (word) {
            case "frac" -> new Expr.Quotient(argument(), argument());
            case "root" -> {
                Expr index = argument();
                yield new Expr.Power(argument(), new Expr.Quotient(Expr.of(1), index));
            }
            case "j", "im" -> new Expr.Symbol(typed ? "i" : word);
            default -> FUNCTIONS.contains(word) ? call(word) : new Expr.Symbol(word.replace(" ", ""));
        };
    }

    /** E(k) of GAP and Sage. Number theorists write e(x) for exp(2πix), which is something else again. */
    private Expr rootOfUnity(String letter, @Nullable String order) {
        if (!letter.equals("E") || order == null || order.matches("0+")) {
            throw new Refusal("It is unclear what " + letter + "(…) is. Write E(3) for the root of unity exp(2πi/3),"
                    + " exp(3) for the exponential, or e*3.");
        }
        return new Expr.Call("exp", number("2*pi*i/" + order, notes));
    }

    /** √2/2 has one reading, but sin π/2 has two. */
    private Expr call(String function) {
        boolean bare = OPENING.indexOf(peek()) < 0 && !function.equals("sqrt");
        boolean bareRoot = OPENING.indexOf(peek()) < 0 && !bare;
        Expr call = new Expr.Call(function, argument());
        if (bareRoot && Character.isLetter(peek())) {
            notes.accept("The root is taken of the first factor only. Use brackets to put more under it.");
        }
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
        if (exponent != null && new BigInteger(exponent).abs().compareTo(BigInteger.valueOf(MOST_DIGITS)) > 0) {
            throw tooLarge();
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
            return new Refusal("It is unfinished: a " + (typed ? "number" : "term") + " is missing at the end.");
        }
        int start = at;
        while (start > 0 && Character.isLetter(text.charAt(start)) && Character.isLetter(text.charAt(start - 1))) {
            start--;
        }
        Matcher word = WORD.matcher(text).region(start, text.length());
        return new Refusal(Refusal.quote(word.lookingAt() ? word.group() : text) + " is not understood here. "
                + (typed
                        ? "Try a number such as 3/7, 0.3, 1/2+i/3 or sqrt(2)."
                        : "Put * before a number that multiplies."));
    }

    private Matcher match(Pattern pattern) {
        return pattern.matcher(text).region(at, text.length()).useTransparentBounds(true);
    }

    /** The next character that is not a space, or 0 at the end. */
    private char peek() {
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
        return at < text.length() ? text.charAt(at) : 0;
    }
}
