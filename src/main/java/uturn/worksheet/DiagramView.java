package uturn.worksheet;

import java.util.List;
import java.util.Optional;

/**
 * What the Diagram tab shows.
 *
 * @param text in the language of claims. Until there is one, the diagram is the worksheet's lattice.
 * @param moves the chain, each move by the piece at which it begins, from 0
 * @param step how many of them have been made in the diagram on show
 * @param state by its rank, from 0 for the heaviest
 * @param vertex the selected one, by its upper row and its piece, from 0. Or empty.
 */
public record DiagramView(
        Optional<String> text,
        List<Integer> moves,
        int step,
        int state,
        List<Integer> vertex,
        Kind kind,
        boolean hidesZeros) {
    public enum Kind {
        PATHS,
        MATRIX,
        CHAIN
    }

    public static final DiagramView USUAL =
            new DiagramView(Optional.empty(), List.of(), 0, 0, List.of(), Kind.PATHS, false);

    public DiagramView {
        step = Math.max(0, Math.min(moves.size(), step));
        state = Math.max(0, state);
    }

    /** Another diagram, on which no move has been made. */
    public DiagramView withText(String other) {
        return new DiagramView(
                Optional.of(other), List.of(), 0, 0, List.of(), kind == Kind.CHAIN ? Kind.PATHS : kind, hidesZeros);
    }

    /** At the end of the chain. */
    public DiagramView withMoves(List<Integer> others) {
        return new DiagramView(text, others, others.size(), 0, List.of(), kind, hidesZeros);
    }

    public DiagramView atStep(int other) {
        return new DiagramView(text, moves, other, 0, List.of(), kind, hidesZeros);
    }

    public DiagramView withState(int rank) {
        return new DiagramView(text, moves, step, rank, vertex, kind, hidesZeros);
    }

    public DiagramView withVertex(List<Integer> place) {
        return new DiagramView(text, moves, step, state, place, kind, hidesZeros);
    }

    public DiagramView with(Kind other) {
        return new DiagramView(text, moves, step, state, vertex, other, hidesZeros);
    }

    public DiagramView hidingZeros(boolean hidden) {
        return new DiagramView(text, moves, step, 0, vertex, kind, hidden);
    }
}
