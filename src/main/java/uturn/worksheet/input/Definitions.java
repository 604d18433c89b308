package uturn.worksheet.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import uturn.model.parameter.Parameters;
import uturn.model.weight.CellFormula;
import uturn.model.weight.WeightTables;
import uturn.number.exact.Rational;
import uturn.number.input.TypedNumber;
import uturn.work.Refusal;

/** Works out q, s, ν, t and the xᵢ, which may be given through each other, and through n and L. */
final class Definitions {
    private static final int LONGEST_CHAIN = 100;

    private final Inputs inputs;
    private final WeightTables tables;
    private final Function<String, Optional<Integer>> sizes;
    private final Map<String, TypedNumber> numbers = new HashMap<>();
    private final Map<String, String> problems = new HashMap<>();
    private final Map<String, Integer> depths = new HashMap<>();

    /** A large lattice often has one text for all its xᵢ. */
    private final Map<String, TypedNumber> byText = new HashMap<>();

    /** The keys that wait for another, each for the next. */
    private final List<String> waiting = new ArrayList<>();

    /** {@code sizes} gives n and L, if they can be read. */
    Definitions(Inputs inputs, WeightTables tables, Function<String, Optional<Integer>> sizes) {
        this.inputs = inputs;
        this.tables = tables;
        this.sizes = sizes;
    }

    /** The number in a field. It refuses with the sentence for that field. */
    TypedNumber number(String key) {
        if (!numbers.containsKey(key) && !problems.containsKey(key)) {
            waiting.add(key);
            try {
                numbers.put(key, read(key));
            } catch (Refusal refusal) {
                problems.putIfAbsent(key, Refusal.explain(refusal));
            } finally {
                waiting.remove(waiting.size() - 1);
            }
        }
        TypedNumber number = numbers.get(key);
        if (number == null) {
            throw new Refusal(problems.getOrDefault(key, ""));
        }
        return number;
    }

    private TypedNumber read(String key) {
        String text = inputs.value(key);
        if (text.isEmpty() && CellFormula.isOwn(key)) {
            throw new Refusal(
                    "A changed weight has this parameter, so it needs a value, such as --set " + key + "=1/3.");
        }
        TypedNumber number = byText.get(text);
        if (number == null) {
            number = TypedNumber.of(TypedNumber.Syntax.of(text), name -> parameter(name, text));
            byText.put(text, number);
        }
        if (number.vanishes() && tables.dividesBy(key)) {
            throw new Refusal(Inputs.label(key)
                    + (number.isGaussianRational() ? " cannot be zero: the" : " cannot be told from zero, and the")
                    + " weights divide by it.");
        }
        return number;
    }

    private TypedNumber parameter(String name, String user) {
        if (name.equals("n") || name.equals("L")) {
            return TypedNumber.of(Rational.of(sizes.apply(name).orElseThrow(() -> hasNoValue(name))));
        }
        String key = Parameters.inInputs(name);
        if (!Parameters.names(inputs.x().size()).contains(key)) {
            throw new Refusal(
                    "There is no " + Inputs.label(key) + " at n = " + inputs.x().size() + ".");
        }
        refuseCircle(key);
        TypedNumber number;
        try {
            number = waiting.size() > LONGEST_CHAIN ? TypedNumber.of(Rational.ONE) : number(key);
        } catch (Refusal unreadable) {
            throw hasNoValue(key);
        }
        int depth = depths.merge(user, depths.getOrDefault(number.toString(), 0) + 1, Math::max);
        if (Math.max(depth, waiting.size()) > LONGEST_CHAIN) {
            throw new Refusal("It is given through a chain of more than " + LONGEST_CHAIN
                    + " values. Give it through the first.");
        }
        if (key.equals("q") && name.equals("r") != inputs.rootGiven()) {
            return inputs.rootGiven() ? TypedNumber.squareOf(number) : TypedNumber.rootOf(number);
        }
        return number;
    }

    /** Every field on the circle gets the message. */
    private void refuseCircle(String key) {
        int start = waiting.indexOf(key);
        if (start >= 0) {
            List<String> circle = waiting.subList(start, waiting.size());
            String message = "The values go in a circle: "
                    + circle.stream().limit(6).map(Inputs::label).collect(Collectors.joining(" → "))
                    + (circle.size() > 6 ? " → … → " : " → ") + Inputs.label(key) + ". Give one of them as a number.";
            circle.forEach(each -> problems.put(each, message));
            throw new Refusal(message);
        }
    }

    private static Refusal hasNoValue(String key) {
        return new Refusal("It is given through " + Inputs.label(key) + ", which has no value.");
    }
}
