package uturn.worksheet.file;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import uturn.work.Refusal;

/**
 * What a step asks of its reader. It holds no result: that is worked out in the step's worksheet.
 *
 * @param question or empty, and then the step's "Try it" asks
 * @param answer an expression in the language of claims, if a value is asked for
 * @param goals all that is to be reached at once
 * @param solution the author's words, which go with what is computed
 * @param vary which boundaries a seed may put in the place of the step's: a condition, {@link #ALIKE}, or empty for none
 */
public record Ask(
        Kind kind, String question, String answer, Map<Goal, String> goals, String hint, String solution, String vary) {
    public enum Kind {
        VALUE("Give a number or a formula"),
        FORMULA("Give a formula"),
        NUMBER("Give a number"),
        STATE("Draw a state"),
        STATES("Draw all states"),
        REACH("Reach something");

        private final String title;

        Kind(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        public boolean isTyped() {
            return this == VALUE || this == FORMULA || this == NUMBER;
        }

        public boolean isDrawn() {
            return this == STATE || this == STATES;
        }
    }

    /** Any boundary of the same size with as many states. */
    public static final String ALIKE = "true";

    private static final Map<String, Kind> FORMS =
            new TreeMap<>(Map.of("formula", Kind.FORMULA, "number", Kind.NUMBER));
    private static final Map<String, Kind> DRAWINGS = new TreeMap<>(Map.of("one", Kind.STATE, "all", Kind.STATES));

    /** What its kind has no use for is dropped. */
    public Ask {
        answer = kind.isTyped() ? answer : "";
        goals = kind == Kind.REACH ? Collections.unmodifiableMap(new TreeMap<>(goals)) : Map.of();
    }

    /** Whether the window would give the answer away, so that the question stands in its place. */
    public boolean covers() {
        return kind != Kind.REACH;
    }

    static Ask read(Json json) {
        json.allowOnly(List.of("question", "answer", "as", "draw", "reach", "hint", "solution", "vary"));
        Optional<String> answer = json.lines("answer");
        Optional<Kind> drawn = json.choice("draw", DRAWINGS);
        Optional<Json> reach = json.object("reach");
        if (Stream.of(answer, drawn, reach).filter(Optional::isPresent).count() != 1) {
            throw new Refusal("The key “ask” needs exactly one of “answer”, “draw” and “reach”.");
        } else if (answer.isEmpty() && json.text("as").isPresent()) {
            throw new Refusal("The key “as” goes only with an “answer”.");
        }
        Map<Goal, String> goals = new EnumMap<>(Goal.class);
        reach.ifPresent(keys -> {
            keys.allowOnly(Stream.of(Goal.values()).map(Goal::key).toList());
            Stream.of(Goal.values()).forEach(goal -> keys.text(goal.key()).ifPresent(text -> goals.put(goal, text)));
        });
        return new Ask(
                reach.isPresent()
                        ? Kind.REACH
                        : drawn.or(() -> json.choice("as", FORMS)).orElse(Kind.VALUE),
                json.text("question").orElse(""),
                answer.orElse(""),
                goals,
                json.text("hint").orElse(""),
                json.text("solution").orElse(""),
                json.text("vary").filter(text -> !text.equals("false")).orElse(""));
    }

    Map<String, Object> keys() {
        Map<String, Object> keys = new LinkedHashMap<>();
        Format.putUnless("", keys, "question", question);
        if (kind.isTyped()) {
            keys.put("answer", answer);
        } else if (kind == Kind.REACH) {
            Map<String, Object> reach = new LinkedHashMap<>();
            goals.forEach((goal, text) -> reach.put(goal.key(), text));
            keys.put("reach", reach);
        }
        (kind.isDrawn() ? DRAWINGS : FORMS).forEach((name, named) -> {
            if (named == kind) {
                keys.put(kind.isDrawn() ? "draw" : "as", name);
            }
        });
        Format.putUnless("", keys, "hint", hint);
        Format.putUnless("", keys, "solution", solution);
        Format.putUnless("", keys, "vary", vary.equals(ALIKE) ? (Object) true : vary);
        return keys;
    }
}
