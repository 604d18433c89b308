package uturn.worksheet;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import uturn.identity.claim.Claim;
import uturn.identity.law.Case;
import uturn.identity.law.Statement;
import uturn.identity.paper.PaperStatements;
import uturn.model.boundary.Boundary;
import uturn.model.state.Pins;
import uturn.model.weight.Cell;
import uturn.worksheet.input.Inputs;

/**
 * All that the user has set. An edit makes a new worksheet, so undo, files, examples and lessons are the same thing.
 *
 * @param formulas whether the Weights view shows formulas, and not numbers
 * @param state the selected state by its horizontal edges, or empty for the first in the order
 * @param pins the states that are listed meet these, but f does not depend on them
 * @param held the state that stands beside the selected one, or empty
 * @param vertex the selected row and column, or empty
 * @param details what the panel under the states shows
 * @param kept the parameters that stay numbers in formulas, with x for all the xᵢ and "own" for the user's
 * @param cell the one that the editor of the weights is at
 * @param seed of the random runs
 */
public record Worksheet(
        Inputs inputs,
        Tab tab,
        View view,
        boolean formulas,
        Order order,
        List<List<Integer>> state,
        Pins pins,
        List<List<Integer>> held,
        List<Integer> vertex,
        Details details,
        PlotAxis axis,
        Form form,
        Set<String> kept,
        List<Claim> claims,
        IdentityView identity,
        GroupView group,
        Cell cell,
        long seed,
        RandomView random,
        DiagramView diagram) {
    public enum Tab {
        EXPLORE,
        IDENTITIES,
        DIAGRAM,
        RANDOM
    }

    /** What fills the middle of the Explore tab. */
    public enum View {
        LATTICE,
        WEIGHTS,
        OCCUPATION,
        GALLERY,
        PLOT,
        FORMULA
    }

    public enum Order {
        WEIGHT,
        INDEX
    }

    public enum Details {
        VERTEX,
        PRODUCT;

        static Details usualFor(List<Integer> vertex) {
            return vertex.isEmpty() ? PRODUCT : VERTEX;
        }
    }

    /** How the Formula view writes f. */
    public enum Form {
        SHORT,
        EXPANDED,
        /** The polynomial at s → 0. */
        LIMIT,
        /** That polynomial in its monic form, at q = 0. */
        CHARACTER
    }

    /** The names that {@link #kept} may hold, in order. */
    public static final List<String> KEEPABLE = List.of("q", "s", "nu", "t", "x", "own");

    public static Worksheet of(Inputs inputs) {
        return new Worksheet(
                inputs,
                Tab.EXPLORE,
                View.LATTICE,
                false,
                Order.WEIGHT,
                List.of(),
                Pins.NONE,
                List.of(),
                List.of(),
                Details.PRODUCT,
                PlotAxis.of("x1"),
                Form.SHORT,
                Set.of(),
                List.of(),
                IdentityView.of(PaperStatements.EXCHANGE, IdentityView.Mode.CHECK),
                GroupView.USUAL,
                Cell.GAMMA_SAME_POSITIVE,
                1,
                RandomView.of(RandomView.Kind.RUN),
                DiagramView.USUAL);
    }

    /** Other inputs make another random process, which starts afresh. */
    public Worksheet with(Inputs other) {
        return edit(draft -> {
            draft.inputs = other;
            draft.random = other.equals(inputs) ? random : RandomView.of(random.kind());
        });
    }

    public Worksheet with(Boundary boundary) {
        return with(inputs.with(boundary));
    }

    public Worksheet with(Tab other) {
        return edit(draft -> draft.tab = other);
    }

    public Worksheet with(View other) {
        return edit(draft -> draft.view = other);
    }

    public Worksheet withFormulas(boolean other) {
        return edit(draft -> draft.formulas = other);
    }

    public Worksheet with(Order other) {
        return edit(draft -> draft.order = other);
    }

    public Worksheet with(Details other) {
        return edit(draft -> draft.details = other);
    }

    public Worksheet with(PlotAxis other) {
        return edit(draft -> draft.axis = other);
    }

    public Worksheet with(Form other) {
        return edit(draft -> draft.form = other);
    }

    public Worksheet with(Cell other) {
        return edit(draft -> draft.cell = other);
    }

    public Worksheet with(GroupView other) {
        return edit(draft -> draft.group = other);
    }

    public Worksheet withClaims(List<Claim> others) {
        return keepingY(edit(draft -> draft.claims = List.copyOf(others)));
    }

    public Worksheet with(DiagramView other) {
        return keepingY(edit(draft -> draft.diagram = other));
    }

    /** The yⱼ lose their fields once nothing uses them. */
    private Worksheet keepingY(Worksheet changed) {
        return mentionsY() && !changed.mentionsY()
                ? changed.edit(draft -> draft.inputs = inputs.usingY(false))
                : changed;
    }

    /**
     * Whether what is on show does not depend on this input. For L, σ and μ that is a diagram, if no text that it can use names them or a lattice.
     * For a parameter it is a diagram or a claim whose "with" line gives it.
     */
    public boolean ignores(String key) {
        if (tab == Tab.EXPLORE || tab == Tab.RANDOM) {
            return false;
        } else if (!Set.of("L", "sigma", "mu").contains(key)) {
            Optional<Claim> shown = tab == Tab.DIAGRAM
                    ? diagram.text().map(text -> new Claim("", text))
                    : claim().filter(any -> identity.mode().hasStatement());
            String names = key.equals("q")
                    ? "[qr]"
                    : key.matches("x\\d+")
                            ? "x(?:_?" + key.substring(1)
                                    + (key.equals("x" + inputs.x().size()) ? "|_n)?" : ")?")
                            : Pattern.quote(key);
            return shown.stream()
                    .flatMap(each -> each.ties().stream())
                    .anyMatch(line -> line.matches("with (?:.*, *)?" + names + " *=.*"));
        }
        Pattern word = Pattern.compile("(?<![A-Za-z])(?:[fF]|Mu|" + key + "|" + Inputs.label(key) + ")(?![A-Za-z])");
        return tab == Tab.DIAGRAM
                && diagram.text().isPresent()
                && Stream.concat(
                                diagram.text().stream(),
                                claims.stream().filter(Claim::isShared).map(Claim::text))
                        .noneMatch(text -> word.matcher(text).find());
    }

    /** Whether a proof, a chain of moves, a derivation or the solving for R is on show. */
    public boolean mayHaveSteps() {
        return tab == Tab.DIAGRAM
                ? !diagram.moves().isEmpty()
                : tab == Tab.IDENTITIES
                        && Set.of(IdentityView.Mode.PROOF, IdentityView.Mode.DERIVE, IdentityView.Mode.SOLVE)
                                .contains(identity.mode());
    }

    /** With the table of weights on show, at this cell. */
    public Worksheet showing(Cell other) {
        return with(other).with(Tab.IDENTITIES).with(identity.in(IdentityView.Mode.WEIGHTS));
    }

    /** Whether the diagram or some claim uses the yⱼ. They then have fields. */
    public boolean mentionsY() {
        return mentionsY(claims, diagram);
    }

    private static boolean mentionsY(List<Claim> claims, DiagramView diagram) {
        return Stream.concat(claims.stream(), diagram.text().map(text -> new Claim("", text)).stream())
                .anyMatch(Claim::mentionsY);
    }

    /** With the letters of the changed weights and the shared definitions. */
    public Statement statementOf(Claim claim) {
        return claim.statement(inputs.letters(), claims);
    }

    /** With one more claim, which is put on show. */
    public Worksheet adding(Claim claim) {
        return withClaims(Stream.concat(claims.stream(), Stream.of(claim)).toList())
                .with(Tab.IDENTITIES)
                .with(IdentityView.ofClaim(claims.size() + 1));
    }

    /** The claim that the Identities tab is at, if it is at one. */
    public Optional<Claim> claim() {
        return identity.claim() < 1 || identity.claim() > claims.size()
                ? Optional.empty()
                : Optional.of(claims.get(identity.claim() - 1));
    }

    /** The statement or the claim that the Identities tab is at. */
    public Statement statement() {
        return claim().map(this::statementOf).orElse(identity.statement());
    }

    /** With both sides of one case on show, of a statement of the paper or of one of the claims. */
    public Worksheet showing(Statement shown, Case at) {
        List<Statement> own = claims.stream().map(this::statementOf).toList();
        int number = shown.equals(statement()) && claim().isPresent() ? identity.claim() : own.indexOf(shown) + 1;
        return with(
                (number > 0 ? IdentityView.ofClaim(number) : IdentityView.of(shown, IdentityView.Mode.CHECK)).at(at));
    }

    public Worksheet with(IdentityView other) {
        return edit(draft -> draft.identity = other);
    }

    public Worksheet with(RandomView other) {
        return edit(draft -> draft.random = other);
    }

    public Worksheet withState(List<List<Integer>> rows) {
        return edit(draft -> draft.state = rows);
    }

    public Worksheet with(Pins other) {
        return edit(draft -> draft.pins = other);
    }

    public Worksheet withHeld(List<List<Integer>> rows) {
        return edit(draft -> draft.held = rows);
    }

    public Worksheet withVertex(List<Integer> place) {
        return edit(draft -> {
            draft.vertex = place;
            draft.details = Details.usualFor(place);
        });
    }

    public Worksheet withKept(Collection<String> names) {
        return edit(draft -> draft.kept = Set.copyOf(names));
    }

    public Worksheet withSeed(long other) {
        return edit(draft -> {
            draft.seed = other;
            draft.random = other == seed ? random : RandomView.of(random.kind());
        });
    }

    private Worksheet edit(Consumer<Draft> change) {
        Draft d = new Draft();
        change.accept(d);
        if (d.inputs.yKeys().size() < d.inputs.x().size() && mentionsY(d.claims, d.diagram)) {
            d.inputs = d.inputs.usingY(true);
        }
        return new Worksheet(
                d.inputs,
                d.tab,
                d.view,
                d.formulas,
                d.order,
                d.state,
                d.pins,
                d.held,
                d.vertex,
                d.details,
                d.axis,
                d.form,
                d.kept,
                d.claims,
                d.identity,
                d.group,
                d.cell,
                d.seed,
                d.random,
                d.diagram);
    }

    /** A copy that can be changed, so that each edit names only what it changes. */
    private final class Draft {
        Inputs inputs = inputs();
        Tab tab = tab();
        View view = view();
        boolean formulas = formulas();
        Order order = order();
        List<List<Integer>> state = state();
        Pins pins = pins();
        List<List<Integer>> held = held();
        List<Integer> vertex = vertex();
        Details details = details();
        PlotAxis axis = axis();
        Set<String> kept = kept();
        Form form = form();
        List<Claim> claims = claims();
        IdentityView identity = identity();
        GroupView group = group();
        Cell cell = cell();
        long seed = seed();
        RandomView random = random();
        DiagramView diagram = diagram();
    }
}
