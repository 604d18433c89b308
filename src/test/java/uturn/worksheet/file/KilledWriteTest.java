package uturn.worksheet.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import uturn.ChildJava;

class KilledWriteTest {
    @TempDir
    Path logs;

    @TempDir
    Path folder;

    /** Ends in the middle of a write: as after Ctrl+C, or as after a kill, when no hook runs. */
    public static final class Writer {
        private Writer() {}

        public static void main(String[] args) {
            Disk.write(Path.of(args[0]), out -> {
                if (args[1].equals("kill")) {
                    Runtime.getRuntime().halt(9);
                }
                System.exit(2);
            });
        }
    }

    @Test
    void anInterruptedProcessLeavesNothing() throws Exception {
        assertThat(ChildJava.run(logs, 50, Writer.class, folder + "/a", "interrupt")
                        .status())
                .isEqualTo(2);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void theNextWriteClearsUpAfterAKilledOne() throws Exception {
        ChildJava.run(logs, 50, Writer.class, folder + "/a", "kill");
        assertThat(folder.toFile().list()).hasSize(1);
        Disk.write(folder.resolve("b"), out -> out.write(1));
        assertThat(folder.toFile().list()).containsExactly("b");
    }

    @Test
    void aRunningWriteAndTheUsersFilesAreLeftAlone() throws IOException {
        FileTime old = FileTime.from(Instant.now().minus(Duration.ofDays(2)));
        Path users = Files.setLastModifiedTime(Files.createFile(folder.resolve(".uturn-notes.tmp")), old);
        Path stale = Files.setLastModifiedTime(
                Files.createFile(folder.resolve(".uturn-" + UUID.randomUUID() + ".tmp")), old);
        Path running = Files.createFile(
                folder.resolve(".uturn-" + ProcessHandle.current().pid() + "-" + UUID.randomUUID() + ".tmp"));
        Disk.write(folder.resolve("a"), outer -> Disk.write(folder.resolve("b"), out -> out.write(1)));
        assertThat(List.of(users, running, folder.resolve("a"))).allMatch(Files::exists);
        assertThat(stale).doesNotExist();
    }
}
