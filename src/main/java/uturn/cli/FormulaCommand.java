package uturn.cli;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import uturn.engine.formula.SymbolicParameters;
import uturn.engine.solver.Solver;
import uturn.number.expression.Notation;
import uturn.number.symbolic.FactoredFormula;
import uturn.work.Refusal;
import uturn.worksheet.input.ValidInputs;

@Command(
        name = "formula",
        description = "Prints f, or a state's weight, as a rational function of r = √q, s, nu, t, x1, ….")
final class FormulaCommand extends SheetCommand {
    @Option(
            names = "--state",
            paramLabel = "K",
            description = "The weight of the state with this index, in place of f.")
    private @Nullable String state;

    @Option(names = "--format", paramLabel = "FORMAT", description = "latex (the default), sage or mathematica.")
    private String format = "latex";

    @Option(names = "--keep", paramLabel = "NAMES", description = "Parameters to keep as numbers, such as q,s,nu,t.")
    private String keep = "";

    @Override
    public Integer call() {
        Notation notation =
                choice("--format", format, new Notation[] {Notation.LATEX, Notation.SAGE, Notation.MATHEMATICA});
        ValidInputs setup = read(sheet());
        Set<String> kept = Pattern.compile("[,; ]+")
                .splitAsStream(keep)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toSet());
        if (!setup.parameters().names().containsAll(kept)) {
            throw new Refusal("--keep takes names among "
                    + String.join(", ", setup.parameters().names()) + ".");
        }
        SymbolicParameters symbols = new SymbolicParameters(setup.parameters(), kept);
        Solver solver = new Solver(setup.boundary());
        FactoredFormula formula = state == null
                ? symbols.partition(solver)
                : symbols.weight(solver.graph().state(whole("--state", state)));
        symbols.remark().ifPresent(this::remark);
        if (json) {
            remark("--json has no effect: a formula is one expression. For programs, use --format sage.");
        }
        out().println(formula.print(notation));
        return 0;
    }
}
