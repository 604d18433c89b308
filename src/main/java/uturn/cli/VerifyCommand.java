package uturn.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import uturn.identity.check.Checker;
import uturn.identity.check.Comparison;
import uturn.identity.check.Tally;
import uturn.identity.check.Verdict;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.identity.law.Law;
import uturn.identity.law.LocalLaw;
import uturn.identity.law.Statement;
import uturn.identity.paper.PaperStatements;
import uturn.model.weight.Cell;
import uturn.work.Refusal;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.PublicNames;
import uturn.worksheet.input.PartialInputs;
import uturn.worksheet.input.ValidInputs;

@Command(name = "verify", description = "Checks an identity of the paper, with both sides summed over states.")
final class VerifyCommand extends Subcommand {
    private static final Map<String, Cell> PERTURBED = new TreeMap<>(
            Map.of("gamma", Cell.GAMMA_SAME_POSITIVE, "delta", Cell.DELTA_MORE_ZERO, "cap", Cell.CAP_POSITIVE_FLIPS));

    private static final String ALL = "all";

    /** For the help text. */
    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.concat(
                            PaperStatements.ALL.stream().map(Statement::family).distinct(), Stream.of(ALL))
                    .iterator();
        }
    }

    private record FamilyResult(String family, Tally tally, Optional<Comparison.Sides> sides) {}

    @Parameters(
            index = "0",
            paramLabel = "NAME",
            completionCandidates = Names.class,
            description = "One of ${COMPLETION-CANDIDATES}.")
    private String name = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "WORKSHEET",
            description = "A .uturn file. Options override it.")
    private @Nullable String file;

    @Option(names = "--i", paramLabel = "I", description = "Check this generator only.")
    private @Nullable Integer i;

    @Option(names = "--all", description = "Check every boundary of this n and L. This is the default without μ.")
    private boolean all;

    @Option(names = "--symbolic", description = "Compare the sides as rational functions.")
    private boolean symbolic;

    @Option(
            names = "--perturb",
            paramLabel = "TABLE",
            description = "Double one weight of gamma, delta or cap, to see identities fail.")
    private @Nullable String perturb;

    @Override
    Optional<String> file() {
        return Optional.ofNullable(file);
    }

    @Override
    public Integer call() {
        String wanted = name.toLowerCase(Locale.ROOT);
        List<Statement> statements = PaperStatements.ALL.stream()
                .filter(statement -> wanted.equals(ALL) || statement.family().equals(wanted))
                .toList();
        if (statements.isEmpty()) {
            throw new Refusal("There is no identity " + Refusal.quote(name) + ". The names are "
                    + String.join(", ", new Names()) + ".");
        }
        PartialInputs size = all ? new PartialInputs(this::remark).withoutNeedOfMu() : new PartialInputs(this::remark);
        if (!hasN()) {
            size.put("n", "2");
        }
        if (!hasL()) {
            size.put("L", "2");
        }
        Worksheet sheet = sheet(size);
        if (perturb != null) {
            sheet = sheet.with(sheet.inputs().withBroken(Optional.of(choice("--perturb", perturb, PERTURBED))));
        }
        ValidInputs setup = read(sheet);
        if (i != null) {
            requireGenerator(i, statements, setup.boundary().n());
        }
        if (wanted.equals(ALL) && (all || !hasMu())) {
            Checker.requireFewBoundaries(setup.boundary());
        }
        Checker checker = new Checker(setup.calculator(), symbolic);
        List<FamilyResult> reports = statements.stream()
                .collect(Collectors.groupingBy(Statement::family, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(family -> check(family, setup, checker))
                .toList();
        reports.forEach(report -> report.sides().ifPresent(sides -> warnAbout(sides.left(), report.family())));
        if (json) {
            reports.stream()
                    .filter(report -> report.tally().verdict() == Verdict.UNDEFINED)
                    .forEach(report ->
                            remark(report.family() + ": " + report.tally().sentence(setup.digits())));
            printJson(out -> JsonOutput.list(out, reports.stream(), VerifyCommand::fields));
        } else {
            reports.forEach(report -> print(report, setup.digits()));
        }
        return reports.stream().anyMatch(report -> report.tally().verdict() == Verdict.FAILS) ? 1 : 0;
    }

    private void requireGenerator(int asked, List<Statement> statements, int n) {
        int last = statements.stream()
                .mapToInt(statement -> statement.law().lastGenerator(n))
                .max()
                .orElse(n);
        if (asked < 1 || asked > last) {
            throw new Refusal("--i must be from 1 to " + last + " here, and it is " + asked + ".");
        }
        Law law = statements.get(0).law();
        List<Case.Index> indices = law.indices(n);
        if (statements.size() == 1
                && !(law instanceof LocalLaw)
                && indices.size() == 1
                && indices.get(0).i() != 0
                && indices.get(0).i() != asked) {
            remark(statements.get(0).reference() + " is about one generator only, so it is checked at "
                    + law.describe(indices.get(0)) + ".");
        }
    }

    private FamilyResult check(List<Statement> family, ValidInputs setup, Checker checker) {
        Tally tally = Tally.NONE;
        List<Equation> checked = new ArrayList<>();
        for (Statement statement : family) {
            Law law = statement.law();
            Predicate<Case.Index> wanted = index -> i == null || law.concerns(index, i);
            List<Case.Index> indices =
                    law.indices(setup.boundary().n()).stream().filter(wanted).toList();
            if (all || !hasMu() || law instanceof LocalLaw || indices.isEmpty()) {
                tally = tally.plus(checker.sweep(statement, setup.boundary(), wanted));
                continue;
            }
            for (Case.Index index : indices) {
                Case at = new Case(setup.boundary(), index, List.of());
                tally = tally.plus(checker.check(statement, at));
                if (law.unmet(at).isEmpty()) {
                    checked.add(law.equation(at));
                }
            }
        }
        return new FamilyResult(
                family.get(0).family(),
                tally,
                checked.size() == 1
                        ? Comparison.of(checked.get(0), setup.calculator(), checker.sums())
                                .sides()
                        : Optional.empty());
    }

    private static void fields(JsonGenerator json, FamilyResult report) throws IOException {
        json.writeStringField("identity", report.family());
        json.writeStringField("verdict", PublicNames.of(report.tally().verdict()));
        json.writeStringField("cases", Long.toString(report.tally().cases()));
        json.writeStringField("failures", Long.toString(report.tally().failures()));
        if (report.sides().isPresent()) {
            JsonOutput.value(json, "left", report.sides().get().left());
            JsonOutput.value(json, "right", report.sides().get().right());
        }
    }

    private void print(FamilyResult report, int digits) {
        out().println(String.format(
                Locale.ROOT,
                "%-13s %-15s %s",
                report.family(),
                PublicNames.of(report.tally().verdict()),
                report.tally().sentence(digits)));
        report.tally().first().ifPresent(failure -> out().println("  first: " + failure));
        report.sides()
                .ifPresent(sides ->
                        out().println("  left:  " + describe(sides.left()) + "\n  right: " + describe(sides.right())));
    }
}
