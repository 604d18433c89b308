package uturn.worksheet;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.UnaryOperator;

/** An immutable value with its undo and redo steps. */
public class Revisions<T> {
    private static final int MOST_STEPS = 200;

    private final Deque<T> past = new ArrayDeque<>();
    private final Deque<T> future = new ArrayDeque<>();
    private T current;
    private String gesture = "";

    public Revisions(T start) {
        current = start;
    }

    public T current() {
        return current;
    }

    /** Edits in a row with the same nonempty name are one step. */
    public void edit(String name, UnaryOperator<T> change) {
        boolean continues = !name.isEmpty() && name.equals(gesture);
        T next = change.apply(continues ? resumed(current, past.getFirst()) : current);
        if (!continues && !next.equals(current)) {
            past.push(current);
            future.clear();
            gesture = name;
            if (past.size() > MOST_STEPS) {
                past.removeLast();
            }
        }
        current = next;
    }

    /** Changes only what is looked at, which is no step to undo. */
    public void look(UnaryOperator<T> change) {
        current = change.apply(current);
    }

    public void endGesture() {
        gesture = "";
    }

    public boolean canUndo() {
        return !past.isEmpty();
    }

    public boolean canRedo() {
        return !future.isEmpty();
    }

    public void undo() {
        while (past.size() > 1 && isPassedOver(past.getFirst())) {
            past.pop();
        }
        move(past, future);
    }

    public void redo() {
        move(future, past);
    }

    /** What a later edit of a gesture starts from. */
    T resumed(T now, T beforeGesture) {
        return now;
    }

    /** Whether nobody would want this step back. */
    boolean isPassedOver(T step) {
        return false;
    }

    private void move(Deque<T> from, Deque<T> to) {
        endGesture();
        if (!from.isEmpty()) {
            to.push(current);
            current = from.pop();
        }
    }
}
