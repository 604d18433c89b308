package uturn;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uturn.desktop.Desktop;
import uturn.desktop.FailureDialog;
import uturn.desktop.NativeLibraries;
import uturn.worksheet.file.Assets;

/** The finished jar: what is in it for each platform, and how it starts on this one. */
class JarIT {
    private static final File JAR = new File("target/uturn.jar");

    @TempDir
    Path folder;

    /** The last two columns are a place in the library's header, and the bytes there that name its processor. */
    @ParameterizedTest
    @CsvSource({
        "Windows 11, amd64, win/WinApplication, glass.dll, -1, 504500006486",
        "Mac OS X, x86_64, mac/MacApplication, libglass.dylib, 4, 07000001",
        "Mac OS X, aarch64, mac/MacApplication, libglass.dylib, 4, 0c000001",
        "Linux, amd64, gtk/GtkApplication, libglass.so, 18, 3e00",
        "Linux, aarch64, gtk/GtkApplication, libglass.so, 18, b700"
    })
    void hasBothJavaFxsForEachPlatform(
            String system, String processor, String toolkit, String library, int place, String code)
            throws IOException {
        String platform =
                NativeLibraries.platform(Desktop.named(system), processor).orElseThrow();
        try (ZipFile jar = new ZipFile(JAR)) {
            for (String prefix : List.of("", "META-INF/versions/23/")) {
                assertThat(jar.getEntry(prefix + "com/sun/glass/ui/" + toolkit + ".class"))
                        .isNotNull();
                byte[] bytes = find(jar.getInputStream(jar.getEntry(prefix + "natives/" + platform + ".zip")), library);
                // A DLL says at byte 60 where its header is.
                int at = place >= 0
                        ? place
                        : ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(60);
                assertThat(HexFormat.of().formatHex(bytes, at, at + code.length() / 2))
                        .isEqualTo(code);
            }
        }
    }

    @Test
    void java17SeesOnlyClassesThatItCanLoadAndNoLooseLibrary() throws IOException {
        try (JarFile jar = new JarFile(JAR, false, ZipFile.OPEN_READ, Runtime.Version.parse("17"))) {
            assertThat(jar.isMultiRelease()).isTrue();
            for (ZipEntry entry : jar.versionedStream().toList()) {
                // JavaFX would take such a library, whatever its processor.
                assertThat(entry.getName()).doesNotMatch(".*\\.(so|dll|dylib)");
                if (entry.getName().endsWith(".class")) {
                    try (InputStream in = jar.getInputStream(entry)) {
                        assertThat(in.readNBytes(8)[7]).as(entry.getName()).isLessThanOrEqualTo((byte) 61);
                    }
                }
            }
        }
    }

    @Test
    void hasEveryLicenseThatTheNoticesName() throws IOException {
        List<String> named = Pattern.compile("[\\w-]+\\.txt")
                .matcher(Assets.text("assets/NOTICES.txt"))
                .results()
                .map(MatchResult::group)
                .toList();
        try (ZipFile jar = new ZipFile(JAR)) {
            assertThat(named).isNotEmpty().allMatch(name -> jar.getEntry("uturn/assets/licenses/" + name) != null);
        }
    }

    @Test
    void opensTheWindowWithLibrariesFromTheJar() throws Exception {
        ChildJava run = run(List.of("-Duturn.rehearse=true", "-Djavafx.verbose=true"));
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err()).contains("Loaded " + folder.resolve("natives"), "lattice");
    }

    /** On the module path it hides the jar's JavaFX, as one that is built into Java does. */
    @Test
    @EnabledOnOs(value = OS.LINUX, architectures = "amd64")
    void opensTheWindowWithTheJavaFxOfAJava17() throws Exception {
        ChildJava run = run(List.of(
                "-Duturn.rehearse=true",
                "-Djavafx.verbose=true",
                "-Djavafx.cachedir=" + folder.resolve("cache"),
                "--module-path",
                OldJavaFxIT.FOLDER.getPath(),
                "--add-modules",
                "javafx.controls,javafx.fxml"));
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err()).contains("lattice");
        assertThat(folder.resolve("natives")).doesNotExist();
    }

    @Test
    void writesUtf8ToAFileWhateverTheSystemsEncoding() throws Exception {
        ChildJava run = run(List.of("-Dfile.encoding=ISO-8859-1"), "partition", "--mu", "1,2", "--sigma", "1,1");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("σ");
    }

    @Test
    void writesStandInsToATerminal() throws Exception {
        ChildJava run = run(List.of("-Dsun.stderr.encoding=cp850"), "partition", "--mu", "1,2", "--sigma", "1,1");
        assertThat(run.err()).contains("sigma").doesNotContain("σ");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFailedStartWithoutATerminalOpensADialog() throws Exception {
        ChildJava run = run(List.of("-Dos.arch=riscv64"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("The window cannot open", "This Java is for riscv64");
        // The dialog outlives the program. It is known by the path of our copy of the jar.
        List<ProcessHandle> dialogs =
                ProcessHandle.allProcesses().filter(this::isOurDialog).toList();
        dialogs.forEach(ProcessHandle::destroy);
        assertThat(dialogs).hasSize(1);
    }

    private boolean isOurDialog(ProcessHandle process) {
        String command = process.info().commandLine().orElse("");
        return command.contains(folder.toString()) && command.contains(FailureDialog.class.getName());
    }

    private ChildJava run(List<String> options, String... args) throws Exception {
        Path jar = Files.copy(JAR.toPath(), folder.resolve("handed out.jar"));
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Duturn.home=" + folder));
        command.addAll(options);
        command.addAll(List.of("-jar", jar.toString()));
        command.addAll(List.of(args));
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");
        Process process = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("the process ends")
                    .isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new ChildJava(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    private static byte[] find(InputStream zip, String name) throws IOException {
        try (ZipInputStream in = new ZipInputStream(zip)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                if (entry.getName().equals(name)) {
                    return in.readAllBytes();
                }
            }
        }
        throw new AssertionError("There is no " + name);
    }
}
