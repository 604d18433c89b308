package uturn.desktop;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Properties;

/** Standard output and error: in a terminal's own encoding, and in UTF-8 for pipes and files. */
public enum Terminal {
    OUT("stdout", FileDescriptor.out, 1),
    ERR("stderr", FileDescriptor.err, 2);

    private final String stream;

    @SuppressWarnings("ImmutableEnumChecker") // It is never closed.
    private final FileDescriptor descriptor;

    private final int number;

    Terminal(String stream, FileDescriptor descriptor, int number) {
        this.stream = stream;
        this.descriptor = descriptor;
        this.number = number;
    }

    public PrintWriter writer() {
        Charset charset = encoding().map(Terminal::charset).orElse(StandardCharsets.UTF_8);
        Writer bytes = new OutputStreamWriter(new FileOutputStream(descriptor), charset);
        return new PrintWriter(
                new BufferedWriter(charset.equals(StandardCharsets.UTF_8) ? bytes : new StandIns(bytes, charset)));
    }

    /** Whether this stream is known to end on a terminal. */
    public boolean isAttached() {
        return encoding().isPresent();
    }

    private Optional<String> encoding() {
        return encoding(Desktop.current(), System.getProperties(), device());
    }

    /** Empty for a pipe or a file. {@code System.console()} cannot tell, since it does not look at each stream. */
    Optional<String> encoding(Desktop desktop, Properties java, String device) {
        // Up to Java 18 this is set only for a terminal.
        Optional<String> old = Optional.ofNullable(java.getProperty("sun." + stream + ".encoding"));
        // Later ones give a pipe the native encoding. Windows spells a console's differently, even if it is the same.
        return old.or(() -> Optional.ofNullable(java.getProperty(stream + ".encoding"))
                .filter(name -> desktop == Desktop.WINDOWS
                        ? !name.equals(java.getProperty("native.encoding"))
                        : device.startsWith("/dev/pts/") || device.startsWith("/dev/tty")));
    }

    /** What every console can show is the answer to an encoding that this Java cannot write. */
    static Charset charset(String name) {
        try {
            return name.equals("cp65001") ? StandardCharsets.UTF_8 : Charset.forName(name);
        } catch (IllegalArgumentException e) {
            return StandardCharsets.US_ASCII;
        }
    }

    private String device() {
        try {
            return Files.readSymbolicLink(Path.of("/dev/fd/" + number)).toString();
        } catch (IOException notLinux) {
            return "";
        }
    }
}
