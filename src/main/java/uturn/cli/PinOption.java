package uturn.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Option;
import uturn.model.boundary.Boundary;
import uturn.model.state.Pins;
import uturn.worksheet.Worksheet;

/** The option of the subcommands that can keep to some of the states. */
final class PinOption {
    @Option(
            names = "--pin",
            paramLabel = "ROW,GAP=COLOR",
            description = "Keep the states with this color on the edge left of column GAP. Gap 0 is at the cap, and"
                    + " color 0 is empty. Repeatable.")
    private List<String> texts = new ArrayList<>();

    Pins pins() {
        return Pins.parse(texts);
    }

    /** Those of the option, or without it those of the worksheet, as in the window's list. */
    Pins pins(Worksheet sheet, Boundary boundary, Consumer<String> remarks) {
        if (!texts.isEmpty()) {
            return pins();
        }
        sheet.pins().misfits(boundary).forEach(misfit -> remarks.accept(misfit + " It is not applied."));
        Pins fitting = sheet.pins().within(boundary);
        if (!fitting.isEmpty()) {
            remarks.accept("Only the states that meet the worksheet's pins are taken: "
                    + String.join(" ", fitting.texts()) + ".");
        }
        return fitting;
    }
}
