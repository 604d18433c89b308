package uturn.model.weight;

import java.util.Map;
import uturn.number.exact.Rational;
import uturn.number.exact.RationalField;
import uturn.number.expression.Expr;
import uturn.number.syntax.Dialect;
import uturn.number.syntax.FormulaResolver;
import uturn.number.syntax.Parser;
import uturn.number.syntax.Source;
import uturn.work.Refusal;

/** Reads formulas in the paper's notation, in which r is √q and phi is its function φ. All are rational functions. */
public final class FormulaReader {
    /** φ(u/v), multiplied out so that x = 0 is no pole of φ(1/(r x)). */
    private static final Expr PHI = read("(v^2 - u^2) / ((v - nu t u) (v + u / nu))");

    private static final Expr Q = new Expr.Symbol("q");
    private static final Expr R = new Expr.Symbol("r");

    private FormulaReader() {}

    /** One of the program's own formulas. It refuses any other function, and any root but that of q. */
    public static Expr parse(String text) {
        return meaning(read(text));
    }

    /** The same for a formula that has been read already. */
    public static Expr meaning(Expr read) {
        return read.rewrite(
                e -> e instanceof Expr.Call call ? call(call) : e instanceof Expr.Power power ? power(power) : e);
    }

    /** For reading: r² is written as q, and r³ as q r. */
    public static Expr withQ(Expr formula) {
        return formula.rewrite(
                e -> e instanceof Expr.Power power && power.base().equals(R)
                        ? Q.power(power.wholeExponent() / 2).times(R.power(power.wholeExponent() % 2))
                        : e);
    }

    /** φ(z). */
    public static Expr phi(Expr z) {
        Map<String, Expr> parts = z instanceof Expr.Quotient quotient
                ? Map.of("u", quotient.numerator(), "v", quotient.denominator())
                : Map.of("u", z, "v", Expr.of(1));
        return new Expr.Abbreviation(new Expr.Call("phi", z), PHI.substitute(parts));
    }

    private static Expr read(String text) {
        Source source = new Source(text, Dialect.CELL);
        return Parser.own(source).accept(new FormulaResolver(source) {});
    }

    private static Expr call(Expr.Call call) {
        if (call.function().equals("phi")) {
            return phi(call.argument());
        }
        if (call.function().equals("sqrt") && call.argument().equals(Q)) {
            return R;
        }
        throw new Refusal(
                call.function().equals("sqrt")
                        ? "The only root that a formula can take is sqrt(q), which is r."
                        : call.function() + " cannot be used here: a formula must be a rational function.");
    }

    /** An exponent with names in it is checked once they have values. */
    private static Expr power(Expr.Power power) {
        if (!power.exponent().symbols().isEmpty()) {
            return power;
        }
        Rational exponent = power.exponent().in(RationalField.Q, name -> Rational.ZERO);
        boolean ofRoot = power.base().equals(Q)
                && !exponent.isInteger()
                && exponent.add(exponent).isInteger();
        return ofRoot
                ? R.power(new Expr.Power(R, new Expr.Literal(exponent.add(exponent))).wholeExponent())
                : power.base().power(power.wholeExponent());
    }
}
