package uturn.worksheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import uturn.model.Boundary;
import uturn.model.Parameters;
import uturn.model.SignedPermutation;
import uturn.number.Spelling;
import uturn.number.TypedNumber;
import uturn.work.Lazy;
import uturn.work.Refusal;

/** What typed inputs mean, or for each field, why it means nothing. */
public final class Reading {
    public static final int LARGEST_N = 1000;
    public static final int LARGEST_L = 10_000;
    public static final int MOST_DIGITS = 10_000;

    private final Inputs inputs;
    private final Map<String, String> problems = new LinkedHashMap<>();
    private final Map<String, String> notes = new LinkedHashMap<>();
    private final Lazy<Optional<Setup>> setup = new Lazy<>(this::read);

    private Reading(Inputs inputs) {
        this.inputs = inputs;
    }

    /** Numbers are only read once they are asked for, as that can take a while. */
    public static Reading of(Inputs inputs) {
        return new Reading(inputs);
    }

    public Optional<Setup> setup() {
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

    /** Refuses with the first problem. */
    public Setup require() {
        return setup().orElseThrow(() -> {
            Map.Entry<String, String> first = problems.entrySet().iterator().next();
            String label = Inputs.label(first.getKey());
            return new Refusal(
                    first.getValue().startsWith(label)
                            ? first.getValue()
                            : label + " = " + Refusal.quote(inputs.get(first.getKey())) + ": " + first.getValue());
        });
    }

    /** The value of n, L or digits. */
    Optional<Integer> size(String key) {
        int most = key.equals("n") ? LARGEST_N : key.equals("L") ? LARGEST_L : MOST_DIGITS;
        return attempt(key, () -> {
            String text = Spelling.plain(inputs.get(key));
            int value = text.matches("\\+?\\d{1,9}(\\.0+)?") ? (int) Double.parseDouble(text) : 0;
            if (value < 1 || value > most) {
                throw new Refusal(key + " must be a whole number from 1 to " + most + ".");
            }
            return value;
        });
    }

    private Optional<Setup> read() {
        Optional<Boundary> boundary = boundary();
        Map<String, Optional<TypedNumber>> seen = new HashMap<>();
        List<TypedNumber> numbers = new ArrayList<>();
        for (String key : List.of("q", "s", "nu", "t")) {
            number(key).ifPresent(numbers::add);
        }
        for (int i = 1; i <= inputs.x().size(); i++) {
            String key = "x" + i;
            seen.computeIfAbsent(inputs.get(key), text -> number(key))
                    .or(() -> number(key))
                    .ifPresent(numbers::add);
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
        Parameters parameters = new Parameters(
                numbers.get(0),
                inputs.rootGiven(),
                numbers.get(1),
                numbers.get(2),
                numbers.get(3),
                List.copyOf(numbers.subList(4, numbers.size())),
                inputs.broken());
        return Optional.of(new Setup(boundary.orElseThrow(), parameters, digits.orElseThrow(), inputs.decimal()));
    }

    private Optional<Boundary> boundary() {
        Optional<Integer> n = size("n");
        Optional<List<Integer>> mu = attempt("mu", () -> Lists.integers(inputs.get("mu")));
        Optional<SignedPermutation> sigma =
                attempt("sigma", () -> Lists.sigma(inputs.get("sigma"), n.orElse(LARGEST_N)));
        Optional<Integer> columns = size("L");
        sigma.flatMap(read -> Lists.cycleNote(inputs.get("sigma"), read)).ifPresent(note -> notes.put("sigma", note));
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

    private Optional<TypedNumber> number(String key) {
        return attempt(key, () -> {
            TypedNumber number = TypedNumber.parse(inputs.get(key));
            if (Set.of("q", "s", "nu").contains(key) && number.vanishes()) {
                throw new Refusal(Inputs.label(key)
                        + (number.isGaussianRational() ? " cannot be zero: the" : " cannot be told from zero, and the")
                        + " weights divide by it.");
            }
            return number;
        });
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
