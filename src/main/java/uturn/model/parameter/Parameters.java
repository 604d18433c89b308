package uturn.model.parameter;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.model.boundary.Spectral;
import uturn.model.weight.CellFormula;
import uturn.model.weight.WeightTables;
import uturn.number.ball.ScalarField;
import uturn.number.exact.Irrational;
import uturn.number.exact.Rational;
import uturn.number.exact.Scalar;
import uturn.number.expression.Expr;
import uturn.number.input.TypedNumber;

/**
 * The parameters as typed, and the tables that they are put into.
 *
 * @param byName q, s, nu, t, x1 to xn, and the letters that only changed weights have
 * @param rootGiven whether the entry q holds √q. If not, the principal root of q is used throughout.
 */
public record Parameters(Map<String, TypedNumber> byName, int n, boolean rootGiven, WeightTables weights) {
    private static final Map<String, Rational> STANDARD =
            Map.of("q", Rational.of(121, 100), "s", Rational.HALF, "nu", Rational.of(4), "t", Rational.of(3, 2));

    public Parameters {
        byName = Collections.unmodifiableMap(new LinkedHashMap<>(byName));
    }

    public static Parameters standard(int n) {
        Map<String, TypedNumber> byName = new LinkedHashMap<>();
        names(n).forEach(name -> byName.put(name, standard(name)));
        return new Parameters(byName, n, false, WeightTables.PAPER);
    }

    /** Of one of the paper's parameters. */
    public static TypedNumber standard(String name) {
        Rational value = STANDARD.get(name);
        if (isY(name)) {
            int j = Integer.parseInt(name.substring(2));
            return TypedNumber.of(Rational.of(j + 1L, j + 2L));
        }
        return value == null ? standardX(Integer.parseInt(name.substring(1))) : TypedNumber.of(value);
    }

    /** The name of the further parameter yⱼ, which only claims use. */
    public static String y(int j) {
        return "y_" + j;
    }

    public static boolean isY(String name) {
        return name.startsWith("y_");
    }

    public static TypedNumber standardX(int i) {
        return TypedNumber.of(Rational.of(1, i + 3L));
    }

    /** q, s, nu, t, x1, …, and then the letters: the names that {@link #get} and {@link #with} take. */
    public List<String> names() {
        return Stream.concat(names(n).stream(), further().stream()).toList();
    }

    public static List<String> names(int n) {
        return Stream.concat(Stream.of("q", "s", "nu", "t"), rows(n)).toList();
    }

    /** The yⱼ that have a value, and the letters. */
    public List<String> further() {
        return Stream.concat(byName.keySet().stream().filter(Parameters::isY), letters().stream())
                .toList();
    }

    /** The parameters that only changed weights have, in order. */
    public List<String> letters() {
        return byName.keySet().stream()
                .filter(name -> name.length() == 1 && CellFormula.isOwn(name))
                .sorted()
                .toList();
    }

    public List<TypedNumber> x() {
        return rows(n).map(this::get).toList();
    }

    /** Beyond xₙ the standard values stand in, as the R vertices need two parameters even for n = 1. */
    public TypedNumber get(String name) {
        return Objects.requireNonNullElseGet(byName.get(name), () -> standard(name));
    }

    /** Values that are given through this one follow it. */
    public Parameters with(String name, TypedNumber value) {
        UnaryOperator<TypedNumber> follow = TypedNumber.following(name.equals("q") && rootGiven ? "r" : name, value);
        Map<String, TypedNumber> changed = new LinkedHashMap<>(byName);
        changed.replaceAll((other, number) -> other.equals(name) ? value : follow.apply(number));
        return new Parameters(changed, n, rootGiven, weights);
    }

    /** With formulas in the present values for some parameters, among which may be r. The others keep their values. */
    public Parameters tied(Map<String, Expr> ties) {
        Map<String, TypedNumber> changed = new LinkedHashMap<>(byName);
        ties.forEach((name, formula) -> changed.put(inInputs(name), typed(formula)));
        return new Parameters(changed, n, rootGiven || ties.containsKey("r"), weights);
    }

    /** The value of a formula in these parameters, as if it had been typed. */
    public TypedNumber typed(Expr formula) {
        // No field can name a letter, so each is put in.
        Map<String, Expr> letters = new HashMap<>();
        further().forEach(letter -> letters.put(letter, get(letter).syntax().formula()));
        return TypedNumber.of(TypedNumber.Syntax.of(formula.expanded().substitute(letters)), this::typed);
    }

    /** The value of a name, or of r. */
    public TypedNumber typed(String name) {
        if (name.equals(rootGiven ? "q" : "r")) {
            return rootGiven ? TypedNumber.squareOf(get("q")) : TypedNumber.rootOf(get("q"));
        }
        return get(inInputs(name));
    }

    /** With these formulas for x₁, x₂, …, and for some other parameters. */
    public Parameters withRows(List<Expr> formulas, Map<String, Expr> others) {
        Parameters tied = tied(others);
        Map<String, TypedNumber> changed = new LinkedHashMap<>(tied.byName);
        rows(n).forEach(changed::remove);
        IntStream.range(0, formulas.size()).forEach(k -> changed.put("x" + (k + 1), typed(formulas.get(k))));
        return new Parameters(changed, formulas.size(), tied.rootGiven, weights);
    }

    public Parameters with(WeightTables other) {
        return new Parameters(byName, n, rootGiven, other);
    }

    /** The first xᵢ of each that is written alike. A large lattice often has only one. */
    public List<Spectral> distinctX() {
        Set<TypedNumber> seen = new HashSet<>();
        return Spectral.upTo(n).stream()
                .filter(each -> seen.add(get("x" + each.index())))
                .toList();
    }

    /** Whether all are Gaussian rational. √q need not be. */
    public boolean allowExact() {
        return names().stream().allMatch(name -> number(name, ScalarField.EXACT).isGaussianRational())
                && !weights.hasConstant(Irrational::isInexact);
    }

    /** Values very near these, which {@linkplain #allowExact allow exact arithmetic}. */
    public Parameters rounded() {
        Map<String, TypedNumber> changed = new LinkedHashMap<>(byName);
        changed.replaceAll((name, number) -> number.rounded());
        return new Parameters(changed, n, rootGiven, weights.rounded());
    }

    public ParameterValues<Scalar> in(ScalarField field) {
        return new ParameterValues<>(field, name -> number(name, field), weights);
    }

    /** The value of a name, or of r. */
    public Scalar number(String name, ScalarField field) {
        if (!name.equals("q") && !name.equals("r")) {
            return get(name).in(field);
        }
        Scalar given = get("q").in(field);
        if (rootGiven) {
            return name.equals("r") ? given : field.multiply(given, given);
        }
        return name.equals("r") ? field.sqrt(given) : given;
    }

    /** The most digits that a parameter spans. */
    public int span() {
        return byName.values().stream().mapToInt(TypedNumber::span).max().orElse(0);
    }

    private static Stream<String> rows(int n) {
        return IntStream.rangeClosed(1, n).mapToObj(i -> "x" + i);
    }

    /** Formulas have r where the inputs have q. */
    public static String inFormulas(String key) {
        return key.equals("q") ? "r" : key;
    }

    public static String inInputs(String name) {
        return name.equals("r") ? "q" : name;
    }
}
