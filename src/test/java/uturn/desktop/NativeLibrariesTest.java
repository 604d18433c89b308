package uturn.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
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
        Path first = NativeLibraries.unpack(intel, cache);
        assertThat(NativeLibraries.unpack(jarWith("arm"), cache).resolve("libglass.so"))
                .hasContent("arm");
        assertThat(first.resolve("libglass.so")).hasContent("intel");
        assertThat(NativeLibraries.unpack(intel, cache)).isEqualTo(first);
        assertThat(cache.toFile().list()).hasSize(2);
    }

    @Test
    void doesWithoutACacheThatCannotBeWritten() throws IOException {
        Path blocked = Files.createFile(folder.resolve("a file"));
        assertThat(NativeLibraries.unpack(jarWith("intel"), blocked).resolve("libglass.so"))
                .hasContent("intel");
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
