package uturn.identity.language;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import uturn.engine.states.DiagramGraph;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.identity.law.Law;
import uturn.identity.law.Quantity;
import uturn.identity.law.Term;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.SignedPermutation;
import uturn.model.diagram.Outer;
import uturn.model.diagram.Wiring;
import uturn.model.parameter.Parameters;
import uturn.number.expression.Expr;
import uturn.number.expression.LatexLines;
import uturn.number.expression.Phrase;
import uturn.number.expression.Span;
import uturn.number.syntax.Lines;
import uturn.number.syntax.TextError;
import uturn.number.text.NumberText;
import uturn.work.Lazy;

/** A claim as a law. Its text is read on first use, and any method may throw {@link TextError}. */
public final class ClaimLaw implements Law {
    private static final int MOST_CASES = 10_000;
    private static final int MOST_TRIED = 400;
    private static final int MOST_UNKNOWNS = 24;

    private final String text;
    private final List<String> letters;
    private final String shared;
    private final List<Expr> coefficients;
    private final boolean limited;
    private final Lazy<ResolvedClaim> resolved;

    public ClaimLaw(String text) {
        this(text, List.of());
    }

    /** {@code letters} are the parameters of changed weights. */
    public ClaimLaw(String text, List<String> letters) {
        this(text, letters, "");
    }

    /** {@code shared} are the definitions that the worksheet's claims share. */
    public ClaimLaw(String text, List<String> letters, String shared) {
        this(text, letters, shared, List.of(), true);
    }

    private ClaimLaw(String text, List<String> letters, String shared, List<Expr> coefficients, boolean limited) {
        this.text = text;
        this.letters = letters;
        this.shared = shared;
        this.coefficients = coefficients;
        this.limited = limited;
        resolved = new Lazy<>(() -> Resolver.resolve(text, letters, shared));
    }

    /** One of the program's own. Its size needs no limit but those of the lattice. */
    public static ClaimLaw own(String text) {
        return new ClaimLaw(text, List.of(), "", List.of(), false);
    }

    /** With a formula for each ?. */
    public ClaimLaw solved(List<Expr> found) {
        return new ClaimLaw(text, letters, shared, found, limited);
    }

    /** With some more lines in front. */
    public ClaimLaw after(String lines) {
        return new ClaimLaw(lines + text, letters, shared, coefficients, limited);
    }

    public List<String> tex() {
        return new ClaimTex(lines(), claim().slots(), LatexLines.SCREEN).lines();
    }

    public List<String> equationTex() {
        return new ClaimTex(lines(), claim().slots(), LatexLines.SCREEN).equation();
    }

    @Override
    public List<String> latex(Case at) {
        return new ClaimTex(lines(), claim().slots(), LatexLines.PAGE).lines();
    }

    public Lines.Kind kind() {
        return claim().lines().kind();
    }

    /** Refuses a text of another kind. */
    public void require(Lines.Kind wanted) {
        if (kind() != wanted) {
            throw errorInLastLine(
                    wanted == Lines.Kind.EXPRESSION
                            ? "The last line must be an expression with no =, such as sum(m in Mu: f[mu = m])."
                            : kind() == Lines.Kind.EXPRESSION
                                    ? "This must be an equation with one =. Without one it is an expression, which can be evaluated but not checked."
                                    : "The last line must be an equation, such as f[s_1 x] = f.");
        }
    }

    public TextError errorInLastLine(String sentence) {
        return error(claim().lines().last().orElse(claim().lines().left()).span(), sentence);
    }

    /** Its text, with another expression in place of the one that it ends with. */
    public String withLastLine(String other) {
        Span old = claim().lines().left().span();
        return text.substring(0, old.start()) + other + text.substring(old.end());
    }

    /** One case for all lengths of some gaps. Its lattices are {@link Stretched}, and {@code family} knows the symbols in its coefficients. */
    public record Open(Case.Index index, Equation equation, Family family) {}

    /** The cases that meet the hypotheses. It may throw {@link Gaps.Undecided}. */
    public List<Open> open(SignedPermutation sigma, Gaps gaps, Predicate<Case.Index> wanted) {
        requireKnown();
        require(Lines.Kind.EQUATION);
        Boundary shortest = gaps.shortest(sigma);
        Supplier<Expansion> fresh = () -> new Expansion(claim(), shortest, Optional.of(gaps), coefficients, limited);
        List<Open> cases = new ArrayList<>();
        for (Case.Index index : indices(fresh.get()).stream().filter(wanted).toList()) {
            Expansion expansion = fresh.get().at(index);
            if (expansion.unmet().isEmpty()) {
                cases.add(new Open(
                        index, expansion.equations().get(0), expansion.algebra().family()));
            }
        }
        return cases;
    }

    /** The same claim for one case's σ and loops alone, as one would type it. Unless it is {@code forEveryL}, for its L too. */
    public String textFor(Case at, boolean forEveryL) {
        Scope scope = expansion(at).top();
        Map<Span, String> names =
                lines().loops().stream().collect(Collectors.toMap(Phrase.Loop::span, Phrase.Loop::name));
        String loops = claim().loops().stream()
                .map(loop -> " and " + names.get(loop.span())
                        + loop.describe(scope).substring(loop.name().length()))
                .collect(Collectors.joining());
        // Diagrams need not be about the boundary, and may still be as wide as L or as high as n.
        String size = Stream.of(
                        Map.entry("n", at.boundary().n()),
                        Map.entry("L", at.boundary().columns()))
                .filter(each -> Pattern.compile("(?<![A-Za-z])" + each.getKey() + "(?![A-Za-z])")
                        .matcher(lines().text() + "\n" + shared)
                        .find())
                .map(each -> " and " + each.getKey() + " = " + each.getValue())
                .collect(Collectors.joining());
        return (!usesBoundary(at.boundary())
                                ? (size + loops).replaceFirst("^ and (.*)", "if $1\n")
                                : "if sigma = [" + at.boundary().sigma() + "]" + loops
                                        + (forEveryL
                                                ? ""
                                                : "\nif L = " + at.boundary().columns()) + "\n")
                        .replace('−', '-')
                + lines().text();
    }

    public boolean isReadable() {
        try {
            claim();
            return true;
        } catch (TextError fault) {
            return false;
        }
    }

    /** Whether a "with" line gives this parameter, by its name in {@link Parameters#names}, in the first case here. */
    public boolean ties(String name, Boundary boundary) {
        try {
            return !claim().ties().isEmpty()
                    && firstCase(boundary, index -> true)
                            .filter(at -> Ties.of(claim().ties(), expansion(at).top())
                                    .containsKey(Parameters.inFormulas(name)))
                            .isPresent();
        } catch (TextError shownOnceChecked) {
            return false;
        }
    }

    /** Readings that its author might not expect. */
    public List<String> remarks() {
        return claim().remarks();
    }

    /** How many coefficients it asks for. */
    public int unknowns() {
        return coefficients.isEmpty() ? claim().unknowns().size() : 0;
    }

    public boolean hasUnknowns() {
        return unknowns() > 0;
    }

    /** Whether it writes out an index or a list, and so would mean something else at a smaller n. */
    public boolean isForOneN() {
        return claim().numbered();
    }

    @Override
    public List<String> tex(Case at) {
        return tex();
    }

    @Override
    public Equation equation(Case at) {
        requireKnown();
        return equations(at).get(0);
    }

    private void requireKnown() {
        if (hasUnknowns()) {
            throw error(claim().unknowns().get(0), "The coefficients must be found before the claim can be checked.");
        }
    }

    @Override
    public List<Equation> equations(Case at) {
        return expansion(at).equations();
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
            requireSolvable();
        }
    }

    public void requireSolvable() {
        require(Lines.Kind.EQUATION);
        if (unknowns() > MOST_UNKNOWNS) {
            throw error(
                    claim().unknowns().get(MOST_UNKNOWNS),
                    "A claim may have " + MOST_UNKNOWNS + " unknown coefficients.");
        } else if (!isRational()) {
            throw error(
                    claim().unknowns().get(0),
                    "Coefficients can only be found if the claim’s own constants are rational.");
        }
    }

    @Override
    public List<Case.Index> indices(Boundary size) {
        return indices(expansion(size));
    }

    @Override
    public Optional<Unmet> unmet(Case at) {
        return expansion(at).unmet().map(reason -> new Unmet(reason, at.boundary()));
    }

    /** Whether the two sides are the same terms, as in f[w x] = f where w is the identity. */
    @Override
    public boolean isTrivial(Case at) {
        try {
            return equations(at).stream().allMatch(part -> plain(part.left()).equals(plain(part.right())));
        } catch (TextError shownOnceChosen) {
            return false;
        }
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
        return claim().dependsOnMu();
    }

    /** If one σ is never looked at, every other takes the same course. */
    @Override
    public boolean dependsOnSigma(Boundary size) {
        return dependsOnMu() || reads(size, expansion -> expansion.sigmaWasRead);
    }

    @Override
    public boolean looksAtMu(Boundary size) {
        return reads(size, expansion -> expansion.muWasRead);
    }

    private boolean reads(Boundary size, Predicate<Expansion> wasRead) {
        Expansion ranges = expansion(size);
        List<Case.Index> indices = indices(ranges);
        return wasRead.test(ranges)
                || indices.stream().anyMatch(index -> {
                    Expansion expansion = expansion(size).at(index);
                    if (expansion.unmet().isEmpty() && !wasRead.test(expansion)) {
                        expansion.equations();
                    }
                    return wasRead.test(expansion);
                });
    }

    @Override
    public boolean isLocal() {
        return isReadable() && claim().hasOpenSides();
    }

    @Override
    public boolean usesBoundary(Boundary size) {
        return !claim().hasDiagrams() || reads(size, expansion -> expansion.sigmaWasRead || expansion.muWasRead);
    }

    @Override
    public Quantity.Piece frame(Case at) {
        Expansion expansion = expansion(at);
        expansion.equations();
        return expansion.withOpenEdges().stream()
                .findFirst()
                .orElseThrow(() -> error(
                        claim().left().span(),
                        "No diagram has an open edge in this case. Give every side, as in below = ()."));
    }

    /** A path on each row that comes in and one from below, and the way out that the most of the first few states take. */
    @Override
    public List<ColorVector> exampleLabels(Case at) {
        Quantity.Piece frame = frame(at);
        Wiring wiring = new Wiring(frame.diagram());
        Outer outer = frame.diagram().outer();
        Quantity.Piece entered = frame.withLabels(frame.open().stream()
                .map(k -> ColorVector.of(
                        !wiring.isInput(k)
                                ? 0
                                : outer.sideOf(k).endsRows()
                                        ? k % at.boundary().n() + 1
                                        : k == outer.first(Outer.Side.BELOW) ? -1 : 0))
                .toList());
        List<List<ColorVector>> reached = new DiagramGraph(wiring, entered.diagram(), frame.open())
                .fillings(MOST_TRIED).stream()
                        .map(filling -> frame.among(wiring.outer().stream()
                                .map(filling.edges()::get)
                                .toList()))
                        .toList();
        return reached.stream()
                .max(Comparator.comparingInt(labels -> Collections.frequency(reached, labels)))
                .orElse(entered.labels());
    }

    @Override
    public List<Quantity.Piece> diagrams(Case at) {
        return equations(at).stream().flatMap(part -> part.diagrams().stream()).toList();
    }

    @Override
    public boolean hasFixedIndices() {
        return claim().loops().isEmpty();
    }

    @Override
    public boolean isRational() {
        return claim().rational();
    }

    @Override
    public String describe(Case.Index index) {
        Scope scope = loopsAt(index);
        return claim().loops().stream().map(loop -> loop.describe(scope)).collect(Collectors.joining(", "));
    }

    @Override
    public boolean concerns(Case.Index index, int i) {
        return index.values().isEmpty()
                || loopsAt(index)
                                .running()
                                .getOrDefault("i", List.of(index.i()))
                                .get(0)
                        == i;
    }

    @Override
    public int lastGenerator(int n) {
        return Integer.MAX_VALUE;
    }

    @Override
    public Optional<String> asClaim() {
        return Optional.of(text);
    }

    private ResolvedClaim claim() {
        return resolved.get();
    }

    private Lines lines() {
        return coefficients.isEmpty()
                ? claim().lines()
                : FoundClaim.lines(claim().lines(), claim().unknowns(), coefficients);
    }

    private TextError error(Span span, String sentence) {
        return claim().source().error(span, sentence);
    }

    private Expansion expansion(Boundary boundary) {
        return new Expansion(claim(), boundary, coefficients, limited);
    }

    private Expansion expansion(Case at) {
        return expansion(at.boundary()).at(at.index()).labelling(at.labels());
    }

    /** The loops' values alone, which need no boundary. */
    private Scope loopsAt(Case.Index index) {
        return expansion(new Boundary(1, SignedPermutation.identity(1), List.of(1)))
                .at(index)
                .top();
    }

    private List<Case.Index> indices(Expansion expansion) {
        List<Scope> cases = List.of(expansion.top());
        for (Loop loop : claim().loops()) {
            List<Scope> longer = new ArrayList<>();
            for (Scope scope : cases) {
                longer.addAll(loop.in(scope));
                if (longer.size() > MOST_CASES) {
                    throw error(
                            loop.span(),
                            "This is too large to evaluate: the loops may make " + NumberText.count(MOST_CASES)
                                    + " cases.");
                }
            }
            cases = longer;
        }
        return cases.stream()
                .map(scope -> new Case.Index(claim().loops().stream()
                        .flatMap(loop -> loop.encode(scope).stream())
                        .toList()))
                .toList();
    }

    private boolean meets(Case at) {
        try {
            return indices(at.boundary()).contains(at.index()) && unmet(at).isEmpty();
        } catch (TextError outOfRange) {
            return false;
        }
    }

    private static Set<Term> plain(List<Term> side) {
        return side.stream()
                .map(term -> new Term(term.coefficient().expanded(), term.quantity(), ""))
                .collect(Collectors.toSet());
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
        return other instanceof ClaimLaw law
                && text.equals(law.text)
                && letters.equals(law.letters)
                && shared.equals(law.shared)
                && coefficients.equals(law.coefficients);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }
}
