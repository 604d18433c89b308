package uturn.ui.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import uturn.ui.model.document.Tour;
import uturn.work.Refusal;
import uturn.worksheet.file.Answer;
import uturn.worksheet.file.Answers;
import uturn.worksheet.file.Disk;
import uturn.worksheet.file.Lesson;

/** How far the user came in each lesson, what they changed and what they answered. A changed lesson is kept as a lesson file. */
public final class Notebook {
    /** {@code step} counts from 1, and is 0 if the lesson was never begun. */
    public record Bookmark(int step, boolean finished) {}

    private static final class Entry {
        final Tour tour;
        final String key;
        final String fingerprint;
        Lesson noted;
        Map<Integer, Answer> answered;

        Entry(Tour tour, String key) {
            this.tour = tour;
            this.key = key;
            fingerprint = tour.origin().lesson().fingerprint();
            noted = tour.withChanges();
            answered = tour.answersByStep();
        }
    }

    private final Path folder;
    private final Settings settings;
    private final BackgroundWriter writer;
    private final Map<Tour.Origin, Entry> opened = new HashMap<>();
    private final Map<Tour, Entry> entries = new HashMap<>();
    private final Map<Entry, Lesson> unwritten = new ConcurrentHashMap<>();

    private final Map<Entry, Answers> unwrittenAnswers = new ConcurrentHashMap<>();

    Notebook(Path home, Settings settings) {
        folder = home.resolve("lessons");
        this.settings = settings;
        writer = new BackgroundWriter(folder);
    }

    public Bookmark bookmark(Lesson lesson) {
        return bookmark(key(new Tour.Origin(lesson, seed(lesson))));
    }

    /** The one that it was last followed with. */
    long seed(Lesson lesson) {
        return settings.seed(key(new Tour.Origin(lesson, 0)) + ".seed");
    }

    /** With the earlier changes, at the step where it was left. {@code notes} is told if those cannot be read. */
    Tour open(Tour.Origin origin, Lesson lesson, Consumer<String> notes) {
        Entry entry = opened.computeIfAbsent(origin, any -> {
            String key = key(origin);
            return new Entry(
                    new Tour(origin, lesson, changed(lesson, file(key), notes), answers(answersFile(key), notes)), key);
        });
        if (origin.seed() != seed(origin.lesson())) {
            settings.setNumber(key(new Tour.Origin(origin.lesson(), 0)) + ".seed", origin.seed());
        }
        entries.put(entry.tour, entry);
        entry.tour.forgetUndo();
        entry.tour.go(bookmark(entry.key).step() - 1);
        return entry.tour;
    }

    /** Writes within a moment. A tour that was not opened here is passed over. */
    void note(Tour tour) {
        Entry entry = entries.get(tour);
        if (entry == null) {
            return;
        }
        settings.setNumber(entry.key + ".step", tour.index() + 1);
        Lesson now = tour.withChanges();
        if (!now.equals(entry.noted)) {
            entry.noted = now;
            unwritten.put(entry, now);
            writer.later(300, this::flush);
        }
        if (!tour.answersByStep().equals(entry.answered)) {
            entry.answered = tour.answersByStep();
            unwrittenAnswers.put(
                    entry,
                    new Answers(
                            tour.lesson().title(),
                            entry.fingerprint,
                            tour.origin().seed(),
                            entry.answered));
            writer.later(300, this::flushAnswers);
        }
    }

    /** The next visit starts at the first step. */
    void finish(Tour tour) {
        Entry entry = entries.get(tour);
        if (entry != null) {
            settings.setNumber(entry.key + ".step", 0);
            settings.setNumber(entry.key + ".finished", 1);
        }
    }

    /** Writes now, and returns the changed lessons that could not be written. */
    synchronized List<Lesson> flush() {
        unwritten.forEach((entry, lesson) -> writer.quietly(() -> {
            if (lesson.equals(entry.tour.lesson())) {
                Files.deleteIfExists(file(entry.key));
            } else {
                Disk.save(lesson, file(entry.key));
            }
            unwritten.remove(entry, lesson);
        }));
        return unwritten.entrySet().stream()
                .filter(each -> !each.getValue().equals(each.getKey().tour.lesson()))
                .map(Map.Entry::getValue)
                .toList();
    }

    /** Writes now, and returns the answers that could not be written. */
    synchronized List<Answers> flushAnswers() {
        unwrittenAnswers.forEach((entry, answers) -> writer.quietly(() -> {
            answers.save(answersFile(entry.key));
            unwrittenAnswers.remove(entry, answers);
        }));
        return unwrittenAnswers.values().stream()
                .filter(answers -> !answers.byStep().isEmpty())
                .toList();
    }

    void close() {
        writer.close();
        flush();
        flushAnswers();
    }

    private Bookmark bookmark(String key) {
        return new Bookmark(settings.number(key + ".step"), settings.number(key + ".finished") > 0);
    }

    private Path file(String key) {
        return folder.resolve(key + ".json");
    }

    private Path answersFile(String key) {
        return file(key + ".answers");
    }

    private static Map<Integer, Answer> answers(Path file, Consumer<String> notes) {
        try {
            return Files.exists(file) ? Answers.open(file).byStep() : Map.of();
        } catch (Refusal e) {
            notes.accept("Your earlier answers cannot be read. " + e.getMessage() + " They are kept as "
                    + setAside(file).toAbsolutePath() + ".");
            return Map.of();
        }
    }

    private static Lesson changed(Lesson lesson, Path file, Consumer<String> notes) {
        try {
            Lesson changed = Files.exists(file) ? Disk.openLesson(file, note -> {}) : lesson;
            if (changed.steps().size() != lesson.steps().size()) {
                throw new Refusal("They have another number of steps.");
            }
            return changed;
        } catch (Refusal e) {
            notes.accept("Your earlier changes to this lesson cannot be read. " + e.getMessage() + " They are kept as "
                    + setAside(file).toAbsolutePath() + ".");
            return lesson;
        }
    }

    /** Or the next change would write over it. */
    private static Path setAside(Path file) {
        try {
            return Files.move(file, file.resolveSibling("unread-" + UUID.randomUUID() + ".json"));
        } catch (IOException e) {
            return file;
        }
    }

    private static String key(Tour.Origin origin) {
        return "lesson-" + origin.lesson().fingerprint() + (origin.seed() == 0 ? "" : "-" + origin.seed());
    }
}
