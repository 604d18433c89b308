package uturn.cli;

import java.math.BigInteger;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import uturn.engine.solver.Method;
import uturn.engine.solver.Solver;
import uturn.number.ball.CertifiedValue;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.PublicNames;
import uturn.worksheet.input.ValidInputs;

@Command(name = "partition", description = "Computes the partition function f.")
final class PartitionCommand extends SheetCommand {
    @Option(
            names = "--method",
            paramLabel = "METHOD",
            description = "auto (the default), lattice, recursion or enumerate.")
    private String method = "auto";

    @Mixin
    private PinOption pin = new PinOption();

    @Override
    public Integer call() {
        Method wanted = choice("--method", method, Method.values());
        Worksheet sheet = sheet();
        ValidInputs setup = read(sheet);
        if (pin.pins().isEmpty() && !sheet.pins().isEmpty()) {
            remark("f is the sum over all states, so the worksheet's pins are ignored. For their sum, add --pin "
                    + String.join(" --pin ", sheet.pins().texts()) + ".");
        }
        Solver solver = new Solver(setup.boundary(), pin.pins());
        Solver.Result result = solver.partition(setup.calculator(), wanted);
        CertifiedValue f = result.f();
        boolean counted = result.method() != Method.RECURSION || (wanted == Method.AUTO && solver.isCheapToCount());
        Optional<BigInteger> states = counted ? Optional.of(solver.graph().count()) : Optional.empty();
        result.remark().ifPresent(this::remark);
        f.caveat().ifPresent(this::remark);
        if (json) {
            printJson(out -> JsonOutput.object(out, f, (fields, value) -> {
                JsonOutput.value(fields, value);
                fields.writeStringField(
                        "states", states.map(BigInteger::toString).orElse(null));
            }));
        } else {
            out().println("f       " + f.decimalText());
            f.exactText().ifPresent(exact -> out().println("exactly " + exact));
            out().println("states  " + states.map(BigInteger::toString).orElse("not counted"));
            out().println("method  " + PublicNames.of(result.method()));
        }
        return 0;
    }
}
