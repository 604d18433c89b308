package uturn.figure.lattice;

import java.awt.geom.Point2D;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import uturn.figure.Figure;
import uturn.figure.Sketch;
import uturn.identity.explain.Summand;
import uturn.model.diagram.Diagram;
import uturn.model.state.Pins;
import uturn.model.state.State;
import uturn.number.expression.Expr;

/**
 * One state as a term of an equation. Its top row is at y = 0.
 *
 * @param axis the height at which a sign beside it stands
 * @param vertex where a vertex is drawn, unless a break hides it
 */
record Portrait(Figure figure, double axis, Function<Summand.Place, Optional<Point2D>> vertex) {
    static final double BOLDNESS = 1.7;

    /** With these formulas for x₁, x₂, …. Its paths are gray at the {@code shared} places. */
    static Portrait of(State state, List<Expr> x, FigureStyle style, Set<Summand.Place> shared) {
        if (style.kind() == FigureStyle.Kind.PAPER) {
            return new Portrait(
                    PaperPicture.of(state, Pins.NONE, !style.boundaryOnly(), x),
                    PaperPicture.UNIT + axis(state.n(), PaperPicture.UNIT),
                    place -> Optional.of(PaperPicture.at(state, place.row(), place.column())));
        }
        Grid grid = Grid.of(state).bolder(BOLDNESS);
        LatticePicture picture =
                new LatticePicture(state.n(), state.columns()).rows().parameters(x, 1.2);
        style.layers(picture, state);
        Figure plain = picture.figure(BOLDNESS).withoutSpots();
        return new Portrait(
                shared.isEmpty() ? plain : Graying.of(plain, at -> shared.contains(nearest(grid, at))),
                axis(state.n(), grid.rowPitch()),
                place -> Optional.of(grid.at(place.row(), place.column())).filter(any -> grid.shows(place.column())));
    }

    static Portrait of(DiagramPicture picture, Figure drawn, Diagram diagram) {
        return new Portrait(
                drawn,
                diagram.caps().size() > 1
                        ? axis(diagram.caps().size(), DiagramPicture.ROW)
                        : (diagram.rows().size() - 1) * DiagramPicture.ROW / 2,
                place -> Optional.of(picture.at(place.row() - 1, place.column())));
    }

    /** With lines under it, and with the signs beside it at y = 0. */
    static Figure captioned(Figure picture, double axis, List<Figure> lines, double gap) {
        Figure caption = Figure.column(lines, 0.8 * gap);
        Sketch sketch = new Sketch()
                .add(picture.at(-picture.width() / 2, picture.bounds().getY() - axis));
        return (lines.isEmpty()
                        ? sketch
                        : sketch.add(caption.at(
                                -caption.width() / 2, picture.bounds().getMaxY() - axis + gap)))
                .figure();
    }

    /** Between two caps, so that a sign is not read with the parameter beside one, as in "x₂ =". */
    private static double axis(int caps, double rowPitch) {
        int above = (caps + 1) / 2;
        return (2 * above - 0.5) * rowPitch;
    }

    private static Summand.Place nearest(Grid grid, Point2D at) {
        int row = grid.nearestRow(at.getY());
        return at.getX() > (grid.x(1) + grid.x(0)) / 2
                ? new Summand.Place(row + row % 2, 0)
                : new Summand.Place(row, Math.max(1, Math.min(grid.columns(), grid.nearestColumn(at.getX()))));
    }
}
