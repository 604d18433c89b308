package uturn.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Typeset;
import uturn.work.Refusal;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Disk;

/**
 * A figure on its way out, in the light colors and cropped, with the worksheet that it shows.
 *
 * @param width in pixels, for a format that has them
 * @param standalone whether TeX is to be a whole document
 */
public record Export(Figure figure, Worksheet sheet, int width, boolean standalone) {
    public static final List<FigureFormat> FORMATS = List.of(new Svg(), new Pdf(), new Png(), new Tikz());
    public static final int USUAL_WIDTH = 1600;
    static final String CHANGED = "Changed weights: not the model of the paper";

    /** A figure of a changed model says so, because it may travel far from its worksheet. */
    public static Export of(Figure picture, Worksheet sheet) {
        double size = Math.max(13, Math.max(picture.width() / 50, picture.height() / 28));
        Figure figure = sheet.inputs().tables().arePapers()
                ? picture
                : Figure.column(List.of(picture, Figure.text(Typeset.words(CHANGED), size, Ink.ALERT)), size);
        double margin = Math.max(3, 0.004 * Math.max(figure.width(), figure.height()));
        return new Export(figure.padded(margin, margin).at(0, 0), sheet, USUAL_WIDTH, false);
    }

    public static FigureFormat formatOf(Path file) {
        return FORMATS.stream()
                .filter(format -> file.toString().toLowerCase(Locale.ROOT).endsWith(format.extension()))
                .findFirst()
                .orElseThrow(() -> new Refusal("The file's name must end in one of "
                        + FORMATS.stream().map(FigureFormat::extension).collect(Collectors.joining(", ")) + "."));
    }

    public Export withWidth(int pixels) {
        return new Export(figure, sheet, pixels, standalone);
    }

    public Export withStandalone(boolean whole) {
        return new Export(figure, sheet, width, whole);
    }

    /** In the format that the file's name asks for. */
    public void write(Path file) {
        FigureFormat format = formatOf(file);
        Disk.write(file, out -> format.write(this, out));
    }
}
