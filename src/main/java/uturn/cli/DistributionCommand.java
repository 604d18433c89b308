package uturn.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import uturn.engine.random.Distribution;
import uturn.export.Csv;
import uturn.worksheet.input.ValidInputs;

@Command(
        name = "distribution",
        description = "Computes f for every μ, and the probability that a path leaves on the left.")
final class DistributionCommand extends SheetCommand {
    @Option(names = "--csv", description = "Print CSV.")
    private boolean csv;

    @Override
    public Integer call() {
        refuseCsvWithJson(csv);
        ValidInputs setup = read(freeSheet());
        Distribution law =
                Distribution.of(setup.boundary().sigma(), setup.boundary().columns(), setup.calculator());
        law.outcomes().forEach(outcome -> warnAbout(outcome.f(), "μ = " + outcome.mu()));
        warnAbout(law.escaped(), "Escaped");
        if (csv) {
            Csv.distribution(law, out());
        } else if (json) {
            printJson(out -> JsonOutput.object(out, law, (fields, whole) -> {
                fields.writeFieldName("outcomes");
                JsonOutput.list(fields, law.outcomes().stream(), (each, outcome) -> {
                    JsonOutput.numbers(each, "mu", outcome.mu());
                    JsonOutput.value(each, outcome.f());
                });
                JsonOutput.value(fields, "escaped", law.escaped());
            }));
        } else {
            law.outcomes().forEach(outcome -> out().println(outcome.mu() + ": " + describe(outcome.f())));
            out().println("escaped: " + describe(law.escaped()));
        }
        return 0;
    }
}
