package uturn.identity.language;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import uturn.identity.law.Quantity;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;
import uturn.model.boundary.Spectral;
import uturn.model.weight.FormulaReader;
import uturn.model.weight.Noumi;
import uturn.number.expression.Expr;
import uturn.number.expression.Span;
import uturn.number.input.TypedNumber;
import uturn.number.text.NumberText;
import uturn.work.Refusal;

/** A node that gives a number: a combination of lattices, with formulas for coefficients. */
sealed interface Value extends Typed<Combination> {
    default Expr scalar(Scope scope) {
        return in(scope).scalar().orElseThrow(() -> scope.expansion().error(span(), "No f, F or ? can stand here."));
    }

    /** {@code role} starts a sentence, as in "An index". */
    default int whole(Scope scope, String role) {
        return scope.expansion().whole(scalar(scope), span(), role);
    }

    default int index(Scope scope, int last) {
        int index = whole(scope, "An index");
        if (index < 1 || index > last) {
            throw scope.expansion()
                    .error(
                            span(),
                            "The index " + NumberText.signed(index) + " is out of range: it must be from 1 to n = "
                                    + last + ".");
        }
        return index;
    }

    /** A number, a constant or a parameter. */
    record Fixed(Span span, Expr formula) implements Value {
        @Override
        public Combination compute(Scope scope) {
            return Combination.of(formula);
        }
    }

    /** The name of a loop over whole numbers. */
    record Counter(Span span, String name) implements Value {
        @Override
        public Combination compute(Scope scope) {
            return Combination.of(Expr.of(scope.counter(name)));
        }
    }

    /** n, or else L. */
    record Size(Span span, boolean isN) implements Value {
        @Override
        public Combination compute(Scope scope) {
            return Combination.of(Expr.of(isN ? scope.n() : scope.columns()));
        }
    }

    record SigmaEntry(Span span, Value position) implements Value {
        @Override
        public Combination compute(Scope scope) {
            int i = position.index(scope, scope.n());
            int entry = scope.readSigma().at(i);
            scope.expansion().saw(() -> "σ(" + i + ") = " + NumberText.signed(entry));
            return Combination.of(Expr.of(entry));
        }
    }

    record MuEntry(Span span, Value color) implements Value {
        @Override
        public Combination compute(Scope scope) {
            int k = color.index(scope, scope.mu().size());
            int entry = scope.mu().get(k - 1);
            scope.expansion().saw(() -> "μ" + NumberText.subscript(k) + " = " + NumberText.signed(entry));
            return Combination.of(Expr.of(entry));
        }
    }

    record XEntry(Span span, Value row) implements Value {
        @Override
        public Combination compute(Scope scope) {
            return Combination.of(scope.algebra()
                    .repeated(scope.x().get(row.index(scope, scope.x().size()) - 1), 1));
        }
    }

    /** The ? with this number, from 1. */
    record Unknown(Span span, int number) implements Value {
        @Override
        public Combination compute(Scope scope) {
            return scope.expansion()
                    .found(number)
                    .map(Combination::of)
                    .orElseGet(() -> Combination.of(number, new Quantity.One()));
        }
    }

    /** What a let stands for. */
    record Named(Span span, String name, Value body) implements Value {
        @Override
        public Combination compute(Scope scope) {
            Combination value = body.in(scope);
            // A coefficient reads best by the user's own name, as long as that means one thing.
            return value.scalar()
                    .filter(scalar ->
                            !scalar.parts().isEmpty() && scope.expansion().isTop(scope))
                    .map(scalar -> Combination.of(new Expr.Abbreviation(new Expr.Symbol(name), scalar)))
                    .orElse(value);
        }
    }

    /** f, or if {@code normalized} F. */
    record Lattice(Span span, boolean normalized) implements Value {
        @Override
        public Combination compute(Scope scope) {
            if (scope.x().size() != scope.n()) {
                throw new Refusal("The lists have different lengths: σ has " + scope.n() + " and x has "
                        + scope.x().size() + ".");
            }
            Boundary boundary = new Boundary(scope.columns(), scope.readSigma(), scope.mu());
            scope.algebra().charge(10L * scope.n());
            List<Spectral> plain = scope.x().stream()
                    .flatMap(each -> Spectral.of(each).stream())
                    .toList();
            return Combination.of(
                    0,
                    plain.size() == scope.n()
                            ? new Quantity.Lattice(boundary, plain, normalized)
                            : new Quantity.Shifted(boundary, scope.x(), normalized));
        }
    }

    /** All new values are worked out before any is put in. */
    record Replaced(
            Span span,
            Value body,
            Optional<Element> sigma,
            Optional<Entries<Integer>> mu,
            Optional<Entries<Expr>> x,
            Optional<Value> columns)
            implements Value {
        private static final int MOST_COLUMNS = 10_000;

        @Override
        public Combination compute(Scope scope) {
            Scope inner = sigma.map(each -> scope.withSigma(each.in(scope))).orElse(scope);
            return body.compute(inner.with(
                    mu.map(each -> each.in(scope)).orElse(scope.mu()),
                    x.map(each -> each.in(scope)).orElse(scope.x()),
                    columns.map(each -> columns(each, scope)).orElse(scope.columns())));
        }

        private static int columns(Value node, Scope scope) {
            int columns = node.whole(scope, "L");
            if (columns < 1 || columns > MOST_COLUMNS) {
                throw scope.expansion()
                        .error(
                                node.span(),
                                "L must be from 1 to " + NumberText.count(MOST_COLUMNS) + ", and here it is "
                                        + NumberText.signed(columns) + ".");
            }
            return columns;
        }
    }

    record Sum(Span span, List<Value> terms) implements Value {
        @Override
        public Combination compute(Scope scope) {
            List<Combination> parts = new ArrayList<>();
            for (Value term : terms) {
                parts.add(term.in(scope));
            }
            return scope.algebra().sum(parts);
        }
    }

    record Negation(Span span, Value operand) implements Value {
        @Override
        public Combination compute(Scope scope) {
            return operand.in(scope).map(Expr::negate);
        }
    }

    record Product(Span span, List<Value> factors) implements Value {
        @Override
        public Combination compute(Scope scope) {
            return scope.expansion().product(factors.size(), k -> factors.get(k).in(scope));
        }
    }

    record Quotient(Span span, Value above, Value below) implements Value {
        @Override
        public Combination compute(Scope scope) {
            Combination top = above.in(scope);
            Function<Combination, Combination> over = each ->
                    scope.expansion().within(below.span(), () -> scope.algebra().quotient(each, below.in(scope)));
            // In a b / c the divisor is one more factor after a.
            return top.isZero() && above instanceof Product
                    ? scope.expansion().product(2, k -> k == 0 ? top : over.apply(Combination.of(Expr.of(1))))
                    : over.apply(top);
        }
    }

    record Power(Span span, Value base, Value exponent) implements Value {
        @Override
        public Combination compute(Scope scope) {
            Combination value = base.in(scope);
            Expr power = exponent.scalar(scope);
            // One root of q serves everywhere, so q^(1/2) is r.
            if (power instanceof Expr.Literal half
                    && half.value().denominator().equals(BigInteger.TWO)
                    && value.scalar().equals(Optional.of(new Expr.Symbol("q")))) {
                value = Combination.of(new Expr.Symbol("r"));
                power = power.plus(power);
            }
            return scope.algebra().power(value, scope.expansion().whole(power, exponent.span(), "An exponent"));
        }
    }

    record Length(Span span, Element element) implements Value {
        @Override
        public Combination compute(Scope scope) {
            return Combination.of(Expr.of(element.in(scope).length()));
        }
    }

    record Abs(Span span, Value argument) implements Value {
        @Override
        public Combination compute(Scope scope) {
            return Combination.of(Expr.of(Math.abs(argument.whole(scope, "The argument of abs"))));
        }
    }

    record Phi(Span span, Value argument) implements Value {
        @Override
        public Combination compute(Scope scope) {
            return Combination.of(scope.algebra()
                    .requireDefined(FormulaReader.phi(scope.algebra().repeated(argument.scalar(scope), 4))));
        }
    }

    /** sqrt, exp and the like, of a constant. */
    record Elementary(Span span, String function, Value argument) implements Value {
        @Override
        public Combination compute(Scope scope) {
            Expr value = scope.algebra().repeated(argument.scalar(scope), 4);
            if (function.equals("sqrt") && value.equals(new Expr.Symbol("q"))) {
                return Combination.of(new Expr.Symbol("r"));
            } else if (!value.symbols().isEmpty()) {
                throw new Refusal(
                        function + " can only be taken of a constant" + (function.equals("sqrt") ? ", or of q." : "."));
            }
            return Combination.of(of(function, value));
        }

        /** As written, so that a multiple of π is still seen to be one. */
        static Expr of(String function, Expr constant) {
            Expr written = constant.expanded().rewrite(e -> e instanceof Expr.Constant inner ? inner.written() : e);
            return TypedNumber.constant(new Expr.Call(function, written)).asConstant();
        }
    }

    /** A power of a Noumi operator. */
    record Operator(Span span, Value generator, Optional<Value> exponent, Value argument) implements Value {
        @Override
        public Combination compute(Scope scope) {
            int times = exponent.map(each -> each.whole(scope, "An exponent")).orElse(1);
            return applied(generator.index(scope, scope.x().size()), times, scope);
        }

        /** (T g)(x) = stay · g(x) + move · g(sᵢx), where g is T to one power less. */
        private Combination applied(int i, int times, Scope scope) {
            if (times == 0) {
                return argument.in(scope);
            }
            Algebra algebra = scope.algebra();
            Noumi noumi = Noumi.at(i, times < 0, scope.x());
            Scope moved = scope.with(
                    scope.mu(),
                    Entries.moved(SignedPermutation.identity(scope.x().size()).times(i), scope.x(), Entries::inverse),
                    scope.columns());
            int rest = times - Integer.signum(times);
            return scope.expansion()
                    .within(
                            span,
                            () -> algebra.sum(List.of(
                                    algebra.product(List.of(Combination.of(noumi.stay()), applied(i, rest, scope))),
                                    algebra.product(List.of(
                                            Combination.of(algebra.requireDefined(noumi.move())),
                                            applied(i, rest, moved))))));
        }
    }

    /** sum(…), or else prod(…). */
    record Fold(Span span, boolean isSum, Loop loop, Value body) implements Value {
        @Override
        public Combination compute(Scope scope) {
            List<Scope> scopes = loop.in(scope);
            return isSum
                    ? scope.algebra().sum(scopes.stream().map(body::in).toList())
                    : scope.expansion().product(scopes.size(), k -> body.in(scopes.get(k)));
        }
    }

    record Indicator(Span span, Condition condition) implements Value {
        @Override
        public Combination compute(Scope scope) {
            return Combination.of(Expr.of(condition.in(scope) ? 1 : 0)).asSwitch();
        }
    }
}
