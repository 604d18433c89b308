package uturn.identity.language;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import uturn.identity.law.Equation;
import uturn.identity.law.Quantity;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;
import uturn.model.boundary.Spectral;
import uturn.model.weight.Noumi;
import uturn.number.expression.Expr;
import uturn.number.expression.Phrase;
import uturn.number.expression.Span;
import uturn.number.text.NumberText;
import uturn.work.Refusal;

/** The nodes that make a lattice, change what it depends on, or take a limit. */
final class Lattices {
    private static final int MOST_COLUMNS = 10_000;

    private Lattices() {}

    /** f, or if {@code normalized} F. With no path it is 1. */
    record Lattice(Span span, boolean normalized) implements Value {
        @Override
        public Combination compute(Scope scope) {
            List<Expr> x = scope.x();
            Map<String, Expr> replaced = scope.lattice().replaced();
            if (x.size() != scope.n()) {
                throw new Refusal(
                        "The lists have different lengths: σ has " + scope.n() + " and x has " + x.size() + ".");
            }
            scope.algebra().charge(10L * scope.n());
            if (scope.n() == 0 && scope.readMu().isEmpty()) {
                return Combination.of(Expr.of(1));
            } else if (scope.expansion().isForEveryL()) {
                return stretched(scope);
            }
            Boundary boundary = new Boundary(
                    scope.columns().constant(),
                    scope.readSigma(),
                    scope.readMu().stream().map(Linear::constant).toList());
            List<Spectral> plain =
                    x.stream().flatMap(each -> Spectral.of(each).stream()).toList();
            return Combination.of(
                    0,
                    plain.size() == scope.n() && replaced.isEmpty()
                            ? new Quantity.Lattice(boundary, plain, normalized)
                            : new Quantity.Shifted(boundary, x, replaced, normalized));
        }

        /** The factor between f and F is one more power in the coefficient. */
        private Combination stretched(Scope scope) {
            Family family = scope.algebra().family();
            Map<String, Expr> replaced = scope.lattice().replaced();
            Stream.concat(scope.x().stream(), replaced.values().stream())
                    .forEach(formula -> family.requireFixed(formula, "A parameter of this lattice"));
            SignedPermutation sigma = scope.readSigma();
            Combination f =
                    Combination.of(0, Stretched.of(sigma, scope.readMu(), scope.columns(), scope.x(), replaced));
            return !normalized
                    ? f
                    : f.map(one -> scope.formula(x -> Noumi.constant(sigma, 0), scope.x())
                            .times(family.power(
                                    scope.formula(x -> Noumi.perColumn(sigma, x), scope.x()), scope.columns())));
        }
    }

    /** All new values are worked out before any is put in. */
    record Replaced(
            Span span,
            Value body,
            Optional<Element> sigma,
            Optional<Entries<Linear>> mu,
            Optional<Entries<Expr>> x,
            Optional<Value> columns,
            List<Ties.Tie> parameters)
            implements Value {

        @Override
        public Combination compute(Scope scope) {
            Scope.Lattice old = scope.lattice();
            Scope inner = scope.with(new Scope.Lattice(
                    sigma.map(each -> each.in(scope)).orElse(old.sigma()),
                    mu.map(each -> each.in(scope)).orElse(old.mu()),
                    x.map(each -> each.in(scope)).orElse(old.x()),
                    columns.map(each -> columns(each, scope)).orElse(old.columns()),
                    old.replaced(),
                    sigma.isEmpty() && mu.isEmpty()
                            ? old.own()
                            : old.own().stream()
                                    .filter(slot -> (slot == Phrase.Slot.MU ? mu : sigma).isEmpty())
                                    .collect(Collectors.toSet())));
            return body.compute(parameters.isEmpty() ? inner : inner.replacing(Ties.given(parameters, scope)));
        }

        private static Linear columns(Value node, Scope scope) {
            Linear columns = node.linear(scope, "L");
            if (Gaps.isNegative(columns.plus(Linear.of(-1))) || columns.constant() > MOST_COLUMNS) {
                throw scope.expansion()
                        .error(
                                node.span(),
                                "L must be from 1 to " + NumberText.count(MOST_COLUMNS) + ", and here it is "
                                        + NumberText.signed(columns.constant()) + ".");
            }
            return columns;
        }
    }

    /**
     * The parameter becomes its target plus ε, or 1/ε if the tie gives no target.
     *
     * @param tex of the whole limit
     */
    record Limit(Span span, Ties.Tie parameter, boolean isInfinite, Value body, String tex) implements Value {
        @Override
        public Combination compute(Scope scope) {
            if (scope.expansion().isForEveryL()) {
                throw Family.inTheWay("It is a limit.");
            }
            Map.Entry<String, Expr> target =
                    Ties.given(List.of(parameter), scope).entrySet().iterator().next();
            Expr.Symbol epsilon = new Expr.Symbol(scope.expansion().freshName());
            Expr variable = new Expr.Symbol(target.getKey());
            Algebra algebra = scope.algebra();
            Algebra.Apart inside = algebra.apart(() -> body.in(scope.replacing(Map.of(
                    target.getKey(),
                    isInfinite ? epsilon.power(-1) : target.getValue().plus(epsilon)))));
            return Combination.of(
                    0,
                    new Quantity.Limit(
                            epsilon.name(),
                            isInfinite
                                    ? Expr.of(1).over(variable)
                                    : variable.plus(target.getValue().negate()),
                            new Equation(
                                    algebra.terms(inside.value(), 0),
                                    List.of(),
                                    scope.expansion().ties(),
                                    inside.dropped()),
                            tex));
        }
    }
}
