package uturn.number.syntax;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import uturn.number.text.Brackets;

/** Rewrites numbers as other systems print them: Mathematica, Python, NumPy, SymPy, Sage, Julia, GAP and PARI/GP. */
final class OtherSystems {
    private static final List<Rule> RULES = List.of(
            // Mathematica's precision marks, as in 0.25`20., its exponents and its named characters.
            new Rule("(?<=[\\d.])``?+(?:\\d++\\.?+\\d*+)?+", ""),
            new Rule("(?<=[\\d.])\\*\\^", "e"),
            new Rule("\\\\\\[Pi]", " pi "),
            new Rule("\\\\\\[Imaginary[IJ]]", " I "),
            new Rule("\\\\\\[ExponentialE]", " e "),
            new Rule("\\\\\\[Nu]", " nu "),
            new Rule("\\\\\\[Times]", "*"),
            // Python and its libraries.
            new Rule("\\b(?:np|numpy|c?math|sympy|sp|mp|mpmath|fractions|decimal)\\.(?=[A-Za-z])", ""),
            new Rule("\\bS\\.Half\\b", "(1/2)"),
            // Julia's BigFloat.
            new Rule("\\bbig\"([^\"]*+)\"", "($1)"));

    /** In a cell or a claim these would be an index, the function f and an unknown. */
    private static final List<Rule> IN_A_NUMBER = List.of(
            new Rule("^([πe]) = [\\d.]++$", "$1"),
            new Rule("(?<=[\\d.])(?<!x\\d)_(?=\\d)", ""),
            new Rule("(\\.\\d++)f(?=-?\\d)", "$1e"),
            new Rule("(?<=\\d)\\?", ""));

    private static final Pattern REPEATING = Pattern.compile("[.,]\\d*+\\(\\d++\\)");
    private static final Pattern TIMES_TEN = Pattern.compile("\\d ?x ?10 ?\\^");
    private static final Pattern WHOLE_MANTISSA = Pattern.compile("(?<![\\d.])\\d++ [eE][-+]\\d");
    private static final Pattern EULER = Pattern.compile("[\\d.] ?[eE](?: [-+] ?|[-+] )\\d");
    private static final Pattern SPACED_DECIMAL = Pattern.compile("(?<=(?<!\\.)\\.\\d{0,99}) (?=([eE])[-+]?\\d)");
    private static final Pattern MATHEMATICA = Pattern.compile("(?:Sqrt|Exp|Log|Sin|Cos|Tan)\\[|\\\\\\[\\w++]|[\\d.]`");
    private static final Pattern SPACE_AS_PRODUCT = Pattern.compile("(?<=[\\d.)\\]IEie]) ++(?=[(A-Z]|pi|e )");

    private static final String APART = "[ " + Respelled.JOINT + "]*+";
    private static final Pattern ZETA =
            Pattern.compile("(?<![A-Za-z])zeta" + APART + "_?+(?:[{(](\\d++)(?<=_.\\d{1,9})[})]|\\{(\\d++)}|(\\d++))");
    private static final Pattern ROOT_OF_UNITY =
            Pattern.compile("(?<![A-Za-z])([eE]) ?\\( ?(?:(\\d++|[nL])|[-\\d./ ]++) ?\\)");
    private static final Pattern PYTHONS_J = Pattern.compile("(?<=[\\d.])(?<![_.]\\.)(?<!_\\d)j(?![A-Za-z\\d])");
    private static final Pattern CALL = Pattern.compile("(?<![A-Za-z])([A-Za-z]++\\d*+)(?:\\{\\w++})? ?([(\\[])");
    private static final Pattern FRACTIONS = Pattern.compile("Rational|Fraction|QQ|mpq");
    private static final Pattern COMPLEXES = Pattern.compile("[Cc]omplex(?:F?\\d++)?|mpc|CC|CDF");
    private static final Pattern WRAPPERS =
            Pattern.compile("(?:[Ff]loat|[Ii]nt)\\d*+|longdouble|Integer|Decimal|BigFloat|BigInt|big|mpf|RR|RDF|ZZ|S");
    private static final Pattern LOGARITHMS = Pattern.compile("(?i)log|ln");

    private OtherSystems() {}

    static void translate(Respelled text, Consumer<String> notes) {
        boolean number = text.source().dialect() == Dialect.NUMBER;
        boolean mathematica = number && MATHEMATICA.matcher(text.text()).find();
        if (number) {
            refuse(text, REPEATING, "Write a repeating decimal as a fraction, or a product with *.");
            refuse(text, TIMES_TEN, "Write a power of ten as in 2.5e-6 or 2.5*10^-6: x is a spectral parameter.");
            joinExponents(text, notes);
            Rule.apply(IN_A_NUMBER, text);
        }
        Rule.apply(RULES, text);
        if (mathematica) {
            // There 1/2 (1 + Sqrt[5]) has one reading.
            text.replace(SPACE_AS_PRODUCT, "*");
        }
    }

    /** The words of those systems, unless the text has {@code declared} them for itself. In a cell every letter is the user's. */
    static void translateNames(Respelled text, Set<String> declared) {
        Dialect dialect = text.source().dialect();
        withoutConstructors(text, declared);
        if (dialect == Dialect.CELL) {
            return;
        }
        text.replace(SPACED_DECIMAL, found -> declared.contains(found.group(1)) ? " " : "");
        text.replace(
                ROOT_OF_UNITY, found -> declared.contains(found.group(1)) ? found.group() : rootOfUnity(text, found));
        if (declared.stream().noneMatch(name -> name.startsWith("zeta"))) {
            text.replace(ZETA, " exp(2*pi*I/$1$2$3)");
        }
        if (dialect == Dialect.CLAIM && !declared.contains("j")) {
            text.replace(PYTHONS_J, "I");
        }
    }

    private static void refuse(Respelled text, Pattern pattern, String sentence) {
        text.replace(pattern, found -> {
            throw text.error(found, sentence);
        });
    }

    private static void joinExponents(Respelled text, Consumer<String> notes) {
        if (WHOLE_MANTISSA.matcher(text.text()).find()) {
            notes.accept("The e is read as a power of ten, as in 2e-1 = 0.2. For Euler’s number, write 2*e.");
        } else if (EULER.matcher(text.text()).find()) {
            notes.accept("The e is read as Euler’s number. Write a power of ten without spaces, as in 2.5e-6.");
        }
        text.replace(Lexer.SPACED_EXPONENT, "");
    }

    /** E(k) of GAP and Sage. Number theorists write e(x) for exp(2πix), which is something else again. */
    private static String rootOfUnity(Respelled text, MatchResult found) {
        String order = found.group(2);
        if (found.group(1).equals("E") && order != null && !order.matches("0+")) {
            return Respelled.JOINT + "exp(2*pi*I/" + order + ")";
        } else if (found.group(1).equals("e") && text.source().dialect() == Dialect.CLAIM) {
            return found.group();
        }
        throw text.error(
                found,
                "It is unclear what " + found.group(1) + "(…) is. Write E(3) for the root of unity exp(2πi/3),"
                        + " exp(3) for the exponential, or e*3.");
    }

    /** From the outside in, so that the commas between arguments are gone before any is taken for a decimal comma. */
    private static void withoutConstructors(Respelled text, Set<String> declared) {
        int from = 0;
        for (Matcher call = CALL.matcher(text.text()); call.find(from); call = CALL.matcher(text.text())) {
            String name = call.group(1);
            boolean own = declared.contains(name)
                    || (name.length() == 1 && text.source().dialect() != Dialect.NUMBER);
            int end = own ? -1 : Brackets.closing(text.text(), call.end() - 1);
            Optional<String> meaning =
                    end < 0 ? Optional.empty() : meaning(text, call, text.text().substring(call.end(), end));
            from = meaning.isPresent() ? call.start() : call.end();
            if (meaning.isPresent()) {
                text.replace(call.start(), end + 1, "(" + meaning.get() + ")");
            }
        }
    }

    private static Optional<String> meaning(Respelled text, MatchResult call, String inside) {
        String name = call.group(1);
        Supplier<List<String>> arguments = () -> Brackets.split(inside, ',').stream()
                .filter(argument -> !argument.matches("(?:precision|dps) ?=.*"))
                .map(argument -> "("
                        + argument.replaceFirst("^(?:real|imag) ?= ?", "").replaceFirst("^(['\"])(.*)\\1$", "$2") + ")")
                .toList();
        if (LOGARITHMS.matcher(name).matches() && arguments.get().size() > 1) {
            throw text.error(call, "Write a logarithm to another base as a quotient, such as log(8)/log(2).");
        } else if (FRACTIONS.matcher(name).matches() && arguments.get().size() <= 2) {
            return Optional.of(String.join("/", arguments.get()));
        } else if (COMPLEXES.matcher(name).matches() && arguments.get().size() <= 2) {
            return Optional.of(String.join(text.source().dialect() == Dialect.CELL ? "+i*" : "+I*", arguments.get()));
        } else if (WRAPPERS.matcher(name).matches() && arguments.get().size() == 1) {
            return Optional.of(arguments.get().get(0));
        }
        return Optional.ofNullable(Map.of("Add", "+", "Mul", "*", "Pow", "^").get(name))
                .map(operator -> String.join(operator, arguments.get()));
    }
}
