package uturn.identity.law;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import uturn.model.boundary.Boundary;
import uturn.model.weight.WeightTables;
import uturn.number.exact.Irrational;
import uturn.number.expression.Expr;

/**
 * Two sums that should be equal.
 *
 * @param ties formulas that take the place of some parameters, on both sides. They name no tied parameter, and r for q.
 * @param dropped terms that cancelled or were multiplied by zero. They add nothing, but they must have a value.
 */
public record Equation(List<Term> left, List<Term> right, Map<String, Expr> ties, List<Term> dropped) {
    public Equation(List<Term> left, List<Term> right) {
        this(left, right, Map.of(), List.of());
    }

    public static Equation of(Term left, Term... right) {
        return new Equation(List.of(left), List.of(right));
    }

    public List<Term> terms() {
        return Stream.concat(left.stream(), right.stream()).toList();
    }

    /** With each sum over μ written out, as one term for each μ. */
    public Equation spread() {
        UnaryOperator<List<Term>> spread = side -> side.stream()
                .flatMap(term -> term.quantity() instanceof Quantity.OverMu sum
                        ? sum.terms().stream().map(each -> each.times(term.coefficient()))
                        : Stream.of(term))
                .toList();
        return new Equation(spread.apply(left), spread.apply(right), ties, dropped);
    }

    /** The boundaries of its {@link #lattices}. */
    public List<Boundary> boundaries() {
        return lattices().stream()
                .flatMap(term -> term.quantity().lattice().stream())
                .toList();
    }

    /** Every term that is one lattice, also inside a product but not in a limit or a sum over μ, from left to right. */
    public List<Term> lattices() {
        return terms().stream().flatMap(Equation::lattices).toList();
    }

    /** Every diagram in it, also inside a product or a limit, from left to right. */
    public List<Quantity.Piece> diagrams() {
        return terms().stream().flatMap(Equation::diagrams).toList();
    }

    private static Stream<Quantity.Piece> diagrams(Term term) {
        if (term.quantity() instanceof Quantity.Nonlinear nonlinear) {
            return nonlinear.lattices().values().stream().flatMap(Equation::diagrams);
        } else if (term.quantity() instanceof Quantity.Limit limit) {
            return limit.inside().diagrams().stream();
        }
        return term.quantity() instanceof Quantity.Piece piece ? Stream.of(piece) : Stream.empty();
    }

    /** Whether it has this kind of constant anywhere. */
    public boolean hasConstant(Predicate<Irrational> kind) {
        Stream<Expr> formulas =
                Stream.of(left, right, dropped).flatMap(List::stream).flatMap(Equation::formulas);
        return Stream.concat(formulas, ties.values().stream()).anyMatch(formula -> formula.hasConstant(kind));
    }

    /** Whether it can be summed modulo a prime, with these weights. */
    public boolean hasResidues(WeightTables weights) {
        return !hasConstant(Irrational::isInexact) && !weights.hasConstant(Irrational::isInexact);
    }

    /** The two sides with each constant {@linkplain Irrational#rounded rounded}, for parameters that are tied already. */
    public Equation rounded() {
        return new Equation(
                left.stream().map(Equation::rounded).toList(),
                right.stream().map(Equation::rounded).toList());
    }

    private static Term rounded(Term term) {
        Quantity quantity = term.quantity();
        if (quantity instanceof Quantity.Shifted shifted) {
            quantity = new Quantity.Shifted(
                    shifted.boundary(),
                    shifted.x().stream().map(Expr::rounded).toList(),
                    shifted.replaced().entrySet().stream()
                            .collect(Collectors.toMap(
                                    Map.Entry::getKey, each -> each.getValue().rounded())),
                    shifted.normalized());
        } else if (quantity instanceof Quantity.Piece piece) {
            quantity = new Quantity.Piece(piece.diagram().map(Expr::rounded), piece.open());
        } else if (quantity instanceof Quantity.OverMu sum) {
            quantity = new Quantity.OverMu(
                    sum.terms().stream().map(Equation::rounded).toList());
        } else if (quantity instanceof Quantity.Nonlinear nonlinear) {
            Map<String, Term> lattices = new LinkedHashMap<>(nonlinear.lattices());
            lattices.replaceAll((name, lattice) -> rounded(lattice));
            quantity = new Quantity.Nonlinear(nonlinear.formula().rounded(), lattices);
        }
        return new Term(term.coefficient().rounded(), quantity, term.name());
    }

    private static Stream<Term> lattices(Term term) {
        return term.quantity() instanceof Quantity.Nonlinear nonlinear
                ? nonlinear.lattices().values().stream().flatMap(Equation::lattices)
                : term.quantity().lattice().map(any -> term).stream();
    }

    private static Stream<Expr> formulas(Term term) {
        Quantity quantity = term.quantity();
        Stream<Expr> inner = Stream.concat(quantity.rows().stream(), quantity.replaced().values().stream());
        if (quantity instanceof Quantity.Nonlinear nonlinear) {
            inner = Stream.concat(
                    Stream.of(nonlinear.formula()),
                    nonlinear.lattices().values().stream().flatMap(Equation::formulas));
        } else if (quantity instanceof Quantity.OverMu sum) {
            inner = sum.terms().stream().flatMap(Equation::formulas);
        } else if (quantity instanceof Quantity.Piece piece) {
            inner = piece.diagram().formulas().stream();
        } else if (quantity instanceof Quantity.Limit limit) {
            inner = limit.inside().terms().stream().flatMap(Equation::formulas);
        }
        return Stream.concat(Stream.of(term.coefficient()), inner);
    }
}
