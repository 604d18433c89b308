package uturn.desktop;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What differs between systems while the window starts, and what to advise if it does not. */
public final class Startup {
    /** JavaFX's words, and the linker's. Its own library "glassgtk3" is no part of GTK. */
    private static final Pattern GTK = Pattern.compile("load glass GTK|GTK version|libg[td]k-3\\.so");

    private static final Pattern SYSTEM_LIBRARY = Pattern.compile("\\b(lib[\\w+.-]+\\.so\\.\\d+): cannot open");

    private Startup() {}

    /** On macOS, a headless Java2D that comes first keeps JavaFX from registering the application. */
    public static boolean mayDrawBeforeJavaFx(Desktop desktop) {
        return desktop != Desktop.MAC;
    }

    /**
     * A sentence after a space, or nothing if the cause is not known.
     *
     * @param builtIn whether the JavaFX in use is this Java's own
     * @param libraries where the jar's libraries were unpacked
     */
    public static String advice(
            Desktop desktop, String processor, boolean builtIn, Optional<Path> libraries, Throwable failure) {
        String causes = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(20)
                .map(Throwable::toString)
                .collect(Collectors.joining("\n"));
        Matcher lacking = SYSTEM_LIBRARY.matcher(causes);
        if (!builtIn && NativeLibraries.platform(desktop, processor).isEmpty()) {
            return " It needs a 64-bit Java on Windows (x64, even on an ARM computer), macOS or Linux. This Java is for "
                    + processor + ".";
        } else if (GTK.matcher(causes).find()) {
            return " It needs GTK 3: on Debian or Ubuntu, install libgtk-3-0.";
        } else if (lacking.find()) {
            return " It needs the system's library " + lacking.group(1) + ".";
        } else if (builtIn) {
            return " This Java has a JavaFX of its own, which hides the program’s. Try a Java without one, such as Temurin.";
        }
        return libraries
                .filter(any -> causes.contains("UnsatisfiedLinkError") || causes.contains("No toolkit found"))
                .map(
                        folder -> " The libraries in " + folder
                                + " could not be loaded. The next start unpacks them again."
                                + " If that fails too, a virus scanner or a rule against running programs from that folder may be the cause.")
                .orElse("");
    }
}
