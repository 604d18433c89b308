package uturn.desktop;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import javax.swing.JOptionPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;

/**
 * Says why the window did not open, to someone who has no terminal. It uses Swing in a process of its own, because this
 * one is headless and may hold half a JavaFX.
 */
public final class FailureDialog {
    private FailureDialog() {}

    /** Returns at once, so that a script which started the program still gets its exit status. */
    public static void show(String title, String message) throws IOException {
        Process dialog = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        FailureDialog.class.getName(),
                        title)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        // An argument would pass through the system's code page.
        try (OutputStream in = dialog.getOutputStream()) {
            in.write(message.getBytes(StandardCharsets.UTF_8));
        }
    }

    public static void main(String[] args) throws IOException {
        String message = new String(System.in.readAllBytes(), StandardCharsets.UTF_8);
        SwingUtilities.invokeLater(() -> {
            JTextArea text = new JTextArea(message, 8, 50);
            text.setEditable(false);
            text.setOpaque(false);
            text.setLineWrap(true);
            text.setWrapStyleWord(true);
            JOptionPane.showMessageDialog(null, text, args[0], JOptionPane.ERROR_MESSAGE);
        });
    }
}
