package uturn.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NativeLibrariesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "Windows 11, amd64, win",
        "Mac OS X, x86_64, mac",
        "Mac OS X, aarch64, mac-aarch64",
        "Linux, amd64, linux",
        "Linux, aarch64, linux-aarch64",
        "Windows 11, aarch64,",
        "Windows 10, x86,",
        "Linux, riscv64,",
        "FreeBSD, amd64,"
    })
    void choosesBySystemAndProcessor(String system, String processor, String platform) {
        assertThat(NativeLibraries.platform(Desktop.named(system), processor)).isEqualTo(Optional.ofNullable(platform));
    }

    @Test
    void unpacksOnceAndKeepsLibrariesOfOneNameApart() throws IOException {
        Path cache = folder.resolve("cache");
        URL intel = jarWith("intel");
        Path first = unpack(intel, cache);
        assertThat(unpack(jarWith("arm"), cache).resolve("libglass.so")).hasContent("arm");
        assertThat(first.resolve("libglass.so")).hasContent("intel");
        assertThat(unpack(intel, cache)).isEqualTo(first);
        assertThat(cache.toFile().list()).hasSize(2);
    }

    @Test
    void doesWithoutACacheThatCannotBeWritten() throws IOException {
        Path blocked = Files.createFile(folder.resolve("a file"));
        assertThat(unpack(jarWith("intel"), blocked).resolve("libglass.so")).hasContent("intel");
    }

    @Test
    void aLibraryThatIsGoneOrDamagedIsUnpackedAgain() throws IOException {
        URL zip = jarWith("intel");
        Path cache = folder.resolve("cache");
        Path library = unpack(zip, cache).resolve("libglass.so");
        Files.delete(library);
        assertThat(unpack(zip, cache).resolve("libglass.so")).isEqualTo(library).hasContent("intel");
        Files.writeString(library, "");
        assertThat(unpack(zip, cache).resolve("libglass.so")).hasContent("intel");
        Files.writeString(library, "INTEL");
        NativeLibraries.distrust(library.getParent());
        assertThat(unpack(zip, cache).resolve("libglass.so")).hasContent("intel");
    }

    @ParameterizedTest
    @CsvSource({
        "WINDOWS, windows-1252, C:/Users/Zoë, true",
        "WINDOWS, windows-1252, C:/Users/晨阳, false",
        "WINDOWS, GBK, C:/Users/晨阳, true",
        "WINDOWS, UTF-8, C:/Users/a;b, false",
        "LINUX, US-ASCII, /home/晨阳, true",
        "MAC, UTF-8, /Users/a:b, false"
    })
    void knowsWhereALibraryCanBeLoadedFrom(Desktop desktop, Charset codePage, String place, boolean loadable) {
        assertThat(NativeLibraries.canLoadFrom(desktop, codePage, place)).isEqualTo(loadable);
    }

    @Test
    void passesOverFoldersThatItCouldNotLoadFrom() throws IOException {
        Path home = Files.createDirectory(folder.resolve("home"));
        Path shared = Files.createDirectory(folder.resolve("shared"));
        List<String> spares =
                NativeLibraries.spares(Desktop.WINDOWS, home.toString(), Map.of("PUBLIC", shared.toString())::get);
        assertThat(NativeLibraries.unpack(jarWith("intel"), home, spares, place -> !place.startsWith(home))
                        .resolve("libglass.so"))
                .startsWith(shared)
                .hasContent("intel");
        assertThat(home).isEmptyDirectory();
    }

    private Path unpack(URL zip, Path cache) throws IOException {
        return NativeLibraries.unpack(zip, cache, List.of(folder.toString()), place -> true);
    }

    private static URL jarWith(String library) throws IOException {
        // Not in the test's folder: Java keeps a jar open, and Windows could then not delete the folder.
        Path jar = Files.createTempFile("with space", ".jar");
        jar.toFile().deleteOnExit();
        Files.write(jar, zip("natives.zip", zip("libglass.so", library.getBytes(StandardCharsets.UTF_8))));
        return URI.create("jar:" + jar.toUri() + "!/natives.zip").toURL();
    }

    private static byte[] zip(String name, byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(name));
            zip.write(content);
        }
        return bytes.toByteArray();
    }
}
