package uturn.model.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A diagram and the moves that were made on it, one after another. */
public record Chain(Diagram start, List<Move> moves) {
    public static final int MOST_MOVES = 2000;

    /** A chain with one crossing of its last diagram in hand, unless that has cancelled. */
    public record Held(Chain chain, OptionalInt piece) {
        /** As far as it goes toward the place {@code goal} among the pieces. */
        public Held toward(int goal) {
            Held held = this;
            int direction = Integer.signum(goal - piece.orElse(goal));
            while ((goal - held.piece.orElse(goal)) * direction > 0 && held.chain.moves.size() < MOST_MOVES) {
                Optional<Move> move = Move.pulling(held.chain.last(), held.piece.getAsInt(), direction);
                if (move.isEmpty()) {
                    break;
                }
                held = held.after(move.get());
            }
            return held;
        }

        /** To the right end, and round the caps if it can. */
        public Held roundTheCaps() {
            Held there = toward(Fault.MOST_PIECES);
            return there.piece.isEmpty() || there.chain.moves.size() >= MOST_MOVES
                    ? there
                    : Move.of(there.chain.last(), there.chain.last().pieces().size() - 2)
                            .filter(move -> move.kind() == Move.Kind.REFLECT)
                            .map(there::after)
                            .orElse(there);
        }

        /** To the right end, and if it gets round the caps, back to the left. */
        public Held allTheWay() {
            Held there = toward(Fault.MOST_PIECES);
            Held turned = there.roundTheCaps();
            return turned.equals(there) ? there : turned.toward(0);
        }

        private Held after(Move move) {
            return new Held(chain.then(move), move.follow(piece.getAsInt()));
        }
    }

    /** Each move is given by the piece at which it begins. The chain ends before the first that there is not. */
    public static Chain of(Diagram start, List<Integer> places) {
        List<Move> moves = new ArrayList<>();
        for (int at : places) {
            Optional<Move> move = Move.of(
                    moves.isEmpty() ? start : moves.get(moves.size() - 1).after(), at);
            if (move.isEmpty()) {
                break;
            }
            moves.add(move.get());
        }
        return new Chain(start, List.copyOf(moves));
    }

    public List<Integer> places() {
        return moves.stream().map(Move::at).toList();
    }

    /** After so many moves. */
    public Diagram at(int step) {
        return step == 0 ? start : moves.get(step - 1).after();
    }

    public Diagram last() {
        return at(moves.size());
    }

    public Chain upTo(int step) {
        return new Chain(start, moves.subList(0, step));
    }

    public Held holding(int piece) {
        return new Held(this, OptionalInt.of(piece));
    }

    /** The steps at which something else begins than crossings passing columns: what a figure of the whole chain shows. */
    public List<Integer> stations() {
        IntPredicate isPlain =
                k -> moves.get(k).kind() == Move.Kind.PASS || moves.get(k).kind() == Move.Kind.TRADE;
        return IntStream.rangeClosed(0, moves.size())
                .filter(k -> k == 0 || k == moves.size() || !isPlain.test(k - 1) || !isPlain.test(k))
                .boxed()
                .toList();
    }

    /** A move that undoes the last one takes it back. */
    private Chain then(Move move) {
        return !moves.isEmpty() && at(moves.size() - 1).equals(move.after())
                ? upTo(moves.size() - 1)
                : new Chain(
                        start, Stream.concat(moves.stream(), Stream.of(move)).toList());
    }
}
