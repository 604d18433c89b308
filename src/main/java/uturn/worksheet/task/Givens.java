package uturn.worksheet.task;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import uturn.engine.formula.SymbolicParameters;
import uturn.engine.states.StateGraph;
import uturn.identity.check.Comparison;
import uturn.identity.check.StateSums;
import uturn.identity.claim.Claim;
import uturn.identity.language.ClaimLaw;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.identity.law.Term;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Colors;
import uturn.model.parameter.Calculator;
import uturn.model.parameter.Parameters;
import uturn.model.state.State;
import uturn.model.state.Vertex;
import uturn.number.expression.Expr;
import uturn.number.expression.Notation;
import uturn.work.Lazy;
import uturn.work.Refusal;
import uturn.worksheet.Worksheet;
import uturn.worksheet.input.ParsedInputs;
import uturn.worksheet.input.ValidInputs;

/** A worksheet as a task sees it: its states, and the meaning of a text in it. */
final class Givens {
    /** Whatever the worksheet shows, sides that are not rational are compared to this many digits. */
    private static final int DIGITS = 40;

    final Worksheet sheet;
    final Boundary boundary;
    final Parameters parameters;
    final Calculator calculator;
    final StateSums sums = new StateSums();

    private final Lazy<StateGraph> graph;

    Givens(Worksheet sheet) {
        this.sheet = sheet;
        ValidInputs setup = ParsedInputs.of(sheet.inputs()).require();
        boundary = setup.boundary();
        parameters = setup.parameters();
        calculator = new Calculator(parameters, DIGITS, false);
        graph = new Lazy<>(() -> new StateGraph(setup.boundary(), sheet.pins().within(setup.boundary())));
    }

    static boolean mentions(String text, String name) {
        return Pattern.compile("(?<![A-Za-z])" + name + "(?![A-Za-z])")
                .matcher(text)
                .find();
    }

    /** Of the states that meet the pins. */
    StateGraph graph() {
        return graph.get();
    }

    /** The one on show. */
    State state() {
        return State.read(sheet.state(), boundary)
                .filter(sheet.pins().within(boundary)::admits)
                .orElseGet(() -> sheet.order() == Worksheet.Order.WEIGHT ? heaviest() : graph().state(BigInteger.ONE));
    }

    State heaviest() {
        return graph().heaviest(calculator).apply(0);
    }

    /** All of them, unless there are more than this. */
    static Optional<List<State>> states(StateGraph graph, int most) {
        return Optional.of(graph.count())
                .filter(count -> count.compareTo(BigInteger.valueOf(most)) <= 0)
                .map(count -> IntStream.rangeClosed(1, count.intValue())
                        .mapToObj(k -> graph.state(BigInteger.valueOf(k)))
                        .toList());
    }

    Case at() {
        return new Case(boundary, Case.Index.NONE, List.of());
    }

    /** A text of the reader's. It can use the worksheet's shared definitions. */
    ClaimLaw readers(String text) {
        return new ClaimLaw(text, sheet.inputs().letters(), Claim.shared(sheet.claims()));
    }

    /** A text of the author's. It can also name what is counted or weighed here, and the boundary at the {@code start}. */
    ClaimLaw authors(String text, Boundary start) {
        Map<String, Supplier<String>> names = Map.of(
                "states", () -> graph().count().toString(),
                "weight", () -> Notation.TYPED.print(weight(state())),
                "vertex", () -> Notation.TYPED.print(parameters.weights().formula(vertex().weight())),
                "startsigma", () -> "(" + start.sigma() + ")",
                "startmu", () -> "(" + Colors.list(start.mu()) + ")",
                "startL", () -> Integer.toString(start.columns()));
        StringBuilder lets = new StringBuilder(Claim.shared(sheet.claims()));
        names.forEach((name, meaning) -> {
            if (mentions(text, name)
                    && !mentions(Claim.shared(sheet.claims()) + "\n" + text, "(?:let|where)\\s+" + name)) {
                lets.append("\nlet ").append(name).append(" = ").append(meaning.get());
            }
        });
        return new ClaimLaw(text, sheet.inputs().letters(), lets.toString().strip());
    }

    /** Whether a condition of the author's holds here. */
    boolean meets(String condition, Boundary start) {
        return authors("if " + condition + "\n1", start).unmet(at()).isEmpty();
    }

    Expr weight(State state) {
        return new SymbolicParameters(parameters, Set.of()).readable(state);
    }

    /** At the given values, and if they are equal there, at a random point too. */
    Comparison compare(Equation equation) {
        return Comparison.of(
                equation, equation.hasConstant(any -> true) ? calculator.decimal(DIGITS) : calculator, sums);
    }

    /** Whether two sums are the same function of the parameters. */
    boolean same(List<Term> left, List<Term> right) {
        return compare(new Equation(left, right)).outcome().holdsGenerically().orElse(false);
    }

    private Vertex vertex() {
        State state = state();
        return state.within(sheet.vertex())
                .map(at -> state.vertex(at.get(0), at.get(1)))
                .orElseThrow(() ->
                        new Refusal("“vertex” is the weight of the selected vertex, but the step has none selected."));
    }
}
