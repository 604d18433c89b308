package uturn.identity.claim;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import uturn.identity.language.ClaimLaw;
import uturn.identity.law.Statement;
import uturn.identity.paper.PaperStatements;

/** An identity as the user typed it, whether or not it makes sense. */
public record Claim(String title, String text) {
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

    public static final List<Claim> EXAMPLES = Stream.of(
                    List.of(
                            copyOf(PaperStatements.EXCHANGE).orElseThrow(),
                            copyOf(PaperStatements.BOUNDARY).orElseThrow()),
                    UNPROVED,
                    List.of(
                            new Claim("False: f is not symmetric", "f[s_1 x] = f"),
                            new Claim("Find a recursion for s₁", "f[sigma s_1] = ? f + ? f[s_1 x]"),
                            new Claim("Find a recursion for sₙ", "f[sigma s_n] = ? f + ? f[s_n x]")))
            .flatMap(List::stream)
            .toList();

    public static Optional<Claim> copyOf(Statement statement) {
        return statement.law().asClaim().map(text -> new Claim(statement.title() + ", a copy", text));
    }

    /** Whether it is an example that nobody has proved. */
    public boolean isConjecture() {
        return UNPROVED.stream().anyMatch(example -> example.text.equals(text));
    }

    public Statement statement() {
        return statement(List.of());
    }

    /** {@code letters} are the parameters of changed weights, which it may use too. */
    public Statement statement(List<String> letters) {
        return new Statement(
                KEY,
                KEY,
                title.isBlank() ? "Untitled claim" : title,
                isConjecture() ? "Checked, not proved" : "Your claim",
                new ClaimLaw(text, letters));
    }
}
