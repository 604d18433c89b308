package uturn.desktop;

import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;
import uturn.work.Drafts;
import uturn.work.ErrorLog;

/**
 * Gives JavaFX the native libraries of this system and processor. Those of two processors have the same names, so the jar
 * keeps each set in a zip of its own: see {@code packaging/javafx.xml}.
 */
public final class NativeLibraries {
    private static final String SEARCH_PATH = "java.library.path";

    /** A line for each library, with its size and its name. With it a start can check the folder and not open the zip. */
    private static final String CONTENTS = "contents.txt";

    private NativeLibraries() {}

    /** JavaFX's name for a platform, if it has libraries for it. {@code processor} is Java's {@code os.arch}. */
    public static Optional<String> platform(Desktop desktop, String processor) {
        boolean intel = processor.equals("amd64") || processor.equals("x86_64");
        if (!intel && !processor.equals("aarch64")) {
            return Optional.empty();
        }
        return switch (desktop) {
            case WINDOWS -> intel ? Optional.of("win") : Optional.empty();
            case MAC -> Optional.of(intel ? "mac" : "mac-aarch64");
            case LINUX -> Optional.of(intel ? "linux" : "linux-aarch64");
            case OTHER -> Optional.empty();
        };
    }

    /** Whether this Java has a JavaFX of its own, which hides the jar's and must not be given the jar's libraries. */
    public static boolean areBuiltIn() {
        return ModuleLayer.boot().findModule("javafx.graphics").isPresent();
    }

    /** Returns their folder. Outside the jar there is none: Maven has chosen a JavaFX that brings its own. */
    public static Optional<Path> install(Path cache) throws IOException {
        Desktop desktop = Desktop.current();
        Optional<URL> zip = platform(desktop, System.getProperty("os.arch"))
                .filter(any -> !areBuiltIn())
                .map(platform -> NativeLibraries.class.getResource("/natives/" + platform + ".zip"));
        if (zip.isEmpty()) {
            return Optional.empty();
        }
        Charset codePage = Terminal.charset(System.getProperty("sun.jnu.encoding", "UTF-8"));
        Path folder = unpack(
                zip.get(),
                cache,
                spares(desktop, System.getProperty("java.io.tmpdir"), System::getenv),
                place -> canLoadFrom(desktop, codePage, place.toAbsolutePath().toString()));
        // Java has already read this property, but JavaFX reads it again for each library.
        System.setProperty(SEARCH_PATH, folder + File.pathSeparator + System.getProperty(SEARCH_PATH, ""));
        return Optional.of(folder);
    }

    /** Makes the next start compare every byte, after a library that looked whole has failed to load. */
    public static void distrust(Path folder) {
        try {
            Files.deleteIfExists(folder.resolve(CONTENTS));
        } catch (IOException e) {
            ErrorLog.write(e);
        }
    }

    /** Java names a library to Windows in the system's code page (JDK-8195129), and JavaFX splits its search path. */
    static boolean canLoadFrom(Desktop desktop, Charset codePage, String folder) {
        return desktop == Desktop.WINDOWS
                ? !folder.contains(";") && codePage.newEncoder().canEncode(folder)
                : !folder.contains(":");
    }

    /** Where to unpack for one run. On Windows the temporary folder is inside the home folder, and may share its fault. */
    static List<String> spares(Desktop desktop, String temporary, UnaryOperator<@Nullable String> environment) {
        List<String> places = new ArrayList<>(List.of(temporary));
        if (desktop == Desktop.WINDOWS) {
            Stream.of("ProgramData", "PUBLIC")
                    .map(environment)
                    .filter(Objects::nonNull)
                    .forEach(places::add);
        }
        return places;
    }

    /** Returns the folder. In the cache it is named by the zip's checksum, so versions and processors can share one. */
    static Path unpack(URL zip, Path cache, List<String> spares, Predicate<Path> loadable) throws IOException {
        long checksum = ((JarURLConnection) zip.openConnection()).getJarEntry().getCrc();
        Path folder = cache.resolve(Long.toHexString(checksum)).toAbsolutePath();
        IOException failure =
                new IOException("The libraries cannot be loaded from " + cache + " or " + String.join(" or ", spares));
        try {
            if (loadable.test(folder)) {
                if (!isWhole(folder)) {
                    mend(zip, folder, cache);
                }
                return folder;
            }
        } catch (IOException readOnlyOrInUse) {
            failure.addSuppressed(readOnlyOrInUse);
        }
        for (String spare : spares) {
            try {
                if (loadable.test(Path.of(spare))) {
                    // Others can write there too, so the folder is new each time, under a name that they cannot
                    // foresee.
                    return unzip(zip, Drafts.folder(Path.of(spare))).toAbsolutePath();
                }
            } catch (IOException e) {
                failure.addSuppressed(e);
            }
        }
        throw failure;
    }

    private static boolean isWhole(Path folder) {
        try {
            List<String> lines = Files.readAllLines(folder.resolve(CONTENTS));
            for (String line : lines) {
                if (!line.equals(describe(folder.resolve(line.substring(line.indexOf(' ') + 1))))) {
                    return false;
                }
            }
            return !lines.isEmpty();
        } catch (IOException | InvalidPathException missing) {
            return false;
        }
    }

    /** Each file appears whole or not at all, and a sound one is left alone, because another start may be using it. */
    private static void mend(URL zip, Path folder, Path cache) throws IOException {
        Files.createDirectories(folder);
        Path draft = Drafts.folder(cache);
        try (Stream<Path> files = Files.list(unzip(zip, draft))) {
            for (Path fresh : files.toList()) {
                Path kept = folder.resolve(fresh.getFileName());
                if (!Files.exists(kept) || Files.mismatch(fresh, kept) >= 0) {
                    Files.move(fresh, kept, StandardCopyOption.ATOMIC_MOVE);
                }
            }
        } finally {
            Drafts.discard(draft);
        }
    }

    private static Path unzip(URL zip, Path folder) throws IOException {
        List<String> contents = new ArrayList<>();
        try (ZipInputStream in = new ZipInputStream(zip.openStream())) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                Path library = folder.resolve(new File(entry.getName()).getName());
                Files.copy(in, library);
                contents.add(describe(library));
            }
        }
        Files.write(folder.resolve(CONTENTS), contents);
        return folder;
    }

    private static String describe(Path library) throws IOException {
        return Files.size(library) + " " + library.getFileName();
    }
}
