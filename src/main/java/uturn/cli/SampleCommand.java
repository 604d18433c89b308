package uturn.cli;

import java.math.BigInteger;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import uturn.engine.graph.Dice;
import uturn.engine.random.FreeProcess;
import uturn.engine.states.StateGraph;
import uturn.model.boundary.Boundary;
import uturn.model.state.State;
import uturn.work.Progress;
import uturn.work.Refusal;
import uturn.worksheet.Worksheet;
import uturn.worksheet.input.ValidInputs;

@Command(name = "sample", description = "Draws states at random: given μ, or with a free top boundary.")
final class SampleCommand extends SheetCommand {
    @Option(names = "--count", paramLabel = "K", description = "How many. Default: 1.")
    private String count = "1";

    @Option(names = "--seed", paramLabel = "SEED", description = "Default: the worksheet's, or 1.")
    private @Nullable Long seed;

    @Option(names = "--free", description = "Run the process with a free top boundary. Paths may leave on the left.")
    private boolean free;

    @Mixin
    private PinOption pin = new PinOption();

    @Override
    public Integer call() {
        long wanted =
                whole("--count", count).min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
        if (free && !pin.pins().isEmpty()) {
            throw new Refusal("The free process takes no pins. Give --pin or --free, not both.");
        }
        Worksheet sheet = free ? freeSheet() : sheet();
        ValidInputs setup = read(sheet);
        Boundary boundary = setup.boundary();
        if (free && !sheet.pins().isEmpty()) {
            remark("The free process ignores the worksheet's pins.");
        }
        Function<RandomGenerator, State> sampler = free
                ? new FreeProcess(boundary.sigma(), boundary.columns(), setup.calculator())::run
                : new StateGraph(boundary, pin.pins(sheet, boundary, this::remark)).sampler(setup.calculator());
        RandomGenerator random = Dice.seeded(seed == null ? sheet.seed() : seed);
        Stream<State> states = LongStream.range(0, wanted)
                .mapToObj(k -> Progress.step("Drawing the states", k, wanted, () -> sampler.apply(random)))
                .takeWhile(state -> !out().checkError());
        if (json) {
            printJson(out ->
                    JsonOutput.list(out, states, (fields, state) -> JsonOutput.numbers(fields, "rows", state.rows())));
        } else {
            states.forEach(state -> out().println("mu = "
                    + state.exits().stream()
                            .map(end -> end == 0 ? "left" : end.toString())
                            .collect(Collectors.joining(", "))
                    + "\n" + StatesCommand.picture(state)));
        }
        return 0;
    }
}
