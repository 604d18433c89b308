package uturn.export;

import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import uturn.figure.Figure;
import uturn.number.NumberText;
import uturn.work.Budget;
import uturn.work.Refusal;
import uturn.worksheet.Disk;
import uturn.worksheet.Format;
import uturn.worksheet.Worksheet;

/** A figure on its way out, in the light colors and cropped. */
public final class Export {
    public enum Kind {
        SVG(".svg", "SVG"),
        PDF(".pdf", "PDF"),
        PNG(".png", "PNG"),
        TIKZ(".tex", "TikZ");

        private final String extension;
        private final String title;

        Kind(String extension, String title) {
            this.extension = extension;
            this.title = title;
        }

        public static Kind of(Path file) {
            return Arrays.stream(values())
                    .filter(kind -> file.toString().toLowerCase(Locale.ROOT).endsWith(kind.extension))
                    .findFirst()
                    .orElseThrow(() -> new Refusal("The file's name must end in .svg, .tex, .pdf or .png."));
        }

        public String extension() {
            return extension;
        }

        public String title() {
            return title;
        }
    }

    public static final int USUAL_WIDTH = 1600;
    private static final int LONGEST_SIDE = 16_000;

    private final Figure figure;
    private final Worksheet sheet;

    public Export(Figure figure, Worksheet sheet) {
        double margin = Math.max(3, 0.004 * Math.max(figure.width(), figure.height()));
        this.figure = figure.padded(margin, margin).at(0, 0);
        this.sheet = sheet;
    }

    public String svg() {
        return Svg.of(figure, Format.embed(sheet));
    }

    /** A standalone picture is a whole document. */
    public String tikz(boolean standalone) {
        return Tikz.of(figure, Format.embed(sheet), standalone);
    }

    public BufferedImage image(int width) {
        double scale = width / figure.width();
        long height = Math.max(1, Math.round(scale * figure.height()));
        if (width < 16 || Math.max(width, height) > LONGEST_SIDE) {
            throw new Refusal("A PNG may be 16 to " + NumberText.count(LONGEST_SIDE)
                    + " pixels wide and no taller, and this would be " + width + " × " + height + ".");
        }
        Budget.reserve(5.0 * width * height, "This picture");
        BufferedImage image = new BufferedImage(width, (int) height, BufferedImage.TYPE_INT_RGB);
        Raster.PRINT.paint(figure.marks(), image, AffineTransform.getScaleInstance(scale, scale));
        return image;
    }

    /** {@code width} is for PNG, and {@code standalone} for TikZ. */
    public void write(Path file, int width, boolean standalone) {
        Kind kind = Kind.of(file);
        Disk.write(file, out -> {
            switch (kind) {
                case SVG -> out.write(svg().getBytes(StandardCharsets.UTF_8));
                case TIKZ -> out.write(tikz(standalone).getBytes(StandardCharsets.UTF_8));
                case PDF -> Pdf.write(figure, out);
                case PNG -> {
                    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
                        ImageIO.write(image(width), "png", stream);
                    }
                }
            }
        });
    }
}
