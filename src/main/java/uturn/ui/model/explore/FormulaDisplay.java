package uturn.ui.model.explore;

import uturn.number.expression.Notation;

/** One form of the Formula view. */
interface FormulaDisplay extends CanvasDisplay {
    /** What "Copy formula" gives for f. It may take long. */
    String text(Notation notation);

    @Override
    default Sliding whileSliding(boolean instant) {
        return Sliding.WAITS;
    }
}
