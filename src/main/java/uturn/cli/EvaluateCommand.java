package uturn.cli;

import java.math.BigInteger;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import uturn.engine.formula.KeptValues;
import uturn.engine.formula.PaperForm;
import uturn.identity.check.Checker;
import uturn.identity.check.Comparison;
import uturn.identity.claim.Evaluation;
import uturn.identity.language.ClaimLaw;
import uturn.identity.law.Case;
import uturn.identity.law.Statement;
import uturn.number.ball.CertifiedValue;
import uturn.number.expression.Notation;
import uturn.number.symbolic.FactoredFormula;
import uturn.number.syntax.Lines;
import uturn.work.Refusal;
import uturn.worksheet.Worksheet;
import uturn.worksheet.input.PartialInputs;
import uturn.worksheet.input.ValidInputs;

@Command(
        name = "evaluate",
        description = "Computes an expression in the language of claims, such as a sum or a limit of lattices.")
final class EvaluateCommand extends SheetCommand {
    @Option(
            names = "--text",
            paramLabel = "TEXT",
            description =
                    "Its lines, with ; between them. Default: the expression that the worksheet has on show, or its first.")
    private @Nullable String text;

    @Option(
            names = "--i",
            paramLabel = "I",
            description = "The value of its loop. Default: the first that meets the hypothesis.")
    private @Nullable Integer i;

    @Option(names = "--symbolic", description = "Also give it as a factored formula.")
    private boolean symbolic;

    @Mixin
    private KeepOption keep = new KeepOption();

    @Override
    public Integer call() {
        Worksheet sheet = ChosenClaim.added(smallSheet(new PartialInputs(this::remark)), text);
        ValidInputs setup = read(sheet);
        Set<String> kept = keep.names(setup.parameters());
        Statement statement = ChosenClaim.of(sheet, text, Lines.Kind.EXPRESSION, this::remark);
        ClaimLaw law = (ClaimLaw) statement.law();
        Case at = ChosenClaim.opening(statement, setup.boundary(), i, this::remark);
        if (!hasMu() && law.looksAtMu(at.boundary())) {
            throw lackOfMu();
        }
        if (law.isLocal()) {
            throw law.errorInLastLine(
                    "A diagram here leaves out a side, so it has no one value. Give that side its colors, or * to sum over them.");
        }
        Checker checker = new Checker(setup.calculator(), false);
        Evaluation evaluation = new Evaluation(law.equation(at), setup.parameters(), checker.sums());
        Comparison comparison = checker.compare(law, evaluation.equation());
        CertifiedValue value = comparison
                .sides()
                .orElseThrow(() -> new Refusal("It is undefined here: " + comparison.remark() + "."))
                .left();
        Optional<FactoredFormula> formula = symbolic ? Optional.of(evaluation.formula(kept)) : Optional.empty();
        if (symbolic) {
            keep.remarkOnValues(
                    "The formula is",
                    sheet,
                    setup.parameters(),
                    name -> !law.ties(name, setup.boundary()),
                    this::remark);
            new KeptValues(setup.parameters(), kept).remark().ifPresent(this::remark);
        } else if (!kept.isEmpty()) {
            remark("--keep has no effect without --symbolic: numbers use every given value.");
        }
        value.caveat().ifPresent(this::remark);
        Optional<BigInteger> states = evaluation.states();
        if (json) {
            printJson(out -> JsonOutput.object(out, value, (fields, same) -> {
                JsonOutput.value(fields, value);
                if (states.isPresent()) {
                    fields.writeStringField("states", states.get().toString());
                }
                if (formula.isPresent()) {
                    fields.writeStringField("formula", formula.get().print(Notation.SAGE));
                }
            }));
        } else {
            out().println("value   " + value.decimalText());
            value.exactText().ifPresent(exact -> out().println("exactly " + exact));
            states.ifPresent(count -> out().println("states  " + count));
            formula.ifPresent(found -> out().println("formula " + Notation.TYPED.print(PaperForm.of(found))));
        }
        return 0;
    }
}
