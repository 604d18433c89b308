package uturn.work;

import org.jspecify.annotations.Nullable;

/** Memory ran out midway. Other work may have held it, so the same request can succeed later. */
public final class Shortage extends Refusal {
    private static final long serialVersionUID = 1;

    Shortage(String message) {
        super(message);
    }

    public static boolean caused(@Nullable Throwable failure) {
        return failure != null
                && (failure instanceof Shortage || failure instanceof OutOfMemoryError || caused(failure.getCause()));
    }
}
