package uturn.identity.claim;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import uturn.identity.law.Quantity;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;
import uturn.model.weight.FormulaReader;
import uturn.model.weight.Noumi;
import uturn.number.expression.Expr;
import uturn.number.expression.Notation;
import uturn.number.input.TypedNumber;
import uturn.number.text.NumberText;
import uturn.work.Progress;
import uturn.work.Refusal;

/**
 * Works out a claim for one case, as far as that can be done without numbers: loops are run, indices are looked up, and what
 * is left is a combination of lattices with formulas for coefficients.
 *
 * <pre>
 * q^[sigma_1 &gt; 0] f[s_1 x] + sum(j in 1..n: x_j) f     at σ = (2, −1)
 *     becomes     q · f(x₂, x₁) + (x₁ + x₂) · f(x₁, x₂)
 * </pre>
 */
final class Expansion {
    private static final int DEEPEST = 900;

    private final ParsedClaim claim;
    private final Algebra algebra;
    private final Arguments arguments;
    private final Set<String> openLets = new HashSet<>();
    private Scope top;
    private int depth;

    Expansion(ParsedClaim claim, Boundary boundary) {
        this.claim = claim;
        algebra = new Algebra(boundary);
        arguments = new Arguments(claim, this);
        top = Scope.of(boundary);
    }

    /** The case's own scope, in which its loops have these values. */
    Expansion at(Scope scope) {
        top = scope;
        return this;
    }

    Scope top() {
        return top;
    }

    Algebra algebra() {
        return algebra;
    }

    Arguments arguments() {
        return arguments;
    }

    Combination value(Phrase node, Scope scope) {
        return within(node, () -> compute(node, scope));
    }

    /** Gives a refusal the place of the innermost part that it came from. */
    <T> T within(Phrase node, Supplier<T> work) {
        Progress.checkCancelled();
        try {
            algebra.charge(4);
            if (++depth > DEEPEST) {
                throw new Refusal("The names that this uses are nested too deeply.");
            }
            return work.get();
        } catch (ClaimError placed) {
            throw placed;
        } catch (Refusal e) {
            throw claim.error(node.span(), Refusal.explain(e));
        } finally {
            depth--;
        }
    }

    /** Evaluates what a let stands for. */
    <T> T let(Phrase.Name name, Function<Phrase, T> evaluation) {
        if (!openLets.add(name.name())) {
            throw new Refusal(claim.quote(name) + " is defined through itself.");
        }
        T result = evaluation.apply(Objects.requireNonNull(claim.lets().get(name.name())));
        openLets.remove(name.name());
        return result;
    }

    Expr scalar(Phrase node, Scope scope) {
        return value(node, scope).scalar().orElseThrow(() -> claim.error(node.span(), "No f, F or ? can stand here."));
    }

    /** {@code role} starts a sentence, as in "An index". */
    int integer(Phrase node, Scope scope, String role) {
        if (scalar(node, scope) instanceof Expr.Literal literal
                && literal.value().isInteger()) {
            if (literal.value().bits() > 30) {
                throw claim.error(node.span(), Refusal.explain(Algebra.tooLarge()));
            }
            return literal.value().numerator().intValue();
        }
        boolean imaginary = node.span().in(claim.text()).matches("(?s).*\\bi\\b.*")
                && !scope.names().containsKey("i");
        throw claim.error(
                node.span(),
                role + " must be a whole number, and " + claim.quote(node) + " is not."
                        + (imaginary ? " Without a line such as for i in 1..n, i is the imaginary unit." : ""));
    }

    int index(Phrase node, Scope scope, int last) {
        int index = integer(node, scope, "An index");
        if (index < 1 || index > last) {
            throw claim.error(
                    node.span(),
                    "The index " + NumberText.signed(index) + " is out of range: it must be from 1 to n = " + last
                            + ".");
        }
        return index;
    }

    private Combination compute(Phrase node, Scope scope) {
        if (node instanceof Phrase.Constant constant) {
            return Combination.of(constant.value());
        } else if (node instanceof Phrase.Name name) {
            return name(name, scope);
        } else if (node instanceof Phrase.Indexed indexed) {
            return Combination.of(entry(indexed, scope));
        } else if (node instanceof Phrase.Unknown unknown) {
            return Combination.of(unknown.number(), new Quantity.One());
        } else if (node instanceof Phrase.Sum sum) {
            List<Combination> terms = new ArrayList<>();
            for (Phrase term : sum.terms()) {
                terms.add(value(term, scope));
            }
            return algebra.sum(terms);
        } else if (node instanceof Phrase.Negation negation) {
            return value(negation.operand(), scope).map(Expr::negate);
        } else if (node instanceof Phrase.Product product) {
            return product(
                    product.factors().size(), k -> value(product.factors().get(k), scope));
        } else if (node instanceof Phrase.Quotient quotient) {
            Combination above = value(quotient.above(), scope);
            // [i < n] a / x_(i+1) is 0 at i = n, but 0/0 is still a division by zero.
            return above.terms().isEmpty() && quotient.above() instanceof Phrase.Product
                    ? above
                    : within(quotient.below(), () -> algebra.quotient(above, value(quotient.below(), scope)));
        } else if (node instanceof Phrase.Power power) {
            return algebra.power(value(power.base(), scope), integer(power.exponent(), scope, "An exponent"));
        } else if (node instanceof Phrase.Call call) {
            return Combination.of(call(call, scope));
        } else if (node instanceof Phrase.Operator operator) {
            int times = operator.exponent()
                    .map(exponent -> integer(exponent, scope, "An exponent"))
                    .orElse(1);
            return operator(operator, index(operator.index(), scope, scope.x().size()), times, scope);
        } else if (node instanceof Phrase.Fold fold) {
            List<Object> values = arguments.values(fold.loop(), scope);
            IntFunction<Combination> body =
                    k -> value(fold.body(), scope.with(fold.loop().name(), values.get(k)));
            return fold.sum()
                    ? algebra.sum(
                            IntStream.range(0, values.size()).mapToObj(body).toList())
                    : product(values.size(), body);
        } else if (node instanceof Phrase.Replaced replaced) {
            Scope inner = arguments.replace(replaced, scope);
            return name(replaced.name(), inner);
        } else if (node instanceof Phrase.Indicator indicator) {
            return Combination.of(Expr.of(arguments.holds(indicator.condition(), scope) ? 1 : 0));
        }
        throw new Refusal(
                node instanceof Phrase.Tuple
                        ? "A list can only stand for sigma, mu or x, as in f[mu = (2, -1)]. Write decimals with a point."
                        : "A condition counts as 1 or 0 only in square brackets, as in [sigma_1 > 0].");
    }

    /** What comes after a factor 0 is not looked at, so that [i &lt; n] x_(i+1) makes sense at i = n. */
    private Combination product(int count, IntFunction<Combination> factor) {
        List<Combination> factors = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            factors.add(factor.apply(k));
            if (factors.get(k).terms().isEmpty()) {
                return factors.get(k);
            }
        }
        return algebra.product(factors);
    }

    private Combination name(Phrase.Name node, Scope scope) {
        String name = node.name();
        if (scope.names().get(name) instanceof Integer value) {
            return Combination.of(Expr.of(value));
        } else if (claim.lets().containsKey(name) && !scope.names().containsKey(name)) {
            Combination value = let(node, body -> value(body, scope));
            // A coefficient reads best by the user's own name, as long as that means one thing.
            return value.scalar()
                    .filter(scalar -> scope.equals(top) && !scalar.parts().isEmpty())
                    .map(scalar -> Combination.of(new Expr.Abbreviation(new Expr.Symbol(name), scalar)))
                    .orElse(value);
        } else if (name.equals("f") || name.equals("F")) {
            return Combination.of(0, arguments.lattice(scope, name.equals("F")));
        } else if (Vocabulary.PARAMETERS.contains(name)
                || (claim.letters().contains(name) && !scope.names().containsKey(name))) {
            return Combination.of(new Expr.Symbol(name));
        } else if (name.equals("n") || name.equals("L")) {
            return Combination.of(Expr.of(name.equals("n") ? scope.n() : scope.columns()));
        } else if (Set.of("I", "i", "e", "pi").contains(name) && !scope.names().containsKey(name)) {
            return Combination.of(TypedNumber.parse(name).asConstant());
        }
        throw new Refusal(
                claim.quote(node)
                        + (claim.kind(node).isEmpty()
                                ? " has no value here, outside the sum or product that runs with it."
                                : " is no number. Use an entry such as x_1, or replace it as in f[s_1 x], with no space before the [."));
    }

    private Expr entry(Phrase.Indexed node, Scope scope) {
        return switch (node.name()) {
            case "x" ->
                algebra.repeated(
                        scope.x().get(index(node.index(), scope, scope.x().size()) - 1), 1);
            case "mu" ->
                Expr.of(scope.mu().get(index(node.index(), scope, scope.mu().size()) - 1));
            case "sigma" -> Expr.of(arguments.sigma(scope).at(index(node.index(), scope, scope.n())));
            default ->
                throw new Refusal(claim.quote(node)
                        + " is a generator, not a number. Use it as in f[s_1 x], with no space before the [.");
        };
    }

    private Expr call(Phrase.Call call, Scope scope) {
        if (call.function().equals("len")) {
            return Expr.of(arguments.element(call.argument(), scope).length());
        } else if (call.function().equals("abs")) {
            return Expr.of(Math.abs(integer(call.argument(), scope, "The argument of abs")));
        }
        Expr argument = algebra.repeated(scalar(call.argument(), scope), 4);
        if (call.function().equals("phi")) {
            return algebra.requireDefined(FormulaReader.phi(argument));
        } else if (call.function().equals("sqrt") && argument.equals(new Expr.Symbol("q"))) {
            return new Expr.Symbol("r");
        } else if (argument.symbols().stream().anyMatch(name -> !name.startsWith("("))) {
            throw new Refusal(call.function() + " can only be taken of a constant"
                    + (call.function().equals("sqrt") ? ", or of q." : "."));
        }
        return TypedNumber.parse(Notation.SAGE.print(new Expr.Call(call.function(), argument.expanded())))
                .asConstant();
    }

    /** (T g)(x) = stay · g(x) + move · g(sᵢx), where g is T to one power less. */
    private Combination operator(Phrase.Operator node, int i, int times, Scope scope) {
        if (times == 0) {
            return value(node.argument(), scope);
        }
        Noumi noumi = Noumi.at(i, times < 0, scope.x());
        Scope moved = scope.withX(
                Arguments.moved(SignedPermutation.identity(scope.x().size()).times(i), scope.x()));
        int rest = times - Integer.signum(times);
        return within(
                node,
                () -> algebra.sum(List.of(
                        algebra.product(List.of(Combination.of(noumi.stay()), operator(node, i, rest, scope))),
                        algebra.product(List.of(
                                Combination.of(algebra.requireDefined(noumi.move())),
                                operator(node, i, rest, moved))))));
    }
}
