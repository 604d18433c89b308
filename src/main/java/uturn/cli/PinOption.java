package uturn.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import uturn.model.state.Pins;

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
}
