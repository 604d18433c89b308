package uturn.identity.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import uturn.engine.states.Remainder;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.identity.law.ProofStep;
import uturn.identity.law.Term;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Spectral;
import uturn.model.diagram.Chain;
import uturn.model.diagram.Diagram;
import uturn.model.diagram.Outer;
import uturn.model.diagram.Patch;
import uturn.model.weight.FormulaReader;
import uturn.model.weight.Table;
import uturn.model.weight.WeightTables;
import uturn.number.expression.Expr;
import uturn.number.expression.Notation;
import uturn.work.Refusal;

/** The proofs of Theorems 3.2 and 3.3, as diagrams whose partition functions can each be computed. */
final class Proof {

    private static final int MOST_COLUMNS = 40;
    private static final Expr ONE = Expr.of(1);
    private static final Expr THROUGH = FormulaReader.parse("((s - x) / (s (1 - s x)))^k");
    private static final Expr BACK = FormulaReader.parse("(s (s - x) / (1 - s x))^k");
    private static final Expr FORTH = FormulaReader.parse("(s (1 - s x) / (s - x))^k");

    private final List<ProofStep> steps = new ArrayList<>();
    private final Case at;
    private final Boundary boundary;
    private final int columns;

    private Proof(Case at) {
        this.at = at;
        boundary = at.boundary();
        columns = boundary.columns();
        if (columns > MOST_COLUMNS) {
            throw new Refusal("A proof is replayed column by column, up to L = " + MOST_COLUMNS + ". Try a smaller L.");
        }
    }

    static List<ProofStep> ofExchange(Case at, Equation theorem) {
        Proof proof = new Proof(at);
        return proof.conclude(proof.exchange(), theorem);
    }

    static List<ProofStep> ofSignChange(Case at, Equation theorem) {
        Proof proof = new Proof(at);
        return proof.conclude(proof.signChange(), theorem);
    }

    private List<ProofStep> conclude(String reason, Equation theorem) {
        steps.add(new ProofStep(reason, ONE, theorem, Optional.empty()));
        return List.copyOf(steps);
    }

    private String exchange() {
        int i = at.i();
        int top = 2 * i - 2;
        List<Spectral> swapped = Spectral.reflect(at.x(), i);
        start(
                "Start from the lattice in which " + name(Spectral.of(i)) + " and " + name(Spectral.of(i + 1))
                        + " have traded places.",
                Term.f(boundary, swapped));
        Diagram attached = Diagram.of(boundary, swapped).attaching(top + 1).attaching(top);
        Patch leftEnd = new Patch(top, top + 3, 0, columns, false);
        next(
                "Attach a Δ–Δ and a Δ–Γ vertex on the left. They have one state, so only its weight comes in.",
                leftEnd,
                Remainder.of(attached).get(0).coefficient(WeightTables.PAPER),
                Term.of(attached, "Z"));
        Chain chain = Chain.of(attached, List.of()).holding(0).allTheWay().chain();
        follow(chain, "Z");
        next(
                "On the left the two vertices have two states: the colors keep their order, or they swap.",
                leftEnd,
                ONE,
                Remainder.of(chain.last()).stream()
                        .map(rest -> Term.f(
                                        rest.diagram().flatMap(Diagram::lattice).orElseThrow(), at.x())
                                .times(rest.coefficient(WeightTables.PAPER)))
                        .sorted(Comparator.comparing(
                                term -> !term.quantity().lattice().equals(Optional.of(boundary))))
                        .toArray(Term[]::new));
        return "Equate the last sum with the first product and tidy the coefficients. That is Theorem 3.2.";
    }

    private String signChange() {
        int n = boundary.n();
        int top = 2 * n - 2;
        Spectral x = Spectral.of(n);
        Map<String, Expr> names = Map.of("x", x.expr(), "k", Expr.of(columns));
        start(
                "Start from the lattice. Only the path R = " + boundary.sigma().at(n) + " can be in its last row.",
                Term.f(boundary, at.x()));

        Patch lastRow = new Patch(top + 1, top + 1, 0, 0, true);
        Diagram lattice = Diagram.of(boundary, at.x());
        List<Diagram.Row> crossed = Fish.rows(x);
        Diagram turned = splice(withCap(lattice, Table.NEW_CAP), top, List.of(crossed.get(1), crossed.get(0)));
        next(
                "In the last row swap R with no path. It becomes a Δ row at 1/" + name(x) + ", with a new cap.",
                lastRow,
                FORTH.substitute(names),
                Term.of(turned, "Z_1"));
        Diagram attached = splice(turned, top, crossed);

        next(
                "Attach a Δ–Δ vertex on the left. No path can be in it, so it weighs 1.",
                new Patch(top, top + 1, 0, columns, false),
                ONE,
                Term.of(turned.attaching(top), "Z_1"));
        follow(
                Chain.of(turned.attaching(top), List.of())
                        .holding(0)
                        .toward(columns)
                        .chain(),
                "Z_1");
        next(
                "The fish relation: the vertex and the cap together are a combination of the caps C₁ and C₂.",
                new Patch(top, top + 1, columns, 0, true),
                ONE,
                Term.of(withCap(attached, Table.C1), "Z_2").times(Fish.coefficient(Table.C1, x)),
                Term.of(withCap(attached, Table.C2), "Z_2'").times(Fish.coefficient(Table.C2, x)));
        List<Spectral> inverted = Spectral.reflect(at.x(), n);
        next(
                "Swap path and no path in the last row again. Each diagram becomes a lattice at 1/" + name(x) + ".",
                lastRow,
                ONE,
                Term.f(boundary, inverted).times(Fish.coefficient(Table.C1, x).times(BACK.substitute(names))),
                Term.f(boundary.withSigma(boundary.sigma().times(n)), inverted)
                        .times(Fish.coefficient(Table.C2, x).times(THROUGH.substitute(names))));
        return "Equate this with the start, put 1/" + name(x) + " for " + name(x)
                + " and rearrange. That is Theorem 3.3.";
    }

    private void start(String reason, Term term) {
        steps.add(new ProofStep(reason, ONE, Equation.of(term, term), Optional.empty()));
    }

    private void next(String reason, Patch patch, Expr factor, Term... terms) {
        List<Term> before = steps.get(steps.size() - 1).equation().left();
        steps.add(new ProofStep(
                reason,
                factor,
                new Equation(
                        List.of(terms),
                        before.stream().map(term -> term.times(factor)).toList()),
                Optional.of(patch)));
    }

    private void follow(Chain chain, String name) {
        chain.moves().forEach(move -> next(move.reason(), move.patch(), ONE, Term.of(move.after(), name)));
    }

    private static String name(Spectral x) {
        return Notation.PLAIN.print(x.expr());
    }

    private Diagram withCap(Diagram diagram, Table cap) {
        List<Diagram.Cap> caps = new ArrayList<>(diagram.caps());
        caps.set(
                boundary.n() - 1,
                new Diagram.Cap(cap, Spectral.of(boundary.n()), boundary.sigma().at(boundary.n())));
        return new Diagram(diagram.rows(), diagram.pieces(), caps, diagram.outer());
    }

    /** With other rows from row {@code top} down, which no path enters. */
    private static Diagram splice(Diagram diagram, int top, List<Diagram.Row> newRows) {
        List<Diagram.Row> rows = new ArrayList<>(diagram.rows());
        List<Integer> left = new ArrayList<>(diagram.outer().left());
        for (int k = 0; k < newRows.size(); k++) {
            rows.set(top + k, newRows.get(k));
            left.set(top + k, 0);
        }
        return new Diagram(
                rows,
                diagram.pieces(),
                diagram.caps(),
                new Outer(
                        left,
                        List.of(),
                        diagram.outer().below(),
                        diagram.outer().above()));
    }
}
