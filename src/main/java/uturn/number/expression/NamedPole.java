package uturn.number.expression;

import java.util.Map;
import uturn.number.exact.Pole;

/** A pole that knows which factor of a formula vanishes. */
public final class NamedPole extends Pole {
    private static final long serialVersionUID = 1;

    private final transient Expr factor;

    NamedPole(Expr factor, boolean certain) {
        super(Notation.PLAIN.print(factor), certain);
        this.factor = factor;
    }

    /** The same pole, after a change of variables in its factor. */
    public static Pole substitute(Pole pole, Map<String, Expr> meanings) {
        return pole instanceof NamedPole named
                ? new NamedPole(named.factor.substitute(meanings), pole.isCertain())
                : pole;
    }
}
