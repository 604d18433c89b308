package uturn.ui.model.identities;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import uturn.engine.formula.SpecialValues;
import uturn.figure.Typeset;
import uturn.identity.check.Checker;
import uturn.identity.check.Tally;
import uturn.identity.language.ClaimLaw;
import uturn.identity.law.Case;
import uturn.identity.law.Statement;
import uturn.identity.length.EveryLength;
import uturn.identity.paper.PaperStatements;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;
import uturn.ui.model.Context;
import uturn.ui.model.Request;
import uturn.work.Refusal;
import uturn.worksheet.IdentityView;
import uturn.worksheet.Worksheet;
import uturn.worksheet.input.ParsedInputs;

/** A request to check the statement of a worksheet further than the case on show. */
public record Check(Context context, Worksheet sheet, Reach reach) implements Request<Report> {
    /** How far to look. For a local identity a boundary is a labelling of its outer edges. */
    public enum Reach {
        BOUNDARIES,
        /** This case as formulas, or for a local identity all. */
        FORMULA,
        FORMULAS,
        /** Every L and μ: for every σ, or at a large n for this one. */
        EVERY_LENGTH,
        /** Every statement of the paper, on all boundaries. */
        PAPER,
        /** The statements of the paper in turn, until one fails. */
        UNTIL_FAILURE;

        boolean isSymbolic() {
            return this == FORMULA || this == FORMULAS;
        }
    }

    /** The one on show is first. */
    List<Statement> statements() {
        return reach == Reach.PAPER || reach == Reach.UNTIL_FAILURE
                ? Stream.concat(Stream.of(sheet.identity().statement()), PaperStatements.ALL.stream())
                        .distinct()
                        .toList()
                : List.of(sheet.statement());
    }

    @Override
    public Report compute() {
        Checker checker = new Checker(context.calculator(), reach.isSymbolic());
        if (reach == Reach.UNTIL_FAILURE) {
            return untilFailure(checker);
        } else if (reach == Reach.EVERY_LENGTH) {
            Boundary own = context.boundary();
            Optional<SignedPermutation> sigma =
                    Optional.of(own.sigma()).filter(any -> own.n() > EveryLength.MOST_FOR_EVERY_SIGMA);
            return report(
                    "Every L",
                    Map.of(
                            sheet.statement(),
                            EveryLength.check(sheet.statement(), sigma, index -> true, context.calculator())),
                    checker);
        }
        return reach == Reach.FORMULA && !sheet.statement().law().isLocal() ? one(checker) : all(checker);
    }

    private Report one(Checker checker) {
        Statement statement = sheet.statement();
        Optional<Case> at =
                statement.nearest(context.boundary(), sheet.identity().index(), List.of());
        String index = at.map(Case::index)
                .filter(one -> !one.equals(Case.Index.NONE))
                .map(one -> ", " + statement.law().describe(one))
                .orElse("");
        return report(
                "This boundary" + index,
                Map.of(statement, at.map(one -> checker.check(statement, one)).orElse(Tally.NONE)),
                checker);
    }

    private Report all(Checker checker) {
        Boundary boundary = context.boundary();
        List<Statement> statements = statements();
        boolean local =
                statements.stream().allMatch(statement -> statement.law().isLocal());
        if (statements.get(0).law() instanceof ClaimLaw law) {
            Optional<Report> smaller = smallerCounterexample(statements.get(0), law);
            if (smaller.isPresent()) {
                return smaller.get();
            }
        } else if (statements.size() > 1) {
            Checker.requireFewBoundaries(boundary);
        }
        Map<Statement, Tally> tallies = new LinkedHashMap<>();
        statements.forEach(statement -> tallies.put(statement, checker.sweep(statement, boundary, index -> true)));
        return report(
                (statements.size() > 1 ? "Every identity" : local ? "All outer labels" : "All boundaries")
                        + size(boundary, local),
                tallies,
                checker);
    }

    /** Tries the case on show, then every labelling of each local statement and this boundary of the others. */
    private Report untilFailure(Checker checker) {
        Map<Statement, Tally> tallies = new LinkedHashMap<>();
        for (Statement statement : statements()) {
            Tally tally = quickly(statement, checker);
            if (tally.failures() > 0) {
                return report("First counterexample: " + statement.title(), Map.of(statement, tally), checker);
            }
            tallies.put(statement, tally);
        }
        return report("Every identity" + size(context.boundary(), false), tallies, checker);
    }

    private Tally quickly(Statement statement, Checker checker) {
        IdentityView shown = sheet.identity();
        Tally tally = statement
                .nearest(
                        context.boundary(),
                        shown.index(),
                        statement.equals(shown.statement()) ? shown.labels() : List.of())
                .map(at -> checker.check(statement, at))
                .orElse(Tally.NONE);
        return tally.failures() == 0 && statement.law().isLocal()
                ? checker.sweep(statement, context.boundary(), index -> true)
                : tally;
    }

    /** On the smallest lattice where the claim fails, if that is smaller than the worksheet's. */
    private Optional<Report> smallerCounterexample(Statement statement, ClaimLaw law) {
        Boundary own = context.boundary();
        for (int n = law.isForOneN() ? own.n() : 1; n <= own.n(); n++) {
            for (int columns = 1; columns <= Math.min(own.columns() - (n == own.n() ? 1 : 0), 3); columns++) {
                Boundary size = own.resize(n, columns);
                try {
                    // The parameters may be given through n and L.
                    Checker checker = new Checker(
                            ParsedInputs.of(context.inputs().with(size))
                                    .require()
                                    .calculator(),
                            reach.isSymbolic());
                    Tally tally = checker.sweep(statement, size, index -> true);
                    if (tally.failures() > 0) {
                        return Optional.of(report(
                                "The smallest counterexample is" + size(size, false),
                                Map.of(statement, tally),
                                checker));
                    }
                } catch (Refusal meaningless) {
                    // A claim need not make sense at sizes that it was not written for.
                }
            }
        }
        return Optional.empty();
    }

    private static String size(Boundary boundary, boolean local) {
        return " at n = " + boundary.n() + (local ? "" : ", L = " + boundary.columns());
    }

    private Report report(String title, Map<Statement, Tally> tallies, Checker checker) {
        Report report = new Report(
                title,
                tallies,
                context.setup().digits(),
                tallies.values().stream()
                        .flatMap(tally -> checker.disproof(tally).stream())
                        .findFirst(),
                reach.isSymbolic() || reach == Reach.EVERY_LENGTH
                        ? StatementDisplay.untied(context, sheet.statement())
                        : SpecialValues.NONE);
        // Typeset here, off the window's thread.
        report.difference().ifPresent(Typeset::of);
        return report;
    }
}
