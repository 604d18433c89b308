package uturn.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TerminalTest {
    @ParameterizedTest
    @CsvSource({
        "WINDOWS, sun.stdout.encoding=cp850 native.encoding=Cp1252, '', cp850,",
        "WINDOWS, native.encoding=Cp1252, '', ,",
        "WINDOWS, stdout.encoding=cp437 stderr.encoding=Cp1252 native.encoding=Cp1252, '', cp437,",
        "WINDOWS, stdout.encoding=MS932 stderr.encoding=ms932 native.encoding=MS932, '', , ms932",
        "LINUX, stdout.encoding=KOI8-R stderr.encoding=KOI8-R, /dev/pts/3, KOI8-R, KOI8-R",
        "LINUX, stdout.encoding=KOI8-R stderr.encoding=KOI8-R, pipe:[17], ,"
    })
    void onlyAStreamOnATerminalTakesItsEncoding(Desktop desktop, String settings, String device, String out, String err)
            throws IOException {
        Properties java = new Properties();
        java.load(new StringReader(settings.replace(' ', '\n')));
        assertThat(Terminal.OUT.encoding(desktop, java, device)).isEqualTo(Optional.ofNullable(out));
        assertThat(Terminal.ERR.encoding(desktop, java, device)).isEqualTo(Optional.ofNullable(err));
    }

    @ParameterizedTest
    @CsvSource({"cp437, IBM437", "cp65001, UTF-8", "cp720, US-ASCII"})
    void readsTheNamesOfCodePages(String name, String charset) {
        assertThat(Terminal.charset(name).name()).isEqualTo(charset);
    }

    @ParameterizedTest
    @CsvSource({
        "US-ASCII, σ₁ ≤ √q − xᵢ, sigma1 <= sqrt q - xi",
        "US-ASCII, “Γ–Δ” ℓ ϕ λ… é 漢, \"Gamma-Delta\" l phi lambda... e ?",
        "cp437, σ ν Γ Δ é, σ nu Γ Delta é",
        "cp850, 3 × 10⁻²⁴ s², 3 × 10^-24 s^2"
    })
    void standsInOnlyForWhatIsLacking(String charset, String text, String shown) throws IOException {
        StringWriter out = new StringWriter();
        try (Writer writer = new StandIns(out, Charset.forName(charset))) {
            writer.write(text);
        }
        assertThat(out).hasToString(shown);
    }
}
