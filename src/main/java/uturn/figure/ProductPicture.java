package uturn.figure;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import uturn.number.expression.Expr;
import uturn.work.Progress;

/** A product, or a quotient of two, in lines that break only between factors. */
public final class ProductPicture {
    /** The most characters of TeX in one factor. */
    private static final int LONGEST = 1500;

    private final double size;
    private final double width;
    private final Ink ink;
    private final Function<Expr, Optional<Figure.Spot>> spotOf;

    /** {@code spotOf} says what a factor stands for. The area that it gives is not used. */
    public ProductPicture(double size, double width, Ink ink, Function<Expr, Optional<Figure.Spot>> spotOf) {
        this.size = size;
        this.width = width;
        this.ink = ink;
        this.spotOf = spotOf;
    }

    public ProductPicture(double size, double width, Ink ink) {
        this(size, width, ink, factor -> Optional.empty());
    }

    /** A sign before it stands at y = 0. */
    public Figure of(Expr formula) {
        Expr magnitude = formula.isNegative() ? formula.negate() : formula;
        String sign = formula.isNegative() ? "-" : "";
        if (!(magnitude instanceof Expr.Quotient quotient)) {
            Figure lines = lines(sign, magnitude);
            return lines.at(0, -lines.height() / 2);
        }
        Figure top = lines("", quotient.numerator());
        Figure bottom = lines("", quotient.denominator());
        double bar = Math.max(top.width(), bottom.width());
        Sketch sketch = new Sketch()
                .add(top.at((bar - top.width()) / 2, -top.height() - 0.25 * size))
                .line(0, 0, bar, 0, ink, size / 22)
                .add(bottom.at((bar - bottom.width()) / 2, 0.25 * size));
        return (sign.isEmpty() ? sketch : sketch.line(-0.8 * size, 0, -0.2 * size, 0, ink, size / 22)).figure();
    }

    private Figure lines(String sign, Expr product) {
        List<Expr> factors = product instanceof Expr.Product ? product.parts() : List.of(product);
        boolean alone = factors.size() == 1 && sign.isEmpty();
        List<Figure> lines = new ArrayList<>();
        List<Expr> line = new ArrayList<>();
        double used = 0;
        for (Expr factor : factors) {
            Progress.checkCancelled();
            if (!line.isEmpty() && used + width(factor, alone) > width) {
                lines.add(line(lines.isEmpty() ? sign : "\\times\\,", line, alone));
                line.clear();
                used = size;
            }
            line.add(factor);
            used += width(factor, alone);
        }
        lines.add(line(lines.isEmpty() ? sign : "\\times\\,", line, alone));
        return Figure.column(lines, 0.35 * size);
    }

    private Figure line(String start, List<Expr> factors, boolean alone) {
        Figure text = Figure.text(
                start + factors.stream().map(factor -> tex(factor, alone)).collect(Collectors.joining("\\,")),
                size,
                ink);
        Sketch sketch = new Sketch().add(text);
        Rectangle2D box = text.bounds();
        double x = box.getMaxX() + size / 12;
        for (int k = factors.size() - 1; k >= 0; k--) {
            double wide = width(factors.get(k), alone);
            x -= wide;
            Shape area = new RoundRectangle2D.Double(
                    x, box.getY() - size / 8, wide, box.getHeight() + size / 4, size / 2, size / 2);
            spotOf.apply(factors.get(k)).ifPresent(spot -> sketch.spot(area, spot.target(), spot.tip()));
        }
        return sketch.figure().noWiderThan(1.15 * width);
    }

    /** With the thin space after it. */
    private double width(Expr factor, boolean alone) {
        return size * (Typeset.of(tex(factor, alone)).width() + 1 / 6.0);
    }

    private static String tex(Expr factor, boolean alone) {
        String tex = (alone ? factor : new Expr.Product(List.of(factor))).tex();
        return tex.length() > LONGEST ? "(\\cdots)" : tex;
    }
}
