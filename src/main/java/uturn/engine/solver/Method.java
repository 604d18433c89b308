package uturn.engine.solver;

/** The ways to compute f. */
public enum Method {
    AUTO("the faster engine"),
    LATTICE("the state graph"),
    RECURSION("the recursion"),
    ENUMERATE("enumeration");

    private final String phrase;

    Method(String phrase) {
        this.phrase = phrase;
    }

    /** To follow the word "by". */
    public String phrase() {
        return phrase;
    }
}
