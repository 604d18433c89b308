package uturn.desktop;

/** A kind of operating system. */
public enum Desktop {
    WINDOWS,
    MAC,
    LINUX,
    OTHER;

    public static Desktop current() {
        return named(System.getProperty("os.name"));
    }

    /** From Java's {@code os.name}. */
    public static Desktop named(String name) {
        if (name.startsWith("Windows")) {
            return WINDOWS;
        }
        if (name.startsWith("Mac")) {
            return MAC;
        }
        return name.startsWith("Linux") ? LINUX : OTHER;
    }
}
