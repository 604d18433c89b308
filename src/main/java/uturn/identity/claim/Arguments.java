package uturn.identity.claim;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.identity.law.Quantity;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;
import uturn.model.boundary.Spectral;
import uturn.number.expression.Expr;
import uturn.number.text.NumberText;
import uturn.work.Refusal;

/** Evaluates the parts of a claim that are no numbers: signed permutations, lists, ranges and conditions. */
final class Arguments {
    /** B₅ has 3,840 elements, and S₇ has 5,040. */
    private static final int MOST_ELEMENTS = 6000;

    private static final int MOST_VALUES = 100_000;
    private static final int MOST_COLUMNS = 10_000;

    private final ParsedClaim claim;
    private final Expansion expansion;
    private boolean sigmaWasRead;

    Arguments(ParsedClaim claim, Expansion expansion) {
        this.claim = claim;
        this.expansion = expansion;
    }

    /** Whether anything so far has depended on the σ of the case. */
    boolean sigmaWasRead() {
        return sigmaWasRead;
    }

    SignedPermutation sigma(Scope scope) {
        sigmaWasRead |= scope.ownSigma();
        return scope.sigma();
    }

    /** f or F, as this scope has it. */
    Quantity lattice(Scope scope, boolean normalized) {
        if (scope.x().size() != scope.n()) {
            throw new Refusal("The lists have different lengths: σ has " + scope.n() + " and x has "
                    + scope.x().size() + ".");
        }
        Boundary boundary = new Boundary(scope.columns(), sigma(scope), scope.mu());
        expansion.algebra().charge(10L * scope.n());
        List<Spectral> plain =
                scope.x().stream().flatMap(each -> Spectral.of(each).stream()).toList();
        return plain.size() == scope.n()
                ? new Quantity.Lattice(boundary, plain, normalized)
                : new Quantity.Shifted(boundary, scope.x(), normalized);
    }

    /** All values are worked out before any is replaced. */
    Scope replace(Phrase.Replaced node, Scope scope) {
        Scope inner = scope;
        Set<String> seen = new HashSet<>();
        for (Phrase.Replacement replacement : node.replacements()) {
            Phrase value = replacement.value();
            String key = replacement.key().isEmpty() ? claim.kind(value) : replacement.key();
            if (key.isEmpty() || !seen.add(key)) {
                throw claim.error(
                        value.span(),
                        key.isEmpty()
                                ? "Say what this replaces, as in f[sigma = (2, 1)] or f[mu = (2, -1)]."
                                : key + " is replaced twice.");
            }
            inner = switch (key) {
                case "sigma" -> inner.withSigma(element(value, scope));
                case "mu" -> inner.withMu(mu(value, scope));
                case "x" -> inner.withX(x(value, scope));
                default -> inner.withColumns(columns(value, scope));
            };
        }
        return inner;
    }

    SignedPermutation element(Phrase node, Scope scope) {
        return expansion.within(node, () -> {
            expansion.algebra().charge(scope.n());
            if (node instanceof Phrase.Product product) {
                return product.factors().stream()
                        .map(factor -> element(factor, scope))
                        .reduce(Arguments::composed)
                        .orElseThrow();
            } else if (node instanceof Phrase.Indexed indexed && indexed.name().equals("s")) {
                return SignedPermutation.identity(scope.n()).times(expansion.index(indexed.index(), scope, scope.n()));
            } else if (node instanceof Phrase.Power power) {
                int exponent = expansion.integer(power.exponent(), scope, "An exponent");
                SignedPermutation base = element(power.base(), scope);
                expansion.algebra().charge(10L * Math.abs(exponent) * base.n());
                return Collections.nCopies(Math.abs(exponent), exponent < 0 ? base.inverse() : base).stream()
                        .reduce(SignedPermutation.identity(base.n()), SignedPermutation::times);
            } else if (node instanceof Phrase.Name name) {
                if (scope.names().get(name.name()) instanceof SignedPermutation w) {
                    return w;
                } else if (name.name().equals("sigma") || name.name().equals("id")) {
                    return name.name().equals("id") ? SignedPermutation.identity(scope.n()) : sigma(scope);
                } else if (claim.lets().containsKey(name.name())) {
                    return expansion.let(name, body -> element(body, scope));
                }
            }
            return new SignedPermutation(entries(node).stream()
                    .map(entry -> expansion.integer(entry, scope, "An entry of σ"))
                    .toList());
        });
    }

    /** Whole numbers, or the elements of a group. */
    List<Object> values(Phrase.Loop loop, Scope scope) {
        List<Integer> bounds = loop.bounds().stream()
                .map(bound -> expansion.integer(bound, scope, "A bound"))
                .toList();
        int first = bounds.get(0);
        if (loop.group().isEmpty()) {
            if ((long) bounds.get(1) - first >= MOST_VALUES) {
                throw claim.error(
                        loop.span(),
                        "This is too large to evaluate: a name may run over " + NumberText.count(MOST_VALUES)
                                + " values.");
            }
            return List.copyOf(
                    IntStream.rangeClosed(first, bounds.get(1)).boxed().toList());
        }
        boolean signed = loop.group().equals("B");
        if (first < 1
                || first > 10
                || SignedPermutation.groupOrder(first) / (signed ? 1 : 1 << first) > MOST_ELEMENTS) {
            throw claim.error(
                    loop.span(),
                    first < 1
                            ? "A group needs n ≥ 1."
                            : "This is too large to evaluate: sums run over groups up to B₅ and S₇.");
        }
        List<SignedPermutation> group = SignedPermutation.generated(first, signed ? first : first - 1);
        expansion.within(loop.bounds().get(0), () -> {
            expansion.algebra().charge(10L * first * group.size());
            return group;
        });
        return List.copyOf(group);
    }

    boolean holds(Phrase node, Scope scope) {
        return expansion.within(node, () -> {
            if (node instanceof Phrase.Logic logic) {
                Stream<Phrase> operands = logic.operands().stream();
                Predicate<Phrase> test = operand -> holds(operand, scope);
                return logic.word().equals("and")
                        ? operands.allMatch(test)
                        : logic.word().equals("or") ? operands.anyMatch(test) : operands.noneMatch(test);
            } else if (node instanceof Phrase.Relation relation) {
                return IntStream.range(0, relation.signs().size())
                        .allMatch(k -> related(
                                relation.operands().get(k),
                                relation.signs().get(k),
                                relation.operands().get(k + 1),
                                scope));
            } else if (node instanceof Phrase.Indicator indicator) {
                return holds(indicator.condition(), scope);
            } else if (node instanceof Phrase.Name name && claim.lets().containsKey(name.name())) {
                return expansion.let(name, body -> holds(body, scope));
            }
            throw new Refusal("A condition is expected here, such as sigma_n > 0.");
        });
    }

    /** (w x)ⱼ is the entry that w sends to position j, inverted if it gets a sign on the way. */
    static List<Expr> moved(SignedPermutation w, List<Expr> x) {
        return moved(
                w,
                x,
                entry -> entry instanceof Expr.Literal literal
                        ? new Expr.Literal(literal.value().inverse())
                        : entry.power(-1));
    }

    private static <T> List<T> moved(SignedPermutation w, List<T> entries, UnaryOperator<T> flip) {
        if (w.n() != entries.size()) {
            throw new Refusal("The lists have different lengths: " + w.n() + " and " + entries.size() + ".");
        }
        return w.inverse().entries().stream()
                .map(from -> from > 0 ? entries.get(from - 1) : flip.apply(entries.get(-from - 1)))
                .toList();
    }

    private boolean related(Phrase left, String sign, Phrase right, Scope scope) {
        String kind = claim.kind(left).isEmpty() ? claim.kind(right) : claim.kind(left);
        if (!kind.isEmpty()) {
            if (kind.equals("x") || !(sign.equals("=") || sign.equals("!="))) {
                throw new Refusal("Conditions compare whole numbers. A whole σ or μ can only be compared by = and !=.");
            }
            boolean equal = kind.equals("mu")
                    ? mu(left, scope).equals(mu(right, scope))
                    : element(left, scope).equals(element(right, scope));
            return equal == sign.equals("=");
        }
        String role = "What a condition compares";
        int order = Integer.compare(expansion.integer(left, scope, role), expansion.integer(right, scope, role));
        return sign.equals("!=") ? order != 0 : sign.contains(order < 0 ? "<" : order > 0 ? ">" : "=");
    }

    private List<Integer> mu(Phrase node, Scope scope) {
        return list(
                node,
                scope,
                "mu",
                scope.mu(),
                entry -> expansion.integer(entry, scope, "An entry of μ"),
                (w, mu) -> moved(w, mu, entry -> -entry));
    }

    private List<Expr> x(Phrase node, Scope scope) {
        Function<Phrase, Expr> entry = each -> {
            Expr value = expansion.algebra().requireModest(expansion.scalar(each, scope));
            return Spectral.of(value).map(Spectral::expr).orElse(value);
        };
        return list(node, scope, "x", scope.x(), entry, Arguments::moved);
    }

    /** The list by its name, written out, or after some signed permutations have acted on it. */
    private <T> List<T> list(
            Phrase node,
            Scope scope,
            String key,
            List<T> own,
            Function<Phrase, T> entry,
            BiFunction<SignedPermutation, List<T>, List<T>> act) {
        return expansion.within(node, () -> {
            if (node instanceof Phrase.Name name && name.name().equals(key)) {
                return own;
            } else if (node instanceof Phrase.Name name && claim.lets().containsKey(name.name())) {
                return expansion.let(name, body -> list(body, scope, key, own, entry, act));
            } else if (node instanceof Phrase.Product product
                    && claim.kind(product.factors().get(0)).equals("sigma")) {
                List<Phrase> factors = product.factors();
                List<T> result = list(factors.get(factors.size() - 1), scope, key, own, entry, act);
                for (int k = factors.size() - 2; k >= 0; k--) {
                    result = act.apply(element(factors.get(k), scope), result);
                }
                return result;
            }
            return entries(node).stream().map(entry).toList();
        });
    }

    private int columns(Phrase node, Scope scope) {
        int columns = expansion.integer(node, scope, "L");
        if (columns < 1 || columns > MOST_COLUMNS) {
            throw claim.error(
                    node.span(),
                    "L must be from 1 to " + NumberText.count(MOST_COLUMNS) + ", and here it is "
                            + NumberText.signed(columns) + ".");
        }
        return columns;
    }

    /** At n = 1 a list is one number. */
    private static List<Phrase> entries(Phrase node) {
        return node instanceof Phrase.Tuple tuple ? tuple.entries() : List.of(node);
    }

    private static SignedPermutation composed(SignedPermutation a, SignedPermutation b) {
        if (a.n() != b.n()) {
            throw new Refusal("The lists have different lengths: " + a.n() + " and " + b.n() + ".");
        }
        return a.times(b);
    }
}
