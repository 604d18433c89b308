package uturn.identity.language;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.identity.law.Quantity;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.ColorVector;
import uturn.model.diagram.Diagram;
import uturn.model.diagram.Outer;
import uturn.number.exact.Irrational;
import uturn.number.expression.Expr;
import uturn.number.expression.Span;
import uturn.number.syntax.TextError;
import uturn.work.Progress;
import uturn.work.Refusal;

/**
 * Works out a claim for one case, as far as that can be done without numbers: loops are run, indices are looked up, and what
 * is left is a combination of lattices with formulas for coefficients.
 *
 * <pre>
 * q^[sigma_1 &gt; 0] f[s_1 x] + sum(j in 1..n: x_j) f     at σ = [2, −1]
 *     becomes     q · f(x₂, x₁) + (x₁ + x₂) · f(x₁, x₂)
 * </pre>
 */
final class Expansion {
    static final int DEEPEST = 900;

    private static final int MOST_SEEN = 4;

    /** Whether anything so far has depended on the σ of the case. */
    boolean sigmaWasRead;

    boolean muWasRead;

    private final ResolvedClaim claim;
    private final List<Expr> coefficients;
    private final Algebra algebra;
    private final List<Supplier<String>> seen = new ArrayList<>();
    private Scope top;
    private final boolean isForEveryL;
    private Map<String, Expr> ties = Map.of();
    private final List<Quantity.Piece> openEdges = new ArrayList<>();
    private List<ColorVector> labels = List.of();
    private int depth;
    private int limits;

    /** {@code coefficients} are what the ? stand for, once they are found. */
    Expansion(ResolvedClaim claim, Boundary boundary, List<Expr> coefficients, boolean limited) {
        this(claim, boundary, Optional.empty(), coefficients, limited);
    }

    /** With {@code gaps} it is for all their lengths, and the boundary is the shortest. */
    Expansion(ResolvedClaim claim, Boundary boundary, Optional<Gaps> gaps, List<Expr> coefficients, boolean limited) {
        this.claim = claim;
        this.coefficients = coefficients;
        isForEveryL = gaps.isPresent();
        algebra = new Algebra(boundary, limited, isForEveryL);
        top = Scope.of(
                this,
                boundary.sigma(),
                gaps.map(Gaps::mu)
                        .orElseGet(() -> boundary.mu().stream().map(Linear::of).toList()),
                gaps.map(Gaps::columns).orElse(Linear.of(boundary.columns())));
    }

    boolean isForEveryL() {
        return isForEveryL;
    }

    /** Those of the case, once its sides are being worked out. */
    Map<String, Expr> ties() {
        return ties;
    }

    /** For the small quantity of a limit. */
    String freshName() {
        return "ε" + ++limits;
    }

    /** L, or an entry of μ, as a number in a formula. */
    Expr number(Linear value, Span span) {
        return algebra.family()
                .number(
                        value,
                        () -> error(
                                span,
                                Refusal.explain(
                                        Family.inTheWay(
                                                "L and μ may stand in exponents and in conditions, but not as factors or terms."))));
    }

    static int constant(Linear value, String role) {
        if (!value.isConstant()) {
            throw Family.inTheWay(role + " depends on L or μ.");
        }
        return value.constant();
    }

    /** With the loops at these values. */
    Expansion at(Case.Index index) {
        Iterator<Integer> values = index.values().iterator();
        claim.loops().forEach(loop -> top = loop.decode(values, top));
        return this;
    }

    /** With these labels on the open edges. Without any they carry no path. */
    Expansion labelling(List<ColorVector> given) {
        labels = given;
        return this;
    }

    /** A diagram with the labels of the case. All that have open edges must have the same. */
    Quantity.Piece labelled(Quantity.Piece piece) {
        if (piece.open().isEmpty()) {
            return piece;
        }
        if (!openEdges.isEmpty() && !edges(openEdges.get(0)).equals(edges(piece))) {
            throw new Refusal(
                    "A side that is left out has the same labels in every diagram, so all must leave out the same edges, and paths must cross each in the same direction. This diagram differs from the first.");
        }
        Quantity.Piece labelled = labels.size() == piece.open().size() ? piece.withLabels(labels) : piece;
        openEdges.add(labelled);
        return labelled;
    }

    /** The diagrams with open edges that were met so far, even if they cancelled. */
    List<Quantity.Piece> withOpenEdges() {
        return openEdges;
    }

    private static List<?> edges(Quantity.Piece piece) {
        Diagram diagram = piece.diagram();
        List<Diagram.Row> ends = diagram.rowsAt(diagram.pieces().size());
        return piece.open().stream()
                .map(k -> {
                    Outer.Side side = diagram.outer().sideOf(k);
                    return side.endsRows()
                            ? List.of(
                                    side,
                                    (side == Outer.Side.LEFT ? diagram.rows() : ends)
                                            .get(k - diagram.outer().first(side))
                                            .kind())
                            : side;
                })
                .toList();
    }

    /** The case's own scope. */
    Scope top() {
        return top;
    }

    boolean isTop(Scope scope) {
        return scope.equals(top);
    }

    Algebra algebra() {
        return algebra;
    }

    Optional<Expr> found(int unknown) {
        return coefficients.isEmpty() ? Optional.empty() : Optional.of(coefficients.get(unknown - 1));
    }

    /** The first hypothesis that fails, in a sentence with the entries that it looked at. */
    Optional<String> unmet() {
        for (ResolvedClaim.Hypothesis hypothesis : claim.hypotheses()) {
            forgetSeen();
            if (!hypothesis.condition().in(top)) {
                String entries = seen.stream().map(Supplier::get).distinct().collect(Collectors.joining(" and "));
                return Optional.of(hypothesis.text() + " does not hold here"
                        + (entries.isEmpty() || seen.size() > MOST_SEEN ? "." : ": " + entries + ".")
                        + (hypothesis.ordersColors() ? " The order of colors is " + Resolver.COLOR_ORDER + "." : ""));
            }
        }
        return Optional.empty();
    }

    void saw(Supplier<String> entry) {
        if (seen.size() <= MOST_SEEN) {
            seen.add(entry);
        }
    }

    void forgetSeen() {
        seen.clear();
    }

    /** The terms with no ?, and then those that each ? multiplies. */
    List<Equation> equations() {
        ties = Ties.of(claim.ties(), top);
        Combination left = claim.left().in(top);
        Combination right = claim.right().in(top);
        return IntStream.rangeClosed(
                        0, coefficients.isEmpty() ? claim.unknowns().size() : 0)
                .mapToObj(k -> new Equation(
                        within(claim.left().span(), () -> algebra.terms(left, k)),
                        within(claim.right().span(), () -> algebra.terms(right, k)),
                        ties,
                        algebra.dropped()))
                .toList();
    }

    /**
     * After a switch that is off nothing is looked at, so that [i &lt; n] / (x_(i+1) - x_i) is 0 at i = n. After any other
     * factor 0 an index may be out of range too, as in (n - i) x_(i+1). But there 0/0 is still undefined.
     */
    Combination product(int count, IntFunction<Combination> factor) {
        List<Combination> factors = new ArrayList<>();
        boolean zero = false;
        for (int k = 0; k < count; k++) {
            Combination next = zero ? behindZero(factor, k) : factor.apply(k);
            if (next.isZero() && next.isSwitch()) {
                return next;
            }
            zero |= next.isZero();
            factors.add(next);
        }
        return algebra.product(factors);
    }

    private Combination behindZero(IntFunction<Combination> factor, int k) {
        try {
            return factor.apply(k);
        } catch (TextError error) {
            if (error.getCause() instanceof Algebra.DividesByZero) {
                Expr divisor =
                        new Expr.Abbreviation(new Expr.Symbol(claim.source().quote(error.span())), Expr.of(0));
                return Combination.of(new Expr.Quotient(Expr.of(1), divisor));
            }

            algebra.charge(0);
            return Combination.of(Expr.of(1));
        }
    }

    <T> T within(Span span, Supplier<T> work) {
        Progress.checkCancelled();
        try {
            if (++depth > DEEPEST) {
                throw new Refusal(Resolver.TOO_DEEP);
            }
            algebra.charge(4);
            return work.get();
        } catch (TextError placed) {
            throw placed;
        } catch (Refusal refusal) {
            TextError placed = error(span, Refusal.explain(refusal));
            placed.initCause(refusal);
            throw placed;
        } finally {
            depth--;
        }
    }

    /** {@code role} starts a sentence, as in "An index". */
    Linear linear(Expr value, Span span, String role) {
        if (algebra.family().varies(value)) {
            return within(span, () -> algebra.family().linear(value, role));
        } else if (value instanceof Expr.Literal literal && literal.value().isInteger()) {
            if (literal.value().bits() > 30) {
                throw error(span, Refusal.explain(Algebra.tooLarge()));
            }
            return Linear.of(literal.value().numerator().intValue());
        }
        boolean imaginary = value.hasConstant(Irrational::isGaussianRational);
        throw error(
                span,
                role + " must be a whole number, and " + claim.source().quote(span) + " is not."
                        + (imaginary ? " Without a line such as for i in 1..n, i is the imaginary unit." : ""));
    }

    TextError error(Span span, String sentence) {
        return claim.source().error(span, sentence);
    }
}
