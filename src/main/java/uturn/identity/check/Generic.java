package uturn.identity.check;

/** What a random point says of sides that are equal. Of several, the one listed last speaks for all. */
public enum Generic {
    /** The sides were not equal, or there were none. */
    NOT_ASKED,
    HOLDS,
    /** The sides have no value at the random point. */
    UNTRIED,
    /** They differ there, so they are equal at the given values only. */
    ONLY_HERE;

    Generic and(Generic other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
