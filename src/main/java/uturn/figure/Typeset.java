package uturn.figure;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.apache.xmlgraphics.java2d.AbstractGraphics2D;
import org.apache.xmlgraphics.java2d.GraphicContext;
import org.scilab.forge.jlatexmath.Box;
import org.scilab.forge.jlatexmath.DefaultTeXFont;
import org.scilab.forge.jlatexmath.TeXConstants;
import org.scilab.forge.jlatexmath.TeXFormula;

/** A formula as outlines, in ems, with the origin at the left end of its baseline. Outlines need no font to be seen. */
public record Typeset(Shape outline, double width, double height, double depth) {
    private static final int MOST_KEPT = 4000;
    private static final Pattern LONE_SIGN =
            Pattern.compile("(?<!\\\\)\\{\\s*([-+=<>,;:*]|\\\\(?:pm|mp|times|cdot|approx|neq|le|ge|to|in|star))\\s*}");
    private static final Map<String, Typeset> KEPT = new ConcurrentHashMap<>();

    static {
        // Registering a font makes Java read every font on the machine, and outlines do not need it.
        org.scilab.forge.jlatexmath.DefaultTeXFontParser.registerFonts(false);
        // The fonts for these scripts are left out. The first search for one would fail, where the system's fonts can
        // serve.
        DefaultTeXFont.loadedAlphabets.addAll(List.of(
                Character.UnicodeBlock.CYRILLIC, Character.UnicodeBlock.GREEK, Character.UnicodeBlock.GREEK_EXTENDED));
    }

    public static Typeset of(String tex) {
        Typeset known = KEPT.get(tex);
        return known != null ? known : set(tex);
    }

    /** The program's own words, as TeX. */
    public static String words(String text) {
        return "\\textrm{" + text.replace("%", "\\%").replaceAll(",(?=\\d)", "{,}") + "}";
    }

    /** JLaTeXMath keeps its state in static fields. */
    private static synchronized Typeset set(String tex) {
        String plain = TexDialect.plain(tex);
        if (plain.contains(DoubleStruck.COMMAND)) {
            DoubleStruck.define();
        }
        // The box is in ems at any size. The size only sets what TeX measures in points, such as the gap after a
        // script.
        Box box = new TeXFormula(shielded(Greek.asCommands(plain)))
                .createTeXIcon(TeXConstants.STYLE_DISPLAY, 10)
                .getBox();
        Tracer tracer = new Tracer();
        box.draw(tracer, 0, 0);
        if (KEPT.size() > MOST_KEPT) {
            KEPT.clear();
        }
        Typeset typeset = new Typeset(tracer.outline, box.getWidth(), box.getHeight(), box.getDepth());
        KEPT.put(tex, typeset);
        return typeset;
    }

    /** JLaTeXMath has one object for each sign, and braces around it would take its spacing from every later formula. */
    private static String shielded(String tex) {
        return LONE_SIGN.matcher(tex).replaceAll("{\\\\mathord{$1}}");
    }

    /** Collects the glyphs, rules and frames that JLaTeXMath draws. It draws nothing else. */
    private static final class Tracer extends AbstractGraphics2D {
        private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

        final Path2D outline = new Path2D.Float();

        Tracer() {
            super(true);
            gc = new GraphicContext();
        }

        @Override
        public void fill(Shape shape) {
            outline.append(getTransform().createTransformedShape(shape), false);
        }

        @Override
        public void drawString(String text, float x, float y) {
            fill(getFont().createGlyphVector(UNHINTED, text).getOutline(x, y));
        }

        @Override
        public void dispose() {}

        @Override
        public void draw(Shape shape) {
            fill(getStroke().createStrokedShape(shape));
        }

        @Override
        public Graphics create() {
            throw new UnsupportedOperationException();
        }

        @Override
        public GraphicsConfiguration getDeviceConfiguration() {
            throw new UnsupportedOperationException();
        }

        @Override
        public FontMetrics getFontMetrics(Font font) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void setXORMode(Color color) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void copyArea(int x, int y, int width, int height, int dx, int dy) {
            throw new UnsupportedOperationException();
        }

        @Override
        public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
            throw new UnsupportedOperationException();
        }

        @Override
        public boolean drawImage(Image image, int x, int y, int width, int height, ImageObserver observer) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void drawRenderedImage(RenderedImage image, AffineTransform map) {
            throw new UnsupportedOperationException();
        }

        @Override
        public void drawRenderableImage(RenderableImage image, AffineTransform map) {
            throw new UnsupportedOperationException();
        }
    }
}
