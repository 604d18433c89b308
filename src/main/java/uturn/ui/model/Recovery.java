package uturn.ui.model;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import uturn.work.Refusal;
import uturn.worksheet.file.Contents;
import uturn.worksheet.file.Disk;

/** A copy of the document in case of a crash, with the name of its file beside it. */
final class Recovery {
    /** {@code inFile} is what its file holds now, if that can be read. */
    record Restored(Contents contents, Optional<Path> file, Optional<Contents> inFile) {}

    private record Copy(Contents contents, Optional<Path> file) {}

    private static final Pattern NAME = Pattern.compile("recovery-(\\d{1,18})(?:-\\w+)?\\.(?:uturn|json)");

    private final BackgroundWriter writer;
    private final Path folder;

    /** A later start may get the same process number, and must not write over the copy that it offers. */
    private final String stem = "recovery-" + ProcessHandle.current().pid() + "-" + Long.toHexString(System.nanoTime());

    private final AtomicReference<Copy> unwritten = new AtomicReference<>();

    /** What programs that are no longer running have left behind, newest first. */
    private final Deque<Path> orphans = new ArrayDeque<>();

    private volatile Optional<Path> own = Optional.empty();
    private Optional<Copy> kept = Optional.empty();

    Recovery(Path folder) {
        this.folder = folder;
        writer = new BackgroundWriter(folder);
        File[] files = folder.toFile().listFiles();
        Stream.of(files == null ? new File[0] : files)
                .filter(Recovery::isOrphan)
                .sorted(Comparator.comparingLong(File::lastModified))
                .map(File::toPath)
                .forEach(orphans::push);
    }

    /** Writes the copy within a moment, and no more often than that however many changes come. */
    void keep(Contents contents, Optional<Path> file) {
        Copy copy = new Copy(contents, file);
        if (!kept.equals(Optional.of(copy))) {
            kept = Optional.of(copy);
            if (unwritten.getAndSet(copy) == null) {
                writer.later(300, () -> write(unwritten.getAndSet(null)));
            }
        }
    }

    /** Of the orphan that is on offer. */
    Optional<String> orphanKind() {
        return Optional.ofNullable(orphans.peek())
                .map(copy -> copy.toString().endsWith(".json") ? "lecture" : "worksheet");
    }

    /** Reads that copy, which stays where it is. */
    Restored read() {
        Path copy = orphans.getFirst();
        Contents contents;
        try {
            contents = open(copy);
        } catch (Refusal e) {
            throw new Refusal(e.getMessage() + " The copy is kept as " + copy.toAbsolutePath() + ".", e);
        }
        Optional<Path> file = Optional.empty();
        try {
            file = Optional.of(Disk.path(Files.readString(nameFile(copy))));
            return new Restored(contents, file, Optional.of(open(file.get())));
        } catch (IOException | Refusal e) {
            return new Restored(contents, file, Optional.empty());
        }
    }

    /** The old copy goes only once there is a new one. */
    void adopt(Restored restored) {
        Path old = orphans.pop();
        writer.later(0, () -> {
            write(new Copy(restored.contents(), restored.file()));
            delete(old);
        });
    }

    void discard() {
        Path old = orphans.pop();
        writer.quietly(() -> delete(old));
    }

    /** An orderly end leaves no copy. */
    void close() {
        writer.close();
        own.ifPresent(copy -> writer.quietly(() -> delete(copy)));
    }

    private static Contents open(Path file) {
        return new Reading.OfFile(file.toString()).compute().contents();
    }

    private void write(@Nullable Copy copy) throws IOException {
        if (copy == null) {
            return;
        }
        Path path = folder.resolve(stem + copy.contents().extension());
        // In this order, a crash between the steps never pairs a document with another one's file.
        Optional<String> name = copy.file().map(file -> file.toAbsolutePath().toString());
        boolean renamed = !name.equals(
                Files.exists(nameFile(path)) ? Optional.of(Files.readString(nameFile(path))) : Optional.empty());
        if (renamed) {
            Files.deleteIfExists(nameFile(path));
        }
        Disk.save(copy.contents(), path);
        Optional<Path> otherKind = own.filter(before -> !before.equals(path));
        own = Optional.of(path);
        if (otherKind.isPresent()) {
            delete(otherKind.get());
        }
        if (renamed && name.isPresent()) {
            Disk.write(nameFile(path), out -> out.write(name.get().getBytes(StandardCharsets.UTF_8)));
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
