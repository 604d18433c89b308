package uturn.work;

/** Turns a computation that would exhaust the heap into a refusal, while there is still room to say so. */
public final class Budget {
    /** The rest is for the window, and for the collector to work in. */
    private static final double USABLE = 0.8;

    private Budget() {}

    /** The most that one computation could ever hold. */
    public static long bytes() {
        return (long) (Runtime.getRuntime().maxMemory() * USABLE);
    }

    /** Call before allocating about this many bytes for {@code what}, which starts a sentence. */
    public static void reserve(double bytes, String what) {
        if (bytes > bytes()) {
            throw tooLarge(what);
        }
        if (used() + bytes > bytes()) {
            System.gc();
            // Asking for slack keeps a nearly full heap from being collected again at every step.
            if (used() + bytes > 0.9 * bytes()) {
                throw new Shortage(Refusal.explain(tooLarge(what)));
            }
        }
    }

    public static Refusal tooLarge(String what) {
        return new Refusal(
                what + " is too large for the " + (Runtime.getRuntime().maxMemory() >> 20)
                        + " MB of memory that Java may use. Try a smaller n or L, or give Java more with -Xmx.");
    }

    private static long used() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
