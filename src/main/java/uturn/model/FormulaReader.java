package uturn.model;

import java.util.Map;
import uturn.number.Expr;
import uturn.number.Parser;

/** Reads the paper's formulas, in which r is √q and phi is its function φ. */
public final class FormulaReader {
    /** φ(u/v), multiplied out so that x = 0 is no pole of φ(1/(r x)). */
    private static final Expr PHI = Parser.formula("(v^2 - u^2) / ((v - nu t u) (v + u / nu))");

    private FormulaReader() {}

    public static Expr parse(String text) {
        return Parser.formula(text).rewrite(e -> {
            if (e instanceof Expr.Call call && call.argument() instanceof Expr.Quotient z) {
                return new Expr.Abbreviation(e, PHI.substitute(Map.of("u", z.numerator(), "v", z.denominator())));
            }
            return e;
        });
    }
}
