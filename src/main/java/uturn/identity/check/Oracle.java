package uturn.identity.check;

import java.util.List;
import java.util.OptionalDouble;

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

    /** Where it cannot say: the common logarithm of the size at values very near the given ones, unless that is zero. */
    default OptionalDouble logSizeNearby(Of what) {
        return OptionalDouble.empty();
    }

    /** Whether it is known that no divisor vanishes. It throws the pole if it knows of one. */
    default boolean isCertainlyDefined() {
        return false;
    }
}
