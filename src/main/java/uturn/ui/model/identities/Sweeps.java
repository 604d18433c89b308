package uturn.ui.model.identities;

import uturn.identity.language.ClaimLaw;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import uturn.identity.check.Checker;
import uturn.identity.check.Tally;
import uturn.identity.law.Case;
import uturn.identity.law.LocalLaw;
import uturn.identity.law.Statement;
import uturn.model.boundary.Boundary;
import uturn.model.parameter.Calculator;
import uturn.ui.model.Context;
import uturn.work.Refusal;
import uturn.worksheet.IdentityView;
import uturn.worksheet.Worksheet;
import uturn.worksheet.input.ParsedInputs;

/** The checks of many cases that the Identities tab offers, for one worksheet. They run in the background. */
record Sweeps(Context context, Worksheet sheet) {
    IdentityModel.SweepResult prove(Statement statement) {
        Optional<Case> at =
                statement.nearest(context.boundary(), sheet.identity().index(), List.of());
        Tally tally = at.map(one -> new Checker(context.calculator(), true).check(statement, one))
                .orElse(Tally.NONE);
        String index = at.map(Case::index)
                .filter(one -> !one.equals(Case.Index.NONE))
                .map(one -> ", " + statement.law().describe(one))
                .orElse("");
        return result("This boundary" + index, Map.of(statement, tally));
    }

    IdentityModel.SweepResult all(List<Statement> statements, boolean symbolic) {
        Boundary boundary = context.boundary();
        boolean local = statements.stream().allMatch(statement -> statement.law() instanceof LocalLaw);
        if (statements.get(0).law() instanceof ClaimLaw law) {
            Optional<IdentityModel.SweepResult> smaller = smallerCounterexample(statements.get(0), law);
            if (smaller.isPresent()) {
                return smaller.get();
            }
        } else if (statements.size() > 1) {
            Checker.requireFewBoundaries(boundary);
        }
        Checker checker = new Checker(context.calculator(), symbolic);
        Map<Statement, Tally> tallies = new LinkedHashMap<>();
        statements.forEach(statement -> tallies.put(statement, checker.sweep(statement, boundary, index -> true)));
        return result(
                (statements.size() > 1 ? "Every identity" : local ? "All outer labels" : "All boundaries")
                        + size(boundary, local),
                tallies);
    }

    /** Tries the case on show, then every labelling of each local statement and this boundary of the others. */
    IdentityModel.SweepResult untilFailure(List<Statement> statements) {
        Checker checker = new Checker(context.calculator(), false);
        Map<Statement, Tally> tallies = new LinkedHashMap<>();
        for (Statement statement : statements) {
            Tally tally = quickly(statement, checker);
            if (tally.failures() > 0) {
                return result("First counterexample: " + statement.title(), Map.of(statement, tally));
            }
            tallies.put(statement, tally);
        }
        return result("Every identity" + size(context.boundary(), false), tallies);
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
        return tally.failures() == 0 && statement.law() instanceof LocalLaw
                ? checker.sweep(statement, context.boundary(), index -> true)
                : tally;
    }

    /** On the smallest lattice where the claim fails, if that is smaller than the worksheet's. */
    private Optional<IdentityModel.SweepResult> smallerCounterexample(Statement statement, ClaimLaw law) {
        Boundary own = context.boundary();
        for (int n = law.isForOneN() ? own.n() : 1; n <= own.n(); n++) {
            for (int columns = 1; columns <= Math.min(own.columns() - (n == own.n() ? 1 : 0), 3); columns++) {
                Boundary size = own.resize(n, columns);
                try {
                    // The parameters may be given through n and L.
                    Calculator calculator = ParsedInputs.of(context.inputs().with(size))
                            .require()
                            .calculator();
                    Tally tally = new Checker(calculator, false).sweep(statement, size, index -> true);
                    if (tally.failures() > 0) {
                        return Optional.of(
                                result("The smallest counterexample is" + size(size, false), Map.of(statement, tally)));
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

    private IdentityModel.SweepResult result(String title, Map<Statement, Tally> tallies) {
        return new IdentityModel.SweepResult(
                title,
                tallies,
                tallies.values().stream().reduce(Tally.NONE, Tally::plus),
                context.setup().digits());
    }
}

