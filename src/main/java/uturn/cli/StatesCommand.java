package uturn.cli;

import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import uturn.engine.states.Listing;
import uturn.engine.states.StateGraph;
import uturn.export.Csv;
import uturn.model.parameter.Calculator;
import uturn.model.state.State;
import uturn.number.text.NumberText;
import uturn.work.Refusal;
import uturn.worksheet.Worksheet;
import uturn.worksheet.input.ValidInputs;

@Command(name = "states", description = "Lists states with their weights.")
final class StatesCommand extends SheetCommand {
    private static final int MOST_UNASKED = 1_000_000;

    @Option(
            names = "--order",
            paramLabel = "ORDER",
            description = "index (the default), or weight for the heaviest first.")
    private String order = "index";

    @Option(names = "--offset", paramLabel = "K", description = "Skip this many states.")
    private String offset = "0";

    @Option(names = "--limit", paramLabel = "K", description = "List at most this many. Default: all.")
    private @Nullable String limit;

    @Option(names = "--csv", description = "Print CSV.")
    private boolean csv;

    @Mixin
    private PinOption pin = new PinOption();

    @Override
    public Integer call() {
        refuseCsvWithJson(csv);
        boolean byWeight = choice("--order", order, Worksheet.Order.values()) == Worksheet.Order.WEIGHT;
        BigInteger skipped = whole("--offset", offset);
        Optional<BigInteger> most = Optional.ofNullable(limit).map(text -> whole("--limit", text));
        Worksheet sheet = sheet();
        ValidInputs setup = read(sheet);
        Calculator calculator = setup.calculator();
        calculator.requireFinite();
        StateGraph graph = new StateGraph(setup.boundary(), pin.pins(sheet, setup.boundary(), this::remark));
        if (graph.count().signum() == 0) {
            remark("No state meets all these pins.");
        }
        Listing listing = new Listing(graph, calculator, byWeight);
        BigInteger left = graph.count().subtract(skipped).max(BigInteger.ZERO);
        BigInteger count = most.orElse(left).min(left);
        if (most.isEmpty() && count.compareTo(BigInteger.valueOf(MOST_UNASKED)) > 0) {
            throw new Refusal(
                    "There are " + NumberText.count(graph.count(), "state") + ". Say how many to list with --limit.");
        }
        if (count.signum() > 0 && skipped.add(count).compareTo(listing.size()) > 0) {
            throw new Refusal("Only the " + NumberText.count(listing.size())
                    + " heaviest states are ranked. Give a smaller --limit, or --order index.");
        }
        // Stops when a pipe is closed, as by head.
        Stream<Listing.Entry> entries = listing.entries(
                        skipped, count.min(BigInteger.valueOf(Long.MAX_VALUE)).longValue())
                .peek(entry -> warnAbout(entry.weight(), "State " + entry.index()))
                .takeWhile(entry -> !out().checkError());
        if (csv) {
            Csv.states(entries, out());
        } else if (json) {
            printJson(out -> JsonOutput.list(out, entries, (fields, entry) -> {
                fields.writeStringField("index", entry.index().toString());
                JsonOutput.value(fields, entry.weight());
                JsonOutput.numbers(fields, "rows", entry.state().rows());
            }));
        } else {
            entries.forEach(entry -> out().println("State " + entry.index() + ": " + describe(entry.weight()) + "\n"
                    + picture(entry.state())));
        }
        return 0;
    }

    /** The rows, one to a line. */
    static String picture(State state) {
        String format = "%" + (Integer.toString(state.n()).length() + 2) + "s";
        return state.rows().stream()
                .map(row -> row.stream()
                        .map(color -> String.format(Locale.ROOT, format, color == 0 ? "." : color))
                        .collect(Collectors.joining()))
                .collect(Collectors.joining("\n"));
    }
}
