package uturn.worksheet;

import java.util.List;
import uturn.identity.explain.Carrying;
import uturn.identity.law.Case;
import uturn.identity.law.Statement;
import uturn.identity.paper.PaperStatements;
import uturn.model.boundary.ColorVector;

/**
 * What the Identities tab shows. The index and the labels are wishes, which {@link Statement#nearest} fits to the boundary.
 *
 * @param claim the worksheet's claim that is on show in place of the statement, from 1; or 0
 * @param step of a proof or a derivation, or the page of All states, from 0
 */
public record IdentityView(
        Statement statement,
        int claim,
        Mode mode,
        Case.Index index,
        List<ColorVector> labels,
        int step,
        States states) {
    /**
     * Which states All states and Proof show, and how.
     *
     * @param term one lattice of the equation alone, counted from 1; or 0 for all of them, in groups
     * @param numbers whether the weights are numbers, and not formulas
     * @param picks those that are carried through a proof
     */
    public record States(int term, boolean numbers, List<Carrying.Pick> picks) {
        public static final States USUAL = new States(0, false, List.of());
    }

    public IdentityView(
            Statement statement, int claim, Mode mode, Case.Index index, List<ColorVector> labels, int step) {
        this(statement, claim, mode, index, labels, step, States.USUAL);
    }

    public enum Mode {
        CHECK,
        STATES,
        PROOF,
        DERIVE,
        GROUP,
        TABLE,
        WEIGHTS,
        SOLVE;

        /** Whether it shows a statement, rather than the group or the weights. */
        public boolean hasStatement() {
            return this == CHECK || this == STATES || this == PROOF;
        }
    }

    public static IdentityView of(Statement statement, Mode mode) {
        return new IdentityView(statement, 0, mode, Case.Index.NONE, List.of(), 0);
    }

    public static IdentityView ofClaim(int claim) {
        return new IdentityView(PaperStatements.EXCHANGE, claim, Mode.CHECK, Case.Index.NONE, List.of(), 0);
    }

    public IdentityView at(Case other) {
        return new IdentityView(statement, claim, mode, other.index(), other.labels(), step, states);
    }

    public IdentityView at(Case.Index other) {
        return new IdentityView(statement, claim, mode, other, List.of(), mode == Mode.STATES ? 0 : step, states)
                .picking(List.of());
    }

    public IdentityView atStep(int other) {
        return new IdentityView(statement, claim, mode, index, labels, other, states);
    }

    public IdentityView with(States other) {
        return new IdentityView(statement, claim, mode, index, labels, step, other);
    }

    public IdentityView withNumbers(boolean numbers) {
        return with(new States(states.term(), numbers, states.picks()));
    }

    public IdentityView picking(List<Carrying.Pick> picks) {
        return with(new States(states.term(), states.numbers(), picks));
    }

    /** From its first step. A statement with no proof shows both its sides instead. */
    public IdentityView in(Mode other) {
        boolean lacking = other == Mode.PROOF && (claim != 0 || !statement.hasProof());
        return new IdentityView(statement, claim, lacking ? Mode.CHECK : other, index, labels, 0);
    }
}
