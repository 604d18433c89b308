package uturn.export;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import uturn.figure.Typeset;

/** The font that comes with PDFBox. It has Latin, Greek, Cyrillic and Hebrew. */
final class SansFont {
    private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    final TrueTypeFont parsed;
    private final CmapLookup glyphs;

    SansFont() throws IOException {
        try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(FILE))) {
            parsed = new TTFParser().parse(new RandomAccessReadBuffer(in));
        }
        // A ligature would keep a search from finding its word.
        parsed.setEnableGsub(false);
        glyphs = parsed.getUnicodeCmapLookup();
    }

    boolean has(int character) {
        return glyphs.getGlyphId(character) != 0;
    }

    /** One character, a little smaller than its em, so that it matches the letters of TeX's sans serif. */
    Typeset outline(int character) throws IOException {
        int glyph = glyphs.getGlyphId(character);
        double scale = 0.9 / parsed.getUnitsPerEm();
        Shape shape = AffineTransform.getScaleInstance(scale, -scale)
                .createTransformedShape(parsed.getGlyph().getGlyph(glyph).getPath());
        Rectangle2D box = shape.getBounds2D();
        return new Typeset(
                shape, scale * parsed.getAdvanceWidth(glyph), Math.max(0, -box.getMinY()), Math.max(0, box.getMaxY()));
    }
}
