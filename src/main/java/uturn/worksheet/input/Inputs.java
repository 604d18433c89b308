package uturn.worksheet.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Colors;
import uturn.model.boundary.Spectral;
import uturn.model.parameter.Parameters;
import uturn.model.weight.Cell;
import uturn.model.weight.CellFormula;
import uturn.model.weight.WeightTables;
import uturn.number.exact.Rational;
import uturn.number.expression.Expr;
import uturn.number.expression.Notation;
import uturn.number.input.Spelling;
import uturn.number.input.TypedNumber;
import uturn.number.text.NumberText;
import uturn.work.Refusal;

/**
 * The fields of a worksheet as they were typed, whether or not they make sense.
 *
 * @param fields by key: n, L, sigma, mu, q, s, nu, t, digits, the yⱼ, and each letter that a changed weight has
 * @param weights the formulas that were typed in place of the paper's
 * @param rootGiven whether the field q holds √q
 * @param decimal whether to use apfloat even for rational input
 */
public record Inputs(
        Map<String, String> fields, List<String> x, boolean rootGiven, boolean decimal, Map<Cell, String> weights) {
    public static final int DIGITS = 30;
    private static final Pattern INDEXED = Pattern.compile("x\\d{1,9}");

    /** What x₂, …, xₙ hold while they follow x₁. */
    private static final String AS_FIRST = "x1";

    public Inputs {
        fields = Map.copyOf(fields);
        x = List.copyOf(x);
        weights = Collections.unmodifiableMap(new TreeMap<>(weights));
    }

    /** With the standard parameters. */
    public static Inputs of(Boundary boundary) {
        Parameters standard = Parameters.standard(0);
        Map<String, String> fields = new HashMap<>(Map.of("digits", Integer.toString(DIGITS)));
        standard.names().forEach(name -> fields.put(name, standard.get(name).toString()));
        return new Inputs(fields, List.of(), false, false, Map.of()).with(boundary);
    }

    /** How a key is written for people. */
    public static String label(String key) {
        return switch (key) {
            case "sigma" -> "σ";
            case "mu" -> "μ";
            case "nu" -> "ν";
            case "r" -> "√q";
            default ->
                Parameters.isY(key)
                        ? Notation.PLAIN.print(new Expr.Symbol(key))
                        : INDEXED.matcher(key).matches() ? "x" + NumberText.subscript(index(key) + 1L) : key;
        };
    }

    /** Besides the keys of {@link #fields}, x1, x2, … and x for the whole list. */
    public String get(String key) {
        if (key.equals("x")) {
            return x.stream().distinct().count() == 1 || hasOneX() ? x.get(0) : String.join("; ", x);
        }
        if (INDEXED.matcher(key).matches()) {
            return index(key) < x.size() ? x.get(index(key)) : "";
        }
        return fields.getOrDefault(key, "");
    }

    /** A field's text without the name that it may start with. It refuses the name of another field. */
    String value(String key) {
        return NamedValue.of(key.equals("q") && rootGiven ? "r" : key, get(key));
    }

    /** Whether every other xᵢ follows x₁. */
    public boolean hasOneX() {
        return x.size() > 1 && x.stream().skip(1).allMatch(AS_FIRST::equals);
    }

    /** Makes every other xᵢ follow x₁, or gives them their standard values again. */
    public Inputs togglingOneX() {
        return withX(IntStream.rangeClosed(1, x.size())
                .mapToObj(i ->
                        i == 1 ? x.get(0) : hasOneX() ? Parameters.standardX(i).toString() : AS_FIRST)
                .toList());
    }

    /** With these formulas for the xᵢ, such as (x₂, 1/x₁). Whatever was given through one of them keeps its value. */
    public Inputs withRows(List<Expr> rows, Parameters parameters) {
        if (rows.equals(Spectral.formulas(Spectral.upTo(x.size())))) {
            return this;
        }
        Function<TypedNumber, String> fixed = number -> number.without(INDEXED.asMatchPredicate());
        Inputs inputs = this;
        for (String key : Stream.of(Parameters.names(0), yKeys(), letters())
                .flatMap(List::stream)
                .toList()) {
            String text = fixed.apply(parameters.get(key));
            inputs = text.equals(value(key)) ? inputs : inputs.with(key, text);
        }
        return inputs.withX(rows.stream()
                .map(row -> row instanceof Expr.Symbol symbol
                                && INDEXED.matcher(symbol.name()).matches()
                        ? parameters.get(symbol.name())
                        : parameters.typed(row))
                .map(fixed)
                .toList());
    }

    /** A text that means the same inside brackets: with no quotes, prompt or decimal comma. */
    private static String enclosable(String number) {
        String plain = Spelling.plain(number);
        return plain.contains(",")
                ? Notation.SAGE.print(TypedNumber.Syntax.of(plain).formula())
                : plain;
    }

    /** Replaces one text and nothing else. */
    public Inputs with(String key, String text) {
        if (INDEXED.matcher(key).matches()) {
            List<String> changed = new ArrayList<>(x);
            changed.set(index(key), text);
            return withX(changed);
        }
        Map<String, String> changed = new HashMap<>(fields);
        changed.put(key, text);
        return new Inputs(changed, x, rootGiven, decimal, weights);
    }

    public Inputs with(Boundary boundary) {
        return with("L", Integer.toString(boundary.columns()))
                .with("sigma", boundary.sigma().toString())
                .with("mu", Colors.list(boundary.mu()))
                .withN(boundary.n());
    }

    public Inputs withX(List<String> texts) {
        return new Inputs(fields, texts, rootGiven, decimal, weights);
    }

    public Inputs withRootGiven(boolean given) {
        return new Inputs(fields, x, given, decimal, weights);
    }

    /** Switches between giving q and giving its root, and keeps the value. */
    public Inputs togglingRoot() {
        String text;
        try {
            String old = enclosable(value("q"));
            text = rootGiven ? "(" + old + ")^2" : "sqrt(" + old + ")";
            if (TypedNumber.Syntax.of(text).names().isEmpty()) {
                text = TypedNumber.parse(text)
                        .rational()
                        .map(Rational::toString)
                        .orElse(text);
            }
        } catch (Refusal unreadable) {
            text = get("q");
        }
        return with("q", text).withRootGiven(!rootGiven);
    }

    public Inputs withDecimal(boolean always) {
        return new Inputs(fields, x, rootGiven, always, weights);
    }

    /** The weights that these inputs ask for. */
    public WeightTables tables() {
        return WeightTables.typed(weights);
    }

    /** The letters of the user's own parameters, in order. */
    public List<String> letters() {
        return weights.values().stream()
                .flatMap(CellFormula::letters)
                .distinct()
                .sorted()
                .toList();
    }

    /** The keys of the yⱼ. There are none until a claim uses them. */
    public List<String> yKeys() {
        return IntStream.iterate(1, j -> fields.containsKey(Parameters.y(j)), j -> j + 1)
                .mapToObj(Parameters::y)
                .toList();
    }

    public Inputs withY(List<String> texts) {
        Map<String, String> changed = new HashMap<>(fields);
        changed.keySet().removeIf(Parameters::isY);
        IntStream.range(0, texts.size()).forEach(k -> changed.put(Parameters.y(k + 1), texts.get(k)));
        return new Inputs(changed, x, rootGiven, decimal, weights);
    }

    /** With a field for each of y₁ to yₙ, or with none. New ones are the standard ones. */
    public Inputs usingY(boolean used) {
        return withY(IntStream.rangeClosed(1, used ? x.size() : 0)
                .mapToObj(Parameters::y)
                .map(key -> fields.getOrDefault(key, Parameters.standard(key).toString()))
                .toList());
    }

    /** The keys of all parameters. */
    public List<String> parameterKeys() {
        return Stream.of(Parameters.names(x.size()), yKeys(), letters())
                .flatMap(List::stream)
                .toList();
    }

    /** A letter that is new gets a field, with the value {@code fresh}. One that is gone loses its field. */
    public Inputs withWeights(Map<Cell, String> texts, String fresh) {
        List<String> letters = new Inputs(fields, x, rootGiven, decimal, texts).letters();
        Map<String, String> changed = new HashMap<>(fields);
        changed.keySet().removeIf(key -> CellFormula.isOwn(key) && !letters.contains(key));
        letters.forEach(letter -> changed.putIfAbsent(letter, fresh));
        return new Inputs(changed, x, rootGiven, decimal, texts);
    }

    /** What typing in a cell does. The paper's own text restores it. */
    public Inputs withWeight(Cell cell, String text) {
        Map<Cell, String> texts = new TreeMap<>(weights);
        texts.put(cell, text);
        texts.remove(cell, cell.paperText());
        return withWeights(texts, "1");
    }

    /** With one cell doubled, and the others as they are. */
    public Inputs withBroken(Cell cell) {
        return withWeight(cell, CellFormula.DOUBLED);
    }

    public Inputs withPaperWeights() {
        return withWeights(Map.of(), "");
    }

    /** Parameters at which every weight of the paper is a probability, for this n. */
    public Inputs withProbabilities() {
        int n = x.size();
        Inputs standard = with("q", n <= 8 ? "121/100" : "(1+1/" + 2 * n + ")^2")
                .with("s", "1/2")
                .with("nu", "4")
                .with("t", "3/2");
        return standard.withRootGiven(false).withX(List.of()).withN(n);
    }

    /** What typing in a field does: a new n or L reshapes the boundary, and n follows σ and μ once they agree. */
    public Inputs typed(String key, String text) {
        if (key.equals("x")) {
            return withX(SpectralList.read(text, ParsedInputs.of(this).size("n").orElse(x.size()))
                    .texts());
        }
        Inputs changed = with(key, text);
        if (key.equals("sigma") || key.equals("mu")) {
            return changed.agreedLength().map(changed::withN).orElse(changed);
        }
        if (!key.equals("n") && !key.equals("L")) {
            return changed;
        }
        ParsedInputs reading = ParsedInputs.of(changed);
        Optional<Integer> n = reading.size("n");
        Optional<Integer> columns = reading.size("L");
        if (n.isEmpty() || columns.isEmpty()) {
            return changed;
        }
        return ownBoundary()
                .map(old -> {
                    Boundary resized = old.resize(n.get(), columns.get());
                    boolean same = resized.mu().equals(old.mu());
                    return same ? changed.withN(n.get()) : changed.with(resized);
                })
                .orElseGet(() -> changed.withN(n.get()))
                .with(key, text);
    }

    /** σ and μ by themselves, whatever n and L say. */
    private Optional<Boundary> ownBoundary() {
        try {
            List<Integer> mu = Lists.integers(value("mu"));
            return Optional.of(new Boundary(Integer.MAX_VALUE, Lists.sigma(value("sigma"), mu.size()), mu));
        } catch (Refusal notOne) {
            return Optional.empty();
        }
    }

    private Optional<Integer> agreedLength() {
        return ownBoundary().map(Boundary::n).filter(n -> n <= ParsedInputs.LARGEST_N);
    }

    /** New xᵢ are the standard ones, unless all are alike. */
    private Inputs withN(int n) {
        boolean alike = hasOneX() || (x.size() > 1 && x.stream().distinct().count() == 1);
        return with("n", Integer.toString(n))
                .withX(IntStream.range(0, n)
                        .mapToObj(k -> k < x.size()
                                ? x.get(k)
                                : alike ? x.get(1) : Parameters.standardX(k + 1).toString())
                        .toList())
                .usingY(!yKeys().isEmpty());
    }

    private static int index(String key) {
        return Integer.parseInt(key.substring(1)) - 1;
    }
}
