package uturn.cli;

import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine.Option;
import uturn.engine.formula.SpecialValues;
import uturn.model.parameter.Parameters;
import uturn.work.Refusal;
import uturn.worksheet.Worksheet;
import uturn.worksheet.input.Inputs;

/** The option of the subcommands that work with formulas, in which the parameters are symbols. */
final class KeepOption {
    @Option(
            names = "--keep",
            paramLabel = "NAMES",
            description = "Parameters to keep as numbers in formulas, such as q,s,nu,t.")
    private String keep = "";

    Set<String> names() {
        return Pattern.compile("[,; ]+")
                .splitAsStream(keep)
                .filter(name -> !name.isEmpty())
                .collect(Collectors.toSet());
    }

    /** A letter that stays a symbol needs no value, so it is given any. */
    Worksheet withAnyValues(Worksheet sheet) {
        Inputs inputs = sheet.inputs();
        for (String letter : inputs.letters()) {
            inputs = inputs.get(letter).isEmpty() && !names().contains(letter) ? inputs.with(letter, "1/3") : inputs;
        }
        return sheet.with(inputs);
    }

    /** It refuses a name that is no parameter. */
    Set<String> names(Parameters parameters) {
        if (!parameters.names().containsAll(names())) {
            throw new Refusal("--keep takes names among " + String.join(", ", parameters.names()) + ".");
        }
        return names();
    }

    /** The values that {@code sheet} gives and nothing keeps, among those that are {@code used}. */
    SpecialValues passedOver(Worksheet sheet, Parameters parameters, Predicate<String> used) {
        Set<String> kept = names();
        return SpecialValues.of(
                parameters,
                name -> kept.contains(name) || sheet.inputs().get(name).isEmpty() || !used.test(name));
    }

    /** Names the given values that a formula does not use. {@code what} starts the sentence. */
    void remarkOnValues(
            String what, Worksheet sheet, Parameters parameters, Predicate<String> used, Consumer<String> remarks) {
        SpecialValues special = passedOver(sheet, parameters, used);
        if (!special.isEmpty()) {
            remarks.accept(advice(what, special) + ".");
        }
    }

    /** {@code what} starts the sentence. It ends without a full stop, so that more advice can follow. */
    String advice(String what, SpecialValues values) {
        return what + " for generic values, and does not use " + values.text() + ". For those, add --keep "
                + (keep.isBlank() ? "" : keep + ",") + values.names();
    }
}
