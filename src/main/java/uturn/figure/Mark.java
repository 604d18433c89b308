package uturn.figure;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.function.UnaryOperator;

/** One thing drawn. y runs down. */
public sealed interface Mark {
    Ink ink();

    /** k if it belongs to the path of color ±k, and otherwise 0. */
    int hue();

    /** Of a line, its course. Of anything else, what is filled. */
    Shape shape();

    Rectangle2D bounds();

    /** Under a map that scales both ways alike. */
    Mark under(AffineTransform map);

    /** In other colors. */
    default Mark inked(UnaryOperator<Ink> change) {
        Ink ink = change.apply(ink());
        if (this instanceof Line line) {
            return new Line(line.shape(), ink, line.width(), line.dashed(), hue());
        } else if (this instanceof Disc disc) {
            return new Disc(disc.x(), disc.y(), disc.radius(), ink, change.apply(disc.rim()), disc.width(), hue());
        } else if (this instanceof Text text) {
            return new Text(text.tex(), text.x(), text.y(), text.size(), text.align(), ink, hue());
        }
        return new Fill(shape(), ink, hue());
    }

    /** Its ends are cut square, and its joins are round. */
    record Line(Shape shape, Ink ink, double width, boolean dashed, int hue) implements Mark {
        /** In line widths. */
        public static final double DASH = 2.2;

        public static final double GAP = 1.3;

        public boolean passes(Point2D point, double reach) {
            double[] from = new double[6];
            double[] to = new double[6];
            for (PathIterator path = shape.getPathIterator(null, 1); !path.isDone(); path.next()) {
                if (path.currentSegment(to) == PathIterator.SEG_LINETO
                        && Line2D.ptSegDist(from[0], from[1], to[0], to[1], point.getX(), point.getY())
                                <= Math.max(reach, width / 2)) {
                    return true;
                }
                System.arraycopy(to, 0, from, 0, 2);
            }
            return false;
        }

        @Override
        public Rectangle2D bounds() {
            Rectangle2D box = shape.getBounds2D();
            return new Rectangle2D.Double(
                    box.getX() - width / 2, box.getY() - width / 2, box.getWidth() + width, box.getHeight() + width);
        }

        @Override
        public Mark under(AffineTransform map) {
            return new Line(map.createTransformedShape(shape), ink, width * map.getScaleX(), dashed, hue);
        }
    }

    record Fill(Shape shape, Ink ink, int hue) implements Mark {
        @Override
        public Rectangle2D bounds() {
            return shape.getBounds2D();
        }

        @Override
        public Mark under(AffineTransform map) {
            return new Fill(map.createTransformedShape(shape), ink, hue);
        }
    }

    /** A filled circle with a rim. */
    record Disc(double x, double y, double radius, Ink ink, Ink rim, double width, int hue) implements Mark {
        @Override
        public Shape shape() {
            return Sketch.circle(x, y, radius);
        }

        @Override
        public Rectangle2D bounds() {
            return new Line(shape(), rim, width, false, hue).bounds();
        }

        @Override
        public Mark under(AffineTransform map) {
            double scale = map.getScaleX();
            return new Disc(
                    x * scale + map.getTranslateX(),
                    y * scale + map.getTranslateY(),
                    radius * scale,
                    ink,
                    rim,
                    width * scale,
                    hue);
        }
    }

    /** Mathematics that plain LaTeX sets without packages. y is its baseline, and size is its em. */
    record Text(String tex, double x, double y, double size, Align align, Ink ink, int hue) implements Mark {
        @Override
        public Shape shape() {
            Typeset typeset = Typeset.of(tex);
            return new AffineTransform(size, 0, 0, size, left(typeset), y).createTransformedShape(typeset.outline());
        }

        @Override
        public Rectangle2D bounds() {
            Typeset typeset = Typeset.of(tex);
            return new Rectangle2D.Double(
                    left(typeset),
                    y - size * typeset.height(),
                    size * typeset.width(),
                    size * (typeset.height() + typeset.depth()));
        }

        @Override
        public Mark under(AffineTransform map) {
            double scale = map.getScaleX();
            return new Text(
                    tex,
                    x * scale + map.getTranslateX(),
                    y * scale + map.getTranslateY(),
                    size * scale,
                    align,
                    ink,
                    hue);
        }

        private double left(Typeset typeset) {
            return x - size * typeset.width() * (align == Align.LEFT ? 0 : align == Align.CENTER ? 0.5 : 1);
        }
    }

    enum Align {
        LEFT,
        CENTER,
        RIGHT
    }

    /** A shape's outline, piece by piece, with quadratic curves raised to cubic ones. */
    interface Pen {
        /** 'M' or 'L' with one point, 'C' with three, or 'Z' with none. */
        void draw(char command, double... coordinates);

        default void trace(Shape shape) {
            double[] p = new double[6];
            double x = 0;
            double y = 0;
            for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
                int type = path.currentSegment(p);
                switch (type) {
                    case PathIterator.SEG_MOVETO -> draw('M', p[0], p[1]);
                    case PathIterator.SEG_LINETO -> draw('L', p[0], p[1]);
                    case PathIterator.SEG_QUADTO ->
                        draw(
                                'C',
                                (x + 2 * p[0]) / 3,
                                (y + 2 * p[1]) / 3,
                                (p[2] + 2 * p[0]) / 3,
                                (p[3] + 2 * p[1]) / 3,
                                p[2],
                                p[3]);
                    case PathIterator.SEG_CUBICTO -> draw('C', p);
                    default -> draw('Z');
                }
                int last = type == PathIterator.SEG_CUBICTO ? 4 : type == PathIterator.SEG_QUADTO ? 2 : 0;
                x = p[last];
                y = p[last + 1];
            }
        }
    }
}
