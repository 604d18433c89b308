package uturn.identity.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.identity.law.ProofStep;
import uturn.identity.law.Term;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Spectral;
import uturn.model.diagram.Diagram;
import uturn.model.weight.FormulaReader;
import uturn.model.weight.Table;
import uturn.model.weight.Weight;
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
        steps.add(new ProofStep(reason, ONE, theorem));
        return List.copyOf(steps);
    }

    private String exchange() {
        int i = at.i();
        int top = 2 * i - 2;
        Spectral x = Spectral.of(i);
        Spectral y = Spectral.of(i + 1);
        int first = boundary.sigma().at(i);
        int second = boundary.sigma().at(i + 1);
        List<Spectral> swapped = Spectral.reflect(at.x(), i);
        String pair = name(x) + " and " + name(y);
        start("Start from the lattice in which " + pair + " have traded places.", Term.f(boundary, swapped));

        Diagram before =
                splice(Diagram.of(boundary, swapped), top, Reflection.rows(x, y), List.of(0, 0, first, second));
        List<Diagram.Piece> upper = List.of(new Diagram.Crossing(top), new Diagram.Crossing(top + 1));
        next(
                "Attach a Δ–Δ and a Δ–Γ vertex on the left. They have one state, so only its weight comes in.",
                mixed(first, x, y),
                Term.of(place(before, upper, 0), "Z"));
        for (int passed = 1; passed <= columns; passed++) {
            next(
                    "Yang–Baxter, twice: both vertices pass column " + (columns + 1 - passed) + ".",
                    ONE,
                    Term.of(place(before, upper, passed), "Z"));
        }
        Diagram after = splice(Diagram.of(boundary, at.x()), top, Reflection.rows(x, y), List.of(0, 0, first, second));
        List<Diagram.Piece> lower = List.of(new Diagram.Crossing(top + 2), new Diagram.Crossing(top + 1));
        next(
                "The reflection equation: the caps trade places, and the vertices become Γ–Γ and Δ–Γ.",
                ONE,
                Term.of(place(after, lower, columns), "Z"));
        for (int passed = columns - 1; passed >= 0; passed--) {
            next(
                    "Yang–Baxter, twice: the new vertices pass back through column " + (columns - passed) + ".",
                    ONE,
                    Term.of(place(after, lower, passed), "Z"));
        }
        BiFunction<Integer, Integer, Expr> gammas = (up, down) -> WeightTables.PAPER
                .formula(Weight.crossing(Table.GAMMA_GAMMA, y, x, List.of(second, first, up, down)))
                .times(mixed(up, y, x));
        next(
                "On the left the two vertices have two states: the colors keep their order, or they swap.",
                ONE,
                Term.f(boundary, at.x()).times(gammas.apply(first, second)),
                Term.f(boundary.withSigma(boundary.sigma().times(i)), at.x()).times(gammas.apply(second, first)));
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

        Diagram lattice = Diagram.of(boundary, at.x());
        List<Diagram.Row> crossed = Fish.rows(x);
        Diagram turned =
                splice(withCap(lattice, Table.NEW_CAP), top, List.of(crossed.get(1), crossed.get(0)), List.of(0, 0));
        next(
                "In the last row swap R with no path. It becomes a Δ row at 1/" + name(x) + ", with a new cap.",
                FORTH.substitute(names),
                Term.of(turned, "Z_1"));
        Diagram attached = splice(turned, top, crossed, List.of(0, 0));
        List<Diagram.Piece> crossing = List.of(new Diagram.Crossing(top));
        next(
                "Attach a Δ–Δ vertex on the left. No path can be in it, so it weighs 1.",
                ONE,
                Term.of(place(attached, crossing, 0), "Z_1"));
        for (int passed = 1; passed <= columns; passed++) {
            next(
                    "Yang–Baxter: the vertex passes column " + (columns + 1 - passed) + ".",
                    ONE,
                    Term.of(place(attached, crossing, passed), "Z_1"));
        }
        next(
                "The fish relation: the vertex and the cap together are a combination of the caps C₁ and C₂.",
                ONE,
                Term.of(withCap(attached, Table.C1), "Z_2").times(Fish.coefficient(Table.C1, x)),
                Term.of(withCap(attached, Table.C2), "Z_2'").times(Fish.coefficient(Table.C2, x)));
        List<Spectral> inverted = Spectral.reflect(at.x(), n);
        next(
                "Swap path and no path in the last row again. Each diagram becomes a lattice at 1/" + name(x) + ".",
                ONE,
                Term.f(boundary, inverted).times(Fish.coefficient(Table.C1, x).times(BACK.substitute(names))),
                Term.f(boundary.withSigma(boundary.sigma().times(n)), inverted)
                        .times(Fish.coefficient(Table.C2, x).times(THROUGH.substitute(names))));
        return "Equate this with the start, put 1/" + name(x) + " for " + name(x)
                + " and rearrange. That is Theorem 3.3.";
    }

    private void start(String reason, Term term) {
        steps.add(new ProofStep(reason, ONE, Equation.of(term, term)));
    }

    private void next(String reason, Expr factor, Term... terms) {
        List<Term> before = steps.get(steps.size() - 1).equation().left();
        steps.add(new ProofStep(
                reason,
                factor,
                new Equation(
                        List.of(terms),
                        before.stream().map(term -> term.times(factor)).toList())));
    }

    /** The Δ–Γ vertex that a path passes straight through. */
    private static Expr mixed(int color, Spectral x, Spectral y) {
        return WeightTables.PAPER.formula(Weight.crossing(Table.DELTA_GAMMA, x, y, List.of(color, 0, color, 0)));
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

    /** With other rows and left labels, from row {@code top} down. */
    private static Diagram splice(Diagram diagram, int top, List<Diagram.Row> newRows, List<Integer> newLabels) {
        List<Diagram.Row> rows = new ArrayList<>(diagram.rows());
        List<Integer> left = new ArrayList<>(diagram.outer().left());
        for (int k = 0; k < newRows.size(); k++) {
            rows.set(top + k, newRows.get(k));
            left.set(top + k, newLabels.get(k));
        }
        return new Diagram(
                rows,
                diagram.pieces(),
                diagram.caps(),
                new Diagram.Outer(
                        left,
                        List.of(),
                        diagram.outer().below(),
                        diagram.outer().above()));
    }

    private static Diagram place(Diagram diagram, List<Diagram.Piece> crossings, int passed) {
        List<Diagram.Piece> pieces = new ArrayList<>(diagram.pieces());
        pieces.addAll(passed, crossings);
        return new Diagram(diagram.rows(), pieces, diagram.caps(), diagram.outer());
    }
}
