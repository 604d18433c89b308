package uturn.worksheet;

import uturn.worksheet.input.ParsedInputs;

/** The worksheet with its undo and redo steps. */
public final class History extends Revisions<Worksheet> {
    public History(Worksheet start) {
        super(start);
    }

    /** Each edit starts from the inputs before the first. So on the way to L = 12, the 1 does not squeeze μ into one column. */
    @Override
    Worksheet resumed(Worksheet now, Worksheet beforeGesture) {
        return now.with(beforeGesture.inputs());
    }

    /** It has a half-typed field that has since been put right. */
    @Override
    boolean isPassedOver(Worksheet step) {
        return !ParsedInputs.evidentProblems(current().inputs())
                .entrySet()
                .containsAll(ParsedInputs.evidentProblems(step.inputs()).entrySet());
    }
}
