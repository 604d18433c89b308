package uturn.identity.language;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.number.expression.Notation;
import uturn.number.expression.Phrase;
import uturn.number.expression.Span;
import uturn.number.syntax.ClaimParser;
import uturn.number.syntax.Dialect;
import uturn.number.syntax.Lines;
import uturn.number.syntax.Source;
import uturn.number.syntax.TextError;
import uturn.number.text.NumberText;
import uturn.work.Refusal;

/**
 * The pass between reading a claim and working it out. It says what each name means and what kind each part is, and refuses
 * what has no meaning or two. It has one method for each kind that a place can ask for. {@link ValueResolver} does numbers, and {@link ListResolver} lists.
 */
final class Resolver {
    static final String TOO_DEEP = "The names that this uses are nested too deeply.";
    static final String COLOR_ORDER = "1 < … < n < −n < … < −1";
    static final Set<String> PARAMETERS = Set.of("q", "r", "s", "nu", "t");
    static final Set<String> CONSTANTS = Set.of("I", "i", "e", "pi");

    private static final int MOST_NODES = 1_000_000;
    private static final int LONGEST_QUOTED = 80;

    private record Use(String name, Names names) {}

    final Source source;
    final Set<String> letters;
    final ListResolver lists = new ListResolver(this);
    final DiagramResolver diagrams = new DiagramResolver(this);
    final Set<String> remarks = new LinkedHashSet<>();
    final SortedMap<Integer, Span> unknowns = new TreeMap<>();
    boolean dependsOnMu;
    boolean rational = true;

    private final Lines lines;

    /** The names that some sum or product runs with, and the parameters of functions. */
    private final Set<String> folded = new HashSet<>();

    private final Map<Span, Phrase.Slot> slots = new HashMap<>();
    private final Map<Use, Value> lets = new HashMap<>();
    /** The definitions that are being resolved, which must not come up again. */
    private Set<String> openLets = Set.of();

    private final Set<String> usedLoops = new HashSet<>();
    private int depth;
    private int nodes;

    private Resolver(Source source, Set<String> letters) {
        this.source = source;
        this.letters = letters;
        lines = ClaimParser.parse(source, letters, remarks::add);
    }

    /** {@code letters} are the parameters of changed weights. */
    static ResolvedClaim resolve(String text, Collection<String> letters, String shared) {
        return new Resolver(
                        shared.isEmpty()
                                ? new Source(text, Dialect.CLAIM)
                                : new Source(text + "\n" + shared, Dialect.CLAIM, text.length() + 1),
                        Set.copyOf(letters))
                .claim();
    }

    private ResolvedClaim claim() {
        List<Phrase> all = new ArrayList<>();
        lines.rewrite(node -> {
            all.add(node);
            if (node instanceof Phrase.Fold fold) {
                folded.add(fold.loop().name());
            }
            return node;
        });
        lines.parameters().values().forEach(folded::addAll);
        // Also in a let that nothing uses.
        all.stream()
                .flatMap(node -> node instanceof Phrase.Name name ? Stream.of(name) : Stream.empty())
                .filter(name -> !isKnown(name.name()))
                .min(Comparator.comparingInt(name -> name.span().start()))
                .ifPresent(name -> {
                    throw error(
                            name,
                            source.quote(name.span()) + " has no meaning. Define it with let or for"
                                    + (name.name().matches("[qrstnLxfF]{2,}")
                                            ? ", or put spaces between its letters to multiply them."
                                            : "."));
                });
        letters.stream()
                .sorted()
                .filter(lines::defines)
                .forEach(letter -> remarks.add("The claim defines " + letter
                        + " for itself, so in the claim it is not the " + letter + " of the changed weights."));
        Stream.of("f", "F")
                .filter(letters::contains)
                .forEach(letter -> remarks.add(
                        "In a claim " + letter + " is a lattice, and not the " + letter + " of the changed weights."));
        List<Loop> loops = orderedLoops();
        List<ResolvedClaim.Hypothesis> hypotheses = lines.hypotheses().stream()
                .flatMap(Resolver::conjuncts)
                .map(this::hypothesis)
                .toList();
        List<Ties.Tie> ties = lines.ties().stream()
                .map(tie -> tie(tie.parameter(), tie.value(), Names.OUTSIDE, "A line that starts with “with” can tie"))
                .toList();
        Value left = value(lines.left(), Names.EQUATION);
        Value right = value(lines.right(), Names.EQUATION);
        return new ResolvedClaim(
                source,
                lines,
                slots,
                loops,
                hypotheses,
                ties,
                left,
                right,
                List.copyOf(unknowns.values()),
                dependsOnMu,
                all.stream().anyMatch(Resolver::isNumbered),
                rational,
                diagrams.found,
                diagrams.foundOpen,
                List.copyOf(remarks));
    }

    Value value(Phrase node, Names names) {
        return nested(node, () -> node.accept(new ValueResolver(this, names)));
    }

    List<Value> values(List<Phrase> parts, Names names) {
        List<Value> values = new ArrayList<>();
        for (Phrase part : parts) {
            values.add(value(part, names));
        }
        return values;
    }

    /** What a let stands for, as a number. Lets that use each other twice would otherwise double at every step. */
    Optional<Value> letValue(Phrase use, Names names) {
        Use key = new Use(Lines.nameOf(use), names.inLet(Map.of()));
        if (names.arguments().containsKey(key.name())) {
            return defined(use, names, this::value);
        }
        Optional<Value> value = Optional.ofNullable(lets.get(key)).or(() -> defined(use, names, this::value));
        value.ifPresent(found -> lets.put(key, found));
        return value.map(body -> new Value.Named(use.span(), key.name(), body));
    }

    Condition condition(Phrase node, Names names) {
        return nested(node, () -> {
            if (node instanceof Phrase.Logic logic) {
                return new Condition.Logic(
                        node.span(),
                        logic.connective(),
                        logic.operands().stream()
                                .map(each -> condition(each, names))
                                .toList());
            } else if (node instanceof Phrase.Relation chain) {
                return new Condition.Logic(
                        node.span(),
                        Phrase.Connective.AND,
                        IntStream.range(0, chain.signs().size())
                                .mapToObj(k -> link(chain, k, names))
                                .toList());
            } else if (node instanceof Phrase.Fold fold && fold.isCondition()) {
                return new Condition.Quantified(
                        node.span(),
                        fold.kind() == Phrase.Folding.ALL,
                        loop(fold.loop(), names),
                        condition(fold.body(), names.inside(fold.loop())));
            } else if (node instanceof Phrase.Indicator indicator) {
                return condition(indicator.condition(), names);
            }
            return defined(node, names, this::condition)
                    .orElseThrow(() -> error(node, "A condition is expected here, such as sigma_n > 0."));
        });
    }

    Loop loop(Phrase.Loop loop, Names names) {
        return loop(loop, names.key(loop), names);
    }

    private Loop loop(Phrase.Loop loop, String key, Names names) {
        return new Loop(loop.span(), loop.name(), key, loop.over(), values(loop.bounds(), names.known()));
    }

    /** What a replacement is for: the slot that it names, or else the one that its value fits. */
    Phrase.Slot slot(Phrase.Replacement replacement, Names names) {
        Phrase.Slot slot = replacement
                .slot()
                .or(() -> lists.slot(replacement.value(), names))
                .orElseThrow(() -> error(
                        replacement.value(), "Say what this replaces, as in f[sigma = (2, 1)] or f[mu = (2, -1)]."));
        slots.put(replacement.value().span(), slot);
        return slot;
    }

    /** What a name runs over here, if a loop gives it its meaning. */
    Optional<Names.Running> running(Phrase use, Names names) {
        String name = nameOf(use);
        if (names.arguments().containsKey(name)) {
            return Optional.empty();
        } else if (names.borrowed().contains(name) && lines.defines(name)) {
            throw error(
                    use,
                    "It is unclear which " + name
                            + " this is: the one that a line of the claim defines, or that of the sum or product in which this"
                            + " definition is used. Give one of the two another name.");
        } else if (names.running().containsKey(name)) {
            return Optional.of(names.running().get(name));
        }
        Optional<Names.Running> over = lines.loops().stream()
                .filter(loop -> loop.name().equals(name))
                .map(loop -> new Names.Running(loop.over(), name))
                .findFirst();
        over.ifPresent(any -> usedLoops.add(name));
        return over;
    }

    /** Only a name takes replacements, so in T_1(F)[L = 3] the bracket is a condition. */
    void noteLookalike(Phrase before, Phrase.Indicator bracket) {
        if (bracket.condition() instanceof Phrase.Relation relation
                && relation.signs().equals(List.of(Phrase.Sign.EQUAL))
                && mentions(before, node -> node instanceof Phrase.Replaced use && use.isLattice())) {
            String slot = nameOf(relation.operands().get(0));
            String advice = " To replace " + slot
                    + ", give what stands before it a name with let, and put the bracket right after that name.";
            if (slot.equals("L")
                    && Lines.mentions(
                            relation.operands().get(1),
                            Map.of(),
                            node -> nameOf(node).equals(slot))) {
                throw error(bracket, "Here " + source.quote(bracket.span()) + " would be a condition." + advice);
            } else if (Set.of("L", "sigma", "mu").contains(slot)) {
                remarks.add(source.quote(bracket.span()) + " is read as a condition, which is 1 or 0." + advice);
            }
        }
    }

    /** The paper's roots are the same at any order of the x, but not at other values. */
    void noteRoots(Phrase x) {
        if (mentions(
                x,
                node -> node instanceof Phrase.Quotient
                        || node instanceof Phrase.Power
                        || (node instanceof Phrase.Indexed each
                                && each.name().equals("s")
                                && nameOf(each.index()).equals("n")))) {
            remarks.add(
                    "F leaves out the paper’s square roots g(xⱼ), so where an x is inverted it differs from the paper’s F by a factor. T_n(F) takes that factor into account.");
        }
    }

    boolean isFolded(String name) {
        return folded.contains(name);
    }

    TextError error(Phrase node, String sentence) {
        return source.error(node.span(), sentence);
    }

    boolean mentions(Phrase node, Predicate<Phrase> wanted) {
        return Lines.mentions(node, lines.lets(), wanted);
    }

    /** Whether the user has given this name a meaning here. */
    boolean isOwn(String name, Names names) {
        return lines.defines(name)
                || names.running().containsKey(name)
                || names.arguments().containsKey(name);
    }

    /** Resolves what a node stands for, if it is a parameter of the present function, a let, or a function with its arguments. */
    <R> Optional<R> defined(Phrase use, Names names, BiFunction<Phrase, Names, R> resolve) {
        String name = use instanceof Phrase.Applied applied ? applied.name() : nameOf(use);
        Names.Argument argument = names.arguments().get(name);
        Phrase body = lines.lets().get(name);
        if (use instanceof Phrase.Applied
                && (body == null || argument != null || names.running().containsKey(name))) {
            throw error(
                    use,
                    "Here " + name + " is no function, since another " + name
                            + " hides it. Give one of the two another name.");
        } else if (argument != null) {
            return Optional.of(opening(argument.open(), () -> resolve.apply(argument.phrase(), names.of(argument))));
        } else if (body == null || names.running().containsKey(name)) {
            return Optional.empty();
        } else if (openLets.contains(name)) {
            throw error(use, Refusal.quote(name) + " is defined through itself.");
        }
        List<String> parameters = lines.parameters().getOrDefault(name, List.of());
        if (parameters.size() != use.parts().size()) {
            throw error(
                    use,
                    Refusal.quote(name) + " takes " + NumberText.count(parameters.size(), "argument") + ", as in "
                            + name + "(" + String.join(", ", parameters) + ").");
        }
        Map<String, Names.Argument> given = new HashMap<>();
        IntStream.range(0, parameters.size())
                .forEach(k -> given.put(
                        parameters.get(k), new Names.Argument(use.parts().get(k), names, openLets)));
        Set<String> more = new HashSet<>(openLets);
        more.add(name);
        return Optional.of(opening(more, () -> resolve.apply(body, names.inLet(given))));
    }

    private <R> R opening(Set<String> open, Supplier<R> resolve) {
        Set<String> before = openLets;
        openLets = open;
        R result = resolve.get();
        openLets = before;
        return result;
    }

    private Condition link(Phrase.Relation chain, int k, Names names) {
        Phrase left = chain.operands().get(k);
        Phrase right = chain.operands().get(k + 1);
        Phrase.Sign sign = chain.signs().get(k);
        boolean equality = sign == Phrase.Sign.EQUAL || sign == Phrase.Sign.UNEQUAL;
        Optional<Phrase.Slot> slot = lists.slot(left, names).or(() -> lists.slot(right, names));
        if (!lists.isList(left, names) && !lists.isList(right, names)) {
            Condition.Order order = new Condition.Order(chain.span(), value(left, names), sign, value(right, names));
            if (!equality && sign != Phrase.Sign.BEFORE && isSigmaEntry(order.left()) && isSigmaEntry(order.right())) {
                remarks.add(source.quote(chain.span())
                        + " compares entries of σ as whole numbers. The paper orders colors as " + COLOR_ORDER
                        + ". For that order, write sigma_i before sigma_(i+1).");
            }
            return order;
        } else if (!equality || slot.equals(Optional.of(Phrase.Slot.X))) {
            throw error(chain, "Conditions compare whole numbers. A whole σ or μ can only be compared by = and !=.");
        }
        Function<Phrase, Entries<Linear>> list = side -> slot.equals(Optional.of(Phrase.Slot.SIGMA))
                ? lists.entries(lists.element(side, names))
                : lists.list(side, Entries.MU, names);
        return new Condition.Same(chain.span(), list.apply(left), list.apply(right), sign == Phrase.Sign.EQUAL);
    }

    private ResolvedClaim.Hypothesis hypothesis(Phrase node) {
        return new ResolvedClaim.Hypothesis(
                condition(node, Names.OUTSIDE),
                node.span().end() - node.span().start() > LONGEST_QUOTED
                        ? source.quote(node.span())
                        : "“" + Notation.PLAIN.print(node) + "”",
                node instanceof Phrase.Relation relation && relation.signs().contains(Phrase.Sign.BEFORE));
    }

    /** {@code what} starts the sentence that lists the parameters. */
    Ties.Tie tie(Phrase parameter, Phrase value, Names names, String what) {
        String name =
                parameter instanceof Phrase.Indexed || parameter instanceof Phrase.Name ? Lines.nameOf(parameter) : "";
        boolean isList = name.equals("x") || name.equals("y");
        if (isOwn(name, names)
                || !(isList
                        || (parameter instanceof Phrase.Name
                                && (PARAMETERS.contains(name) || letters.contains(name))))) {
            throw error(parameter, what + " q, r, s, nu, t, x, an x_i, a y_j or a letter of the changed weights.");
        }
        return new Ties.Tie(
                Phrase.equation(parameter, value).span(),
                name,
                values(parameter.parts(), names.known()).stream().findFirst(),
                lists.list(value, Entries.X, names.known()));
    }

    /** A loop goes after those that its bounds name. */
    private List<Loop> orderedLoops() {
        IdentityHashMap<Loop, Set<String>> waiting = new IdentityHashMap<>();
        for (Phrase.Loop loop : lines.loops()) {
            usedLoops.clear();
            lets.clear();
            Loop resolved = loop(loop, loop.name(), Names.OUTSIDE);
            waiting.put(resolved, new HashSet<>(usedLoops));
        }
        List<Loop> ordered = new ArrayList<>();
        Comparator<Loop> asWritten = Comparator.comparingInt(loop -> loop.span().start());
        while (!waiting.isEmpty()) {
            Loop next = waiting.entrySet().stream()
                    .filter(each -> each.getValue().isEmpty())
                    .map(Map.Entry::getKey)
                    .min(asWritten)
                    .orElseThrow(() -> source.error(
                            Collections.min(waiting.keySet(), asWritten).span(),
                            "The bounds of this loop depend on the loop itself."));
            waiting.remove(next);
            waiting.values().forEach(needed -> needed.remove(next.name()));
            ordered.add(next);
        }
        return ordered;
    }

    <R> R nested(Phrase node, Supplier<R> resolve) {
        if (++depth > Expansion.DEEPEST || ++nodes > MOST_NODES) {
            throw error(node, depth > Expansion.DEEPEST ? TOO_DEEP : Refusal.explain(Algebra.tooLarge()));
        }
        R result = resolve.get();
        depth--;
        return result;
    }

    private boolean isKnown(String name) {
        return Dialect.RESERVED.contains(name)
                || CONSTANTS.contains(name)
                || name.equals("y")
                || name.equals("infinity")
                || letters.contains(name)
                || lines.defines(name)
                || folded.contains(name);
    }

    private static Stream<Phrase> conjuncts(Phrase node) {
        return node instanceof Phrase.Logic logic && logic.connective() == Phrase.Connective.AND
                ? logic.operands().stream()
                : Stream.of(node);
    }

    private static boolean isSigmaEntry(Value value) {
        return value instanceof Value.Named named ? isSigmaEntry(named.body()) : value instanceof Value.SigmaEntry;
    }

    private static boolean isNumbered(Phrase node) {
        return node instanceof Phrase.Tuple
                || ((node instanceof Phrase.Indexed || node instanceof Phrase.Operator)
                        && node.parts().get(0) instanceof Phrase.Numeral);
    }

    /** Empty if the node is no name. */
    static String nameOf(Phrase node) {
        return node instanceof Phrase.Name name ? name.name() : "";
    }
}
