package uturn.ui.model.lecture;

import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import uturn.export.Raster;
import uturn.export.Slide;
import uturn.figure.Figure;
import uturn.ui.model.Job;
import uturn.ui.model.Jobs;
import uturn.ui.model.Request;
import uturn.work.Refusal;
import uturn.worksheet.Worksheet;

/** Small pictures of worksheets. They are made one after another, and only for those that are in sight. */
public final class Thumbnails {
    /** {@code pixels} is empty if there is no picture, and then {@code heading} says why. */
    public record Thumbnail(String heading, Optional<BufferedImage> pixels) {}

    private record Key(Worksheet sheet, boolean dark) implements Request<Made> {
        @Override
        public Made compute() {
            return new Made(this, make(this));
        }
    }

    private record Made(Key key, Thumbnail thumbnail) {}

    /** Twice the size on show, for dense screens. */
    public static final int WIDTH = 208;

    public static final int HEIGHT = 104;
    private static final int MOST_KEPT = 250;

    private final Map<Key, Thumbnail> known = new LinkedHashMap<>();
    private final Job<Made> job;
    private List<Key> wanted = List.of();

    public Thumbnails(Jobs jobs, Runnable onNew) {
        job = jobs.create();
        job.onResult(made -> {
            if (known.size() >= MOST_KEPT) {
                known.remove(known.keySet().iterator().next());
            }
            known.put(made.key(), made.thumbnail());
            onNew.run();
            makeNext();
        });
    }

    public Optional<Thumbnail> get(Worksheet sheet, boolean dark) {
        return Optional.ofNullable(known.get(new Key(sheet, dark)));
    }

    public void want(List<Worksheet> sheets, boolean dark) {
        wanted = sheets.stream().map(sheet -> new Key(sheet, dark)).toList();
        makeNext();
    }

    private void makeNext() {
        wanted.stream().filter(key -> !known.containsKey(key)).findFirst().ifPresentOrElse(job::request, job::suspend);
    }

    private static Thumbnail make(Key key) {
        try {
            Slide slide = Slides.picture(key.sheet());
            Figure figure = slide.figure();
            Figure fitted = figure.scaled(0.94 * Math.min(WIDTH / figure.width(), HEIGHT / figure.height()));
            BufferedImage pixels = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_ARGB_PRE);
            new Raster(key.dark(), 0, 1.3)
                    .paint(
                            fitted.at((WIDTH - fitted.width()) / 2, (HEIGHT - fitted.height()) / 2)
                                    .marks(),
                            pixels,
                            new AffineTransform());
            return new Thumbnail(slide.heading(), Optional.of(pixels));
        } catch (Refusal e) {
            return new Thumbnail("No picture. " + e.getMessage(), Optional.empty());
        }
    }
}
