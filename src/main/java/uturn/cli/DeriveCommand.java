package uturn.cli;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import uturn.engine.derive.Derivation;
import uturn.model.boundary.SignedPermutation;
import uturn.model.parameter.Calculator;
import uturn.number.exact.Pole;
import uturn.work.Refusal;
import uturn.worksheet.Worksheet;
import uturn.worksheet.input.Lists;
import uturn.worksheet.input.ValidInputs;

@Command(name = "derive", description = "Derives f from a σ₀ with a single state, one generator at a time.")
final class DeriveCommand extends SheetCommand {
    @Option(
            names = "--word",
            paramLabel = "LIST",
            description = "The generators to apply, such as 2,1,2. It must be a reduced word from σ₀ to σ.")
    private @Nullable String word;

    @Override
    public Integer call() {
        Worksheet sheet = sheet();
        ValidInputs setup = read(sheet);
        List<Integer> wish = word == null ? sheet.group().word() : Lists.integers(word);
        Derivation derivation = new Derivation(setup.boundary(), wish);
        derivation.requireReach();
        if (word != null && !derivation.word().equals(wish)) {
            throw new Refusal("--word is no reduced word from σ₀ = ["
                    + derivation.start().sigma() + "] to σ. One such word is " + derivation.word() + ".");
        }
        Calculator calculator = setup.calculator();
        calculator.requireFinite();
        List<Derivation.Worked> values;
        try {
            values = derivation.work(calculator, derivation.word().size());
        } catch (Pole pole) {
            throw new Refusal(
                    "The recursion divides by zero here: " + pole.equation()
                            + ". The subcommand partition still gives f.",
                    pole);
        }
        List<SignedPermutation> route = derivation.route();
        IntStream.range(0, route.size()).forEach(k -> warnAbout(values.get(k).f(), "σ = " + route.get(k)));
        if (json) {
            printJson(out ->
                    JsonOutput.list(out, IntStream.range(0, route.size()).boxed(), (fields, k) -> {
                        JsonOutput.numbers(fields, "sigma", route.get(k).entries());
                        fields.writeObjectField(
                                "generator", k == 0 ? null : derivation.word().get(k - 1));
                        JsonOutput.value(fields, values.get(k).f());
                    }));
        } else {
            IntStream.range(0, route.size())
                    .forEach(k -> out().println(
                                    (k == 0 ? "start" : "s" + derivation.word().get(k - 1) + "   ") + " "
                                            + route.get(k).entries() + ": "
                                            + values.get(k).f().decimalText()));
        }
        return 0;
    }
}
