package uturn.number.input;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import uturn.number.text.Brackets;
import uturn.work.Refusal;

/** Rewrites numbers as other systems print them: Mathematica, Python, NumPy, SymPy, Sage, Julia, GAP and PARI/GP. */
final class Dialects {
    private record Rule(Pattern pattern, String replacement) {
        Rule(String regex, String replacement) {
            this(Pattern.compile(regex), replacement);
        }
    }

    private static final List<Rule> RULES = List.of(
            // Mathematica's precision marks, as in 0.25`20., its exponents and its named characters.
            new Rule("(?<=[\\d.])``?+(?:\\d++\\.?+\\d*+)?+", ""),
            new Rule("\\*\\^", "e"),
            new Rule("\\\\\\[Pi]", " pi "),
            new Rule("\\\\\\[Imaginary[IJ]]", " I "),
            new Rule("\\\\\\[ExponentialE]", " E "),
            new Rule("\\\\\\[Nu]", " nu "),
            new Rule("\\\\\\[Times]", "*"),
            // Python and its libraries.
            new Rule("\\b(?:np|numpy|c?math|sympy|sp|mp|mpmath|fractions|decimal)\\.", ""),
            new Rule("\\bS\\.Half\\b", "(1/2)"),
            new Rule("(?<=[\\d.])(?<!x\\d)_(?=\\d)", ""),
            new Rule("\\*\\*", "^"),
            // Julia's fractions, its Float32 and its BigFloat.
            new Rule("//", "/"),
            new Rule("(\\.\\d++)f(?=-?\\d)", "$1e"),
            new Rule("\\bbig\"([^\"]*+)\"", "($1)"),
            // Sage's algebraic numbers and roots of unity, and GAP's square root.
            new Rule("(?<=\\d)\\?", ""),
            new Rule("(?:\\\\?zeta|ζ)_?+(?:\\{(\\d++)}|(\\d++))", " E($1$2)"),
            new Rule("\\bER(?=\\()", "sqrt"));

    private static final Pattern MATHEMATICA = Pattern.compile("(?:Sqrt|Exp|Log|Sin|Cos|Tan)\\[|\\\\\\[\\w++]|[\\d.]`");
    private static final Pattern SPACE_AS_PRODUCT = Pattern.compile("(?<=[\\d.)\\]IEi]) ++(?=[(A-Z]|pi)");
    private static final Pattern CALL = Pattern.compile("\\b([A-Za-z]++\\d*+)(?:\\{\\w++})? ?([(\\[])");
    private static final Pattern FRACTIONS = Pattern.compile("Rational|Fraction|QQ|mpq");
    private static final Pattern COMPLEXES = Pattern.compile("[Cc]omplex(?:F?\\d++)?|mpc|CC|CDF");
    private static final Pattern WRAPPERS =
            Pattern.compile("(?:[Ff]loat|[Ii]nt)\\d*+|longdouble|Integer|Decimal|BigFloat|BigInt|big|mpf|RR|RDF|ZZ|S");
    private static final Pattern FUNCTIONS = Pattern.compile("(?i)log|ln");

    private Dialects() {}

    static String translate(String printed) {
        String text = printed;
        for (Rule rule : RULES) {
            text = rule.pattern().matcher(text).replaceAll(rule.replacement());
        }
        if (MATHEMATICA.matcher(printed).find()) {
            // There 1/2 (1 + Sqrt[5]) has one reading.
            text = SPACE_AS_PRODUCT.matcher(text).replaceAll("*");
        }
        return withoutConstructors(text);
    }

    /** From the outside in, so that the commas between arguments are gone before any is taken for a decimal comma. */
    private static String withoutConstructors(String printed) {
        String text = printed;
        int from = 0;
        for (Matcher call = CALL.matcher(text); call.find(from); call = CALL.matcher(text)) {
            int end = Brackets.closing(text, call.end() - 1);
            Optional<String> meaning =
                    end < 0 ? Optional.empty() : meaning(call.group(1), arguments(text.substring(call.end(), end)));
            from = meaning.isPresent() ? call.start() : call.end();
            if (meaning.isPresent()) {
                text = text.substring(0, call.start()) + "(" + meaning.get() + ")" + text.substring(end + 1);
            }
        }
        return text;
    }

    private static List<String> arguments(String inside) {
        return Brackets.split(inside, ',').stream()
                .filter(argument -> !argument.matches("(?:precision|dps) ?=.*"))
                .map(argument -> "(" + Spelling.unquote(argument.replaceFirst("^(?:real|imag) ?= ?", "")) + ")")
                .toList();
    }

    private static Optional<String> meaning(String name, List<String> arguments) {
        int count = arguments.size();
        if (FUNCTIONS.matcher(name).matches() && count > 1) {
            throw new Refusal("Write a logarithm to another base as a quotient, such as log(8)/log(2).");
        } else if (FRACTIONS.matcher(name).matches() && count <= 2) {
            return Optional.of(String.join("/", arguments));
        } else if (COMPLEXES.matcher(name).matches() && count <= 2) {
            return Optional.of(String.join("+I*", arguments));
        } else if (WRAPPERS.matcher(name).matches() && count == 1) {
            return Optional.of(arguments.get(0));
        }
        return Optional.ofNullable(Map.of("Add", "+", "Mul", "*", "Pow", "^").get(name))
                .map(operator -> String.join(operator, arguments));
    }
}
