package uturn.identity.language;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import uturn.identity.law.Quantity;
import uturn.model.boundary.SignedPermutation;
import uturn.model.boundary.Spectral;
import uturn.model.parameter.Parameters;
import uturn.model.weight.FormulaReader;
import uturn.model.weight.Noumi;
import uturn.number.expression.Expr;
import uturn.number.expression.Phrase;
import uturn.number.expression.Span;
import uturn.number.input.TypedNumber;
import uturn.number.text.NumberText;
import uturn.work.Refusal;

/** A node that gives a number: a combination of lattices, with formulas for coefficients. */
interface Value extends Typed<Combination> {
    default Expr scalar(Scope scope) {
        return in(scope).scalar().orElseThrow(() -> scope.expansion().error(span(), "No f, F or ? can stand here."));
    }

    /** {@code role} starts a sentence, as in "An index". */
    default int whole(Scope scope, String role) {
        return Expansion.constant(linear(scope, role), role);
    }

    default Linear linear(Scope scope, String role) {
        return scope.expansion().linear(scalar(scope), span(), role);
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

    /** Any but an x. An index makes it one of the yⱼ. */
    record Parameter(Span span, String name, Optional<Value> index) implements Value {
        @Override
        public Combination compute(Scope scope) {
            return Combination.of(scope.parameter(index.map(j ->
                            Parameters.y(j.index(scope, scope.expansion().top().n())))
                    .orElse(name)));
        }
    }

    /** Of one of the user's own lists. */
    record Entry(Span span, Entries<Expr> list, Value position) implements Value {
        @Override
        public Combination compute(Scope scope) {
            List<Expr> entries = list.in(scope);
            int k = position.whole(scope, "An index");
            if (k < 1 || k > entries.size()) {
                throw new Refusal("The index " + NumberText.signed(k) + " is out of range: this list has "
                        + NumberText.count(entries.size()) + (entries.size() == 1 ? " entry." : " entries."));
            }
            return Combination.of(scope.algebra().repeated(entries.get(k - 1), 1));
        }
    }

    record Det(Span span, Loop rows, Loop columns, Value entry) implements Value {
        private static final int LARGEST = 12;

        @Override
        public Combination compute(Scope scope) {
            List<Scope> all = rows.in(scope);
            if (all.size() > LARGEST) {
                throw new Refusal("This is too large to evaluate: a determinant may have " + LARGEST + " rows.");
            }
            List<List<Combination>> matrix = new ArrayList<>();
            for (Scope row : all) {
                List<Scope> places = columns.in(row);
                if (places.size() != all.size()) {
                    throw new Refusal(
                            "A determinant must be square, and this has " + NumberText.count(all.size(), "row")
                                    + " and " + NumberText.count(places.size(), "column") + ".");
                }
                matrix.add(places.stream().map(entry::in).toList());
            }
            return scope.algebra().determinant(matrix);
        }
    }

    /** A number or a constant. */
    record Fixed(Span span, Expr formula) implements Value {
        @Override
        public Combination compute(Scope scope) {
            return Combination.of(formula);
        }
    }

    /** The name of a loop over whole numbers. */
    record Counter(Span span, String key) implements Value {
        @Override
        public Combination compute(Scope scope) {
            return Combination.of(Expr.of(scope.running(key).get(0)));
        }
    }

    /** n, or else L. */
    record Size(Span span, boolean isN) implements Value {
        @Override
        public Combination compute(Scope scope) {
            return Combination.of(isN ? Expr.of(scope.n()) : scope.expansion().number(scope.columns(), span));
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
            int k = color.index(scope, scope.readMu().size());
            Linear entry = scope.readMu().get(k - 1);
            scope.expansion().saw(() -> "μ" + NumberText.subscript(k) + " = " + NumberText.signed(entry.constant()));
            return Combination.of(scope.expansion().number(entry, span));
        }
    }

    record XEntry(Span span, Value row) implements Value {
        @Override
        public Combination compute(Scope scope) {
            // The paper's R vertex has two spectral parameters, even at n = 1.
            if (!scope.algebra().isLimited() && scope.x().size() == 1) {
                return Combination.of(
                        row.index(scope, 2) == 1
                                ? scope.x().get(0)
                                : Spectral.of(2).expr());
            }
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
            if (scope.algebra().family().varies(power)) {
                Linear growing = scope.expansion().linear(power, exponent.span(), "An exponent");
                return growing.isConstant()
                        ? scope.algebra().power(value, growing.constant())
                        : Combination.of(scope.algebra()
                                .family()
                                .power(value.scalar().orElseThrow(Algebra::notLinear), growing));
            }
            // One root of q serves everywhere, so q^(1/2) is r.
            if (power instanceof Expr.Literal half
                    && half.value().denominator().equals(BigInteger.TWO)
                    && value.scalar().equals(Optional.of(scope.parameter("q")))) {
                value = Combination.of(scope.parameter("r"));
                power = power.plus(power);
            }
            return scope.algebra()
                    .power(
                            value,
                            scope.expansion()
                                    .linear(power, exponent.span(), "An exponent")
                                    .constant());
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
            Linear whole = argument.linear(scope, "The argument of abs");
            return Combination.of(scope.expansion().number(Gaps.isNegative(whole) ? whole.times(-1) : whole, span));
        }
    }

    record Phi(Span span, Value argument) implements Value {
        @Override
        public Combination compute(Scope scope) {
            return Combination.of(scope.algebra()
                    .requireDefined(scope.formula(
                            z -> FormulaReader.phi(z.get(0)),
                            List.of(scope.algebra().repeated(argument.scalar(scope), 4)))));
        }
    }

    /** sqrt, exp and the like, of a constant. */
    record Elementary(Span span, String function, Value argument) implements Value {
        @Override
        public Combination compute(Scope scope) {
            Expr value = scope.algebra().repeated(argument.scalar(scope), 4);
            if (function.equals("sqrt") && value.equals(scope.parameter("q"))) {
                return Combination.of(scope.parameter("r"));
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
            return applied(generator.index(scope, scope.x().size()), times, scope, new HashMap<>());
        }

        /** Each power is needed at x and at sᵢx only, so it is worked out twice and not 2ᵏ times. */
        private Combination applied(int i, int times, Scope scope, Map<List<?>, Combination> known) {
            List<?> key = List.of(times, scope.x());
            Combination value = known.get(key);
            if (value == null) {
                value = times == 0 ? argument.in(scope) : once(i, times, scope, known);
                known.put(key, value);
            } else {
                // Written out, the coefficients still double with each power.
                value.terms().values().forEach(coefficient -> scope.algebra().repeated(coefficient, 4));
            }
            return value;
        }

        /** (T g)(x) = stay · g(x) + move · g(sᵢx), where g is T to one power less. */
        private Combination once(int i, int times, Scope scope, Map<List<?>, Combination> known) {
            Algebra algebra = scope.algebra();
            Noumi noumi = new Noumi(
                    scope.formula(x -> Noumi.at(i, times < 0, x).stay(), scope.x()),
                    scope.formula(x -> Noumi.at(i, times < 0, x).move(), scope.x()));
            Scope moved = scope.withX(
                    Entries.moved(SignedPermutation.identity(scope.x().size()).times(i), scope.x(), Entries::inverse));
            int rest = times - Integer.signum(times);
            return scope.expansion()
                    .within(
                            span,
                            () -> algebra.sum(List.of(
                                    algebra.product(
                                            List.of(Combination.of(noumi.stay()), applied(i, rest, scope, known))),
                                    algebra.product(List.of(
                                            Combination.of(algebra.requireDefined(noumi.move())),
                                            applied(i, rest, moved, known))))));
        }
    }

    /** sum(…), or else prod(…). */
    record Fold(Span span, boolean isSum, Loop loop, Value body) implements Value {
        @Override
        public Combination compute(Scope scope) {
            List<Scope> scopes = loop.in(scope);
            return loop.over() == Phrase.Over.MU && isSum
                    ? scope.algebra().overMu(scopes.stream().map(body::in).toList())
                    : isSum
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
