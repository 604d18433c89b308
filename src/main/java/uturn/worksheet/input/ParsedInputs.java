package uturn.worksheet.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;
import uturn.model.parameter.Parameters;
import uturn.model.weight.WeightTables;
import uturn.number.expression.Expr;
import uturn.number.input.Spelling;
import uturn.number.input.TypedNumber;
import uturn.number.text.NumberText;
import uturn.work.Lazy;
import uturn.work.Refusal;

/** What typed inputs mean, or for each field, why it means nothing. */
public final class ParsedInputs {
    public static final int LARGEST_N = 1000;
    public static final int LARGEST_L = 10_000;
    public static final int MOST_DIGITS = 10_000;

    private final Inputs inputs;
    private final Map<String, String> problems = new LinkedHashMap<>();
    private final Map<String, String> notes = new LinkedHashMap<>();
    private final Map<String, TypedNumber> numbers = new LinkedHashMap<>();
    private final Lazy<Optional<ValidInputs>> setup = new Lazy<>(this::read);

    private final Lazy<WeightTables> tables;

    private ParsedInputs(Inputs inputs) {
        this.inputs = inputs;
        tables = new Lazy<>(inputs::tables);
    }

    /** These can be had even while a field is wrong. */
    public WeightTables tables() {
        return tables.get();
    }

    /** Numbers are only read once they are asked for, as that can take a while. */
    public static ParsedInputs of(Inputs inputs) {
        return new ParsedInputs(inputs);
    }

    public Optional<ValidInputs> setup() {
        return setup.get();
    }

    /** By the keys of {@link Inputs#get}. */
    public Map<String, String> problems() {
        setup.get();
        return Collections.unmodifiableMap(problems);
    }

    public Map<String, String> notes() {
        setup.get();
        return Collections.unmodifiableMap(notes);
    }

    /** The value of one parameter, even while another field is wrong. */
    public Optional<TypedNumber> number(String key) {
        setup.get();
        return Optional.ofNullable(numbers.get(key));
    }

    /** The problems that show without computing any number, such as a fraction that is half typed. */
    public static Map<String, String> evidentProblems(Inputs inputs) {
        ParsedInputs reading = new ParsedInputs(inputs);
        reading.boundary();
        reading.size("digits");
        Set<String> seen = new HashSet<>();
        inputs.parameterKeys().stream()
                .filter(key -> seen.add(inputs.get(key)))
                .forEach(key -> reading.attempt(key, () -> TypedNumber.Syntax.of(inputs.value(key))));
        return reading.problems;
    }

    /** Refuses with the first problem. */
    public ValidInputs require() {
        return setup().orElseThrow(() -> {
            Map.Entry<String, String> first = problems.entrySet().iterator().next();
            return new Refusal(Inputs.label(first.getKey()) + " = " + Refusal.quote(inputs.get(first.getKey())) + ": "
                    + first.getValue());
        });
    }

    /** The value of n, L or digits. */
    Optional<Integer> size(String key) {
        int most = key.equals("n") ? LARGEST_N : key.equals("L") ? LARGEST_L : MOST_DIGITS;
        return attempt(key, () -> {
            String text = Spelling.plain(inputs.value(key));
            int value = text.matches("\\+?\\d{1,9}(\\.0+)?") ? (int) Double.parseDouble(text) : 0;
            if (value < 1 || value > most) {
                throw new Refusal(key + " must be a whole number from 1 to " + most + ".");
            }
            return value;
        });
    }

    private Optional<ValidInputs> read() {
        Optional<Boundary> boundary = boundary();
        Definitions definitions = new Definitions(inputs, tables(), this::size);
        Set<TypedNumber> noted = new HashSet<>();
        for (String key : inputs.parameterKeys()) {
            attempt(key, () -> definitions.number(key)).ifPresent(number -> {
                numbers.put(key, number);
                note(key, number).filter(any -> noted.add(number)).ifPresent(note -> notes.put(key, note));
            });
        }
        if (boundary.isPresent() && boundary.get().n() != inputs.x().size()) {
            problems.put(
                    "x",
                    "The lists have different lengths: x has " + inputs.x().size() + " and n = "
                            + boundary.get().n() + ".");
        }
        Optional<Integer> digits = size("digits");
        if (!problems.isEmpty()) {
            return Optional.empty();
        }
        Parameters parameters = new Parameters(numbers, inputs.x().size(), inputs.rootGiven(), tables());
        return Optional.of(new ValidInputs(boundary.orElseThrow(), parameters, digits.orElseThrow(), inputs.decimal()));
    }

    private Optional<Boundary> boundary() {
        Optional<Integer> n = size("n");
        Optional<List<Integer>> mu = attempt("mu", () -> withinLimit("μ", Lists.integers(inputs.value("mu"))));
        Optional<SignedPermutation> sigma =
                attempt("sigma", () -> Lists.sigma(inputs.value("sigma"), n.orElse(LARGEST_N)));
        Optional<Integer> columns = size("L");
        sigma.ifPresent(read -> attempt("sigma", () -> withinLimit("σ", read.entries())));
        sigma.flatMap(read -> Lists.cycleNote(inputs.value("sigma"), read)).ifPresent(note -> notes.put("sigma", note));
        if (!problems.isEmpty()) {
            return Optional.empty();
        }
        int entries = sigma.orElseThrow().n();
        // Blame the list that no longer fits n.
        String blamed = entries != n.orElseThrow() && mu.orElseThrow().size() == n.orElseThrow() ? "sigma" : "mu";
        Optional<Boundary> boundary =
                attempt(blamed, () -> new Boundary(columns.orElseThrow(), sigma.orElseThrow(), mu.orElseThrow()));
        if (boundary.isPresent() && entries != n.orElseThrow()) {
            problems.put("n", "n is " + n.orElseThrow() + ", but σ and μ have length " + entries + ".");
        }
        return boundary;
    }

    private static List<Integer> withinLimit(String name, List<Integer> entries) {
        if (entries.size() > LARGEST_N) {
            throw new Refusal(name + " has " + NumberText.count(entries.size()) + " entries, and n may be at most "
                    + NumberText.count(LARGEST_N) + ".");
        }
        return entries;
    }

    private static Optional<String> note(String key, TypedNumber number) {
        List<String> notes = new ArrayList<>(number.syntax().notes());
        if (key.startsWith("x") && mayMeanAnIndex(number.syntax())) {
            notes.add("Here i is the imaginary unit, not the index. Give each xᵢ its own value, such as 1/4, 1/5.");
        }
        return notes.isEmpty() ? Optional.empty() : Optional.of(String.join(" ", notes));
    }

    /** A small i does, unless it stands beside π, straight after a number, or in a real part plus an imaginary one. */
    private static boolean mayMeanAnIndex(TypedNumber.Syntax x) {
        return Pattern.compile("(?<![A-Za-z\\d.])i(?![A-Za-z])")
                        .matcher(x.text())
                        .find()
                && !x.formula().symbols().contains("pi")
                && !(x.formula() instanceof Expr.Sum sum && sum.terms().stream().allMatch(ParsedInputs::isLinearInI));
    }

    private static boolean isLinearInI(Expr e) {
        if (e instanceof Expr.Quotient quotient) {
            return isLinearInI(quotient.numerator())
                    && !quotient.denominator().symbols().contains("i");
        }
        return (e instanceof Expr.Product || e instanceof Expr.Negation)
                ? e.parts().stream().allMatch(ParsedInputs::isLinearInI)
                : (e instanceof Expr.Symbol || !e.symbols().contains("i"));
    }

    private <T> Optional<T> attempt(String key, Supplier<T> reader) {
        try {
            return Optional.of(reader.get());
        } catch (Refusal refusal) {
            problems.put(key, Refusal.explain(refusal));
            return Optional.empty();
        }
    }
}
