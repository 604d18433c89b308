package uturn.work;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Temporary files and folders that do not outlive their process for long. An orderly exit or Ctrl+C deletes them. What a
 * killed process leaves is deleted by the next that makes a draft in the same folder.
 */
public final class Drafts {
    /** Group 1 is the process. Older releases did not name it. */
    private static final Pattern NAME =
            Pattern.compile("\\.uturn-(?:(\\d{1,18})-)?\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}\\.tmp");

    /** A process of the same number may be another by then. */
    private static final Duration LONGEST_WRITE = Duration.ofDays(1);

    private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

    static {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> OPEN.forEach(Drafts::discard), "uturn-drafts"));
        } catch (IllegalStateException alreadyEnding) {
            // The next write will clear up.
        }
    }

    private Drafts() {}

    public static Path file(Path parent) throws IOException {
        return made(Files.createFile(name(parent)), parent);
    }

    /** It may hold files, but no folders. */
    public static Path folder(Path parent) throws IOException {
        return made(Files.createDirectory(name(parent)), parent);
    }

    /** Keeps off a process on another computer that shares the folder, to which this one looks dead. */
    public static void lock(FileOutputStream draft) {
        try {
            draft.getChannel().tryLock();
        } catch (IOException noLocksHere) {
            // The write does not depend on it.
        }
    }

    /** Deletes a draft, if it is still there. */
    public static void discard(Path draft) {
        try {
            if (Files.isDirectory(draft, LinkOption.NOFOLLOW_LINKS)) {
                try (DirectoryStream<Path> files = Files.newDirectoryStream(draft)) {
                    for (Path file : files) {
                        Files.delete(file);
                    }
                }
            }
            Files.deleteIfExists(draft);
            OPEN.remove(draft);
        } catch (IOException | DirectoryIteratorException inUse) {
            // Windows keeps a loaded library. A later process will delete it.
        }
    }

    private static Path name(Path parent) {
        return parent.resolve(".uturn-" + ProcessHandle.current().pid() + "-" + UUID.randomUUID() + ".tmp");
    }

    private static Path made(Path draft, Path parent) {
        OPEN.add(draft);
        try (DirectoryStream<Path> others = Files.newDirectoryStream(parent, ".uturn-*.tmp")) {
            for (Path other : others) {
                if (!OPEN.contains(other) && isAbandoned(other, draft)) {
                    discard(other);
                }
            }
        } catch (IOException | DirectoryIteratorException cannotList) {
            // A folder may allow writing but not reading.
        }
        return draft;
    }

    /** Only what belongs to the owner of {@code own} is touched. */
    private static boolean isAbandoned(Path draft, Path own) {
        Matcher name = NAME.matcher(String.valueOf(draft.getFileName()));
        try {
            if (!name.matches()
                    || !Files.getOwner(draft, LinkOption.NOFOLLOW_LINKS).equals(Files.getOwner(own))) {
                return false;
            }
            boolean ended = name.group(1) != null
                    && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty();
            if (!Files.isRegularFile(draft, LinkOption.NOFOLLOW_LINKS)) {
                return ended;
            }
            Instant written = Files.getLastModifiedTime(draft).toInstant();
            return (ended || written.plus(LONGEST_WRITE).isBefore(Instant.now())) && !isLocked(draft);
        } catch (IOException | UnsupportedOperationException unknown) {
            return false;
        }
    }

    private static boolean isLocked(Path draft) {
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            return channel.tryLock() == null;
        } catch (IOException noLocksHere) {
            return false;
        }
    }
}
