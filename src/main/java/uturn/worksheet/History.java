package uturn.worksheet;

import uturn.worksheet.input.ParsedInputs;

/** The worksheet with its undo and redo steps. */
public final class History extends Revisions<Worksheet> {
    public History(Worksheet start) {
        super(start);
    }

    /** Each edit starts from the inputs before the first. So on the way to L = 12, the 1 does not squeeze μ into one column. */
    public static Worksheet resuming(Worksheet now, Worksheet beforeGesture) {
        return now.with(beforeGesture.inputs());
    }

    /** Whether an earlier worksheet has a half-typed field that has since been put right. */
    public static boolean isHalfTyped(Worksheet earlier, Worksheet now) {
        return !ParsedInputs.evidentProblems(now.inputs())
                .entrySet()
                .containsAll(ParsedInputs.evidentProblems(earlier.inputs()).entrySet());
    }

    @Override
    protected Worksheet resumed(Worksheet now, Worksheet beforeGesture) {
        return resuming(now, beforeGesture);
    }

    @Override
    protected boolean isPassedOver(Worksheet step) {
        return isHalfTyped(step, current());
    }
}
