package uturn.ui.model;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import uturn.model.boundary.Spectral;
import uturn.model.parameter.Parameters;
import uturn.model.parameter.Probabilities;
import uturn.number.exact.Pole;
import uturn.work.Refusal;
import uturn.worksheet.Range;
import uturn.worksheet.Worksheet;
import uturn.worksheet.input.Inputs;

/** What is wrong with the fields, and whether the weights are probabilities. */
public final class InputsModel {
    /** Sliders are offered up to this n. Beyond it the xᵢ share one field. */
    public static final int MOST_ROWS = 12;

    /**
     * All by the keys of {@link Inputs#get}.
     *
     * @param reals the parameters that a slider can show
     * @param follows the values of those that are given through others
     */
    public record Findings(
            Map<String, String> problems,
            Map<String, String> notes,
            Map<String, Double> reals,
            Map<String, String> follows) {}

    /** Whether the weights are probabilities. {@code curable} says that the standard parameters would make them so. */
    public record Badge(String sentence, Tone tone, boolean curable) {
        public enum Tone {
            GOOD,
            PLAIN,
            WARN
        }

        /** Only the lattice's own weights are checked, and other tabs show others beside them. */
        public Badge in(Worksheet.Tab tab) {
            return tone == Tone.GOOD && (tab == Worksheet.Tab.IDENTITIES || tab == Worksheet.Tab.DIAGRAM)
                    ? new Badge(
                            "The weights in f are probabilities. Those of R and of the proofs’ caps can be negative.",
                            Tone.PLAIN,
                            false)
                    : this;
        }
    }

    public final Job<Findings> findings;
    public final Job<Badge> badge;
    private final Session session;

    public InputsModel(Session session) {
        this.session = session;
        findings = session.jobs().create();
        badge = session.jobs().create();
    }

    public void refresh() {
        Context context = session.context();
        findings.request(new Inspection(context));
        badge.request(new Weighing(context));
    }

    private record Weighing(Context context) implements Request<Badge> {
        @Override
        public Badge compute() {
            context.requireFinite();
            Optional<Badge> negative = Probabilities.firstOffender(context.brief())
                    .map(found -> new Badge(
                            "Not all weights are probabilities. " + found.sentence(),
                            Badge.Tone.WARN,
                            context.inputs().weights().isEmpty()));
            return negative.or(() -> Probabilities.unbalanced(context.brief())
                            .map(sentence -> new Badge(sentence, Badge.Tone.WARN, false)))
                    .orElseGet(() -> new Badge("All weights are probabilities", Badge.Tone.GOOD, false));
        }
    }

    private record Inspection(Context context) implements Request<Findings> {
        @Override
        public Findings compute() {
            Map<String, String> problems = new LinkedHashMap<>(context.reading().problems());
            Inputs inputs = context.inputs();
            for (Spectral x : problems.isEmpty() ? context.setup().parameters().distinctX() : List.<Spectral>of()) {
                try {
                    context.brief().requireFinite(List.of(x));
                } catch (Pole pole) {
                    problems.put("x" + x.index(), Refusal.explain(pole));
                } catch (Refusal unreadableCell) {
                    // The cell is marked in its table, and says so wherever it is needed.
                    break;
                }
            }
            Map<String, Double> reals = new HashMap<>();
            Map<String, String> follows = new HashMap<>();
            for (String key : Stream.of(
                            Parameters.names(Math.min(MOST_ROWS, inputs.x().size())),
                            inputs.yKeys().stream().limit(MOST_ROWS).toList(),
                            inputs.letters())
                    .flatMap(List::stream)
                    .toList()) {
                context.reading().number(key).ifPresent(number -> {
                    if (number.parameters().isEmpty()) {
                        Range.real(number).ifPresent(value -> reals.put(key, value));
                    } else {
                        // A slider would overwrite the formula, so its value is shown instead.
                        follows.put(key, number.value(6).plain(Range.isReal(number) ? 5 : 2));
                    }
                });
            }
            return new Findings(problems, context.reading().notes(), reals, follows);
        }
    }
}
