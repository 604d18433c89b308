package uturn.ui.model;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import uturn.work.Refusal;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Disk;
import uturn.worksheet.file.Lesson;

/** A copy of the user's worksheet or lecture in case of a crash, with the name of its file beside it. */
public final class Recovery<T> {
    /** {@code inFile} is what its file holds now, if that can be read. */
    public record Restored<T>(T content, Optional<Path> file, Optional<T> inFile) {}

    private record Copy<T>(T content, Optional<Path> file) {}

    private static final Pattern NAME = Pattern.compile("recovery-(\\d{1,18})(?:-\\w+)?\\.\\w+");

    private final BackgroundWriter writer;
    private final Path own;
    private final AtomicReference<Copy<T>> unwritten = new AtomicReference<>();
    private Optional<Path> orphan;
    private final Function<Path, T> open;
    private final BiConsumer<T, Path> save;

    private Recovery(Path folder, String extension, Function<Path, T> open, BiConsumer<T, Path> save) {
        this.open = open;
        this.save = save;
        writer = new BackgroundWriter(folder);
        // A later start may get the same process number, and must not write over the copy that it offers.
        own = folder.resolve(
                "recovery-" + ProcessHandle.current().pid() + "-" + Long.toHexString(System.nanoTime()) + extension);
        File[] files = folder.toFile().listFiles();
        orphan = Stream.of(files == null ? new File[0] : files)
                .filter(file -> file.getName().endsWith(extension) && isOrphan(file))
                .max(Comparator.comparingLong(File::lastModified))
                .map(File::toPath);
    }

    public static Recovery<Worksheet> ofWorksheet(Path folder) {
        return new Recovery<>(folder, ".uturn", Disk::open, Disk::save);
    }

    public static Recovery<Lesson> ofLecture(Path folder) {
        return new Recovery<>(folder, ".json", file -> Disk.openLesson(file, note -> {}), Disk::save);
    }

    /** Writes the copy within a moment, and no more often than that however many changes come. */
    public void keep(T content, Optional<Path> file) {
        if (unwritten.getAndSet(new Copy<>(content, file)) == null) {
            writer.later(300, () -> write(unwritten.getAndSet(null)));
        }
    }

    /** There is nothing left to lose. */
    public void forget() {
        unwritten.set(null);
        writer.later(0, () -> delete(own));
    }

    /** Whether a program that is no longer running has left a copy behind. */
    public boolean hasOrphan() {
        return orphan.isPresent();
    }

    /** Reads that copy, which stays where it is. */
    public Restored<T> read() {
        Path copy = orphan.orElseThrow();
        T content;
        try {
            content = open.apply(copy);
        } catch (Refusal e) {
            throw new Refusal(e.getMessage() + " The copy is kept as " + copy.toAbsolutePath() + ".", e);
        }
        Optional<Path> file = Optional.empty();
        try {
            file = Optional.of(Disk.path(Files.readString(nameFile(copy))));
            return new Restored<>(content, file, Optional.of(open.apply(file.get())));
        } catch (IOException | Refusal e) {
            return new Restored<>(content, file, Optional.empty());
        }
    }

    /** The old copy goes only once there is a new one. */
    public void adopt(Restored<T> restored) {
        Path old = orphan.orElseThrow();
        orphan = Optional.empty();
        writer.later(0, () -> {
            write(new Copy<>(restored.content(), restored.file()));
            delete(old);
        });
    }

    public void discard() {
        orphan.ifPresent(copy -> writer.quietly(() -> delete(copy)));
        orphan = Optional.empty();
    }

    /** An orderly end leaves no copy. */
    public void close() {
        writer.close();
        writer.quietly(() -> delete(own));
    }

    private void write(@Nullable Copy<T> copy) throws IOException {
        if (copy != null) {
            // In this order, a crash between the steps never pairs a worksheet with another one's file.
            Optional<String> name =
                    copy.file().map(file -> file.toAbsolutePath().toString());
            boolean renamed = !name.equals(
                    Files.exists(nameFile(own)) ? Optional.of(Files.readString(nameFile(own))) : Optional.empty());
            if (renamed) {
                Files.deleteIfExists(nameFile(own));
            }
            save.accept(copy.content(), own);
            if (renamed && name.isPresent()) {
                Disk.write(nameFile(own), out -> out.write(name.get().getBytes(StandardCharsets.UTF_8)));
            }
        }
    }

    private static boolean isOrphan(File file) {
        Matcher name = NAME.matcher(file.getName());
        return name.matches()
                && ProcessHandle.of(Long.parseLong(name.group(1)))
                        .filter(owner -> !owner.equals(ProcessHandle.current()))
                        // A process that started after the copy was written has only inherited the number.
                        .filter(owner -> owner.info()
                                        .startInstant()
                                        .orElse(Instant.EPOCH)
                                        .toEpochMilli()
                                <= file.lastModified() + 2000)
                        .isEmpty();
    }

    private static void delete(Path copy) throws IOException {
        Files.deleteIfExists(copy);
        Files.deleteIfExists(nameFile(copy));
    }

    private static Path nameFile(Path copy) {
        return copy.resolveSibling(copy.getFileName() + ".name");
    }
}
