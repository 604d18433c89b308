package uturn.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import uturn.identity.check.Checker;
import uturn.identity.check.Comparison;
import uturn.identity.check.Verdict;
import uturn.identity.claim.Claim;
import uturn.identity.explain.Explanation;
import uturn.identity.explain.Group;
import uturn.identity.explain.Summand;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.identity.law.Law;
import uturn.identity.law.Statement;
import uturn.identity.paper.PaperStatements;
import uturn.model.parameter.Calculator;
import uturn.number.ball.CertifiedValue;
import uturn.number.syntax.Lines;
import uturn.number.text.NumberText;
import uturn.work.Refusal;
import uturn.worksheet.Worksheet;
import uturn.worksheet.input.ValidInputs;

@Command(
        name = "explain",
        description = "Lists the states of one case of an identity, in groups within which its two sides agree.")
final class ExplainCommand extends NamedCommand {
    /** A group with the values that are printed. */
    private record Valued(
            Group group,
            Comparison comparison,
            Comparison.Sides sides,
            List<Summand> states,
            List<CertifiedValue> weights) {}

    private static final String NAMES =
            "closed-form, exchange, boundary, noumi, quadratic, braid, commutation and claim";

    @Parameters(index = "0", paramLabel = "NAME", description = "One of " + NAMES + ".")
    private String name = "";

    @Option(
            names = "--i",
            paramLabel = "I",
            description = "The generator. Default: the first that meets the hypothesis.")
    private @Nullable Integer i;

    @Option(
            names = "--text",
            paramLabel = "CLAIM",
            description =
                    "The claim, with ; between its lines. Default: the one that the worksheet has on show, or its first.")
    private @Nullable String text;

    @Option(names = "--offset", paramLabel = "K", description = "Skip this many groups.")
    private String offset = "0";

    @Option(names = "--limit", paramLabel = "K", description = "List at most this many groups. Default: all.")
    private @Nullable String limit;

    @Override
    public Integer call() {
        BigInteger most = BigInteger.valueOf(Integer.MAX_VALUE);
        long skipped = whole("--offset", offset).min(most).longValue();
        long wanted = limit == null
                ? Integer.MAX_VALUE
                : whole("--limit", limit).min(most).longValue();
        Worksheet sheet = ChosenClaim.added(sheet(), text);
        ValidInputs setup = read(sheet);
        Statement statement = statement(sheet);
        Law law = statement.law();
        Case at = ChosenClaim.opening(statement, setup.boundary(), i, this::remark);
        Equation equation = law.equation(at);
        Checker checker = new Checker(setup.calculator(), false);
        Comparison whole = checker.compare(law, equation);
        if (whole.sides().isEmpty()) {
            throw new Refusal("It is undefined here: " + whole.remark() + ".");
        }
        Explanation explanation = Explanation.of(equation, setup.parameters(), checker.sums());
        if (whole.verdict().holds() && !whole.outcome().isGood()) {
            remark(whole.outcome().phrase(setup.digits()) + ".");
        }
        remark(explanation
                .grouping()
                .map(grouping -> "The states of a group " + grouping.describe() + ".")
                .orElse(
                        explanation.groups().isEmpty()
                                ? "No term has a state."
                                : "No grouping by rows or by shape balances, so all states are in one group."));
        Calculator calculator = setup.calculator().tied(equation.ties());
        Stream<Valued> groups = explanation.groups().stream()
                .skip(skipped)
                .limit(wanted)
                .map(group -> valued(group, checker.compare(law, group.equation()), calculator))
                .takeWhile(group -> !out().checkError());
        if (json) {
            printJson(out -> JsonOutput.object(out, groups, (fields, all) -> {
                fields.writeStringField(
                        "count", Integer.toString(explanation.groups().size()));
                fields.writeFieldName("groups");
                JsonOutput.list(fields, all, ExplainCommand::write);
            }));
        } else {
            out().println(NumberText.count(explanation.groups().size(), "group"));
            groups.forEach(this::print);
        }
        return whole.verdict() == Verdict.FAILS ? 1 : 0;
    }

    private Statement statement(Worksheet sheet) {
        String wanted = name.toLowerCase(Locale.ROOT);
        if (wanted.equals(Claim.KEY)) {
            return ChosenClaim.of(sheet, text, Lines.Kind.EQUATION, this::remark);
        } else if (text != null) {
            throw new Refusal("--text gives a claim, so it goes with explain claim.");
        }
        return PaperStatements.ALL.stream()
                .filter(each -> (each.key().equals(wanted) || each.family().equals(wanted))
                        && !each.law().isLocal()
                        && !each.equals(PaperStatements.UNIQUE_STATE))
                .findFirst()
                .orElseThrow(() -> new Refusal("explain is for identities between lattices: " + NAMES + "."));
    }

    private static Valued valued(Group group, Comparison comparison, Calculator calculator) {
        List<Summand> states = group.summands().stream()
                .filter(each -> each.state().isPresent())
                .toList();
        return new Valued(
                group,
                comparison,
                comparison.sides().orElseThrow(),
                states,
                calculator.values(
                        point -> states.stream().map(each -> each.weight(point)).toList()));
    }

    private static void write(JsonGenerator json, Valued group) throws IOException {
        JsonOutput.value(json, "left", group.sides().left());
        JsonOutput.value(json, "right", group.sides().right());
        json.writeFieldName("states");
        JsonOutput.list(json, IntStream.range(0, group.states().size()).boxed(), (fields, k) -> {
            JsonOutput.value(fields, group.weights().get(k));
            fields.writeNumberField("term", group.states().get(k).place() + 1);
            JsonOutput.numbers(
                    fields, "rows", group.states().get(k).state().orElseThrow().rows());
        });
    }

    private void print(Valued group) {
        out().println("\n" + group.group().left().size() + " on the left, "
                + group.group().right().size() + " on the right: "
                + group.comparison().outcome().phrase(group.sides().left().digits())
                + "\n  left:  " + describe(group.sides().left()) + "\n  right: "
                + describe(group.sides().right()));
        for (int k = 0; k < group.states().size(); k++) {
            Summand summand = group.states().get(k);
            out().println("Term " + (summand.place() + 1) + ": "
                    + describe(group.weights().get(k)) + "\n"
                    + StatesCommand.picture(summand.state().orElseThrow()));
        }
    }
}
