package uturn.number;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import uturn.work.Refusal;

/** A division by zero, or by a number that the working precision cannot tell from zero. */
public final class Pole extends Refusal {
    private static final long serialVersionUID = 1;

    private final transient @Nullable Expr factor;
    private final boolean certain;

    Pole(@Nullable Expr factor, boolean certain) {
        super("A denominator vanishes: " + equation(factor, certain) + ".");
        this.factor = factor;
        this.certain = certain;
    }

    /** Such as "1 − s·x₂ = 0". */
    public String equation() {
        return equation(factor, certain);
    }

    public boolean isCertain() {
        return certain;
    }

    /** The same pole, after a change of variables in its factor. */
    public Pole substitute(Map<String, Expr> meanings) {
        return factor == null ? this : new Pole(factor.substitute(meanings), certain);
    }

    private static String equation(@Nullable Expr factor, boolean certain) {
        return (factor == null ? "a divisor" : Notation.PLAIN.print(factor))
                + (certain ? " = 0" : " cannot be told from zero");
    }
}
