package uturn.identity.check;

import java.util.List;

/** Says whether a side or a difference is zero at the given values, where a ball around zero cannot. */
interface Oracle {
    enum Known {
        ZERO,
        NOT_ZERO,
        UNKNOWN
    }

    enum Of {
        LEFT,
        RIGHT,
        DIFFERENCE
    }

    /** It knows nothing. */
    Oracle NONE = new Oracle() {};

    default Known ask(List<?> key, Of what) {
        return Known.UNKNOWN;
    }

    /** Whether it is known that no divisor vanishes. It throws the pole if it knows of one. */
    default boolean isCertainlyDefined() {
        return false;
    }
}
