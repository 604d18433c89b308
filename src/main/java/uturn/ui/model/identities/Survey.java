package uturn.ui.model.identities;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import uturn.identity.check.Checker;
import uturn.identity.check.Tally;
import uturn.identity.check.Verdict;
import uturn.identity.claim.Claim;
import uturn.identity.language.ClaimLaw;
import uturn.identity.law.Statement;
import uturn.identity.paper.PaperStatements;
import uturn.model.boundary.Boundary;
import uturn.number.syntax.Lines;
import uturn.ui.model.Context;
import uturn.ui.model.Request;
import uturn.work.Progress;
import uturn.work.Refusal;
import uturn.worksheet.input.ParsedInputs;

/** A request to check each claim and each statement of the paper on a small lattice, at the worksheet's parameters. */
record Survey(Context context, List<Claim> claims) implements Request<Map<Statement, Tally>> {
    @Override
    public Map<Statement, Tally> compute() {
        List<Statement> statements = Stream.concat(
                        claims.stream()
                                .map(claim -> claim.statement(context.inputs().letters(), claims)),
                        PaperStatements.ALL.stream())
                .toList();
        Boundary own = context.boundary();
        Map<Statement, Tally> tallies = new HashMap<>();
        Map<Boundary, Checker> checkers = new HashMap<>();
        for (Statement statement : statements) {

            try {
                if (!(statement.law() instanceof ClaimLaw law
                        && (law.hasUnknowns() || law.kind() != Lines.Kind.EQUATION))) {
                    Boundary size = size(statement, own);
                    Checker checker = checkers.computeIfAbsent(
                            size,
                            any -> new Checker(
                                    ParsedInputs.of(context.inputs().with(size).with("digits", "15"))
                                            .require()
                                            .calculator(),
                                    false));
                    tallies.put(
                            statement,
                            Progress.step(
                                    "Checking the statements",
                                    statements.indexOf(statement),
                                    statements.size(),
                                    () -> checker.sweep(statement, size, index -> true)));
                }
            } catch (Refusal unreadable) {
                tallies.put(statement, Tally.without(Verdict.UNDEFINED, 0, Refusal.explain(unreadable)));
            }
        }
        return tallies;
    }

    private static Boundary size(Statement statement, Boundary own) {
        // A claim that writes out an index or a list means what it does at the worksheet's n.
        Boundary small = own.resize(statement.law() instanceof ClaimLaw law && law.isForOneN() ? own.n() : 2, 2);
        Boundary least = statement.leastSize(small).orElse(small);
        return least.n() <= 2 || (least.equals(small) && small.n() == 3) ? least : least.resize(least.n(), 1);
    }
}
