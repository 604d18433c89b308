package uturn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs mvnw with no Maven and no unzip on the PATH, against a mirror on the loopback address. */
@EnabledOnOs({OS.LINUX, OS.MAC})
class WrapperTest {
    private static final String PROPERTIES = ".mvn/wrapper/maven-wrapper.properties";
    private static final List<String> TOOLS = List.of(
            "uname", "dirname", "basename", "tr", "mktemp", "mkdir", "rm", "mv", "cat", "chmod", "sha256sum", "shasum");

    @TempDir
    Path folder;

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private HttpServer mirror;
    private byte[] maven;

    @BeforeEach
    void setUp() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("apache-maven-3.9.16/bin/mvn"));
            zip.write("#!/bin/sh\necho Maven got \"$@\"\n".getBytes(StandardCharsets.UTF_8));
        }
        maven = bytes.toByteArray();
        mirror = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        mirror.createContext("/", exchange -> {
            requests.add(exchange.getRequestURI().toString());
            exchange.sendResponseHeaders(200, maven.length);
            exchange.getResponseBody().write(maven);
            exchange.close();
        });
        mirror.start();
        Files.createDirectories(folder.resolve(PROPERTIES).getParent());
        Files.copy(Path.of(PROPERTIES), folder.resolve(PROPERTIES));
        Files.copy(Path.of("mvnw"), folder.resolve("mvnw"));
        Path bin = Files.createDirectory(folder.resolve("bin"));
        for (String tool : TOOLS) {
            Optional<Path> found = Stream.of("/usr/bin", "/bin")
                    .map(dir -> Path.of(dir, tool))
                    .filter(Files::exists)
                    .findFirst();
            if (found.isPresent()) {
                Path script = Files.writeString(bin.resolve(tool), "#!/bin/sh\nexec " + found.get() + " \"$@\"\n");
                assertThat(script.toFile().setExecutable(true)).isTrue();
            }
        }
    }

    @AfterEach
    void stopMirror() {
        mirror.stop(0);
    }

    @Test
    void downloadsOnceFromWhereARepositoryKeepsMaven() throws Exception {
        String sum =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(maven));
        Path properties = folder.resolve(PROPERTIES);
        Files.writeString(properties, Files.readString(properties).replaceFirst("Sum=\\w+", "Sum=" + sum));
        assertThat(run()).contains("Maven got verify");
        assertThat(run()).contains("Maven got verify");
        assertThat(requests).containsExactly("/repo/org/apache/maven/apache-maven/3.9.16/apache-maven-3.9.16-bin.zip");
    }

    @Test
    void refusesADownloadWithAnotherChecksum() throws Exception {
        assertThat(run()).contains("Failed to validate").doesNotContain("Maven got");
    }

    /** Outside Windows, PowerShell too takes .m2 for hidden, and gives a plain folder no Target. */
    @ParameterizedTest
    @ValueSource(strings = {".m2", "link"})
    void thePowerShellOfMvnwCmdFindsAHiddenOrLinkedFolder(String home) throws Exception {
        assumeTrue(
                Pattern.compile(":")
                        .splitAsStream(System.getenv("PATH"))
                        .anyMatch(bin -> Files.isExecutable(Path.of(bin, "pwsh"))),
                "PowerShell is not on the PATH");
        String url = "file:///nowhere/apache-maven-3.9.16-bin.zip";
        Files.writeString(folder.resolve(PROPERTIES), "distributionUrl=" + url);
        // With Maven in its place, nothing is downloaded.
        Path installed = Files.createDirectories(folder.resolve(".m2/wrapper/dists/apache-maven-3.9.16")
                .resolve(HexFormat.of()
                        .formatHex(MessageDigest.getInstance("SHA-256").digest(url.getBytes(StandardCharsets.UTF_8)))));
        Files.createSymbolicLink(folder.resolve("link"), Path.of(".m2"));
        ProcessBuilder builder = new ProcessBuilder(
                "pwsh",
                "-NoProfile",
                "-Command",
                "$scriptDir = $env:PROJECT; $script = 'mvnw.cmd'; Invoke-Expression (Get-Content -Raw mvnw.cmd)");
        builder.environment().remove("MVNW_REPOURL");
        builder.environment()
                .putAll(Map.of(
                        "PROJECT",
                        folder.toString(),
                        "MAVEN_USER_HOME",
                        folder.resolve(home).toString(),
                        "POWERSHELL_TELEMETRY_OPTOUT",
                        "1",
                        "POWERSHELL_UPDATECHECK",
                        "Off"));
        assertThat(new String(
                        builder.redirectErrorStream(true)
                                .start()
                                .getInputStream()
                                .readAllBytes(),
                        StandardCharsets.UTF_8))
                .contains("MVN_CMD=" + installed);
    }

    private String run() throws Exception {
        URI address = new URI(
                "http",
                null,
                mirror.getAddress().getAddress().getHostAddress(),
                mirror.getAddress().getPort(),
                "/repo/",
                null,
                null);
        ProcessBuilder builder = new ProcessBuilder("/bin/sh", "./mvnw", "verify").directory(folder.toFile());
        builder.environment().clear();
        builder.environment()
                .putAll(Map.of(
                        "PATH", folder.resolve("bin").toString(),
                        "HOME", folder.toString(),
                        "JAVA_HOME", System.getProperty("java.home"),
                        "MVNW_REPOURL", address.toString()));
        return new String(
                builder.redirectErrorStream(true).start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
}
