package uturn.worksheet;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.UnaryOperator;

/** An immutable value with its undo and redo steps. */
public class Revisions<T> {
    private record Step<T>(T value, long revision) {}

    private static final int MOST_STEPS = 200;

    private final Deque<Step<T>> past = new ArrayDeque<>();
    private final Deque<Step<T>> future = new ArrayDeque<>();
    private T current;
    private long revision;
    private long newest;
    private String gesture = "";

    public Revisions(T start) {
        current = start;
    }

    public T current() {
        return current;
    }

    /** An edit gives a number that was never used, and undo and redo bring back an earlier one. */
    public long revision() {
        return revision;
    }

    /** Edits in a row with the same nonempty name are one step. */
    public void edit(String name, UnaryOperator<T> change) {
        boolean continues = !name.isEmpty() && name.equals(gesture);
        T next = change.apply(continues ? resumed(current, past.getFirst().value()) : current);
        if (next.equals(current)) {
            return;
        }
        if (!continues) {
            past.push(new Step<>(current, revision));
            future.clear();
            gesture = name;
            if (past.size() > MOST_STEPS) {
                past.removeLast();
            }
        }
        current = next;
        revision = ++newest;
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
        while (past.size() > 1 && isPassedOver(past.getFirst().value())) {
            past.pop();
        }
        move(past, future);
    }

    public void redo() {
        move(future, past);
    }

    /** What a later edit of a gesture starts from. */
    protected T resumed(T now, T beforeGesture) {
        return now;
    }

    /** Whether nobody would want this step back. */
    protected boolean isPassedOver(T step) {
        return false;
    }

    private void move(Deque<Step<T>> from, Deque<Step<T>> to) {
        endGesture();
        if (!from.isEmpty()) {
            to.push(new Step<>(current, revision));
            Step<T> step = from.pop();
            current = step.value();
            revision = step.revision();
        }
    }
}
