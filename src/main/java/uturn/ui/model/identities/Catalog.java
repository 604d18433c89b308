package uturn.ui.model.identities;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.identity.law.Statement;
import uturn.identity.paper.PaperStatements;
import uturn.worksheet.IdentityView;
import uturn.worksheet.Worksheet;

/** The list of the Identities tab, in its groups. */
public final class Catalog {
    /** A line of the list. {@code statement} is empty if it shows the whole group of signed permutations. */
    public record Entry(String title, String reference, Optional<Statement> statement, IdentityView view) {
        public boolean isOnShow(Worksheet sheet) {
            IdentityView shown = sheet.identity();
            return statement.isEmpty()
                    ? shown.mode() == view.mode()
                    : shown.mode().hasStatement()
                            && (sheet.claim().isPresent()
                                    ? shown.claim() == view.claim()
                                    : view.claim() == 0 && shown.statement().equals(view.statement()));
        }

        /** It stays in the view that is on show, if it has that view. */
        public IdentityView from(IdentityView shown) {
            return statement.isEmpty()
                    ? shown.in(view.mode())
                    : shown.mode().hasStatement() ? view.in(shown.mode()) : view;
        }
    }

    /** {@code open} says whether it starts unfolded. */
    public record Group(String title, boolean open, List<Entry> entries) {}

    private static final List<Group> PAPER = List.of(
            new Group(
                    "Recursions",
                    true,
                    entries(
                            PaperStatements.UNIQUE_STATE,
                            PaperStatements.CLOSED_FORM,
                            PaperStatements.EXCHANGE,
                            PaperStatements.BOUNDARY,
                            PaperStatements.NOUMI)),
            new Group(
                    "Every σ together",
                    true,
                    List.of(
                            entry("Derive f", "Step by step", IdentityView.Mode.DERIVE),
                            entry("The group", "As a graph", IdentityView.Mode.GROUP),
                            entry("f for every σ", "As a table", IdentityView.Mode.TABLE))),
            new Group(
                    "Local moves",
                    false,
                    entries(
                            PaperStatements.YANG_BAXTER_GAMMA_GAMMA,
                            PaperStatements.YANG_BAXTER_DELTA_GAMMA,
                            PaperStatements.YANG_BAXTER_DELTA_DELTA,
                            PaperStatements.REFLECTION,
                            PaperStatements.FISH)),
            new Group(
                    "Sums to 1",
                    false,
                    entries(
                            PaperStatements.STOCHASTIC_GAMMA,
                            PaperStatements.STOCHASTIC_DELTA,
                            PaperStatements.STOCHASTIC_CAP,
                            PaperStatements.R_GAMMA_GAMMA,
                            PaperStatements.R_DELTA_GAMMA,
                            PaperStatements.R_DELTA_DELTA)),
            new Group(
                    "Hecke algebra",
                    false,
                    entries(PaperStatements.QUADRATIC, PaperStatements.BRAID, PaperStatements.COMMUTATION)));

    private Catalog() {}

    /** The user's claims come first, if there are any. */
    public static List<Group> of(Worksheet sheet) {

        List<Entry> claims = IntStream.range(0, sheet.claims().size())
                .mapToObj(k -> entry(sheet.statementOf(sheet.claims().get(k)), IdentityView.ofClaim(k + 1)))
                .toList();
        return claims.isEmpty()
                ? PAPER
                : Stream.concat(Stream.of(new Group("Yours", true, claims)), PAPER.stream())
                        .toList();
    }

    private static List<Entry> entries(Statement... statements) {
        return Arrays.stream(statements)
                .map(statement -> entry(statement, IdentityView.of(statement, IdentityView.Mode.CHECK)))
                .toList();
    }

    private static Entry entry(Statement statement, IdentityView view) {
        return new Entry(statement.title(), statement.reference(), Optional.of(statement), view);
    }

    private static Entry entry(String title, String reference, IdentityView.Mode mode) {
        return new Entry(title, reference, Optional.empty(), IdentityView.of(PaperStatements.EXCHANGE, mode));
    }
}
