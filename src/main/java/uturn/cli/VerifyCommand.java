package uturn.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import uturn.identity.Case;
import uturn.identity.Checker;
import uturn.identity.Comparison;
import uturn.identity.Equation;
import uturn.identity.Law;
import uturn.identity.LocalLaw;
import uturn.identity.Statement;
import uturn.identity.Tally;
import uturn.identity.Verdict;
import uturn.model.Cell;
import uturn.work.Refusal;
import uturn.worksheet.Json;
import uturn.worksheet.PartialInputs;
import uturn.worksheet.ValidInputs;
import uturn.worksheet.Worksheet;

@Command(name = "verify", description = "Checks an identity of the paper, with both sides summed over states.")
final class VerifyCommand extends Subcommand {
    private enum Perturbed {
        GAMMA(Cell.GAMMA_SAME_POSITIVE),
        DELTA(Cell.DELTA_MORE_ZERO),
        CAP(Cell.CAP_POSITIVE_FLIPS);

        final Cell cell;

        Perturbed(Cell cell) {
            this.cell = cell;
        }
    }

    private record FamilyResult(String family, Tally tally, Optional<Comparison.Sides> sides) {}

    @Parameters(
            index = "0",
            paramLabel = "NAME",
            description =
                    "stochastic, yang-baxter, reflection, fish, unique-state, closed-form, exchange, boundary, noumi, hecke or all.")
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
        List<String> families = Arrays.stream(Statement.values())
                .map(Statement::family)
                .distinct()
                .toList();
        String wanted = name.toLowerCase(Locale.ROOT);
        if (!wanted.equals("all") && !families.contains(wanted)) {
            throw new Refusal("There is no identity " + Refusal.quote(name) + ". The names are "
                    + String.join(", ", families) + " and all.");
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
            sheet = sheet.with(
                    sheet.inputs().withBroken(Optional.of(choice("--perturb", perturb, Perturbed.values()).cell)));
        }
        ValidInputs setup = read(sheet);
        int last = setup.boundary().n() - (wanted.equals("exchange") ? 1 : 0);
        if (i != null && (i < 1 || i > last)) {
            throw new Refusal("--i must be from 1 to " + (wanted.equals("exchange") ? "n − 1" : "n") + " = " + last
                    + ", and it is " + i + ".");
        }
        if (i != null && i != last && wanted.equals("boundary")) {
            remark("Theorem 3.3 is about the last generator, so it is checked at i = " + last + ".");
        }
        if (wanted.equals("all") && (all || !hasMu())) {
            Checker.requireFewBoundaries(setup.boundary());
        }
        Checker checker = new Checker(setup.calculator(), symbolic);
        List<FamilyResult> reports = (wanted.equals("all") ? families : List.of(wanted))
                .stream().map(family -> check(family, setup, checker)).toList();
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

    private FamilyResult check(String family, ValidInputs setup, Checker checker) {
        Tally tally = Tally.NONE;
        List<Equation> checked = new ArrayList<>();
        for (Statement statement : Statement.values()) {
            if (!statement.family().equals(family)) {
                continue;
            }
            Law law = statement.law();
            // Theorem 3.3 has one generator only, and the local identities have none.
            Predicate<Case.Index> wanted = index -> i == null
                    || index.i() == 0
                    || index.i() == i
                    || statement == Statement.BOUNDARY
                    || law instanceof LocalLaw;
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
                family,
                tally,
                checked.size() == 1
                        ? Comparison.of(checked.get(0), setup.calculator(), checker.sums())
                                .sides()
                        : Optional.empty());
    }

    private static void fields(JsonGenerator json, FamilyResult report) throws IOException {
        json.writeStringField("identity", report.family());
        json.writeStringField("verdict", Json.name(report.tally().verdict()));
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
                Json.name(report.tally().verdict()),
                report.tally().sentence(digits)));
        report.tally().first().ifPresent(failure -> out().println("  first: " + failure));
        report.sides()
                .ifPresent(sides ->
                        out().println("  left:  " + describe(sides.left()) + "\n  right: " + describe(sides.right())));
    }
}
