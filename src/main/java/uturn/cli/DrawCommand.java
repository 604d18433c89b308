package uturn.cli;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import uturn.engine.states.StateGraph;
import uturn.export.Export;
import uturn.export.FigureFormat;
import uturn.figure.lattice.LatticePicture;
import uturn.model.boundary.Boundary;
import uturn.model.state.State;
import uturn.ui.model.Slides;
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
        (shown ? view(sheet, boundary) : lattice(sheet, boundary))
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

    private Export view(Worksheet sheet, Boundary boundary) {
        Worksheet chosen =
                index == null ? sheet : sheet.withState(state(sheet, boundary).rows());
        return Export.of(Slides.picture(chosen).figure(), chosen);
    }

    private Export lattice(Worksheet sheet, Boundary boundary) {
        State state = state(sheet, boundary);
        if (index == null && !sheet.state().isEmpty() && !sheet.state().equals(state.rows())) {
            remark("The worksheet's state does not fit this boundary, so state 1 is drawn.");
        }
        return Export.of(LatticePicture.of(state), sheet.withState(state.rows()));
    }

    private State state(Worksheet sheet, Boundary boundary) {
        return State.read(sheet.state(), boundary)
                .filter(saved -> index == null)
                .orElseGet(
                        () -> new StateGraph(boundary).state(index == null ? BigInteger.ONE : whole("--state", index)));
    }
}
