package uturn.export;

import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.zip.CRC32;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import picocli.CommandLine.Option;
import uturn.number.text.NumberText;
import uturn.work.Budget;
import uturn.work.Refusal;
import uturn.worksheet.file.Embedding;

/** Pixels, as wide as asked for. */
public final class Png implements FigureFormat {
    private static final int LONGEST_SIDE = 16_000;
    /** The bytes of the signature and the first chunk, which the worksheet follows. */
    private static final int HEADER = 33;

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
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image(export), "png", stream);
        }
        byte[] bytes = png.toByteArray();
        out.write(bytes, 0, HEADER);
        out.write(comment(String.join("\n", Embedding.lines(export.sheet())) + "\n"));
        out.write(bytes, HEADER, bytes.length - HEADER);
    }

    /** A chunk: the length of its data, its type and data, and their checksum. */
    private static byte[] comment(String text) {
        byte[] body = ("tEXtComment\0" + text).getBytes(StandardCharsets.ISO_8859_1);
        CRC32 checksum = new CRC32();
        checksum.update(body);
        return ByteBuffer.allocate(body.length + 8)
                .putInt(body.length - 4)
                .put(body)
                .putInt((int) checksum.getValue())
                .array();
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
