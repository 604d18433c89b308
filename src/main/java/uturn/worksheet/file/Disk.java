package uturn.worksheet.file;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import uturn.work.Drafts;
import uturn.work.Refusal;
import uturn.worksheet.Worksheet;

/** Reads text however an editor saved it, and writes files so that a failure leaves the old one whole. */
public final class Disk {
    /** Writes a file's bytes. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private static final int MOST_LESSON_BYTES = 32 << 20;

    private Disk() {}

    public static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new Refusal(
                    Refusal.quote(name) + " cannot be a file's name here. If it has accents, use a UTF-8 locale.", e);
        }
    }

    /** For a file that this program wrote, which needs no note. */
    public static Worksheet open(Path file) {
        return read(file, Format::read, note -> {});
    }

    public static void save(Worksheet sheet, Path file) {
        byte[] bytes = Format.write(sheet).getBytes(StandardCharsets.UTF_8);
        if (bytes.length > Format.MOST_BYTES) {
            throw new Refusal(
                    "Cannot write " + name(file) + ": a worksheet may take 1 MB. Shorten the longest numbers.");
        }
        write(file, out -> out.write(bytes));
    }

    public static void save(Contents contents, Path file) {
        if (contents instanceof Contents.Sheet single) {
            save(single.sheet(), file);
            return;
        }
        byte[] bytes = ((Lesson) contents).write().getBytes(StandardCharsets.UTF_8);
        if (bytes.length > MOST_LESSON_BYTES) {
            throw new Refusal(
                    "Cannot write " + name(file) + ": a lesson may take 32 MB. Remove steps with very large lattices.");
        }
        write(file, out -> out.write(bytes));
    }

    public static Lesson openLesson(Path file, Consumer<String> notes) {
        return readLong(file, text -> Lesson.read(text, notes), notes);
    }

    /** Any refusal names the file, and so does a note on its encoding. */
    public static <T> T read(Path file, Function<String, T> reader, Consumer<String> notes) {
        return read(file, Format.MOST_BYTES, "worksheet", reader, notes);
    }

    /** The same for what may be a lesson, which holds many worksheets. */
    public static <T> T readLong(Path file, Function<String, T> reader, Consumer<String> notes) {
        return read(file, MOST_LESSON_BYTES, "lesson", reader, notes);
    }

    private static <T> T read(Path file, int most, String kind, Function<String, T> reader, Consumer<String> notes) {
        try (InputStream in = Files.newInputStream(file)) {
            // A figure may be far larger than the worksheet, which every format puts at its start.
            byte[] bytes = in.readNBytes(most + Format.MOST_BYTES);
            // Of a figure or a document, only lines in ASCII matter, whatever the rest is in.
            String ascii = new String(bytes, StandardCharsets.ISO_8859_1);
            if ((ascii.startsWith("%PDF") || ascii.startsWith("PNG", 1)) && !Embedding.isIn(ascii)) {
                throw new Refusal(
                        "It carries no worksheet. Only a figure that this program exported does, until another program saves it again.");
            }
            String text = Embedding.isIn(ascii)
                    ? ascii
                    : Encodings.decode(bytes, note -> notes.accept("Opened " + name(file) + ". " + note));
            if (bytes.length > most && Json.isObject(text)) {
                throw new Refusal("It is larger than " + (most >> 20) + " MB, the limit for a " + kind + ".");
            }
            return reader.apply(text);
        } catch (IOException e) {
            throw new Refusal(
                    "Cannot open " + name(file) + ": "
                            + (Files.isDirectory(file) ? "it is a folder" : reason(e, "there is no such file")) + ".",
                    e);
        } catch (Refusal e) {
            throw new Refusal("Cannot open " + name(file) + ". " + e.getMessage(), e);
        }
    }

    public static void write(Path file, Content content) {
        try {
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            if (Files.exists(target) && !(Files.isRegularFile(target) && Files.isWritable(target))) {
                throw new Refusal("Cannot write " + name(file) + ": "
                        + (Files.isRegularFile(target)
                                ? "it is read-only."
                                : "it is a folder or a device, not a file."));
            }
            Path draft = Drafts.file(Objects.requireNonNull(target.getParent()));
            try {
                try (FileOutputStream stream = new FileOutputStream(draft.toFile())) {
                    Drafts.lock(stream);
                    OutputStream out = new BufferedOutputStream(stream);
                    content.writeTo(out);
                    out.flush();
                    stream.getFD().sync();
                }
                if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Drafts.discard(draft);
            }
        } catch (UncheckedIOException e) {
            throw cannotWrite(file, Objects.requireNonNull(e.getCause()));
        } catch (IOException e) {
            throw cannotWrite(file, e);
        }
    }

    private static Refusal cannotWrite(Path file, IOException e) {
        return new Refusal("Cannot write " + name(file) + ": " + reason(e, "its folder does not exist") + ".", e);
    }

    private static String reason(IOException e, String missing) {
        if (e instanceof NoSuchFileException || e instanceof AccessDeniedException) {
            return e instanceof NoSuchFileException ? missing : "permission is denied";
        }
        return String.valueOf(e instanceof FileSystemException system ? system.getReason() : e.getMessage())
                .toLowerCase(Locale.ROOT);
    }

    private static String name(Path file) {
        return "“" + Objects.requireNonNullElse(file.getFileName(), file) + "”";
    }
}
