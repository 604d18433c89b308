package uturn.worksheet.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import uturn.work.Refusal;
import uturn.worksheet.Worksheet;

/** A guided tour, read from a data file. docs/teaching.md specifies the format. */
public record Lesson(String title, List<Step> steps) {
    /**
     * One page.
     *
     * @param math TeX to show beside the text, or empty
     * @param task what the reader is asked to try
     */
    public record Step(String text, String math, String task, Optional<Part> point, Worksheet sheet) {}

    /** The parts of the window that a step can point at. */
    public enum Part {
        PICTURE,
        BOUNDARY,
        PARAMETERS,
        BADGE,
        PARTITION,
        STATES,
        DETAILS,
        TOOLS,
        STATEMENT,
        VERDICT,
        BREAKER,
        CLAIM,
        OUTPUTS,
        PLAYER
    }

    public static final List<String> BUILT_IN = List.of(
            "paths",
            "weights",
            "partition-function",
            "randomness",
            "yang-baxter",
            "hecke",
            "derivation",
            "own-weights");

    public static Lesson builtIn(String name) {
        return read(Assets.text("assets/lessons/" + name + ".json"), note -> {});
    }

    public static Lesson read(String text, Consumer<String> notes) {
        Json json = Json.parse(text);
        json.allowOnly(List.of("title", "steps"));
        List<Step> steps = new ArrayList<>();
        for (Json step : json.objects("steps")) {
            try {
                step.allowOnly(List.of("text", "math", "try", "point", "worksheet"));
                Worksheet sheet = step.object("worksheet")
                        .map(object -> Format.read(object, notes))
                        .or(() -> steps.stream().reduce((a, b) -> b).map(Step::sheet))
                        .orElseThrow(() -> new Refusal("The first step needs a “worksheet”."));
                steps.add(new Step(
                        step.text("text").orElseThrow(() -> new Refusal("It has no “text”.")),
                        step.text("math").orElse(""),
                        step.text("try").orElse(""),
                        step.choice("point", Part.values()),
                        sheet));
            } catch (Refusal e) {
                throw new Refusal("In step " + (steps.size() + 1) + ": " + e.getMessage(), e);
            }
        }
        if (steps.isEmpty()) {
            throw new Refusal("It has no “steps”.");
        }
        return new Lesson(json.text("title").orElse("Lesson"), List.copyOf(steps));
    }
}
