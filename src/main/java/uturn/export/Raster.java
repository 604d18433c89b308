package uturn.export;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.List;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.work.Progress;

/**
 * Paints figures into pixels, for the screen and for PNG files alike.
 *
 * @param lifted the hue of a path to bring to the front while the others fade, or 0
 * @param weight how much thicker than usual paths are
 */
public record Raster(boolean dark, int lifted, double weight) {
    public static final Raster PRINT = new Raster(false, 0, 1);

    public void paint(List<Mark> marks, BufferedImage image, AffineTransform view) {
        Graphics2D g = image.createGraphics();
        try {
            g.setColor(color(Ink.PAPER));
            g.fillRect(0, 0, image.getWidth(), image.getHeight());
            g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
            g.transform(view);
            for (Mark mark : marks) {
                Progress.checkCancelled();
                g.setComposite(
                        lifted != 0
                                        && mark.hue() != 0
                                        && !(mark instanceof Mark.Text
                                                && mark.ink().equals(Ink.PAPER))
                                ? AlphaComposite.SrcOver.derive(0.25f)
                                : AlphaComposite.SrcOver);
                paint(mark, g, weight);
            }
            g.setComposite(AlphaComposite.SrcOver);
            marks.stream()
                    .filter(mark -> lifted != 0 && mark.hue() == lifted)
                    .forEach(mark -> paint(mark, g, 1.25 * weight));
        } finally {
            g.dispose();
        }
    }

    private void paint(Mark mark, Graphics2D g, double thickening) {
        g.setColor(color(mark.ink()));
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        if (mark instanceof Mark.Line line) {
            float width = (float) (line.width() * (line.hue() == 0 ? 1 : thickening));
            if (line.hue() != 0 && width * g.getTransform().getScaleX() < 0.35) {
                // Paths far thinner than a pixel come by the million, and plain one-pixel lines are many times faster.
                g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_OFF);
                g.setStroke(new BasicStroke(0));
            } else {
                float[] dashes = line.dashed()
                        ? new float[] {(float) (Mark.Line.DASH * width), (float) (Mark.Line.GAP * width)}
                        : null;
                g.setStroke(new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
            }
            g.draw(line.shape());
        } else if (mark instanceof Mark.Disc disc) {
            g.fill(disc.shape());
            g.setColor(color(disc.rim()));
            g.setStroke(new BasicStroke((float) disc.width()));
            g.draw(disc.shape());
        } else {
            g.fill(mark.shape());
        }
    }

    private Color color(Ink ink) {
        return new Color(dark ? ink.dark() : ink.light());
    }
}
