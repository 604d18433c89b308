package uturn.identity.claim;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import uturn.identity.language.ClaimLaw;
import uturn.identity.law.Statement;
import uturn.identity.paper.PaperStatements;
import uturn.number.syntax.ClaimParser;
import uturn.number.syntax.Dialect;
import uturn.number.syntax.Lines;
import uturn.number.syntax.Source;
import uturn.work.Refusal;

/** An identity as the user typed it, whether or not it makes sense. */
public record Claim(String title, String text) {
    public static final String STANDING =
            "This is one of the examples. It is not in the paper, and has been checked for small n, but not proved.";

    /** The name of a claim in files and on the command line. */
    public static final String KEY = "claim";

    /** These were checked in exact arithmetic for n ≤ 3 at small L. They are not in the paper, and have no proof. */
    private static final List<Claim> UNPROVED = List.of(
            new Claim("One more column", """
                    f[L = L + 1] = s^(2 sum(j in 1..n: [sigma_j < 0])) prod(j in 1..n: (s - x_j) / (s (1 - s x_j))) f"""),
            new Claim("An exchange at the top", """
                    # Here x stays as it is.
                    for k in 1..n-1
                    if mu_k < mu_(k+1) and len(s_k sigma) > len(sigma)
                    q f[sigma = s_k sigma, mu = s_k mu] = f"""),
            new Claim("An invariant sum over σ", """
                    let neg = sum(j in 1..n: [sigma_j < 0])
                    let twist = len(sigma) - sum(j in 1..n: [sigma_j < 0] (n - j))
                    let H = (-s^(-2 L))^neg q^twist f / prod(j in 1..n: phi(1 / (r x_j)) ((s - x_j) / (s (1 - s x_j)))^L)
                    let K = sum(w in B_n: H[sigma = w])
                    for i in 1..n
                    K[s_i x] = K"""));

    private static final List<Claim> WITH_LISTS =
            List.of(new Claim("One path fewer", """
                    with x_n = s
                    if sigma_n = n and mu_n = L and all(k in 1..n-1: abs(mu_k) < L)
                    let g = f[sigma = (j in 1..n-1: sigma_j), mu = (j in 1..n-1: mu_j), x = (j in 1..n-1: x_j)]
                    f = prod(j in 1..n: (1 - q s x_j)/(1 - s x_j)) g"""), new Claim("The chance that no path escapes is symmetric", """
                    if all(j in 1..n: sigma_j > 0)
                    let P = sum(m in Mu: f[mu = m])
                    for i in 1..n-1
                    P[s_i x] = P"""));

    private static final Pattern Y = Pattern.compile("(?<![A-Za-z])y\\s*+(?:_|[₀-₉ᵢⱼₖₙ]|=)");

    /** The y of a column is a key, and none of the yⱼ. */
    private static final Pattern RAPIDITY = Pattern.compile("(column\\s*+\\[(?:[^\\]]*?,)?\\s*+)y\\s*+=");

    private static final Pattern FIRST_LET = Pattern.compile("(?:\\s++|#.*+)*+let\\s");
    private static final Pattern WITH = Pattern.compile("(?m)(?:^|;) *(with [^\\n;#]*)");
    private static final int MOST_REMEMBERED = 200;
    private static final Map<String, Boolean> ONLY_LETS = new ConcurrentHashMap<>();

    public static final List<Claim> EXAMPLES = Stream.of(
                    List.of(
                            copyOf(PaperStatements.EXCHANGE).orElseThrow(),
                            copyOf(PaperStatements.BOUNDARY).orElseThrow()),
                    UNPROVED,
                    List.of(
                            new Claim("False: f is not symmetric", "f[s_1 x] = f"),
                            new Claim("Find a recursion for s₁", "f[sigma s_1] = ? f + ? f[s_1 x]"),
                            new Claim("Find a recursion for sₙ", "f[sigma s_n] = ? f + ? f[s_n x]")),
                    WITH_LISTS,
                    List.of(new Claim("Shared definitions", """
                            # Every claim of this worksheet can use these.
                            let u(z) = (s - z)/(1 - s z)""")))
            .flatMap(List::stream)
            .toList();

    public static Optional<Claim> copyOf(Statement statement) {
        return statement.law().asClaim().map(text -> new Claim(statement.title() + ", a copy", text));
    }

    /** Whether it is an example that nobody has proved. */
    public boolean isConjecture() {
        return Stream.concat(UNPROVED.stream(), WITH_LISTS.stream()).anyMatch(example -> example.text.equals(text));
    }

    /** Whether it may use the yⱼ, which then need values. */
    public boolean mentionsY() {
        return Y.matcher(RAPIDITY.matcher(text).replaceAll("$1")).find()
                && !Pattern.compile("\\b(?:let|for)\\s++y\\b").matcher(text).find();
    }

    /** Its "with" lines, as they were typed. */
    public List<String> ties() {
        return WITH.matcher(text).results().map(line -> line.group(1).strip()).toList();
    }

    /** Whether it has only lets, which all other claims of its worksheet can use. */
    public boolean isShared() {
        if (ONLY_LETS.size() > MOST_REMEMBERED) {
            ONLY_LETS.clear();
        }
        return FIRST_LET.matcher(text).lookingAt()
                && ONLY_LETS.computeIfAbsent(text, any -> {
                    try {
                        return ClaimParser.parse(new Source(text, Dialect.CLAIM), Set.of(), note -> {})
                                        .kind()
                                == Lines.Kind.DEFINITIONS;
                    } catch (Refusal unreadable) {
                        return false;
                    }
                });
    }

    /** The definitions that these claims share. */
    public static String shared(List<Claim> all) {
        return all.stream().filter(Claim::isShared).map(Claim::text).distinct().collect(Collectors.joining("\n"));
    }

    public Statement statement() {
        return statement(List.of(), List.of());
    }

    /** {@code letters} are the parameters of changed weights, which it may use too. {@code all} are the claims of its worksheet. */
    public Statement statement(List<String> letters, List<Claim> all) {
        String shared =
                shared(all.stream().filter(other -> !other.text.equals(text)).toList());
        return new Statement(
                KEY,
                KEY,
                title.isBlank() ? "Untitled claim" : title,
                isConjecture() ? "Checked, not proved" : isShared() ? "For all your claims" : "Your claim",
                new ClaimLaw(text, letters, shared));
    }
}
