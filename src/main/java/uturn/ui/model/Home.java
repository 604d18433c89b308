package uturn.ui.model;

import java.io.File;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import uturn.work.Refusal;
import uturn.worksheet.Disk;
import uturn.worksheet.Worksheet;

/** What the program keeps between starts: the theme, recent files, and a copy of the worksheet in case of a crash. */
public final class Home {
    private static final int MOST_RECENT = 8;
    private static final Pattern RECOVERY = Pattern.compile("recovery-(\\d{1,18})\\.uturn");

    private final Path folder;
    private final Properties settings = new Properties();
    private final ScheduledExecutorService writer = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "uturn-home");
        thread.setDaemon(true);
        return thread;
    });
    private Future<?> pending = CompletableFuture.completedFuture(0);

    public Home(Path folder) {
        this.folder = folder;
        try (Reader in = Files.newBufferedReader(folder.resolve("settings.properties"))) {
            settings.load(in);
        } catch (IOException | IllegalArgumentException e) {
            settings.clear();
        }
    }

    public static Path usualFolder() {
        return Path.of(System.getProperty("uturn.home", System.getProperty("user.home") + "/.uturn-explorer"));
    }

    public boolean isDark() {
        return Boolean.parseBoolean(settings.getProperty("dark"));
    }

    public void setDark(boolean dark) {
        set("dark", Boolean.toString(dark));
    }

    public List<String> recent() {
        return settings.getProperty("recent", "").lines().toList();
    }

    public void addRecent(Path file) {
        set(
                "recent",
                Stream.concat(Stream.of(file.toAbsolutePath().toString()), recent().stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .collect(Collectors.joining("\n")));
    }

    /** Writes the copy shortly after the last of a burst of changes. */
    public void keep(Worksheet sheet) {
        pending.cancel(false);
        if (!writer.isShutdown()) {
            pending = writer.schedule(() -> quietly(() -> Disk.save(sheet, ownCopy())), 300, TimeUnit.MILLISECONDS);
        }
    }

    /** The newest copy that a program which is no longer running has left behind. */
    public Optional<Path> orphan() {
        File[] files = folder.toFile().listFiles();
        return Stream.of(files == null ? new File[0] : files)
                .filter(file -> {
                    Matcher name = RECOVERY.matcher(file.getName());
                    long owner = name.matches() ? Long.parseLong(name.group(1)) : -1;
                    return owner >= 0
                            && (owner == ProcessHandle.current().pid()
                                    || ProcessHandle.of(owner).isEmpty());
                })
                .max(Comparator.comparingLong(File::lastModified))
                .map(File::toPath);
    }

    public void discard(Path copy) {
        quietly(() -> Files.deleteIfExists(copy));
    }

    /** An orderly end leaves no copy. */
    public void close() {
        pending.cancel(false);
        writer.shutdown();
        quietly(() -> writer.awaitTermination(2, TimeUnit.SECONDS));
        discard(ownCopy());
    }

    private Path ownCopy() {
        return folder.resolve("recovery-" + ProcessHandle.current().pid() + ".uturn");
    }

    private void set(String key, String value) {
        settings.setProperty(key, value);
        writer.execute(() -> quietly(() -> Disk.write(
                folder.resolve("settings.properties"),
                out -> settings.store(new OutputStreamWriter(out, StandardCharsets.UTF_8), null))));
    }

    private interface Chore {
        void run() throws IOException, InterruptedException;
    }

    private void quietly(Chore chore) {
        try {
            Files.createDirectories(folder);
            chore.run();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (IOException | Refusal ignored) {
            // These are conveniences. A home folder that cannot be written must not get in the user's way.
        }
    }
}
