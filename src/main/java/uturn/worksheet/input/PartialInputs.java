package uturn.worksheet.input;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;
import uturn.work.Refusal;

/** Inputs from a file or a command line, of which any may be left out. */
public final class PartialInputs {
    private final Map<String, String> texts = new HashMap<>();
    private List<String> x = List.of();
    private List<String> y = List.of();
    private boolean needsMu = true;
    private final Consumer<String> notes;

    public PartialInputs() {
        this(note -> {});
    }

    /** {@code notes} is told which reading was taken of a list that has two. */
    public PartialInputs(Consumer<String> notes) {
        this.notes = notes;
    }

    /** The keys are those of {@link Inputs#fields}, x for a whole list, and sqrtQ. */
    public PartialInputs put(String key, String text) {
        texts.put(key, text);
        return this;
    }

    public PartialInputs putX(List<String> each) {
        x = List.copyOf(each);
        return this;
    }

    public PartialInputs putY(List<String> each) {
        y = List.copyOf(each);
        return this;
    }

    /** Then a worksheet's μ gives way to a smaller L. */
    public PartialInputs withoutNeedOfMu() {
        needsMu = false;
        return this;
    }

    public boolean has(String key) {
        return texts.containsKey(key);
    }

    /** Completes the inputs: n follows from σ or μ, σ is the identity, L is the largest |μᵢ|, and the rest is standard. */
    public Inputs complete() {
        int n = n().orElse(1);
        Inputs standard = Inputs.of(new Boundary(1, SignedPermutation.identity(n), Collections.nCopies(n, -1)));
        // Then an n that does not fit μ is blamed, and not a σ that nobody typed.
        int length = entries("mu").isEmpty() ? n : entries("mu").size();
        return apply(
                standard.with("sigma", SignedPermutation.identity(length).toString())
                        .with("L", Long.toString(Math.max(1, largestMu()))),
                n);
    }

    /** Overrides a worksheet. What is not overridden follows a new n or L, as it does in the window. */
    public Inputs over(Inputs base) {
        Inputs inputs = base;
        boolean onlyWord = !has("n") && !has("mu") && (!has("sigma") || Lists.isWord(value("sigma")));
        Optional<Integer> n = onlyWord ? Optional.empty() : n();
        if (n.isPresent() && (has("n") || has("mu"))) {
            inputs = inputs.typed("n", n.get().toString());
        }
        if (!needsMu && has("L")) {
            inputs = inputs.typed("L", texts.getOrDefault("L", ""));
        }
        int columns = ParsedInputs.of(base).size("L").orElse(0);
        if (!has("L") && largestMu() > columns) {
            inputs = inputs.with("L", Long.toString(largestMu()));
        }
        return apply(inputs, inputs.x().size());
    }

    private Inputs apply(Inputs base, int n) {
        if (has("q") && has("sqrtQ")) {
            throw new Refusal("Give q or its square root, not both.");
        }
        boolean oneForAll = x.size() == 1 && entries("mu").size() == n;
        Inputs inputs = x.isEmpty() ? base : base.withX(oneForAll ? Collections.nCopies(n, x.get(0)) : x);
        for (Map.Entry<String, String> given : texts.entrySet()) {
            inputs = switch (given.getKey()) {
                case "x" -> {
                    SpectralList list = SpectralList.read(given.getValue(), n);
                    list.note().ifPresent(note -> notes.accept("x: " + note));
                    yield inputs.withX(list.texts());
                }
                case "y" -> withY(inputs, SpectralList.read(given.getValue(), n).texts(), n);
                case "q", "sqrtQ" -> inputs.with("q", given.getValue()).withRootGiven(has("sqrtQ"));
                default -> inputs.with(given.getKey(), given.getValue());
            };
        }
        return y.isEmpty() ? inputs : inputs.withY(y);
    }

    private static Inputs withY(Inputs inputs, List<String> texts, int n) {
        if (texts.size() != n) {
            throw new Refusal("The lists have different lengths: y has " + texts.size() + " and n = " + n + ".");
        }
        return inputs.withY(texts);
    }

    private Optional<Integer> n() {
        Optional<Integer> n = has("n")
                ? entries("n").stream().findFirst()
                : Stream.of("sigma", "mu")
                        .map(key -> entries(key).size())
                        .filter(size -> size > 0)
                        .findFirst()
                        .or(() -> has("sigma") ? Optional.of(Lists.leastN(value("sigma"))) : Optional.empty());
        return n.filter(value -> value >= 1 && value <= ParsedInputs.LARGEST_N);
    }

    private long largestMu() {
        return entries("mu").stream().mapToLong(Math::abs).max().orElse(0);
    }

    /** Empty if the text is no list. {@link ParsedInputs} will say why. */
    private List<Integer> entries(String key) {
        try {
            return key.equals("sigma") ? Lists.oneLine(value(key)) : Lists.integers(value(key));
        } catch (Refusal notAList) {
            return List.of();
        }
    }

    private String value(String key) {
        String text = texts.getOrDefault(key, "");
        return NamedValue.of(NamedValue.nameIn(text), text);
    }
}
