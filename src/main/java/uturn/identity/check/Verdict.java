package uturn.identity.check;

import uturn.number.text.NumberText;

/** What a check found. Of several verdicts, the one listed last speaks for all. */
public enum Verdict {
    NOT_APPLICABLE,
    PROVED,
    /** For every L and μ, at random points. */
    EVERY_LENGTH,
    EXACT,
    APPROXIMATE,
    UNDEFINED,
    FAILS;

    public Verdict and(Verdict other) {
        return compareTo(other) >= 0 ? this : other;
    }

    public boolean holds() {
        return this == PROVED || this == EVERY_LENGTH || this == EXACT || this == APPROXIMATE;
    }

    public String phrase(int digits) {
        return switch (this) {
            case NOT_APPLICABLE -> "Hypothesis not met";
            case PROVED -> "Proved: equal as rational functions";
            case EVERY_LENGTH -> "Holds for every L and μ";
            case EXACT -> "Exactly equal here";
            case APPROXIMATE -> "Equal to " + NumberText.count(digits, "digit");
            case UNDEFINED -> "Undefined here";
            case FAILS -> "Fails";
        };
    }
}
