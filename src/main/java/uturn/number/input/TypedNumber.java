package uturn.number.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import uturn.number.ball.CertifiedValue;
import uturn.number.ball.ComplexBall;
import uturn.number.ball.Precision;
import uturn.number.ball.ScalarField;
import uturn.number.exact.ExactForm;
import uturn.number.exact.Irrational;
import uturn.number.exact.Pole;
import uturn.number.exact.QuadraticNumber;
import uturn.number.exact.Rational;
import uturn.number.exact.Scalar;
import uturn.number.expression.Expr;
import uturn.number.expression.Notation;
import uturn.number.syntax.Parser;
import uturn.number.text.NumberText;
import uturn.work.Refusal;

/**
 * A number as a user typed it, perhaps through other parameters. It is kept as a formula, so that it can be had to any
 * precision.
 */
public final class TypedNumber implements Irrational {
    /** A text that reads as a formula, though its value has not been computed. */
    public record Syntax(String text, Expr formula, List<String> notes) {
        public static Syntax of(String text) {
            if (text.length() > LONGEST) {
                throw new Refusal("A number may have " + NumberText.count(LONGEST) + " characters, and this has "
                        + NumberText.count(text.length()) + ".");
            }
            List<String> notes = new ArrayList<>();
            Expr formula = NumberResolver.read(text, notes::add);
            return new Syntax(text, formula, notes.stream().distinct().toList());
        }

        /** Of a formula that nobody typed. Its text only names it. */
        public static Syntax of(Expr formula) {
            return new Syntax(Notation.SAGE.print(formula), formula, List.of());
        }

        /** The parameters that it is given through. */
        public Set<String> names() {
            Set<String> names = formula.symbols();
            names.removeAll(NumberEvaluator.CONSTANTS);
            if (takesRootOfQ(formula)) {
                names.add("r");
            }
            return names;
        }

        private static boolean takesRootOfQ(Expr e) {
            boolean root = (e instanceof Expr.Call call && call.function().equals("sqrt")) || e instanceof Expr.Power;
            return (root && e.parts().get(0).equals(new Expr.Symbol("q")))
                    || e.parts().stream().anyMatch(Syntax::takesRootOfQ);
        }
    }

    public static final int LONGEST = 20_000;

    private final Syntax syntax;
    private final Map<String, TypedNumber> parameters;
    private final Map<Integer, Scalar> byPrecision = new ConcurrentHashMap<>();
    private final Scalar first;
    private int span;

    private TypedNumber(Syntax syntax, Map<String, TypedNumber> parameters) {
        this.syntax = syntax;
        this.parameters = parameters;
        span = parameters.values().stream()
                .mapToInt(TypedNumber::span)
                .reduce(syntax.text().length(), Math::max);
        first = Precision.raise(
                CertifiedValue.LEAST_DIGITS,
                2 * span,
                precision -> {
                    NumberEvaluator evaluator = evaluator(precision);
                    Scalar number = evaluator.evaluate(syntax.formula());
                    span = Math.max(span, evaluator.span());
                    return number;
                },
                number -> !(number instanceof ComplexBall) || !new CertifiedValue(number, false, 1).vanishes());
    }

    /** A number that depends on no parameter. */
    public static TypedNumber parse(String text) {
        return constant(Syntax.of(text));
    }

    /** The value of a formula that has no parameter. Its names may be i, e and pi. */
    public static TypedNumber constant(Expr formula) {
        return constant(Syntax.of(formula));
    }

    private static TypedNumber constant(Syntax syntax) {
        return of(syntax, name -> {
            throw new Refusal(Refusal.quote(name) + " has no value here.");
        });
    }

    /** {@code parameters} gives the value of each of {@link Syntax#names}. */
    public static TypedNumber of(Syntax syntax, Function<String, TypedNumber> parameters) {
        Map<String, TypedNumber> used = new LinkedHashMap<>();
        syntax.names().forEach(name -> used.put(name, parameters.apply(name)));
        try {
            return new TypedNumber(syntax, used);
        } catch (Pole pole) {
            throw new Refusal(
                    pole.isCertain() ? "It divides by zero." : "It divides by a number that cannot be told from zero.",
                    pole);
        }
    }

    public static TypedNumber of(Rational value) {
        return new TypedNumber(new Syntax(value.toString(), new Expr.Literal(value), List.of()), Map.of());
    }

    /** r, given q. */
    public static TypedNumber rootOf(TypedNumber q) {
        // As a product of one factor, since the root of a bare q is looked up as r.
        Expr root = new Expr.Call("sqrt", new Expr.Product(List.of(new Expr.Symbol("q"))));
        return new TypedNumber(new Syntax("sqrt(q)", root, List.of()), Map.of("q", q));
    }

    /** q, given r. */
    public static TypedNumber squareOf(TypedNumber r) {
        return new TypedNumber(new Syntax("r^2", new Expr.Symbol("r").power(2), List.of()), Map.of("r", r));
    }

    /** As a part of a formula. It must depend on no parameter. */
    public Expr asConstant() {
        return rational().<Expr>map(Expr.Literal::new).orElseGet(() -> new Expr.Constant(syntax.formula(), this));
    }

    public Syntax syntax() {
        return syntax;
    }

    /** The numbers that its formula names. */
    public Map<String, TypedNumber> parameters() {
        return Collections.unmodifiableMap(parameters);
    }

    /** What numbers become once a parameter has another value. Those that do not depend on it stay as they are. */
    public static UnaryOperator<TypedNumber> following(String name, TypedNumber value) {
        IdentityHashMap<TypedNumber, TypedNumber> moved = new IdentityHashMap<>();
        return number -> number.follow(name, value, moved);
    }

    private TypedNumber follow(String name, TypedNumber value, IdentityHashMap<TypedNumber, TypedNumber> moved) {
        TypedNumber known = parameters.isEmpty() ? this : moved.get(this);
        if (known == null) {
            Map<String, TypedNumber> used = new LinkedHashMap<>();
            parameters.forEach(
                    (key, number) -> used.put(key, key.equals(name) ? value : number.follow(name, value, moved)));
            known = new TypedNumber(syntax, used);
            moved.put(this, known);
        }
        return known;
    }

    /** A text for the same value, in which the parameters that are {@code unwanted} are replaced by their own texts. */
    public String without(Predicate<String> unwanted) {
        if (parameters.keySet().stream().noneMatch(unwanted)) {
            return syntax.text();
        }
        if (!(first instanceof ComplexBall)) {
            return ExactForm.text(first);
        }
        return Notation.SAGE.print(formulaWithout(unwanted));
    }

    private Expr formulaWithout(Predicate<String> unwanted) {
        Map<String, Expr> meanings = new HashMap<>();
        parameters.forEach((name, number) ->
                meanings.put(name, unwanted.test(name) ? number.formulaWithout(unwanted) : new Expr.Symbol(name)));
        Expr formula = syntax.formula().substitute(meanings);
        // Each step of a chain can double it.
        if (Notation.SAGE.print(formula).length() > LONGEST) {
            throw Parser.tooLarge();
        }
        return formula;
    }

    @Override
    public Scalar to(int digits) {
        return in(ScalarField.withDigits(digits));
    }

    public Scalar in(ScalarField field) {
        if (!(first instanceof ComplexBall)) {
            return first;
        }
        Scalar known = byPrecision.get(field.precision());
        if (known == null) {
            known = evaluator(field.precision()).evaluate(syntax.formula());
            byPrecision.put(field.precision(), known);
        }
        return known;
    }

    @Override
    public boolean isGaussianRational() {
        return first.isGaussianRational();
    }

    public Optional<Rational> rational() {
        return first instanceof Rational r ? Optional.of(r) : Optional.empty();
    }

    /** Whether it is zero, or cannot be told from zero. */
    public boolean vanishes() {
        return !(first instanceof QuadraticNumber) && new CertifiedValue(first, false, 1).vanishes();
    }

    /** The most digits that any part of it spans: how close it can come to another number by design. */
    public int span() {
        return span;
    }

    @Override
    public TypedNumber rounded() {
        if (isGaussianRational()) {
            return this;
        }
        int digits = CertifiedValue.LEAST_DIGITS + Math.min(span, LONGEST / 4);
        CertifiedValue value = value(digits);
        return parse(value.re(digits) + "+(" + value.im(digits) + ")*i");
    }

    public CertifiedValue value(int digits) {
        return Precision.raise(
                Math.max(digits, CertifiedValue.LEAST_DIGITS),
                span,
                precision -> new CertifiedValue(in(ScalarField.withDigits(precision)), isGaussianRational(), digits),
                CertifiedValue::isSettled);
    }

    /** Among one set of parameters, numbers are equal when they are written alike. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TypedNumber number && syntax.text().equals(number.syntax.text());
    }

    @Override
    public int hashCode() {
        return syntax.text().hashCode();
    }

    @Override
    public String toString() {
        return syntax.text();
    }

    private NumberEvaluator evaluator(int precision) {
        ScalarField field = new ScalarField(precision, Long.MAX_VALUE);
        Map<String, Scalar> values = new HashMap<>();
        parameters.forEach((name, number) -> values.put(name, number.in(field)));
        return new NumberEvaluator(field, values);
    }
}
