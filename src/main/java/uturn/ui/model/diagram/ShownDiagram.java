package uturn.ui.model.diagram;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import uturn.engine.states.DiagramGraph;
import uturn.engine.states.StateGraph;
import uturn.export.Csv;
import uturn.identity.check.Checker;
import uturn.identity.check.Comparison;
import uturn.identity.language.ClaimLaw;
import uturn.identity.language.DiagramText;
import uturn.identity.law.Equation;
import uturn.identity.law.Term;
import uturn.model.diagram.Chain;
import uturn.model.diagram.Diagram;
import uturn.model.diagram.Filling;
import uturn.model.diagram.Wiring;
import uturn.model.parameter.Calculator;
import uturn.model.weight.Weight;
import uturn.number.ball.CertifiedValue;
import uturn.number.exact.Pole;
import uturn.number.expression.Expr;
import uturn.number.syntax.TextError;
import uturn.ui.model.Context;
import uturn.work.Lazy;
import uturn.work.Progress;
import uturn.work.Refusal;
import uturn.worksheet.DiagramView;
import uturn.worksheet.TypedDiagram;
import uturn.worksheet.Worksheet;

/**
 * The diagram that a worksheet's text describes, and the moves on it. It is all that the jobs of the tab need, and they share one.
 * Each part is computed once, by whichever job asks first.
 */
public final class ShownDiagram {

    private final Context context;
    private final Worksheet sheet;
    private final List<?> key;
    private final Lazy<TypedDiagram> read = new Lazy<>(this::read);
    private final Lazy<Chain> chain = new Lazy<>(() -> Chain.of(read.get().start(), view().moves()));
    private final Lazy<Calculator> calculator = new Lazy<>(this::findCalculator);
    private final Lazy<DiagramGraph> graph = new Lazy<>(this::findGraph);
    private final Lazy<IntFunction<Filling>> ranked = new Lazy<>(() -> graph().byWeight(calculator()));
    private final Lazy<Comparison> sum =
            new Lazy<>(() -> compare(new Equation(List.of(Term.of(diagram(), "Z")), List.of(), ties(), List.of())));

    public ShownDiagram(Context context, Worksheet sheet) {
        this.context = context;
        this.sheet = sheet;
        DiagramView view = sheet.diagram();
        key = List.of(context, sheet.claims(), view.text(), view.moves(), view.step(), view.hidesZeros());
    }

    public Context context() {
        return context;
    }

    ClaimLaw law() {
        return read.get().law();
    }

    Map<String, Expr> ties() {
        return read.get().ties();
    }

    public Chain chain() {
        return chain.get();
    }

    /** A chain from a file may be shorter than its list of moves. */
    public int step() {
        return Math.min(view().step(), chain().moves().size());
    }

    /** The one on show. */
    public Diagram diagram() {
        return chain().at(step());
    }

    public int n() {
        return Math.max(context.boundary().n(), diagram().outer().largestColor());
    }

    /** For numbers of which only a few digits are shown. */
    Calculator calculator() {
        return calculator.get();
    }

    /** Without the states of weight zero, if those are hidden. */
    DiagramGraph graph() {
        return graph.get();
    }

    /** How many of its states can be asked for by rank. */
    int ranks() {
        return graph().count().min(BigInteger.valueOf(StateGraph.MOST_RANKS)).intValue();
    }

    /** The state with the nearest rank that there is. At a pole nothing can be weighed, and they go by their numbers. */
    Optional<Filling> state(int rank) {
        int nearest = Math.min(rank, ranks() - 1);
        return nearest < 0
                ? Optional.empty()
                : Optional.of(
                        sum.get().sides().isPresent()
                                ? ranked.get().apply(nearest)
                                : graph().filling(BigInteger.valueOf(nearest)));
    }

    /** Z, as the left side. */
    Comparison sum() {
        return sum.get();
    }

    CertifiedValue z() {
        return sum().sides()
                .orElseThrow(() -> new Refusal("Z is undefined here: " + sum().remark() + "."))
                .left();
    }

    CertifiedValue weight(Filling state) {
        return calculator().value(point -> point.product(state.factors()));
    }

    /** The states that the list has, with all the digits that are asked for. */
    public Stream<Csv.Ranked> states() {
        z();
        Calculator full = calculator(context.calculator());
        Runnable counter = Progress.counter("Writing the states", ranks());
        return IntStream.range(0, ranks()).mapToObj(rank -> {
            counter.run();
            Filling state = state(rank).orElseThrow();
            return new Csv.Ranked(rank + 1, full.value(point -> point.product(state.factors())), graph().rows(state));
        });
    }

    /** The diagram after a move equals the one before it. */
    Equation equation(int step) {
        return new Equation(
                List.of(Term.of(chain().at(step), "Z")),
                List.of(Term.of(chain().at(step - 1), "Z")),
                ties(),
                List.of());
    }

    Comparison compare(Equation equation) {
        return new Checker(context.calculator(), false).compare(law(), equation);
    }

    /** The text with another diagram as its last line. Its other lines stay. */
    String with(Diagram other) {
        return law().withLastLine(DiagramText.of(other, TypedDiagram.BETWEEN));
    }

    /** What the user has typed for a parameter, with the names that the text defines. */
    Expr formula(String typed) {
        try {
            return TypedDiagram.of(
                            law().withLastLine("diagram[rows = Gamma (" + typed.replaceAll("[\\n;#]", "?")
                                    + "), pieces = (), left = 0, right = 0]"),
                            sheet,
                            context.boundary())
                    .start()
                    .rows()
                    .get(0)
                    .x()
                    .expr();
        } catch (TextError fault) {
            throw new Refusal(
                    Refusal.quote(typed) + " cannot be used. "
                            + (typed.isBlank() ? "Type a formula, such as q x_1." : fault.sentence()),
                    fault);
        }
    }

    private DiagramView view() {
        return sheet.diagram();
    }

    private TypedDiagram read() {
        return TypedDiagram.of(sheet, context.boundary());
    }

    private Calculator findCalculator() {
        return calculator(context.brief());
    }

    /** A constant such as π has no exact value. */
    private Calculator calculator(Calculator given) {
        return (law().isRational() ? given : given.decimal(given.digits())).tied(ties());
    }

    private DiagramGraph findGraph() {
        boolean hides = view().hidesZeros() && sum().sides().isPresent();
        Map<Weight, Boolean> zeros = new ConcurrentHashMap<>();
        return new DiagramGraph(
                new Wiring(diagram()),
                diagram(),
                List.of(),
                weight -> hides && zeros.computeIfAbsent(calculator().weights().reduce(weight), this::vanishes));
    }

    /** A vertex that no state passes may have a pole. */
    private boolean vanishes(Weight weight) {
        try {
            return calculator().weight(weight).vanishes();
        } catch (Pole pole) {
            return false;
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ShownDiagram drawing && key.equals(drawing.key);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }
}
