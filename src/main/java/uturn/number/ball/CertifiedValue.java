package uturn.number.ball;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Function;
import uturn.number.exact.ExactForm;
import uturn.number.exact.Gaussian;
import uturn.number.exact.QuadraticNumber;
import uturn.number.exact.Rational;
import uturn.number.exact.Scalar;
import uturn.number.input.TypedNumber;
import uturn.number.text.Decimal;
import uturn.number.text.NumberText;

/**
 * A finished result, ready to print. Every digit that it gives is right.
 *
 * @param exact whether it was computed in exact arithmetic
 * @param digits the significant digits asked for
 */
public record CertifiedValue(Scalar number, boolean exact, int digits) {
    /** Results are resolved at least this far, since the window shows short forms of its own. */
    public static final int LEAST_DIGITS = 15;

    public Decimal re(int count) {
        return part(Gaussian::re, z -> z.re, count);
    }

    public Decimal im(int count) {
        return part(Gaussian::im, z -> z.im, count);
    }

    /** Whether more working precision could change nothing that is shown. */
    public boolean isSettled() {
        int count = Math.max(digits, LEAST_DIGITS);
        return !(number instanceof ComplexBall z) || (isSettled(z.re, count) && isSettled(z.im, count));
    }

    /** Whether its error is below 10 to this power. */
    public boolean isKnownTo(double power) {
        return !(number instanceof ComplexBall) || logError() < power;
    }

    /** About log₁₀ of its modulus. Unlike {@link #estimate}, it needs no digit to be settled. */
    public double logSize() {
        return number instanceof ComplexBall z ? z.logModulus() : estimate().logModulus() / Math.log(10);
    }

    /** log₁₀ of the bound on its error. */
    public double logError() {
        return number instanceof ComplexBall z ? Math.max(z.re.radius(), z.im.radius()) : Double.NEGATIVE_INFINITY;
    }

    /** Whether it is zero, or cannot be told from zero. */
    public boolean vanishes() {
        return number instanceof ComplexBall z ? !z.re.hasSign() && !z.im.hasSign() : number.equals(Rational.ZERO);
    }

    /** Says so if a part is printed as 0 only because it cannot be told from zero. */
    public Optional<String> caveat() {
        if (!(number instanceof ComplexBall z)) {
            return Optional.empty();
        }
        boolean re = isLost(z.re, digits);
        boolean im = isLost(z.im, digits);
        if (!re && !im) {
            return Optional.empty();
        }
        String subject = (re || z.re.isZero()) && (im || z.im.isZero())
                ? "The value"
                : re ? "The real part" : "The imaginary part";
        double bound = Math.max(re ? z.re.bound() : Double.NEGATIVE_INFINITY, im ? z.im.bound() : -Double.MAX_VALUE);
        return Optional.of(subject + " cannot be told from zero: it is smaller than 10"
                + NumberText.superscript((long) Math.ceil(bound + 0.2)) + ".");
    }

    /** In a form that {@link TypedNumber} reads back. */
    public Optional<String> exactText() {
        return exact ? Optional.of(ExactForm.text(number)) : Optional.empty();
    }

    /** Typeset, with any integer longer than {@code longest} shortened in the middle. */
    public Optional<String> exactTex(int longest) {
        return exact ? Optional.of(ExactForm.tex(number, longest)) : Optional.empty();
    }

    /** All the digits asked for, in a form that other programs read. */
    public String decimalText() {
        return join(re(digits), im(digits), Decimal::toString, " - ", "*i");
    }

    public String plain(int count) {
        return join(shown(re(count), count), shown(im(count), count), Decimal::plain, " − ", " i");
    }

    public String tex(int count) {
        return join(shown(re(count), count), shown(im(count), count), Decimal::tex, " - ", "\\,i");
    }

    /** "= 8/11 ≈ 0.72727" if the exact form is short, and otherwise the decimal alone. */
    public String equationTex(int count) {
        if (exact && number instanceof Rational r && r.isInteger() && r.bits() < 40) {
            return "=" + r;
        }
        String decimal = decimalEquationTex(count);
        return exact && number.bits() < 48 ? "=" + ExactForm.tex(number, 20) + decimal : decimal;
    }

    /** "= 0.25" or "≈ 0.33333". */
    public String decimalEquationTex(int count) {
        return (endsWithin(count) ? "=" : "\\approx ") + tex(count);
    }

    /** Whether this many digits give the number exactly. */
    private boolean endsWithin(int count) {
        if (!exact || !number.isGaussianRational() || number.bits() > 400) {
            return false;
        }
        Gaussian z = QuadraticNumber.widen(number).a();
        return Rational.of(z.re().round(count)).equals(z.re())
                && Rational.of(z.im().round(count)).equals(z.im());
    }

    public DoubleBall estimate() {
        return vanishes() ? DoubleBall.ZERO : DoubleBall.of(this);
    }

    private Decimal shown(Decimal part, int count) {
        return endsWithin(count) ? part.trimmed() : part;
    }

    private static String join(Decimal re, Decimal im, Function<Decimal, String> print, String minus, String unit) {
        if (im.isZero()) {
            return print.apply(re);
        }
        return re.isZero()
                ? print.apply(im) + unit
                : print.apply(re) + (im.negative() ? minus : " + ") + print.apply(im.abs()) + unit;
    }

    private Decimal part(Function<Gaussian, Rational> exactPart, Function<ComplexBall, Ball> part, int count) {
        if (number instanceof ComplexBall z) {
            return round(part.apply(z), count);
        }
        Optional<Rational> rational = QuadraticNumber.widen(number).rationalPart(exactPart);
        if (rational.isPresent()) {
            return Decimal.of(rational.get().round(count), 0, count);
        }
        // An irrational part is neither zero nor a tie, so enough precision always settles it.
        Ball ball = Precision.raise(
                count, 100_000_000, p -> part.apply(ComplexBall.around(number, p)), b -> isSettled(b, count));
        return round(ball, count);
    }

    private static Decimal round(Ball ball, int count) {
        return ball.isZero() || isLost(ball, count)
                ? Decimal.ZERO
                : Decimal.of(ball.mantissa(), ball.mid().scale(), count);
    }

    private static boolean isLost(Ball ball, int count) {
        return !ball.isZero() && ball.radius() > ball.size() - count - 3;
    }

    /** Both ends of the ball round to the same digits. */
    private static boolean isSettled(Ball ball, int count) {
        if (ball.isZero() || isLost(ball, count + 5)) {
            return ball.isZero();
        }
        BigDecimal mid = ball.mantissa();
        double places = Math.min(1e6, ball.mid().scale() - Math.ceil(ball.radius()));
        BigDecimal radius = BigDecimal.ONE.movePointLeft((int) places);
        return Decimal.of(mid.subtract(radius), 0, count).equals(Decimal.of(mid.add(radius), 0, count));
    }
}
