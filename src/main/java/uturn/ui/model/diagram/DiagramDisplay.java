package uturn.ui.model.diagram;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.engine.states.DiagramGraph;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Sketch;
import uturn.figure.lattice.FigureStyle;
import uturn.figure.lattice.StateCards;
import uturn.figure.lattice.SumLayout;
import uturn.figure.lattice.WiringPicture;
import uturn.identity.check.Comparison;
import uturn.identity.check.Outcome;
import uturn.identity.check.StateSums;
import uturn.identity.check.Verdict;
import uturn.identity.explain.Carrying;
import uturn.identity.explain.Group;
import uturn.identity.explain.Weighing;
import uturn.identity.law.Equation;
import uturn.identity.law.ProofStep;
import uturn.identity.law.Term;
import uturn.model.diagram.Chain;
import uturn.model.diagram.Diagram;
import uturn.model.diagram.Fault;
import uturn.model.diagram.Filling;
import uturn.model.diagram.Junction;
import uturn.model.diagram.Move;
import uturn.model.diagram.Outer;
import uturn.model.diagram.Patch;
import uturn.model.diagram.Wiring;
import uturn.number.exact.Pole;
import uturn.number.expression.Expr;
import uturn.number.text.NumberText;
import uturn.ui.model.Context;
import uturn.ui.model.Request;
import uturn.ui.model.identities.Display;
import uturn.ui.model.identities.StatementDisplay;
import uturn.ui.model.identities.StatesDisplay;
import uturn.work.Progress;
import uturn.work.Refusal;
import uturn.worksheet.DiagramView;
import uturn.worksheet.Worksheet;

/**
 * The middle of the Diagram tab.
 *
 * @param failing the first move of the chain that changes Z, from 1
 */
public record DiagramDisplay(
        ShownDiagram drawing,
        DiagramView view,
        String title,
        String subtitle,
        Figure figure,
        List<Mark> handles,
        Optional<Mark> selection,
        Display.Caption caption,
        OptionalInt failing) {
    public static DiagramDisplay of(Context context, Worksheet sheet, FigureStyle style) {
        return new Drawer(new ShownDiagram(context, sheet), sheet.diagram(), style).compute();
    }

    /** Typeset, unless it is undefined. */
    public Optional<String> z() {
        return drawing.sum()
                .sides()
                .map(any -> new DiagramPanels.Sum(drawing).compute().tex());
    }

    record Drawer(ShownDiagram drawing, DiagramView view, FigureStyle style) implements Request<DiagramDisplay> {
        private static final double GAP = 40;

        /** More would leave their formulas no room. */
        private static final int FEW_STATES = 3;

        @Override
        public DiagramDisplay compute() {
            OptionalInt failing = failing();
            if (view.kind() == DiagramView.Kind.CHAIN
                    && !drawing.chain().moves().isEmpty()) {
                return chain(failing);
            }
            Diagram diagram = drawing.diagram();
            WiringPicture picture = new WiringPicture(diagram, drawing.n(), style);
            Optional<Move> move = Optional.of(drawing.step())
                    .filter(step -> step > 0)
                    .map(step -> drawing.chain().moves().get(step - 1));
            Optional<Patch> frame = move.map(Move::patch)
                    .filter(patch ->
                            patch.before() + patch.after() < diagram.pieces().size());

            Optional<Filling> state;
            try {
                state = drawing.state(view.state());
            } catch (Refusal tooMany) {
                return new DiagramDisplay(
                        drawing,
                        view,
                        "A diagram",
                        "",
                        picture.of(Optional.empty(), frame),
                        picture.handles(),
                        Optional.empty(),
                        Display.Caption.plain(
                                "",
                                Refusal.explain(tooMany)
                                        + (view.hidesZeros() || !(tooMany instanceof DiagramGraph.TooLarge)
                                                ? ""
                                                : " Hiding those of weight 0 may help.")),
                        failing);
            }
            Sketch sketch = new Sketch().add(picture.of(state, frame));
            List<String> remarks = new ArrayList<>();
            boolean defined = drawing.sum().sides().isPresent();
            if (!defined) {
                Optional<Junction> pole = new Wiring(diagram)
                        .junctions().stream().filter(this::hasPole).findFirst();
                pole.ifPresent(at -> sketch.add(picture.ring(at.row(), at.piece(), Ink.ALERT)));
                remarks.add("A denominator vanishes" + (pole.isPresent() ? " at the marked vertex: " : ": ")
                        + drawing.sum().remark() + ".");
            } else if (state.isEmpty()) {
                Optional<Fault> fault = Fault.ofColors(diagram).or(() -> Fault.ofRoutes(diagram));
                fault.ifPresent(found -> sketch.add(picture.ring(found.place())));
                remarks.add(fault.map(Fault::sentence)
                        .orElse(
                                view.hidesZeros()
                                        ? "No state has a weight other than 0."
                                        : "Each path could get to an end of its color, but not all of them together."));
            }
            if (view.kind() == DiagramView.Kind.MATRIX && state.isPresent()) {
                picture.matrix(state.get())
                        .ifPresentOrElse(
                                matrix -> sketch.add(matrix.at(
                                        sketch.figure().bounds().getMaxX() + GAP,
                                        matrix.bounds().getY())),
                                () -> remarks.add(
                                        "Only a state with one color, and with one path on an edge at most, has a matrix."));
            }

            Display.Caption caption = move.isPresent()
                    ? step(move.get(), sketch, remarks)
                    : Display.Caption.plain("", remarks.isEmpty() ? advice() : String.join(" ", remarks));
            return new DiagramDisplay(
                    drawing,
                    view,
                    state.isEmpty()
                            ? "No state"
                            : "State " + NumberText.count(Math.min(view.state() + 1L, drawing.ranks())) + " of "
                                    + NumberText.count(drawing.graph().count()),
                    state.filter(any -> defined)
                            .map(drawing::weight)
                            .map(weight -> "weight " + weight.plain(weight.im(1).isZero() ? 6 : 3))
                            .orElse(""),
                    sketch.figure(),
                    picture.handles(),
                    vertex(diagram, view).map(at -> picture.ring(at.row(), at.piece(), Ink.ACCENT)),
                    caption,
                    failing);
        }

        private String advice() {
            return !drawing.chain().moves().isEmpty()
                    ? "This is the start of a chain of "
                            + NumberText.count(drawing.chain().moves().size(), "move") + "."
                    : drawing.diagram().pieces().stream().anyMatch(Diagram.Crossing.class::isInstance)
                            ? "Drag a crossing to slide it along the rows, or double-click it to take it all the way."
                            : "Click a plus to attach a crossing. Click a row’s name, an outer edge or a gap to change the diagram.";
        }

        /** A move that fails gets a case of its local identity that does not balance, under the diagram. */
        private Display.Caption step(Move move, Sketch sketch, List<String> remarks) {
            int step = drawing.step();
            Equation equation = drawing.equation(step);
            Comparison comparison = drawing.compare(equation);
            String reason = move.reason();
            if (comparison.verdict() == Verdict.FAILS
                    && drawing.diagram().outer().summed().stream()
                            .noneMatch(k -> drawing.diagram().outer().sideOf(k) == Outer.Side.BELOW)) {
                Carrying carrying = new Carrying(
                        List.of(
                                new ProofStep(
                                        "",
                                        Expr.of(1),
                                        new Equation(equation.right(), equation.right()),
                                        Optional.empty()),
                                new ProofStep(reason, Expr.of(1), equation, Optional.of(move.patch()))),
                        drawing.calculator(),
                        new StateSums());
                Optional<Group> culprit = carrying.find(
                                1, group -> drawing.compare(group.equation()).verdict() == Verdict.FAILS)
                        .map(pick -> carrying.move(1, carrying.state(pick), pick.step() == 0)
                                .group());
                if (culprit.isPresent()) {
                    Weighing weighing = new Weighing(
                            culprit.get().whole(),
                            culprit.get().summands(),
                            drawing.context().brief());
                    StateCards cards = new StateCards(
                            weighing,
                            style,
                            culprit.get().size() <= FEW_STATES ? StateCards.Part.FORMULA : StateCards.Part.ROUNDED);
                    Rectangle2D box = sketch.figure().bounds();
                    Figure small = SumLayout.of(
                                    culprit.get().left().stream().map(cards::of).toList(),
                                    Verdict.FAILS,
                                    culprit.get().right().stream()
                                            .map(cards::of)
                                            .toList())
                            .fitting(box.getHeight(), box.getHeight(), 0)
                            .withoutAlternatives();
                    Figure fitted = small.scaled(Math.min(1, 1.5 * box.getHeight() / small.height()));
                    sketch.add(fitted.at(box.getMaxX() + GAP, box.getCenterY() - fitted.height() / 2));
                    reason += " With the outer edges on the right, the framed piece does not balance."
                            + StatesDisplay.changedCells(weighing, culprit.get());
                }
            }
            return new Display.Caption(
                    Optional.of(comparison.outcome()),
                    "Move " + step + " of " + drawing.chain().moves().size() + " · "
                            + comparison
                                    .outcome()
                                    .phrase(drawing.context().setup().digits()),
                    Stream.concat(Stream.of(reason), remarks.stream()).collect(Collectors.joining(" ")),
                    comparison
                            .sides()
                            .map(sides -> List.of(
                                    StatementDisplay.line("after", sides.left()),
                                    StatementDisplay.line("before", sides.right())))
                            .orElse(List.of()),
                    Optional.empty());
        }

        private DiagramDisplay chain(OptionalInt failing) {
            Chain chain = drawing.chain();
            List<Integer> stations = chain.stations();
            List<Outcome> outcomes = IntStream.range(1, stations.size())
                    .mapToObj(k -> drawing.compare(new Equation(
                                    List.of(Term.of(chain.at(stations.get(k - 1)), "Z")),
                                    List.of(Term.of(chain.at(stations.get(k)), "Z")),
                                    drawing.ties(),
                                    List.of()))
                            .outcome())
                    .toList();
            Outcome all = outcomes.stream().reduce(Outcome::and).orElseThrow();
            return new DiagramDisplay(
                    drawing,
                    view,
                    "The whole chain",
                    NumberText.count(chain.moves().size(), "move"),
                    WiringPicture.chain(
                            stations.stream().map(chain::at).toList(),
                            outcomes.stream().map(Outcome::verdict).toList(),
                            drawing.n(),
                            style),
                    List.of(),
                    Optional.empty(),
                    new Display.Caption(
                            Optional.of(all),
                            all.phrase(drawing.context().setup().digits()),
                            "Passing one column after another is drawn as one move.",
                            List.of(),
                            Optional.empty()),
                    failing);
        }

        /** With the paper's weights none does, and each is summed when it is on show. */
        private OptionalInt failing() {
            int moves = drawing.context().calculator().weights().arePapers()
                    ? 0
                    : drawing.chain().moves().size();
            return IntStream.rangeClosed(1, moves)
                    .filter(step -> Progress.step(
                                            "Checking the moves",
                                            step - 1L,
                                            moves,
                                            () -> drawing.compare(drawing.equation(step)))
                                    .verdict()
                            == Verdict.FAILS)
                    .findFirst();
        }

        private boolean hasPole(Junction junction) {
            try {
                return drawing.calculator()
                        .raise(
                                point -> {
                                    junction.table()
                                            .cells()
                                            .forEach(cell -> point.requireFinite(cell, junction.x(), junction.y()));
                                    return false;
                                },
                                any -> true);
            } catch (Pole pole) {
                return true;
            }
        }
    }

    /** The selected one, if this diagram has it. */
    static Optional<Junction> vertex(Diagram diagram, DiagramView view) {
        return view.vertex().isEmpty()
                ? Optional.empty()
                : new Wiring(diagram)
                        .junctions().stream()
                                .filter(each -> view.vertex().equals(List.of(each.row(), each.piece())))
                                .findFirst();
    }
}
