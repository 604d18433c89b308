package uturn.worksheet.file;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import uturn.work.Refusal;
import uturn.worksheet.Worksheet;

/** A guided tour or a lecture. docs/teaching.md specifies the format. */
public record Lesson(String title, Byline byline, List<Step> steps) implements Contents {
    /** What stands under the title of slides. Each is free text, and may be empty. */
    public record Byline(String author, String date) {
        public static final Byline NONE = new Byline("", "");

        /** With what is blank here taken from {@code other}. */
        public Byline or(Byline other) {
            return new Byline(author.isBlank() ? other.author : author, date.isBlank() ? other.date : date);
        }
    }

    public Lesson(String title, List<Step> steps) {
        this(title, Byline.NONE, steps);
    }

    /**
     * One page.
     *
     * @param heading or empty, and then the view names itself
     * @param math TeX to show beside the text, or empty
     * @param task what the reader is asked to try
     * @param textAlone whether the words fill the page, and the worksheet is not shown
     * @param ask what is checked
     * @param hidden the panels that a reader does not see
     */
    public record Step(
            String heading,
            String text,
            String math,
            String task,
            Optional<Part> point,
            boolean textAlone,
            Worksheet sheet,
            Optional<Ask> ask,
            Set<Panel> hidden) {
        public static Step of(Worksheet sheet) {
            return new Step("", "", "", "", Optional.empty(), false, sheet, Optional.empty(), Set.of());
        }

        public Step withHeading(String other) {
            return new Step(other, text, math, task, point, textAlone, sheet, ask, hidden);
        }

        public Step withText(String other) {
            return new Step(heading, other, math, task, point, textAlone, sheet, ask, hidden);
        }

        public Step withTask(String other) {
            return new Step(heading, text, math, other, point, textAlone, sheet, ask, hidden);
        }

        public Step pointingAt(Optional<Part> other) {
            return new Step(heading, text, math, task, other, textAlone, sheet, ask, hidden);
        }

        public Step withTextAlone(boolean alone) {
            return new Step(heading, text, math, task, point, alone, sheet, ask, hidden);
        }

        public Step showing(Worksheet other) {
            return new Step(heading, text, math, task, point, textAlone, other, ask, hidden);
        }

        public Step asking(Optional<Ask> other) {
            return new Step(heading, text, math, task, point, textAlone, sheet, other, hidden);
        }

        public Step hiding(Set<Panel> others) {
            return new Step(heading, text, math, task, point, textAlone, sheet, ask, Set.copyOf(others));
        }

        /** All its texts that may have mathematics between dollar signs. */
        public List<String> prose() {
            return Stream.concat(
                            Stream.of(heading, text, task),
                            ask.stream().flatMap(each -> Stream.of(each.question(), each.hint(), each.solution())))
                    .toList();
        }

        /** The words of what is checked. */
        public String question() {
            return ask.map(Ask::question).filter(words -> !words.isBlank()).orElse(task);
        }

        /** With its formula at the end of its text. */
        public Step withMathInText() {
            return math.isBlank()
                    ? this
                    : new Step(
                            heading,
                            (text + " $" + math.strip().replace('\n', ' ') + "$").strip(),
                            "",
                            task,
                            point,
                            textAlone,
                            sheet,
                            ask,
                            hidden);
        }

        private boolean needsVersion3() {
            return !heading.isEmpty()
                    || textAlone
                    || ask.isPresent()
                    || !hidden.isEmpty()
                    || Format.version(sheet) == 3;
        }
    }

    /** The parts of the window that a step can point at. */
    public enum Part {
        PICTURE("The picture"),
        BOUNDARY("The boundary"),
        PARAMETERS("The parameters"),
        BADGE("Whether weights are probabilities"),
        PARTITION("The partition function"),
        STATES("The list of states"),
        DETAILS("The vertex or the weight"),
        TOOLS("The views"),
        STATEMENT("The statement"),
        VERDICT("The verdict"),
        BREAKER("The weights"),
        CLAIM("The claim"),
        OUTPUTS("What can happen next"),
        PLAYER("The player");

        private final String title;

        Part(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        public boolean isIn(Worksheet.Tab tab) {
            return switch (this) {
                case PICTURE, BOUNDARY, PARAMETERS, BADGE, TOOLS -> true;
                case PARTITION, STATES, DETAILS -> tab == Worksheet.Tab.EXPLORE || tab == Worksheet.Tab.DIAGRAM;
                case VERDICT, CLAIM -> tab == Worksheet.Tab.IDENTITIES || tab == Worksheet.Tab.DIAGRAM;
                case STATEMENT, BREAKER -> tab == Worksheet.Tab.IDENTITIES;
                case OUTPUTS, PLAYER -> tab == Worksheet.Tab.RANDOM;
            };
        }
    }

    public static final List<String> BUILT_IN = List.of(
            "paths",
            "weights",
            "partition-function",
            "randomness",
            "yang-baxter",
            "hecke",
            "derivation",
            "own-weights",
            "by-eye",
            "train",
            "matrices");

    /** The exercise set, which is built in too. */
    public static final String EXERCISES = "exercises";

    /** The first version that a lesson names. One that needs none of its keys names none, so that older copies open it. */
    private static final int VERSION = 3;

    @Override
    public String kind() {
        return "lecture";
    }

    @Override
    public String extension() {
        return ".json";
    }

    public Lesson with(int index, Step step) {
        List<Step> others = new ArrayList<>(steps);
        others.set(index, step);
        return withSteps(others);
    }

    public Lesson withSteps(List<Step> others) {
        return new Lesson(title, byline, List.copyOf(others));
    }

    /** From its title and its worksheets, so that a lesson is known again under any file name and after a new wording. */
    public String fingerprint() {
        Lesson bare = new Lesson(
                title, steps.stream().map(step -> Step.of(step.sheet())).toList());
        return UUID.nameUUIDFromBytes(bare.write().getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    static JsonWriter.Raw onOneLine(Worksheet sheet) {
        return new JsonWriter.Raw(
                Format.write(sheet).strip().replaceAll("(?<=,)\n *", " ").replaceAll("\n *", ""));
    }

    public static Lesson builtIn(String name) {
        return read(Assets.text("assets/lessons/" + name + ".json"), note -> {});
    }

    /** Whether the text is meant as a lesson rather than as a worksheet. */
    public static boolean isOne(String text) {
        return Json.isDocument(text) && Json.parse(text).isList("steps");
    }

    /** A worksheet that is the same as the one before is left out. */
    public String write() {
        List<JsonWriter.Raw> written = new ArrayList<>();
        for (int k = 0; k < steps.size(); k++) {
            Step step = steps.get(k);
            Map<String, Object> keys = new LinkedHashMap<>();
            Format.putUnless("", keys, "heading", step.heading());
            keys.put("text", step.text());
            Format.putUnless("", keys, "math", step.math());
            Format.putUnless("", keys, "try", step.task());
            step.ask().ifPresent(ask -> keys.put("ask", ask.keys()));
            Format.putUnless(
                    List.of(),
                    keys,
                    "hide",
                    step.hidden().stream().sorted().map(PublicNames::of).toList());
            step.point().ifPresent(part -> keys.put("point", PublicNames.of(part)));
            Format.putUnless(false, keys, "textAlone", step.textAlone());
            if (k == 0 || !step.sheet().equals(steps.get(k - 1).sheet())) {
                keys.put("worksheet", onOneLine(step.sheet()));
            }
            written.add(
                    new JsonWriter.Raw(JsonWriter.write(keys, Set.of()).strip().replace("\n", "\n    ")));
        }
        Map<String, Object> keys = new LinkedHashMap<>();
        if (!byline.equals(Byline.NONE) || steps.stream().anyMatch(Step::needsVersion3)) {
            keys.put("version", VERSION);
        }
        keys.put("title", title);
        Format.putUnless("", keys, "author", byline.author());
        Format.putUnless("", keys, "date", byline.date());
        keys.put("steps", written);
        return JsonWriter.write(keys, Set.of("steps"));
    }

    public static Lesson read(String text, Consumer<String> notes) {
        Json json = Json.parse(text);
        Format.requireVersion(json, VERSION);
        json.allowOnly(List.of("version", "title", "author", "date", "steps"));
        List<Step> steps = new ArrayList<>();
        for (Json step : json.objects("steps")) {
            try {
                step.allowOnly(
                        List.of("heading", "text", "math", "try", "ask", "hide", "point", "textAlone", "worksheet"));
                Worksheet sheet = step.object("worksheet")
                        .map(object -> Format.read(object, notes))
                        .or(() -> steps.stream().reduce((a, b) -> b).map(Step::sheet))
                        .orElseThrow(() -> new Refusal("The first step needs a “worksheet”."));
                steps.add(new Step(
                        step.text("heading").orElse(""),
                        step.text("text").orElseThrow(() -> new Refusal("It has no “text”.")),
                        step.text("math").orElse(""),
                        step.text("try").orElse(""),
                        step.choice("point", Part.values()),
                        step.flag("textAlone"),
                        sheet,
                        step.object("ask").map(Ask::read),
                        Panel.named(step.texts("hide"))));
            } catch (Refusal e) {
                throw new Refusal("In step " + (steps.size() + 1) + ": " + e.getMessage(), e);
            }
        }
        if (steps.isEmpty()) {
            throw new Refusal("It has no “steps”.");
        }
        Byline byline =
                new Byline(json.text("author").orElse(""), json.text("date").orElse(""));
        return new Lesson(json.text("title").orElse("Lesson"), byline, List.copyOf(steps));
    }
}
