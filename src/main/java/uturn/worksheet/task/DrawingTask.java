package uturn.worksheet.task;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import uturn.model.boundary.Boundary;
import uturn.model.state.Drawing;
import uturn.model.state.Pins;
import uturn.model.state.State;
import uturn.number.text.NumberText;
import uturn.work.Refusal;
import uturn.worksheet.file.Ask;

/** A state to draw, or all of them. Each must meet the step's pins. */
final class DrawingTask {
    private static final int MOST_PATHS = 6;
    private static final int MOST_COLUMNS = 12;
    private static final int MOST_STATES = 24;

    private final Givens givens;
    private final boolean all;

    /** Every state if all are asked for, and otherwise one. */
    private final List<State> states;

    DrawingTask(Ask ask, Givens givens) {
        this.givens = givens;
        all = ask.kind() == Ask.Kind.STATES;
        if (givens.boundary.n() > MOST_PATHS || givens.boundary.columns() > MOST_COLUMNS) {
            throw new Refusal(
                    "A lattice to draw on may have " + MOST_PATHS + " paths and " + MOST_COLUMNS + " columns.");
        }
        State first = givens.graph().state(BigInteger.ONE);
        states = !all
                ? List.of(first)
                : Givens.states(givens.graph(), MOST_STATES)
                        .orElseThrow(() -> new Refusal("This boundary has "
                                + NumberText.count(givens.graph().count(), "state") + ", and at most " + MOST_STATES
                                + " can be asked for."));
    }

    Grade grade(List<Drawing> drawn) {
        if (drawn.isEmpty()) {
            return Grade.NONE;
        }
        Set<State> found = new HashSet<>();
        for (Drawing drawing : drawn) {
            Optional<Drawing.Fault> fault = drawing.fault(givens.boundary);
            if (fault.isPresent()) {
                return Grade.wrong(fault.get().sentence());
            }
            Optional<String> pin = brokenPin(drawing, givens.boundary, givens.sheet.pins());
            if (pin.isPresent()) {
                return Grade.wrong(pin.get());
            }
            found.add(drawing.state(givens.boundary).orElseThrow());
        }
        if (!all) {
            return Grade.right("Right. That is a state.");
        }
        List<State> missed =
                states.stream().filter(state -> !found.contains(state)).toList();
        return missed.isEmpty()
                ? Grade.right(
                        states.size() == 1
                                ? "Right. There is no other."
                                : "Right. Those are all " + states.size() + ".")
                : Grade.wrong("A state was missed." + clue(missed.get(0), found));
    }

    static Optional<String> brokenPin(Drawing drawing, Boundary boundary, Pins pins) {
        return drawing.state(boundary)
                .filter(state -> !pins.within(boundary).admits(state))
                .map(state -> "That is a state, but an edge that is pinned carries something else.");
    }

    Solution solution() {
        return new Solution(
                !all
                        ? "This is one."
                        : states.size() == 1 ? "There is only one state." : "There are " + states.size() + " states.",
                List.of(),
                states);
    }

    /** A turn that the missed state takes, and none of the others. */
    private static String clue(State missed, Set<State> found) {
        Set<String> seen = found.stream().flatMap(DrawingTask::turns).collect(Collectors.toSet());
        return turns(missed)
                .filter(turn -> !seen.contains(turn))
                .findFirst()
                .map(turn -> " Can " + turn + "?")
                .orElse("");
    }

    private static Stream<String> turns(State state) {
        List<String> turns = new ArrayList<>();
        state.forEachVertex(vertex -> {
            String path = "path " + Math.abs(vertex.j());
            if (vertex.isCap() && vertex.j() != 0) {
                turns.add(path + (vertex.j() == vertex.l() ? " keep" : " change") + " its sign at the cap of rows "
                        + (vertex.row() - 1) + " and " + vertex.row());
            } else if (vertex.j() != 0 && vertex.j() != vertex.l()) {
                turns.add(path + " turn up at row " + vertex.row() + ", column " + vertex.column());
            }
        });
        return turns.stream();
    }
}
