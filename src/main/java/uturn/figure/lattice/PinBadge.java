package uturn.figure.lattice;

import java.awt.geom.Point2D;
import java.awt.geom.RoundRectangle2D;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Sketch;
import uturn.figure.Target;
import uturn.model.state.Pins;
import uturn.number.text.NumberText;

/** A pin on its edge. It is colored like a marker, but square, so that it is not taken for the end of a path. */
final class PinBadge {
    private PinBadge() {}

    static void draw(Sketch sketch, Grid grid, Pins.Edge edge, int color) {
        Point2D at = grid.middle(edge);
        double half = 0.72 * grid.markerRadius();
        double size = half * (Math.abs(color) < 10 ? 1.5 : 1.1);
        int hue = Math.abs(color);
        Ink ink = color == 0 ? Ink.TEXT : Ink.path(color, grid.n());
        RoundRectangle2D box =
                new RoundRectangle2D.Double(at.getX() - half, at.getY() - half, 2 * half, 2 * half, half / 2, half / 2);
        String digits = "\\mathbf{" + hue + "}";
        sketch.add(new Mark.Fill(box, color > 0 ? ink : Ink.PAPER, hue))
                .add(new Mark.Line(box, ink, half / 6, false, hue))
                .add(new Mark.Text(
                        color == 0 ? "\\emptyset" : color < 0 ? "\\overline{" + digits + "}" : digits,
                        at.getX(),
                        at.getY() + size * (color < 0 ? 0.42 : 0.34),
                        size,
                        Mark.Align.CENTER,
                        color > 0 ? Ink.PAPER : ink,
                        hue))
                .spot(
                        box,
                        new Target.Pin(edge),
                        "Pinned to " + (color == 0 ? "empty" : "color " + NumberText.signed(color))
                                + ". Click to change or remove the pin.");
    }
}
