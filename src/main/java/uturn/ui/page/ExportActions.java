package uturn.ui.page;

import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.stage.Window;
import uturn.engine.derive.SigmaTable;
import uturn.engine.random.Distribution;
import uturn.engine.states.Listing;
import uturn.export.Csv;
import uturn.export.Export;
import uturn.export.FigureFormat;
import uturn.export.Handout;
import uturn.export.Png;
import uturn.export.Talk;
import uturn.figure.Figure;
import uturn.model.boundary.Boundary;
import uturn.number.text.NumberText;
import uturn.ui.model.Context;
import uturn.ui.model.Job;
import uturn.ui.model.Session;
import uturn.ui.model.diagram.ShownDiagram;
import uturn.ui.model.lecture.Slides;
import uturn.ui.widget.Look;
import uturn.ui.widget.Notes;
import uturn.ui.widget.SlidesDialog;
import uturn.ui.widget.Views;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Disk;
import uturn.worksheet.file.Lesson;

/** The Export menu: the picture on show to files and to the clipboard, and tables to CSV. */
public final class ExportActions {
    private static final int MOST_UNASKED = 10_000;

    private final Session session;
    private final Look look;
    private final Choosers choosers;
    private final Window owner;
    private final Supplier<Optional<Figure>> figure;
    private final Job<Runnable> job;
    private int width = Export.USUAL_WIDTH;

    public ExportActions(
            Session session, Look look, Choosers choosers, Window owner, Supplier<Optional<Figure>> figure) {
        this.look = look;
        this.session = session;
        this.choosers = choosers;
        this.owner = owner;
        this.figure = figure;
        job = session.action(result -> Platform.runLater(result));
    }

    public List<MenuItem> items() {
        List<MenuItem> items =
                new ArrayList<>(List.of(Views.item("Figure with a style…", this::style), new SeparatorMenuItem()));
        for (FigureFormat format : Export.FORMATS) {
            items.add(Views.item(format.title() + "…", () -> askAndSave(format, figure)));
            if (format.options().contains(FigureFormat.Option.STANDALONE)) {
                items.add(Views.item(format.title() + " as a whole document…", () -> save(format, true, figure)));
            }
        }
        items.addAll(List.of(new SeparatorMenuItem(), Views.item("Copy as an image", this::copyImage)));
        for (FigureFormat format : Export.FORMATS) {
            if (format instanceof FigureFormat.Text text) {
                items.add(Views.item(
                        "Copy as " + text.title(), () -> withPicture(export -> copying(text.text(export.get())))));
            }
        }
        items.addAll(List.of(
                new SeparatorMenuItem(),
                replayItem("This proof as a Beamer document…", Talk.BEAMER),
                replayItem("This proof as PDF slides…", Talk.PDF),
                Views.item(SlidesDialog.ITEM, () -> SlidesDialog.ask(session, look, owner)),
                new SeparatorMenuItem(),
                Views.item("States as CSV…", this::saveStates),
                Views.item("Distribution of μ as CSV…", this::saveDistribution),
                Views.item("Every σ as CSV…", this::saveSigmas)));
        return items;
    }

    /** Prepares a long text in the background, and then puts it on the clipboard. */
    public void copy(Supplier<String> text) {
        run(() -> copying(text.get()));
    }

    /** Runs in the background, and then runs what it returns on the window's thread. */
    public void run(Supplier<Runnable> work) {
        if (job.isRunning()) {
            session.notice().set("An export is still running. Wait for it, or cancel it.");
        } else {
            job.once(work::get);
        }
    }

    /** {@code extension} is one of {@link Talk}'s. */
    public void saveSlides(String extension, Function<Talk.Options, Talk> talk) {
        Talk.Options options = look.slides.get();
        choose("slides", "slides", extension)
                .ifPresent(file -> run(() -> {
                    List<String> notes = new ArrayList<>();
                    talk.apply(options).write(file, notes::add);
                    return () -> {
                        session.notice().set(String.join(" ", notes));
                        Notes.announce(owner, "Saved the slides as " + file.getFileName() + ".");
                    };
                }));
    }

    public void saveHandout(String name, String extension, Supplier<Handout> handout) {
        choose("a handout", name, extension)
                .ifPresent(file -> run(() -> {
                    List<String> notes = new ArrayList<>();
                    handout.get().write(file, notes::add);
                    return () -> {
                        session.notice().set(String.join(" ", notes));
                        saved(file).run();
                    };
                }));
    }

    private MenuItem replayItem(String text, String extension) {
        MenuItem item = Views.item(text, () -> saveReplay(extension));
        Runnable enable = () -> item.setDisable(!session.sheet().mayHaveSteps());
        session.onChange(enable);
        enable.run();
        return item;
    }

    private void saveReplay(String extension) {
        Worksheet sheet = session.sheet();
        // A lecture's author is also that of a proof in it.
        Lesson.Byline own =
                session.lecture().map(lecture -> lecture.contents().byline()).orElse(Lesson.Byline.NONE);
        Talk.Options options = new Talk.Options(
                look.slides.get().byline().or(own), look.slides.get().bare());
        run(() -> {
            Talk talk = Slides.replay(sheet, options);
            return () -> saveSlides(extension, any -> talk);
        });
    }

    private Runnable copying(String text) {
        return () -> {
            Views.copy(text);
            session.hint().set("Copied.");
        };
    }

    private void style() {
        if (hasPicture()) {
            new FigureDialog(session, look, figure.get().orElseThrow())
                    .ask(owner)
                    .ifPresent(choice -> askAndSave(choice.format(), () -> Optional.of(choice.figure())));
        }
    }

    private void askAndSave(FigureFormat format, Supplier<Optional<Figure>> picture) {
        if (format.options().contains(FigureFormat.Option.WIDTH)) {
            askNumber(format.title(), "Width in pixels", width, pixels -> {
                width = pixels.min(BigInteger.valueOf(1_000_000)).intValue();
                save(format, false, picture);
            });
        } else {
            save(format, false, picture);
        }
    }

    private void save(FigureFormat kind, boolean standalone, Supplier<Optional<Figure>> picture) {
        if (hasPicture()) {
            int pixels = width;
            choose(kind.title(), "figure", kind.extension())
                    .ifPresent(file -> withPicture(picture, export -> {
                        export.get()
                                .withWidth(pixels)
                                .withStandalone(standalone)
                                .write(file);
                        return saved(file);
                    }));
        }
    }

    private void copyImage() {
        withPicture(export -> {
            Image copy = Views.image(Png.image(export.get()));
            return () -> {
                Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.IMAGE, copy));
                session.hint().set("Copied.");
            };
        });
    }

    private boolean hasPicture() {
        if (figure.get().isEmpty()) {
            session.notice().set("There is no picture for these inputs yet, so there is nothing to export.");
        }
        return figure.get().isPresent();
    }

    private void withPicture(Function<Supplier<Export>, Runnable> work) {
        withPicture(figure, work);
    }

    private void withPicture(Supplier<Optional<Figure>> picture, Function<Supplier<Export>, Runnable> work) {
        if (hasPicture()) {
            Figure shown = picture.get().orElseThrow();
            Worksheet sheet = session.sheet();
            run(() -> work.apply(() -> Export.of(shown, sheet)));
        }
    }

    private void saveStates() {
        Context context = session.context();
        Worksheet sheet = session.sheet();
        if (sheet.tab() == Worksheet.Tab.DIAGRAM) {
            table("states", out -> {
                context.reading().require();
                Csv.ranked(new ShownDiagram(context, sheet).states(), out);
            });
            return;
        }
        run(() -> {
            context.reading().require();
            context.calculator().requireFinite();
            Listing listing = new Listing(
                    context.kept(sheet.pins()).graph(), context.calculator(), sheet.order() == Worksheet.Order.WEIGHT);
            Consumer<BigInteger> save = count -> table(
                    "states",
                    out -> Csv.states(
                            listing.entries(
                                    BigInteger.ZERO,
                                    count.min(BigInteger.valueOf(Long.MAX_VALUE))
                                            .longValue()),
                            out));
            BigInteger size = listing.size();
            return size.compareTo(BigInteger.valueOf(MOST_UNASKED)) <= 0
                    ? () -> save.accept(size)
                    : () -> askNumber(
                            "States as CSV",
                            "How many states? At most " + NumberText.count(size) + " in this order",
                            MOST_UNASKED,
                            save);
        });
    }

    private void saveDistribution() {
        Context context = session.context();
        table("distribution", out -> {
            Boundary boundary = context.reading().require().boundary();
            Csv.distribution(Distribution.of(boundary.sigma(), boundary.columns(), context.calculator()), out);
        });
    }

    /** With all the digits asked for, and by length. */
    public void saveSigmas() {
        Context context = session.context();
        table(
                "sigmas",
                out -> Csv.sigmas(
                        SigmaTable.of(context.reading().require().boundary(), context.calculator())
                                .entries(),
                        out));
    }

    private void table(String name, Consumer<Writer> rows) {
        choose("CSV", name, ".csv")
                .ifPresent(file -> run(() -> {
                    Disk.write(file, out -> {
                        Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
                        rows.accept(text);
                        text.flush();
                    });
                    return saved(file);
                }));
    }

    private Optional<Path> choose(String kind, String name, String extension) {
        return choosers.toSave(kind, name, extension, owner);
    }

    private Runnable saved(Path file) {
        return () -> session.hint().set("Saved " + file.getFileName() + ".");
    }

    private void askNumber(String title, String question, int usual, Consumer<BigInteger> then) {
        Views.askLine(
                        owner,
                        title,
                        question,
                        Integer.toString(usual),
                        text -> text.strip().matches("[1-9]\\d{0,17}"))
                .map(text -> new BigInteger(text.strip()))
                .ifPresent(then);
    }
}
