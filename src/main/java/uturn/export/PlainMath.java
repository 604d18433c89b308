package uturn.export;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Tells whether a formula may be handed to TeX. It must be well formed and made only of the commands listed here, none
 * of which can define, read, write or leave mathematics.
 */
final class PlainMath {
    private static final Set<String> SYMBOLS = commands("""
            alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi rho varrho
            sigma varsigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi
            Omega ell infty partial nabla emptyset forall exists prime surd sum prod int oint bigcup bigcap pm mp times
            div cdot circ bullet ast star otimes oplus cup cap setminus wedge vee le leq ge geq ne neq approx equiv sim
            simeq cong propto ll gg prec succ in notin subset subseteq supset mid to mapsto leftarrow rightarrow
            leftrightarrow Leftarrow Rightarrow Leftrightarrow longrightarrow uparrow downarrow iff implies ldots cdots
            dots vdots langle rangle lfloor rfloor lceil rceil vert log ln exp sin cos tan min max lim sup inf det deg dim
            quad qquad displaystyle textstyle , ; : ! { } | % # & _""");
    private static final Set<String> UNARY = commands(
            "sqrt bar overline underline hat widehat tilde widetilde vec dot boxed mathrm mathbf mathit mathsf boldsymbol mathrel operatorname");
    /** What each alphabet has. For anything else TeX prints another symbol of the font, without a word. */
    private static final Map<String, String> ALPHABETS =
            Map.of("\\mathcal", "[A-Z]", "\\mathbb", "[A-Z]", "\\mathfrak", "\\p{Alnum}");

    private static final Set<String> BINARY = commands("frac tfrac dfrac binom");
    private static final Set<String> TEXT = commands("text textrm textit textbf");
    private static final Pattern TOKEN = Pattern.compile("\\\\[A-Za-z]+|\\\\.|\\S", Pattern.DOTALL);
    private static final Pattern CHARACTER = Pattern.compile("[\\p{Alnum}+=<>()\\[\\]|/*.,;:!?-]|\\\\ ");
    private static final Pattern DELIMITER = Pattern.compile("[()\\[\\]|./]|\\\\([{}|]|[lr](angle|floor|ceil))");
    private static final int DEEPEST = 40;

    private final Deque<String> tokens;

    private PlainMath(String tex) {
        tokens = TOKEN.matcher(tex).results().map(MatchResult::group).collect(Collectors.toCollection(ArrayDeque::new));
    }

    static boolean accepts(String tex) {
        return tex.matches("[ -~]*") && new PlainMath(tex).until("", 0);
    }

    /** Reads atoms and their scripts, up to and including {@code end}. */
    private boolean until(String end, int depth) {
        Set<String> scripts = new HashSet<>();
        for (String token = next(); !token.equals(end); token = next()) {
            if (token.equals("^") || token.equals("_")) {
                if (!scripts.add(token) || !argument(depth)) {
                    return false;
                }
            } else if (token.equals("'")) {
                if (!scripts.add("^")) {
                    return false;
                }
            } else if (depth < DEEPEST && atom(token, depth)) {
                scripts.clear();
            } else {
                return false;
            }
        }
        return true;
    }

    private boolean atom(String token, int depth) {
        if (token.equals("{")) {
            return until("}", depth + 1);
        } else if (token.equals("\\left")) {
            return DELIMITER.matcher(next()).matches()
                    && until("\\right", depth + 1)
                    && DELIMITER.matcher(next()).matches();
        } else if (TEXT.contains(token)) {
            return next().equals("{") && words();
        } else if (ALPHABETS.containsKey(token)) {
            return letters(ALPHABETS.get(token));
        } else if (UNARY.contains(token) || BINARY.contains(token)) {
            return argument(depth) && (UNARY.contains(token) || argument(depth));
        }
        return SYMBOLS.contains(token) || CHARACTER.matcher(token).matches();
    }

    private boolean argument(int depth) {
        String token = next();
        return token.equals("{")
                ? depth < DEEPEST && until("}", depth + 1)
                : token.matches("[\\p{Alnum}*+-]|\\\\(mu|nu|sigma|lambda|alpha|beta|ell|infty|prime|pm)");
    }

    private boolean letters(String allowed) {
        String token = next();
        if (!token.equals("{")) {
            return token.matches(allowed);
        }
        do {
            token = next();
        } while (token.matches(allowed));
        return token.equals("}");
    }

    private boolean words() {
        String token = next();
        while (token.matches("[\\p{Alnum}+=()/.,;:!?'-]|\\\\[%, ]")) {
            token = next();
        }
        return token.equals("}");
    }

    private String next() {
        return tokens.isEmpty() ? "" : tokens.pop();
    }

    private static Set<String> commands(String names) {
        return Pattern.compile("\\s+")
                .splitAsStream(names)
                .map(name -> "\\" + name)
                .collect(Collectors.toSet());
    }
}
