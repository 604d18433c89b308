package uturn.figure.lattice;

import java.awt.geom.RoundRectangle2D;
import java.util.List;
import uturn.engine.states.Listing;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Sketch;
import uturn.figure.Target;
import uturn.model.state.State;

/** States as thumbnails with their weights. */
public final class GalleryPicture {
    public static final int PAGE = 12;
    private static final double CELL = 230;

    private GalleryPicture() {}

    public static Figure of(List<Listing.Entry> entries, State selected) {
        List<Figure> pictures = entries.stream()
                .map(entry -> new LatticePicture(selected.n(), selected.columns())
                        .paths(entry.state())
                        .ends(entry.state())
                        .figure(1.3))
                .toList();
        List<Figure> undigited = pictures.stream().map(Figure::withoutText).toList();
        return layouts(entries, pictures, selected).orFromAfar(layouts(entries, undigited, selected));
    }

    private static Figure layouts(List<Listing.Entry> entries, List<Figure> pictures, State selected) {
        return grid(entries, pictures, selected, 1.25).or(grid(entries, pictures, selected, 3));
    }

    /** About {@code shape} times as wide as it is high. */
    private static Figure grid(List<Listing.Entry> entries, List<Figure> pictures, State selected, double shape) {
        // Long states differ in how many columns they show.
        double scale = CELL / pictures.stream().mapToDouble(Figure::width).max().orElseThrow();
        double height =
                scale * pictures.stream().mapToDouble(Figure::height).max().orElse(0) + 42;
        int abreast = (int) Math.max(
                1,
                Math.min(
                        Math.min(PAGE / 2, entries.size()),
                        Math.round(Math.sqrt(shape * entries.size() * height / CELL))));
        Sketch sketch = new Sketch();
        for (int k = 0; k < entries.size(); k++) {
            Listing.Entry entry = entries.get(k);
            int line = k / abreast;
            double x = (k % abreast) * (CELL + 30);
            double y = line * (height + 26);
            RoundRectangle2D frame = new RoundRectangle2D.Double(x - 9, y - 8, CELL + 18, height + 14, 14, 14);
            boolean chosen = entry.state().equals(selected);
            Figure caption = Figure.row(
                            List.of(
                                    Figure.text(entry.place() + ".", 24, Ink.MUTED),
                                    Figure.text(entry.weight().tex(4), 24, Ink.TEXT)),
                            10)
                    .noWiderThan(CELL);
            sketch.add(pictures.get(k)
                            .scaled(scale)
                            .at(x + (CELL - scale * pictures.get(k).width()) / 2, y)
                            .standingFor(
                                    new Target.Thumbnail(entry.state()),
                                    "Click to select this state, and double-click to open it."))
                    .add(caption.at(x + (CELL - caption.width()) / 2, y + height - 6 - caption.height()))
                    .line(frame, chosen ? Ink.ACCENT : Ink.GRID.tint(60), chosen ? 3 : 1)
                    .cover(new Mark.Line(frame, Ink.GRID, 3, false, 0).bounds());
        }
        return sketch.figure();
    }
}
