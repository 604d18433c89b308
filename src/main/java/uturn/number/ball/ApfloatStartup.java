package uturn.number.ball;

import java.util.concurrent.CompletableFuture;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatContext;
import org.apfloat.ApfloatMath;

/**
 * Initializes apfloat where no cancel can reach it. apfloat throws whenever it looks up its context on an interrupted
 * thread, and its constants do that in a static initializer. A class whose initializer has thrown stays unusable until
 * Java is restarted.
 *
 * <p>This is not part of {@link Ball}, because a second thread cannot run a class's code while that class initializes.
 */
final class ApfloatStartup {
    private ApfloatStartup() {}

    /** Waits even if the caller is interrupted, and leaves it interrupted, so that its work is still cancelled. */
    static void run() {
        CompletableFuture.runAsync(ApfloatStartup::initialize, task -> new Thread(task, "apfloat startup").start())
                .join();
    }

    private static void initialize() {
        // Otherwise apfloat spills large numbers into files in the working directory.
        ApfloatContext.getGlobalContext().setMemoryThreshold(Long.MAX_VALUE);
        ApfloatContext.getGlobalContext().setCleanupAtExit(false);
        // Reaches the constants, the number implementation and the functions. No later initializer needs the context.
        ApfloatMath.sqrt(Apfloat.ONE.add(Apfloat.ONE).precision(20));
    }
}
