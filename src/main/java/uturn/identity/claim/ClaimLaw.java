package uturn.identity.claim;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.identity.law.Law;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;
import uturn.number.text.NumberText;
import uturn.work.Lazy;

/** A typed claim as a law. Its text is read on first use, and any method may throw {@link ClaimError}. */
public final class ClaimLaw implements Law {
    private static final int MOST_CASES = 10_000;
    private static final int MOST_TRIED = 400;

    private final String text;
    private final Lazy<ParsedClaim> parsed;

    private final List<String> letters;

    public ClaimLaw(String text) {
        this(text, List.of());
    }

    /** {@code letters} are the parameters of changed weights. */
    public ClaimLaw(String text, List<String> letters) {
        this.text = text;
        this.letters = letters;
        parsed = new Lazy<>(() -> ClaimParser.parse(text, letters));
    }

    public List<String> tex() {
        return new ClaimTex(parsed.get()).lines();
    }

    /** Whether it asks for coefficients, which {@link Discovery} finds. */
    public boolean hasUnknowns() {
        return !parsed.get().unknowns().isEmpty();
    }

    /** Whether it writes out an index or a list, and so would mean something else at a smaller n. */
    public boolean isForOneN() {
        return parsed.get().numbered();
    }

    @Override
    public List<String> tex(Case at) {
        return tex();
    }

    @Override
    public Equation equation(Case at) {
        ParsedClaim claim = parsed.get();
        if (hasUnknowns()) {
            throw claim.error(
                    claim.unknowns().get(0), "The coefficients must be found before the claim can be checked.");
        }
        return equations(expansion(at)).get(0);
    }

    /** The first case at this σ and L that meets the hypotheses: at this μ if there is one, and otherwise at another. */
    public Optional<Case> firstCase(Boundary boundary, Predicate<Case.Index> wanted) {
        Stream<List<Integer>> others = dependsOnMu()
                ? Boundary.everyMu(boundary.n(), boundary.columns()).limit(MOST_CASES)
                : Stream.empty();
        return Stream.concat(Stream.of(boundary.mu()), others)
                .map(mu -> new Boundary(boundary.columns(), boundary.sigma(), mu))
                .flatMap(each -> indices(each).stream().filter(wanted).map(index -> new Case(each, index, List.of())))
                .filter(at -> unmet(at).isEmpty())
                .findFirst();
    }

    /** Throws the first fault that shows in this case, without summing any lattice. */
    public void requireExpandable(Case at) {
        if (unmet(at).isEmpty()) {
            equations(at);
        }
        if (hasUnknowns()) {
            Discovery.requireSolvable(parsed.get());
        }
    }

    /** The terms with no ?, and then those that each ? multiplies. */
    List<Equation> equations(Case at) {
        return equations(expansion(at));
    }

    @Override
    public List<Case.Index> indices(Boundary size) {
        return indices(new Expansion(parsed.get(), size));
    }

    @Override
    public Optional<Unmet> unmet(Case at) {
        return unmet(expansion(at))
                .map(node -> new Unmet(parsed.get().quote(node) + " does not hold here.", at.boundary()));
    }

    /** Searches outward from the case, by generators on σ and on μ and by one column more or less. */
    @Override
    public Optional<Boundary> nearestMeeting(Case at) {
        List<Boundary> queue = new ArrayList<>(List.of(at.boundary()));
        Set<Boundary> seen = new HashSet<>(queue);
        for (int k = 0; k < Math.min(queue.size(), MOST_TRIED); k++) {
            Boundary boundary = queue.get(k);
            if (meets(at.with(boundary))) {
                return Optional.of(boundary);
            }
            if (queue.size() < MOST_TRIED) {
                neighbors(boundary).filter(seen::add).limit(MOST_TRIED).forEachOrdered(queue::add);
            }
        }
        return Optional.empty();
    }

    @Override
    public boolean dependsOnMu() {
        return parsed.get().words().contains("mu");
    }

    /** If one σ is never looked at, every other takes the same course. */
    @Override
    public boolean dependsOnSigma(Boundary size) {
        Expansion ranges = new Expansion(parsed.get(), size);
        List<Case.Index> indices = indices(ranges);
        return dependsOnMu()
                || ranges.arguments().sigmaWasRead()
                || indices.stream().anyMatch(index -> {
                    Expansion expansion = expansion(new Case(size, index, List.of()));
                    if (unmet(expansion).isEmpty()) {
                        equations(expansion);
                    }
                    return expansion.arguments().sigmaWasRead();
                });
    }

    @Override
    public boolean hasFixedIndices() {
        return parsed.get().loops().isEmpty();
    }

    @Override
    public boolean isRational() {
        return parsed.get().rational();
    }

    @Override
    public String describe(Case.Index index) {
        List<String> parts = new ArrayList<>();
        values(index)
                .forEach((name, value) -> parts.add(
                        name + " = " + (value instanceof Integer i ? NumberText.signed(i) : "(" + value + ")")));
        return String.join(", ", parts);
    }

    @Override
    public boolean concerns(Case.Index index, int i) {
        return index.values().isEmpty()
                || values(index).getOrDefault("i", index.i()).equals(i);
    }

    @Override
    public int lastGenerator(int n) {
        return Integer.MAX_VALUE;
    }

    @Override
    public Optional<String> asClaim() {
        return Optional.of(text);
    }

    ParsedClaim parsed() {
        return parsed.get();
    }

    /** By the loops' names. An index holds one value for each range, and the entries of each signed permutation after their number. */
    Map<String, Object> values(Case.Index index) {
        Map<String, Object> values = new LinkedHashMap<>();
        Iterator<Integer> rest = index.values().iterator();
        for (Phrase.Loop loop : parsed.get().loops()) {
            int first = rest.next();
            values.put(
                    loop.name(),
                    loop.group().isEmpty()
                            ? (Object) first
                            : new SignedPermutation(
                                    Stream.generate(rest::next).limit(first).toList()));
        }
        return values;
    }

    private List<Case.Index> indices(Expansion expansion) {
        Map<List<Integer>, Scope> cases = Map.of(List.of(), expansion.top());
        for (Phrase.Loop loop : parsed.get().loops()) {
            Map<List<Integer>, Scope> longer = new LinkedHashMap<>();
            cases.forEach((head, scope) -> expansion
                    .arguments()
                    .values(loop, scope)
                    .forEach(value -> {
                        List<Integer> index = new ArrayList<>(head);
                        index.add(value instanceof SignedPermutation w ? w.n() : (Integer) value);
                        index.addAll(value instanceof SignedPermutation w ? w.entries() : List.of());
                        longer.put(List.copyOf(index), scope.with(loop.name(), value));
                        if (longer.size() > MOST_CASES) {
                            throw parsed.get()
                                    .error(
                                            loop.span(),
                                            "This is too large to evaluate: the loops may make "
                                                    + NumberText.count(MOST_CASES) + " cases.");
                        }
                    }));
            cases = longer;
        }
        return cases.keySet().stream().map(Case.Index::new).toList();
    }

    private Expansion expansion(Case at) {
        Expansion expansion = new Expansion(parsed.get(), at.boundary());
        values(at.index()).forEach((name, value) -> expansion.at(expansion.top().with(name, value)));
        return expansion;
    }

    private Optional<Phrase> unmet(Expansion expansion) {
        return parsed.get().hypotheses().stream()
                .filter(node -> !expansion.arguments().holds(node, expansion.top()))
                .findFirst();
    }

    private List<Equation> equations(Expansion expansion) {
        ParsedClaim claim = parsed.get();
        Combination left = expansion.value(claim.left(), expansion.top());
        Combination right = expansion.value(claim.right(), expansion.top());
        return IntStream.rangeClosed(0, claim.unknowns().size())
                .mapToObj(k -> new Equation(
                        expansion.within(claim.left(), () -> expansion.algebra().terms(left, k)),
                        expansion.within(
                                claim.right(), () -> expansion.algebra().terms(right, k))))
                .toList();
    }

    private boolean meets(Case at) {
        try {
            return indices(at.boundary()).contains(at.index()) && unmet(at).isEmpty();
        } catch (ClaimError outOfRange) {
            return false;
        }
    }

    private static Stream<Boundary> neighbors(Boundary b) {
        Stream<Boundary> moved = IntStream.rangeClosed(1, b.n())
                .boxed()
                .flatMap(i -> Stream.of(
                        b.withSigma(b.sigma().times(i)),
                        i == b.n()
                                ? b.withTarget(i, -b.target(i))
                                : b.withTarget(i, b.target(i + 1)).withTarget(i + 1, b.target(i))));
        return Stream.concat(
                moved, Stream.of(b.resize(b.n(), b.columns() + 1), b.resize(b.n(), Math.max(1, b.columns() - 1))));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ClaimLaw law && text.equals(law.text) && letters.equals(law.letters);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }
}
