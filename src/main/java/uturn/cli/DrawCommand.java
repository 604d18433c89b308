package uturn.cli;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import uturn.engine.states.StateGraph;
import uturn.export.Export;
import uturn.export.FigureFormat;
import uturn.figure.lattice.FigureStyle;
import uturn.model.boundary.Boundary;
import uturn.model.state.State;
import uturn.ui.model.lecture.Slides;
import uturn.ui.model.lecture.StyledFigure;
import uturn.work.Refusal;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Disk;

@Command(name = "draw", description = "Draws a state, or any view, as SVG, TikZ, PDF or PNG.")
final class DrawCommand extends SheetCommand {
    @Option(
            names = "--state",
            paramLabel = "K",
            description = "The state's index. Default: the worksheet's state, or 1.")
    private @Nullable String index;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            required = true,
            description = "A name that ends in .svg, .tex, .pdf or .png.")
    private String out = "";

    @Option(names = "--shown", description = "Draw whatever the worksheet has on show, in any tab.")
    private boolean shown;

    @Option(
            names = "--style",
            paramLabel = "STYLE",
            description = "color (the default), mono, or paper: black lines and labelled edges.")
    private String kind = "color";

    @Option(names = "--boundary-only", description = "Leave the paths out.")
    private boolean boundaryOnly;

    @Option(names = "--labels", description = "Label the edges that carry paths.")
    private boolean labels;

    @Option(names = "--bare", description = "Leave the numbers and counts out of an identity.")
    private boolean bare;

    @Option(names = "--standalone", description = "Make TikZ a whole document.")
    private boolean standalone;

    @Option(names = "--width", paramLabel = "PIXELS", description = "Of a PNG. Default: 1600.")
    private @Nullable Integer width;

    @Override
    public Integer call() {
        Path file = Disk.path(out);
        FigureFormat format = Export.formatOf(file);
        Worksheet sheet = sheet();
        Boundary boundary = read(sheet).boundary();
        FigureStyle style = new FigureStyle(
                switch (kind.toLowerCase(Locale.ROOT)) {
                    case "color" -> FigureStyle.Kind.COLOR;
                    case "mono" -> FigureStyle.Kind.MONO;
                    case "paper" -> FigureStyle.Kind.PAPER;
                    default ->
                        throw new Refusal(
                                "--style must be color, mono or paper, and it is " + Refusal.quote(kind) + ".");
                },
                boundaryOnly,
                labels,
                bare);
        if (shown && !style.onlyRecolors() && !StyledFigure.isState(sheet) && !StyledFigure.isRedrawn(sheet)) {
            throw new Refusal(
                    "--style paper, --boundary-only and --labels are for a state, an identity or a diagram, and the worksheet has none on show.");
        }
        if (bare && !(shown && StyledFigure.isRedrawn(sheet))) {
            remark(
                    "--bare has no effect: it is for an identity or a diagram that a worksheet has on show, with --shown.");
        }
        if (labels && boundaryOnly) {
            remark("--labels has no effect with --boundary-only.");
        }
        (shown ? view(sheet, boundary, style) : lattice(sheet, boundary, style))
                .withWidth(Objects.requireNonNullElse(width, Export.USUAL_WIDTH))
                .withStandalone(standalone)
                .write(file);
        if (json) {
            remark("--json has no effect: draw writes a file and prints nothing.");
        }
        if (width != null && !format.options().contains(FigureFormat.Option.WIDTH)) {
            remark("--width has no effect on " + format.title() + ".");
        }
        if (standalone && !format.options().contains(FigureFormat.Option.STANDALONE)) {
            remark("--standalone has no effect on " + format.title() + ".");
        }
        return 0;
    }

    private Export view(Worksheet sheet, Boundary boundary, FigureStyle style) {
        Worksheet chosen = index == null
                ? sheet
                : sheet.withState(new StateGraph(boundary, sheet.pins().within(boundary))
                        .state(whole("--state", index))
                        .rows());
        return Export.of(Slides.picture(chosen, style), chosen);
    }

    private Export lattice(Worksheet sheet, Boundary boundary, FigureStyle style) {
        State state = state(sheet, boundary);
        if (index == null && !sheet.state().isEmpty() && !sheet.state().equals(state.rows())) {
            remark("The worksheet's state does not fit this boundary, so state 1 is drawn.");
        }
        if (!sheet.pins().isEmpty()) {
            remark("The worksheet's pins are ignored. Add --shown to draw them, with a state that meets them.");
        }
        return Export.of(style.draw(state), sheet.withState(state.rows()));
    }

    private State state(Worksheet sheet, Boundary boundary) {
        return State.read(sheet.state(), boundary)
                .filter(saved -> index == null)
                .orElseGet(
                        () -> new StateGraph(boundary).state(index == null ? BigInteger.ONE : whole("--state", index)));
    }
}
