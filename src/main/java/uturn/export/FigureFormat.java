package uturn.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Set;

/** A kind of file that a figure can become. A new one implements this, and is listed in {@link Export#FORMATS}. */
public interface FigureFormat {
    /** What only some formats can be told. */
    enum Option {
        WIDTH,
        STANDALONE
    }

    /** Such as "SVG". */
    String title();

    /** With its dot. */
    String extension();

    default Set<Option> options() {
        return Set.of();
    }

    void write(Export export, OutputStream out) throws IOException;

    /** A format that is text, and so can also be copied to the clipboard. */
    interface Text extends FigureFormat {
        String text(Export export);

        @Override
        default void write(Export export, OutputStream out) throws IOException {
            out.write(text(export).getBytes(StandardCharsets.UTF_8));
        }
    }
}
