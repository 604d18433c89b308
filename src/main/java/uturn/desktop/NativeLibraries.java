package uturn.desktop;

import java.io.File;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * Gives JavaFX the native libraries of this system and processor. Those of two processors have the same names, so the
 * jar keeps each set in a zip of its own: see {@code packaging/javafx.xml}.
 */
public final class NativeLibraries {
    private static final String SEARCH_PATH = "java.library.path";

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

    /** Outside the jar there is nothing to do: Maven has chosen a JavaFX that brings its own. */
    public static void install(Path cache) throws IOException {
        Optional<URL> zip = platform(Desktop.current(), System.getProperty("os.arch"))
                .map(platform -> NativeLibraries.class.getResource("/natives/" + platform + ".zip"));
        if (zip.isPresent()) {
            // Java has already read this property, but JavaFX reads it again for each library.
            System.setProperty(
                    SEARCH_PATH, unpack(zip.get(), cache) + File.pathSeparator + System.getProperty(SEARCH_PATH, ""));
        }
    }

    /** Returns the folder. It is named by the zip's checksum, so versions and processors can share one cache. */
    static Path unpack(URL zip, Path cache) throws IOException {
        long checksum = ((JarURLConnection) zip.openConnection()).getJarEntry().getCrc();
        Path folder = cache.resolve(Long.toHexString(checksum)).toAbsolutePath();
        if (Files.isDirectory(folder)) {
            return folder;
        }
        Path draft;
        try {
            draft = Files.createTempDirectory(Files.createDirectories(cache), "draft");
        } catch (IOException readOnlyHome) {
            return unzipForThisRun(zip, Files.createTempDirectory("uturn"));
        }
        unzipForThisRun(zip, draft);
        try {
            // The folder appears whole or not at all, so a start that is cut short cannot spoil the next.
            return Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException anotherStartWasFirst) {
            return draft.toAbsolutePath();
        }
    }

    private static Path unzipForThisRun(URL zip, Path folder) throws IOException {
        folder.toFile().deleteOnExit();
        try (ZipInputStream in = new ZipInputStream(zip.openStream())) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                Path library = folder.resolve(new File(entry.getName()).getName());
                library.toFile().deleteOnExit();
                Files.copy(in, library);
            }
        }
        return folder;
    }
}
