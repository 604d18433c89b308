package uturn.identity.language;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import uturn.number.exact.Rational;
import uturn.number.expression.Expr;
import uturn.number.expression.Notation;
import uturn.number.expression.Phrase;
import uturn.number.input.TypedNumber;
import uturn.number.syntax.TextError;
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
        throw noNumber(node);
    }

    private TextError noNumber(Phrase list) {
        return resolver.error(
                list,
                "A list can only stand for sigma, mu or x, as in f[mu = (2, -1)], or get a name. Write decimals with a point.");
    }

    @Override
    public Value drawn(Phrase.Drawn node) {
        if (node.word() == Phrase.Word.SEVERAL) {
            throw noNumber(node);
        }
        return resolver.diagrams.diagram(node, names.known());
    }

    @Override
    public Value applied(Phrase.Applied node) {
        return resolver.defined(node, names, resolver::value).orElseThrow();
    }

    @Override
    public Value limit(Phrase.Limit node) {
        boolean isInfinite = Resolver.nameOf(node.target()).equals("infinity") && !resolver.isOwn("infinity", names);
        if (Set.of("x", "y").contains(Resolver.nameOf(node.parameter()))) {
            throw resolver.error(node.parameter(), "A limit is taken in one parameter, such as x_1.");
        }
        Phrase target = isInfinite ? new Phrase.Numeral(node.target().span(), Rational.ZERO) : node.target();
        return new Lattices.Limit(
                node.span(),
                replacing(node.parameter(), target, "A limit can be taken in"),
                isInfinite,
                known(node.body()),
                Notation.LATEX.print(node));
    }

    /** A new q needs its root, which is rational only for a square. */
    private Ties.Tie replacing(Phrase parameter, Phrase value, String what) {
        List<Phrase> parts = value instanceof Phrase.Quotient ? value.parts() : List.of(value);
        resolver.rational &= !Resolver.nameOf(parameter).equals("q")
                || parts.stream()
                        .allMatch(part -> part instanceof Phrase.Numeral number
                                && Value.Elementary.of("sqrt", new Expr.Literal(number.value()))
                                        instanceof Expr.Literal);
        return resolver.tie(parameter, value, names, what);
    }

    @Override
    public Value numeral(Phrase.Numeral node) {
        return new Value.Fixed(node.span(), new Expr.Literal(node.value()));
    }

    @Override
    public Value name(Phrase.Name node) {
        String name = node.name();
        Optional<Names.Running> over = resolver.running(node, names);
        if (over.isPresent() && over.get().over() == Phrase.Over.RANGE) {
            return new Value.Counter(node.span(), over.get().key());
        } else if (over.isPresent() || Set.of("sigma", "mu", "x", "id").contains(name)) {
            throw resolver.error(
                    node, Refusal.quote(name) + " is no number. Use an entry such as x_1, or replace it" + SHORT_FORM);
        }
        return resolver.letValue(node, names).orElseGet(() -> builtIn(node));
    }

    @Override
    public Value indexed(Phrase.Indexed node) {
        Value index = known(node.index());
        resolver.dependsOnMu |= node.name().equals("mu");
        Phrase list = new Phrase.Name(node.span(), node.name());
        if (resolver.isOwn(node.name(), names) && resolver.lists.isList(list, names)) {
            return new Value.Entry(node.span(), resolver.lists.list(list, Entries.ANY, names.known()), index);
        } else if (resolver.isOwn(node.name(), names)
                || !Set.of("x", "y", "mu", "sigma", "s").contains(node.name())) {
            // At n = 1 a list may be one number.
            return new Value.Entry(node.span(), new Entries.Single<>(node.span(), Entries.ANY, known(list)), index);
        }
        return switch (node.name()) {
            case "x" -> new Value.XEntry(node.span(), index);
            case "y" -> new Value.Parameter(node.span(), "y", Optional.of(index));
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
            case "len" -> new Value.Length(node.span(), resolver.lists.element(node.argument(), names.known()));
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
        Names inside = names.inside(node.loop());
        if (node.kind() == Phrase.Folding.LIST) {
            throw noNumber(node);
        } else if (node.kind() == Phrase.Folding.DET && node.body() instanceof Phrase.Fold row) {
            return new Value.Det(
                    node.span(),
                    resolver.loop(node.loop(), names),
                    resolver.loop(row.loop(), inside),
                    resolver.value(row.body(), inside.inside(row.loop())));
        }
        return node.isCondition()
                ? other(node)
                : new Value.Fold(
                        node.span(),
                        node.kind() == Phrase.Folding.SUM,
                        resolver.loop(node.loop(), names),
                        resolver.value(node.body(), inside));
    }

    @Override
    public Value replaced(Phrase.Replaced node) {
        Value body = node.isLattice()
                ? new Lattices.Lattice(node.span(), node.name().equals("F"))
                : name(new Phrase.Name(node.span(), node.name()));
        Map<Phrase.Slot, Phrase> given = new EnumMap<>(Phrase.Slot.class);
        List<Ties.Tie> parameters = new ArrayList<>();
        for (Phrase.Replacement each : node.replacements()) {
            if (each.parameter().isPresent()) {
                parameters.add(replacing(
                        each.parameter().get(),
                        each.value(),
                        "For a condition, put a space before the [. What can be replaced is sigma, mu, L,"));
                continue;
            }
            Phrase.Slot slot = resolver.slot(each, names);
            if (given.put(slot, each.value()) != null) {
                throw resolver.error(each.value(), slot.word + " is replaced twice.");
            }
        }
        resolver.dependsOnMu |= given.containsKey(Phrase.Slot.MU);
        if (given.containsKey(Phrase.Slot.X)
                && parameters.stream().anyMatch(tie -> tie.name().equals("x"))) {
            throw resolver.error(node, "x is replaced twice: as a whole, and in one entry.");
        } else if (node.name().equals("F") && given.containsKey(Phrase.Slot.X)) {
            resolver.noteRoots(given.get(Phrase.Slot.X));
        }
        Function<Phrase.Slot, Optional<Phrase>> value = slot -> Optional.ofNullable(given.get(slot));
        return node.replacements().isEmpty()
                ? body
                : new Lattices.Replaced(
                        node.span(),
                        body,
                        value.apply(Phrase.Slot.SIGMA).map(each -> resolver.lists.element(each, names.known())),
                        value.apply(Phrase.Slot.MU).map(each -> resolver.lists.list(each, Entries.MU, names.known())),
                        value.apply(Phrase.Slot.X).map(each -> resolver.lists.list(each, Entries.X, names.known())),
                        value.apply(Phrase.Slot.L).map(this::known),
                        parameters);
    }

    @Override
    public Value indicator(Phrase.Indicator node) {
        return new Value.Indicator(node.span(), resolver.condition(node.condition(), names.known()));
    }

    private Value builtIn(Phrase.Name node) {
        String name = node.name();
        if (name.equals("n") || name.equals("L")) {
            return new Value.Size(node.span(), name.equals("n"));
        } else if (Resolver.PARAMETERS.contains(name) || resolver.letters.contains(name)) {
            return new Value.Parameter(node.span(), name, Optional.empty());
        } else if (name.equals("y") || name.equals("infinity")) {
            throw resolver.error(
                    node,
                    name.equals("y")
                            ? "“y” has no meaning. Use an entry such as y_1, or define it with let."
                            : "“infinity” can only be what a limit goes to, as in lim(s -> infinity: f).");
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
