package uturn.export;

import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import picocli.CommandLine.Option;
import uturn.number.text.NumberText;
import uturn.work.Budget;
import uturn.work.Refusal;

/** Pixels, as wide as asked for. */
public final class Png implements FigureFormat {
    private static final int LONGEST_SIDE = 16_000;

    @Override
    public String title() {
        return "PNG";
    }

    @Override
    public String extension() {
        return ".png";
    }

    @Override
    public Set<Option> options() {
        return Set.of(Option.WIDTH);
    }

    @Override
    public void write(Export export, OutputStream out) throws IOException {
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image(export), "png", stream);
        }
    }

    public static BufferedImage image(Export export) {
        int width = export.width();
        double scale = width / export.figure().width();
        long height = Math.max(1, Math.round(scale * export.figure().height()));
        if (width < 16 || Math.max(width, height) > LONGEST_SIDE) {
            throw new Refusal("A PNG may be 16 to " + NumberText.count(LONGEST_SIDE)
                    + " pixels wide and no taller, and this would be " + width + " × " + height + ".");
        }
        Budget.reserve(5.0 * width * height, "This picture");
        BufferedImage image = new BufferedImage(width, (int) height, BufferedImage.TYPE_INT_RGB);
        Raster.PRINT.paint(export.figure().marks(), image, AffineTransform.getScaleInstance(scale, scale));
        return image;
    }
}
