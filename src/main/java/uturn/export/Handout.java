package uturn.export;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import uturn.figure.Figure;
import uturn.worksheet.file.Disk;

/**
 * Pages to print. They carry what they show and nothing else: no worksheet goes with a picture.
 *
 * @param parts each of which stays on one page, if it fits
 */
public record Handout(String title, Paper paper, List<List<Handout.Block>> parts) {
    public enum Paper {
        A4("A4", 595.28f, 841.89f),
        LETTER("Letter", 612, 792);

        private final String title;
        final float width;
        final float height;

        Paper(String title, float width, float height) {
            this.title = title;
            this.width = width;
            this.height = height;
        }

        public String title() {
            return title;
        }
    }

    public enum Style {
        TITLE,
        HEADING,
        TEXT,
        ASIDE
    }

    public sealed interface Block {}

    /** With mathematics between dollar signs. */
    public record Words(String text, Style style) implements Block {}

    public record Formula(String tex) implements Block {}

    /** Its units are points. */
    public record Picture(Figure figure) implements Block {}

    /** Of the text, in points, on either paper. */
    public static final double WIDTH = 480;

    static final double MARGIN = 54;

    /** Refuses a name that asks for neither format. */
    public static boolean isTex(Path file) {
        return Talk.isTex(file, "a handout’s file");
    }

    /** {@code notes} is told of characters that the format cannot show. */
    public void write(Path file, Consumer<String> notes) {
        Disk.write(
                file,
                isTex(file) ? out -> TexHandout.write(this, out, notes) : out -> PdfHandout.write(this, out, notes));
    }
}
