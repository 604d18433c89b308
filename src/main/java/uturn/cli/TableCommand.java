package uturn.cli;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import uturn.engine.derive.SigmaTable;
import uturn.export.Csv;
import uturn.number.text.NumberText;
import uturn.worksheet.input.ValidInputs;

@Command(name = "table", description = "Computes f and the number of states for every σ, up to n = 5.")
final class TableCommand extends SheetCommand {
    @Option(names = "--csv", description = "Print CSV.")
    private boolean csv;

    @Override
    public Integer call() {
        refuseCsvWithJson(csv);
        ValidInputs setup = read(sheet());
        List<SigmaTable.Entry> entries =
                SigmaTable.of(setup.boundary(), setup.calculator()).entries();
        entries.forEach(entry -> warnAbout(entry.f(), "σ = " + entry.sigma()));
        if (csv) {
            Csv.sigmas(entries, out());
        } else if (json) {
            printJson(out -> JsonOutput.list(out, entries.stream(), (fields, entry) -> {
                JsonOutput.numbers(fields, "sigma", entry.sigma().entries());
                JsonOutput.value(fields, entry.f());
                fields.writeStringField("states", entry.states().toString());
            }));
        } else {
            entries.forEach(entry -> out().println(entry.sigma().entries() + ": "
                    + entry.f().decimalText() + ", " + NumberText.count(entry.states(), "state")));
        }
        return 0;
    }
}
