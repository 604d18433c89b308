package uturn.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import uturn.work.Forecast;

/**
 * For a terminal: a bar that is redrawn in its line, and erased before anything else is printed. It needs no escape codes,
 * which the Windows console may not know.
 *
 * <pre>
 *     [#####---------------] Summing the states: about 40 s left
 * </pre>
 */
final class BarMeter implements Meter {
    private static final Duration PATIENCE = Duration.ofSeconds(2);
    private static final int CELLS = 20;

    /** A line that wraps cannot be erased. This leaves room for stand-ins such as sigma in 80 columns. */
    private static final int LONGEST = 72;

    private static final String ERASE = "\r" + " ".repeat(79) + "\r";

    private final Forecast forecast;
    private final PrintWriter terminal;
    private final List<PrintWriter> sharers = new ArrayList<>();
    private String shown = "";
    private boolean inLine;
    private boolean closed;

    BarMeter(Forecast forecast, PrintWriter terminal) {
        this.forecast = forecast;
        this.terminal = terminal;
    }

    /** To be used in place of a stream that ends on the same terminal. */
    synchronized PrintWriter sharing(PrintWriter stream) {
        sharers.add(stream);
        return new PrintWriter(new Writer() {
            @Override
            public void write(char[] text, int from, int length) {
                pass(stream, text, from, length);
            }

            @Override
            public void flush() throws IOException {
                if (stream.checkError()) {
                    throw new IOException("The terminal is gone");
                }
            }

            @Override
            public void close() {
                stream.close();
            }
        });
    }

    @Override
    public synchronized void tick() {
        if (closed || inLine || forecast.elapsed().compareTo(PATIENCE) < 0) {
            return;
        }
        String line = line(forecast.outlook());
        if (!line.equals(shown)) {
            sharers.forEach(PrintWriter::flush);
            terminal.print((shown.isEmpty() ? "" : ERASE) + line);
            terminal.flush();
            shown = line;
        }
    }

    @Override
    public synchronized void close() {
        erase();
        closed = true;
    }

    private synchronized void pass(PrintWriter stream, char[] text, int from, int length) {
        if (length > 0) {
            erase();
            stream.write(text, from, length);
            inLine = text[from + length - 1] != '\n';
        }
    }

    private void erase() {
        if (!shown.isEmpty()) {
            terminal.print(ERASE);
            terminal.flush();
            shown = "";
        }
    }

    /** A long name gives way to the estimate. */
    private static String line(Forecast.Outlook outlook) {
        int full = (int) (CELLS * Math.max(0, Math.min(1, outlook.done())));
        String bar = "[" + "#".repeat(full) + "-".repeat(CELLS - full) + "] ";
        String stage = outlook.stage();
        int excess = bar.length() + outlook.text().length() - LONGEST;
        String name = excess > 0 ? stage.substring(0, stage.length() - excess - 3) + "..." : stage;
        return bar + new Forecast.Outlook(name, outlook.done(), outlook.left()).text();
    }
}
