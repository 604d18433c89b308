package uturn.identity.check;

import java.util.Optional;
import uturn.number.text.NumberText;

/**
 * A verdict, and how far it can be trusted.
 *
 * @param tested whether some term is not zero, so that the sides could have differed
 */
public record Outcome(Verdict verdict, Generic generic, boolean tested) {
    /** For what speaks for itself, such as a hypothesis that is not met. */
    public static Outcome of(Verdict verdict) {
        return new Outcome(verdict, Generic.NOT_ASKED, true);
    }

    /** Whether the sides are equal, could have differed, and are not known to differ at other values. */
    public boolean isGood() {
        return verdict.holds() && tested && !isCoincidence();
    }

    public boolean isCoincidence() {
        return verdict.holds() && generic == Generic.ONLY_HERE;
    }

    /** Whether the sides are equal at a random point too. Empty if that was not tried. */
    public Optional<Boolean> holdsGenerically() {
        return Optional.of(generic == Generic.HOLDS).filter(holds -> verdict.holds() && (holds || isCoincidence()));
    }

    public String phrase(int digits) {
        if (isCoincidence() && verdict == Verdict.PROVED) {
            return "Proved at the kept values only";
        } else if (isCoincidence()) {
            return "Equal at these values only"
                    + (verdict == Verdict.APPROXIMATE ? ", to " + NumberText.count(digits, "digit") : "");
        }
        return verdict.holds() && !tested ? "Every term is zero, so nothing was tested" : verdict.phrase(digits);
    }

    /** In a word or two, for a list. */
    public String mark() {
        if (verdict.holds() && !isGood()) {
            return isCoincidence() ? "only here" : "0 = 0";
        }
        return switch (verdict) {
            case EXACT, APPROXIMATE -> "holds";
            case PROVED -> "proved";
            case EVERY_LENGTH -> "every L";
            case FAILS -> "fails";
            case UNDEFINED -> "undefined";
            case NOT_APPLICABLE -> "not applicable";
        };
    }

    public Outcome and(Outcome other) {
        return new Outcome(verdict.and(other.verdict), generic.and(other.generic), tested || other.tested);
    }
}
