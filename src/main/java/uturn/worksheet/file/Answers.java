package uturn.worksheet.file;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import uturn.model.state.Drawing;
import uturn.work.Refusal;

/**
 * A reader's answers to one lesson, by step from 0. The file holds nothing of the tasks, so whoever checks it does so
 * against their own copy of the lesson.
 *
 * @param fingerprint of the lesson as its author wrote it
 * @param seed 0 for the author's own boundaries
 */
public record Answers(String title, String fingerprint, long seed, Map<Integer, Answer> byStep) {
    private static final int VERSION = 3;

    public Answers {
        byStep = Collections.unmodifiableMap(new TreeMap<>(byStep));
    }

    public static Answers to(Lesson lesson, long seed, Map<Integer, Answer> byStep) {
        return new Answers(lesson.title(), lesson.fingerprint(), seed, byStep);
    }

    public static boolean isOne(String text) {
        return Json.isDocument(text) && Json.parse(text).isList("answers");
    }

    public static Answers open(Path file) {
        return Disk.readLong(file, Answers::read, note -> {});
    }

    public void save(Path file) {
        Disk.write(file, out -> out.write(write().getBytes(StandardCharsets.UTF_8)));
    }

    private String write() {
        List<Map<String, Object>> written = new ArrayList<>();
        byStep.forEach((step, answer) -> {
            Map<String, Object> keys = new LinkedHashMap<>();
            keys.put("step", step + 1);
            Format.putUnless("", keys, "text", answer.text());
            Format.putUnless(
                    List.of(),
                    keys,
                    "drawn",
                    answer.drawn().stream().map(Drawing::text).toList());
            Format.putUnless("", keys, "draft", answer.draft().text());
            answer.reached().ifPresent(sheet -> keys.put("reached", Lesson.onOneLine(sheet)));
            Format.putUnless(PublicNames.of(Answer.Help.NONE), keys, "help", PublicNames.of(answer.help()));
            written.add(keys);
        });
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("version", VERSION);
        keys.put("lesson", title);
        keys.put("fingerprint", fingerprint);
        keys.put("seed", seed);
        keys.put("answers", written);
        return JsonWriter.write(keys, Set.of("answers"));
    }

    private static Answers read(String text) {
        if (!isOne(text)) {
            throw new Refusal("It holds no answers. Such a file is made by Lessons → Save my answers.");
        }
        Json json = Json.parse(text);
        Format.requireVersion(json, VERSION);
        json.allowOnly(List.of("version", "lesson", "fingerprint", "seed", "answers"));
        Map<Integer, Answer> byStep = new HashMap<>();
        for (Json each : json.objects("answers")) {
            each.allowOnly(List.of("step", "text", "drawn", "draft", "reached", "help"));
            int step = each.integer("step")
                    .filter(number -> number > 0)
                    .orElseThrow(() -> new Refusal("Each answer needs a “step”, from 1."));
            Answer answer = new Answer(
                    each.text("text").orElse(""),
                    each.texts("drawn").stream().map(Drawing::parse).toList(),
                    Drawing.parse(each.text("draft").orElse("")),
                    each.object("reached").map(sheet -> Format.read(sheet, note -> {})),
                    each.choice("help", Answer.Help.values()).orElse(Answer.Help.NONE));
            if (byStep.put(step - 1, answer) != null) {
                throw new Refusal("It has two answers to step " + step + ".");
            }
        }
        return new Answers(
                json.text("lesson").orElse(""),
                json.text("fingerprint").orElse(""),
                json.whole("seed").orElse(0L),
                byStep);
    }
}
