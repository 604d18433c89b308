package uturn.ui.model.identities;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import uturn.engine.derive.SigmaTable;
import uturn.engine.formula.SpecialValues;
import uturn.figure.Figure;
import uturn.figure.Target;
import uturn.figure.lattice.FigureStyle;
import uturn.identity.check.Outcome;
import uturn.identity.check.Verdict;
import uturn.identity.claim.Discovery;
import uturn.identity.explain.Explanation;
import uturn.identity.law.Case;
import uturn.identity.solve.CrossingSolver;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;
import uturn.model.weight.Cell;
import uturn.model.weight.Table;
import uturn.number.expression.Expr;
import uturn.number.syntax.Lines;
import uturn.ui.model.Context;
import uturn.ui.model.Job;
import uturn.work.Lazy;
import uturn.worksheet.Worksheet;

/**
 * All that the Identities tab shows for one worksheet.
 *
 * @param statement in TeX, line by line
 * @param steps of the proof or the derivation, or 0
 */
public record Display(
        Worksheet sheet,
        Optional<Case> at,
        List<String> statement,
        Figure figure,
        Caption caption,
        int steps,
        Extra extra) {
    /**
     * What stands under the picture.
     *
     * @param values left, right and their difference, or what a step computed, in TeX
     * @param offer a boundary that meets the hypothesis
     */
    public record Caption(
            Optional<Outcome> outcome, String headline, String reason, List<String> values, Optional<Boundary> offer) {
        public static Caption plain(String headline, String reason) {
            return new Caption(Optional.empty(), headline, reason, List.of(), Optional.empty());
        }

        Caption withReason(String other) {
            return new Caption(outcome, headline, other, values, offer);
        }

        public Optional<Verdict> verdict() {
            return outcome.map(Outcome::verdict);
        }
    }

    /** What the controls of one mode need. */
    public sealed interface Extra {
        record None() implements Extra {}

        /**
         * The cases to choose from.
         *
         * @param found a discovered relation
         * @param lattices those of the equation, as {@link IdentityView.States#term} counts them
         * @param untied given values that a "with" line could tie, if that might change the verdict
         * @param group the one on show, in LaTeX
         * @param states how many this step of a proof has, or 0
         */
        record Cases(
                Lines.Kind kind,
                List<Case.Index> all,
                Optional<Discovery.Relation> found,
                SpecialValues untied,
                List<Target.Lattice> lattices,
                Optional<Supplier<String>> group,
                BigInteger states)
                implements Extra {}

        /** One term of an identity. It can be a worksheet's lattice, unless its claim ties parameters. */
        record OneTerm(Optional<Target.Lattice> lattice) implements Extra {}

        /** The reduced word of a derivation, and some others. */
        record Words(List<Integer> chosen, List<List<Integer>> all) implements Extra {}

        /** What is wrong with each cell that cannot be used. */
        record Faults(Map<Cell, String> byCell) implements Extra {}

        /** An R table that can be adopted. */
        record Solution(Map<Cell, Expr> cells) implements Extra {}

        /** The table of every σ, in the order on show. */
        record Rows(List<SigmaTable.Entry> entries, SignedPermutation own) implements Extra {}
    }

    /** For a picture that is drawn once. */
    public static Display of(Context context, Worksheet sheet) {
        return of(context, sheet, FigureStyle.USUAL);
    }

    public static Display of(Context context, Worksheet sheet, FigureStyle style) {
        try {
            return of(context, sheet, new Slow(context), style);
        } catch (Job.BadInput marked) {
            // The window leaves a pole for its fields to name, and there are none here.
            context.reading().require();
            context.brief().requireFinite();
            throw marked;
        }
    }

    /** The results that outlast a new order of the table, or a step through the equations or the groups. */
    record Slow(
            Context context,
            Lazy<SigmaTable> everySigma,
            Map<Table, Lazy<CrossingSolver.Result>> solutions,
            Last<Explanation> explanation,
            Last<Optional<Discovery.Relation>> relation,
            Last<List<String>> formula) {
        Slow(Context context) {
            this(
                    context,
                    new Lazy<>(() -> SigmaTable.of(context.boundary(), context.brief())),
                    Table.CROSSINGS.stream()
                            .collect(Collectors.toMap(
                                    table -> table,
                                    table -> new Lazy<>(() -> CrossingSolver.solve(
                                            table, context.setup().parameters(), Set.of())))),
                    new Last<>(),
                    new Last<>(),
                    new Last<>());
        }
    }

    static Display of(Context context, Worksheet sheet, Slow slow, FigureStyle style) {
        return switch (sheet.identity().mode()) {
            case CHECK, STATES, PROOF -> new StatementDisplay(context, sheet, slow, style).build();
            case DERIVE -> DerivationDisplay.of(context, sheet);
            case GROUP -> GroupDisplay.graph(context, sheet);
            case TABLE -> GroupDisplay.table(context, sheet, slow.everySigma());
            case WEIGHTS -> WeightsDisplay.editor(context, sheet);
            case SOLVE ->
                WeightsDisplay.solution(
                        context,
                        sheet,
                        Objects.requireNonNull(slow.solutions().get(WeightsModel.crossing(sheet)))
                                .get());
        };
    }

    /** Whether its statement is a relation that was found for a claim with ?. */
    public boolean hasFound() {
        return extra instanceof Extra.Cases cases && cases.found().isPresent();
    }

    /** Whether it is neither an expression nor shared definitions. */
    public boolean isEquation() {
        return !(extra instanceof Extra.Cases cases) || cases.kind() == Lines.Kind.EQUATION;
    }

    public boolean hasFailed() {
        return caption.verdict().equals(Optional.of(Verdict.FAILS));
    }

    Display with(Extra other) {
        return new Display(sheet, at, statement, figure, caption, steps, other);
    }

    Display with(Caption other) {
        return new Display(sheet, at, statement, figure, other, steps, extra);
    }
}
