package uturn.work;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;

/** Turns a computation that would exhaust the heap into a refusal, while there is still room to say so. */
public final class Budget {
    /** The rest is for the window, and for the collector to work in. */
    private static final double USABLE = 0.8;

    /** Estimates err on the low side, so advice asks for this many times as much. */
    private static final double SPARE = 1.5;

    private Budget() {}

    /** The most that one computation could ever hold. */
    public static long bytes() {
        return (long) (Runtime.getRuntime().maxMemory() * USABLE);
    }

    /** Call before allocating about this many bytes for {@code what}, which starts a sentence. */
    public static void reserve(double bytes, String what) {
        if (bytes > bytes()) {
            throw tooLarge(what, bytes);
        }
        if (used() + bytes > bytes()) {
            System.gc();
            // Asking for slack keeps a nearly full heap from being collected again at every step.
            if (used() + bytes > 0.9 * bytes()) {
                throw new Shortage(Refusal.explain(tooLarge(what)));
            }
        }
    }

    /** For work of which it is only known that it needs more than there is. */
    public static Refusal tooLarge(String what) {
        return tooLarge(what, 1.5 * bytes());
    }

    /** It advises a larger heap only if this machine has the memory for one that holds the bytes {@code needed}. */
    public static Refusal tooLarge(String what, double needed) {
        return tooLarge(what, needed, Runtime.getRuntime().maxMemory(), machine());
    }

    static Refusal tooLarge(String what, double needed, long heap, long machine) {
        double gigabytes = Math.ceil(Math.max(SPARE * needed / USABLE, 2.0 * heap) / (1 << 30));
        return new Refusal(what + " is too large for the " + (heap >> 20)
                + " MB of memory that Java may use. Try a smaller n or L"
                + (gigabytes * (1 << 30) <= USABLE * machine
                        ? ", or give Java more with -Xmx" + (long) gigabytes + "g."
                        : "."));
    }

    /** Its memory, or 0 if Java cannot tell. */
    private static long machine() {
        return ModuleLayer.boot().findModule("jdk.management").isPresent()
                        && ManagementFactory.getOperatingSystemMXBean() instanceof OperatingSystemMXBean system
                ? system.getTotalMemorySize()
                : 0;
    }

    private static long used() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
