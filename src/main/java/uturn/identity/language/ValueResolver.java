package uturn.identity.language;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import uturn.number.expression.Expr;
import uturn.number.expression.Phrase;
import uturn.number.input.TypedNumber;
import uturn.work.Refusal;

/** Resolves a node in a place that asks for a number. It has one method for each kind of node. */
record ValueResolver(Resolver resolver, Names names) implements Phrase.Visitor<Value> {
    private static final String SHORT_FORM = " as in f[s_1 x], with no space before the [.";

    @Override
    public Value other(Phrase node) {
        throw resolver.error(node, "A condition counts as 1 or 0 only in square brackets, as in [sigma_1 > 0].");
    }

    @Override
    public Value tuple(Phrase.Tuple node) {
        throw resolver.error(
                node, "A list can only stand for sigma, mu or x, as in f[mu = (2, -1)]. Write decimals with a point.");
    }

    @Override
    public Value numeral(Phrase.Numeral node) {
        return new Value.Fixed(node.span(), new Expr.Literal(node.value()));
    }

    @Override
    public Value name(Phrase.Name node) {
        String name = node.name();
        Optional<Phrase.Over> over = resolver.running(node, names);
        if (over.equals(Optional.of(Phrase.Over.RANGE))) {
            return new Value.Counter(node.span(), name);
        } else if (over.isPresent() || Set.of("sigma", "mu", "x", "id").contains(name)) {
            throw resolver.error(
                    node, Refusal.quote(name) + " is no number. Use an entry such as x_1, or replace it" + SHORT_FORM);
        }
        return let(node, name).orElseGet(() -> builtIn(node));
    }

    @Override
    public Value indexed(Phrase.Indexed node) {
        Value index = known(node.index());
        resolver.dependsOnMu |= node.name().equals("mu");
        return switch (node.name()) {
            case "x" -> new Value.XEntry(node.span(), index);
            case "mu" -> new Value.MuEntry(node.span(), index);
            case "sigma" -> new Value.SigmaEntry(node.span(), index);
            default ->
                throw resolver.error(
                        node,
                        resolver.source.quote(node.span()) + " is a generator, not a number. Use it" + SHORT_FORM);
        };
    }

    @Override
    public Value unknown(Phrase.Unknown node) {
        if (!names.allowsUnknowns()) {
            throw resolver.error(
                    node, "A ? can only multiply a term of the equation itself. Write out the terms that need one.");
        }
        resolver.unknowns.put(node.number(), node.span());
        // A let that nothing uses may hold a ? too, so they are counted afresh.
        return new Value.Unknown(node.span(), resolver.unknowns.size());
    }

    @Override
    public Value sum(Phrase.Sum node) {
        return new Value.Sum(node.span(), resolver.values(node.terms(), names));
    }

    @Override
    public Value negation(Phrase.Negation node) {
        return new Value.Negation(node.span(), resolver.value(node.operand(), names));
    }

    @Override
    public Value product(Phrase.Product node) {
        for (int k = 1; k < node.factors().size(); k++) {
            if (node.factors().get(k) instanceof Phrase.Indicator bracket) {
                resolver.noteLookalike(node.factors().get(k - 1), bracket);
            }
        }
        return new Value.Product(node.span(), resolver.values(node.factors(), names));
    }

    @Override
    public Value quotient(Phrase.Quotient node) {
        return new Value.Quotient(
                node.span(), resolver.value(node.above(), names), resolver.value(node.below(), names));
    }

    @Override
    public Value power(Phrase.Power node) {
        return new Value.Power(node.span(), resolver.value(node.base(), names), known(node.exponent()));
    }

    @Override
    public Value call(Phrase.Call node) {
        return switch (node.function()) {
            case "len" -> new Value.Length(node.span(), resolver.element(node.argument(), names.known()));
            case "abs" -> new Value.Abs(node.span(), known(node.argument()));
            case "phi" -> new Value.Phi(node.span(), known(node.argument()));
            default -> {
                resolver.rational &= node.function().equals("sqrt")
                        && node.argument() instanceof Phrase.Name name
                        && name.name().equals("q");
                yield new Value.Elementary(node.span(), node.function(), known(node.argument()));
            }
        };
    }

    @Override
    public Value operator(Phrase.Operator node) {
        return new Value.Operator(
                node.span(), known(node.index()), node.exponent().map(this::known), known(node.argument()));
    }

    @Override
    public Value fold(Phrase.Fold node) {
        return node.isCondition()
                ? other(node)
                : new Value.Fold(
                        node.span(),
                        node.kind() == Phrase.Folding.SUM,
                        resolver.loop(node.loop(), names),
                        resolver.value(node.body(), names.inside(node.loop())));
    }

    @Override
    public Value replaced(Phrase.Replaced node) {
        Value body = node.isLattice()
                ? new Value.Lattice(node.span(), node.name().equals("F"))
                : name(new Phrase.Name(node.span(), node.name()));
        Map<Phrase.Slot, Phrase> given = new EnumMap<>(Phrase.Slot.class);
        for (Phrase.Replacement each : node.replacements()) {
            Phrase.Slot slot = resolver.slot(each, names);
            if (given.put(slot, each.value()) != null) {
                throw resolver.error(each.value(), slot.word + " is replaced twice.");
            }
        }
        if (node.name().equals("F") && given.containsKey(Phrase.Slot.X)) {
            resolver.noteRoots(given.get(Phrase.Slot.X));
        }
        Function<Phrase.Slot, Optional<Phrase>> value = slot -> Optional.ofNullable(given.get(slot));
        return given.isEmpty()
                ? body
                : new Value.Replaced(
                        node.span(),
                        body,
                        value.apply(Phrase.Slot.SIGMA).map(each -> resolver.element(each, names.known())),
                        value.apply(Phrase.Slot.MU).map(each -> resolver.list(each, Entries.MU, names.known())),
                        value.apply(Phrase.Slot.X).map(each -> resolver.list(each, Entries.X, names.known())),
                        value.apply(Phrase.Slot.L).map(this::known));
    }

    @Override
    public Value indicator(Phrase.Indicator node) {
        return new Value.Indicator(node.span(), resolver.condition(node.condition(), names.known()));
    }

    private Optional<Value> let(Phrase use, String name) {
        return resolver.letValue(use, name, names).map(body -> new Value.Named(use.span(), name, body));
    }

    private Value builtIn(Phrase.Name node) {
        String name = node.name();
        if (name.equals("n") || name.equals("L")) {
            return new Value.Size(node.span(), name.equals("n"));
        } else if (Resolver.PARAMETERS.contains(name) || resolver.letters.contains(name)) {
            return new Value.Fixed(node.span(), new Expr.Symbol(name));
        } else if (!Resolver.CONSTANTS.contains(name)) {
            throw resolver.error(
                    node, Refusal.quote(name) + " has no value here, outside the sum or product that runs with it.");
        } else if (resolver.isFolded(name)) {
            resolver.remarks.add("Outside the sum or product that runs with it, " + name
                    + (name.equals("i") ? " is the imaginary unit." : " is Euler’s number."));
        }
        resolver.rational = false;
        return new Value.Fixed(
                node.span(),
                TypedNumber.constant(new Expr.Symbol(name.equals("I") ? "i" : name))
                        .asConstant());
    }

    private Value known(Phrase node) {
        return resolver.value(node, names.known());
    }
}
