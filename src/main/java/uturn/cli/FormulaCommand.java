package uturn.cli;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import uturn.engine.derive.PolynomialLimit;
import uturn.engine.formula.PaperForm;
import uturn.engine.formula.SymbolicParameters;
import uturn.engine.solver.Solver;
import uturn.number.expression.Notation;
import uturn.number.symbolic.FactoredFormula;
import uturn.work.Refusal;
import uturn.worksheet.Worksheet;
import uturn.worksheet.input.ParsedInputs;
import uturn.worksheet.input.ValidInputs;

@Command(name = "formula", description = "Prints f, or a state's weight, as a rational function of the parameters.")
final class FormulaCommand extends SheetCommand {
    @Option(
            names = "--state",
            paramLabel = "K",
            description = "The weight of the state with this index, in place of f.")
    private @Nullable String state;

    @Option(names = "--format", paramLabel = "FORMAT", description = "latex (the default), sage or mathematica.")
    private String format = "latex";

    @Mixin
    private KeepOption keep = new KeepOption();

    @Option(names = "--limit", description = "The Laurent polynomial that f gives as s → 0.")
    private boolean limit;

    @Override
    public Integer call() {
        Notation notation =
                choice("--format", format, new Notation[] {Notation.LATEX, Notation.SAGE, Notation.MATHEMATICA});
        Worksheet sheet = sheet();
        // The limit is where s is 0, which no other formula allows.
        sheet = limit
                ? sheet.with(sheet.inputs()
                        .with(
                                "s",
                                ParsedInputs.of(sheet.inputs()).number("s").isPresent()
                                        ? sheet.inputs().get("s")
                                        : "1/2"))
                : sheet;
        ValidInputs setup = read(keep.withAnyValues(sheet));
        Set<String> kept = keep.names(setup.parameters());
        // The limit has neither s nor values for the xᵢ.
        keep.remarkOnValues(
                "The formula is", sheet, setup.parameters(), name -> !limit || !name.matches("s|x\\d+"), this::remark);
        String formula = limit ? PaperForm.print(limit(setup, kept), notation) : formula(setup, kept, notation);
        if (json) {
            remark("--json has no effect: a formula is one expression. For programs, use --format sage.");
        }
        // Standard output is one expression, so a comment after it becomes a remark.
        String[] parts =
                notation == Notation.MATHEMATICA ? formula.split("\n\\(\\* | \\*\\)$", -1) : new String[] {formula};
        if (parts.length > 1) {
            remark(parts[1]);
        }
        out().println(parts[0]);
        return 0;
    }

    private String formula(ValidInputs setup, Set<String> kept, Notation notation) {
        SymbolicParameters symbols = new SymbolicParameters(setup.parameters(), kept);
        Solver solver = new Solver(setup.boundary());
        String formula = state == null
                ? symbols.print(solver, notation)
                : symbols.print(solver.graph().state(whole("--state", state)), notation);
        symbols.remark().ifPresent(this::remark);
        return formula;
    }

    private FactoredFormula limit(ValidInputs setup, Set<String> kept) {
        if (state != null) {
            throw new Refusal("Give --limit or --state, not both: a single state’s share is in general no polynomial.");
        }
        PolynomialLimit polynomial = new PolynomialLimit(setup.boundary(), setup.parameters(), kept);
        polynomial.remark().ifPresent(this::remark);
        polynomial.identified().ifPresent(known -> remark("Up to a factor, this is the " + known.name(false) + "."));
        return polynomial.p().formula();
    }
}
