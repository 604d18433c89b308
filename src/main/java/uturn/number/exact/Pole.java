package uturn.number.exact;

import uturn.work.Refusal;

/** A division by zero, or by a number that the working precision cannot tell from zero. */
public class Pole extends Refusal {
    private static final long serialVersionUID = 1;

    private final String equation;
    private final boolean certain;

    public Pole(boolean certain) {
        this("a divisor", certain);
    }

    protected Pole(String divisor, boolean certain) {
        super("A denominator vanishes: " + equation(divisor, certain) + ".");
        this.equation = equation(divisor, certain);
        this.certain = certain;
    }

    /** Such as "1 − s·x₂ = 0". */
    public String equation() {
        return equation;
    }

    public boolean isCertain() {
        return certain;
    }

    private static String equation(String divisor, boolean certain) {
        return divisor + (certain ? " = 0" : " cannot be told from zero");
    }
}
