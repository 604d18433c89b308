package uturn.model.parameter;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.model.boundary.Spectral;
import uturn.model.weight.WeightTables;
import uturn.number.ball.ScalarField;
import uturn.number.exact.Rational;
import uturn.number.exact.Scalar;
import uturn.number.expression.Expr;
import uturn.number.expression.Notation;
import uturn.number.input.TypedNumber;

/**
 * q, s, ν, t and the xᵢ, as typed.
 *
 * @param qOrRoot q, whose principal root is then used throughout; or that root itself
 * @param weights the tables that they are put into
 * @param own the parameters that only changed weights have, by their letters
 */
public record Parameters(
        TypedNumber qOrRoot,
        boolean rootGiven,
        TypedNumber s,
        TypedNumber nu,
        TypedNumber t,
        List<TypedNumber> x,
        WeightTables weights,
        SortedMap<String, TypedNumber> own) {

    public static Parameters standard(int n) {
        return new Parameters(
                TypedNumber.of(Rational.of(121, 100)),
                false,
                TypedNumber.of(Rational.HALF),
                TypedNumber.of(Rational.of(4)),
                TypedNumber.of(Rational.of(3, 2)),
                IntStream.rangeClosed(1, n).mapToObj(Parameters::standardX).toList(),
                WeightTables.PAPER,
                new TreeMap<>());
    }

    public static TypedNumber standardX(int i) {
        return TypedNumber.of(Rational.of(1, i + 3L));
    }

    /** q, s, nu, t, x1, …: the names that {@link #get} and {@link #with} take. */
    public List<String> names() {
        return Stream.concat(names(x.size()).stream(), own.keySet().stream()).toList();
    }

    public static List<String> names(int n) {
        return Stream.concat(
                        Stream.of("q", "s", "nu", "t"),
                        IntStream.rangeClosed(1, n).mapToObj(i -> "x" + i))
                .toList();
    }

    /** Beyond xₙ the standard values stand in, as the R vertices need two parameters even for n = 1. */
    public TypedNumber get(String name) {
        return switch (name) {
            case "q" -> qOrRoot;
            case "s" -> s;
            case "nu" -> nu;
            case "t" -> t;
            default ->
                Optional.ofNullable(own.get(name))
                        .or(() -> TypedNumber.named(name))
                        .orElseGet(() -> {
                            int i = Integer.parseInt(name.substring(1));
                            return i <= x.size() ? x.get(i - 1) : standardX(i);
                        });
        };
    }

    /** Values that are given through this one follow it. */
    public Parameters with(String name, TypedNumber value) {
        UnaryOperator<TypedNumber> follow = TypedNumber.following(name.equals("q") && rootGiven ? "r" : name, value);
        Function<String, TypedNumber> pick = other -> other.equals(name) ? value : follow.apply(get(other));
        return new Parameters(
                pick.apply("q"),
                rootGiven,
                pick.apply("s"),
                pick.apply("nu"),
                pick.apply("t"),
                names(x.size()).stream().skip(4).map(pick).toList(),
                weights,
                new TreeMap<>(own.keySet().stream().collect(Collectors.toMap(letter -> letter, pick))));
    }

    /** The value of a formula in these parameters, as if it had been typed. */
    public TypedNumber typed(Expr formula) {
        Map<String, Expr> letters = new HashMap<>();
        own.forEach((letter, number) -> letters.put(letter, number.syntax().formula()));
        return TypedNumber.of(
                TypedNumber.Syntax.of(Notation.SAGE.print(formula.expanded().substitute(letters))), name -> {
                    boolean derived = (name.equals("q") || name.equals("r")) && name.equals("r") != rootGiven;
                    return !derived
                            ? get(name.equals("r") ? "q" : name)
                            : rootGiven ? TypedNumber.squareOf(qOrRoot) : TypedNumber.rootOf(qOrRoot);
                });
    }

    /** With these formulas for x₁, x₂, …. */
    public Parameters withRows(List<Expr> rows) {
        return new Parameters(
                qOrRoot, rootGiven, s, nu, t, rows.stream().map(this::typed).toList(), weights, own);
    }

    public Parameters with(WeightTables other) {
        return new Parameters(qOrRoot, rootGiven, s, nu, t, x, other, own);
    }

    /** The first xᵢ of each that is written alike. A large lattice often has only one. */
    public List<Spectral> distinctX() {
        Set<TypedNumber> seen = new HashSet<>();
        return Spectral.upTo(x.size()).stream()
                .filter(each -> seen.add(x.get(each.index() - 1)))
                .toList();
    }

    /** Whether all are Gaussian rational. √q need not be. */
    public boolean allowExact() {
        return number("q", ScalarField.EXACT).isGaussianRational()
                && names().stream().skip(1).allMatch(name -> get(name).isGaussianRational())
                && weights.changedSymbols().stream()
                        .flatMap(name -> TypedNumber.named(name).stream())
                        .allMatch(TypedNumber::isGaussianRational);
    }

    public ParameterValues<Scalar> in(ScalarField field) {
        return new ParameterValues<>(field, name -> number(name, field), weights);
    }

    /** The value of a name, or of r. */
    public Scalar number(String name, ScalarField field) {
        if (!name.equals("q") && !name.equals("r")) {
            return get(name).in(field);
        }
        Scalar given = qOrRoot.in(field);
        if (rootGiven) {
            return name.equals("r") ? given : field.multiply(given, given);
        }
        return name.equals("r") ? field.sqrt(given) : given;
    }

    /** The most digits that a parameter spans. */
    public int span() {
        return names().stream().mapToInt(name -> get(name).span()).max().orElse(0);
    }
}
