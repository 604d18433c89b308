package uturn.worksheet;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import uturn.worksheet.input.ParsedInputs;

/** The worksheet with its undo and redo steps. */
public final class History {
    private static final int MOST_STEPS = 200;

    private final Deque<Worksheet> past = new ArrayDeque<>();
    private final Deque<Worksheet> future = new ArrayDeque<>();
    private Worksheet current;
    private String gesture = "";

    public History(Worksheet start) {
        current = start;
    }

    public Worksheet current() {
        return current;
    }

    /**
     * Edits in a row with the same nonempty name are one step, and each starts from the inputs before the first. So on
     * the way to L = 12, typing the 1 does not squeeze μ into one column.
     */
    public void edit(String name, UnaryOperator<Worksheet> change) {
        boolean continues = !name.isEmpty() && name.equals(gesture);
        Worksheet next = change.apply(continues ? current.with(past.getFirst().inputs()) : current);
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
    public void look(UnaryOperator<Worksheet> change) {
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

    /** It passes over steps with a half-typed field that has since been put right, which nobody wants back. */
    public void undo() {
        Set<Map.Entry<String, String>> now =
                ParsedInputs.evidentProblems(current.inputs()).entrySet();
        while (past.size() > 1
                && !now.containsAll(
                        ParsedInputs.evidentProblems(past.getFirst().inputs()).entrySet())) {
            past.pop();
        }
        move(past, future);
    }

    public void redo() {
        move(future, past);
    }

    private void move(Deque<Worksheet> from, Deque<Worksheet> to) {
        endGesture();
        if (!from.isEmpty()) {
            to.push(current);
            current = from.pop();
        }
    }
}
