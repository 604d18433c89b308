package uturn.ui.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import uturn.figure.Prose;
import uturn.work.Refusal;
import uturn.worksheet.file.Answers;
import uturn.worksheet.file.Contents;
import uturn.worksheet.file.Disk;
import uturn.worksheet.file.Format;
import uturn.worksheet.file.Json;
import uturn.worksheet.file.Lesson;

/** The ways in which a document or a lesson comes in. */
sealed interface Reading extends Request<Reading.Result> {
    /** {@code file} is where Save may write it back. A figure has none, because Save must never overwrite one. */
    record Result(Reading request, Contents contents, Optional<Path> file, List<String> notes) {}

    record OfFile(String name) implements Reading {
        @Override
        public Result compute() {
            Path file = Disk.path(name);
            List<String> notes = new ArrayList<>();
            // A lesson may be far larger than a worksheet, so each is read under its own limit.
            if (name.toLowerCase(Locale.ROOT).endsWith(".json") && Disk.readLong(file, Lesson::isOne, note -> {})) {
                return new Result(
                        this, Prose.checked(Disk.openLesson(file, notes::add), notes::add), Optional.of(file), notes);
            }
            if (name.toLowerCase(Locale.ROOT).endsWith(".json") && Disk.readLong(file, Answers::isOne, note -> {})) {
                throw new Refusal(
                        "That file holds someone’s answers. Open their lesson, and choose Lessons → Answers → Check answers from a file.");
            }
            return Disk.read(
                    file,
                    text -> new Result(
                            this,
                            new Contents.Sheet(Format.read(text, notes::add)),
                            Optional.of(file).filter(same -> Json.isObject(text)),
                            notes),
                    notes::add);
        }
    }

    /** To follow, and not to edit. */
    record OfLesson(Path file) implements Reading {
        @Override
        public Result compute() {
            List<String> notes = new ArrayList<>();
            return new Result(
                    this, Prose.checked(Disk.openLesson(file, notes::add), notes::add), Optional.empty(), notes);
        }
    }

    record OfClipboard(String text) implements Reading {
        @Override
        public Result compute() {
            List<String> notes = new ArrayList<>();
            try {
                return new Result(this, new Contents.Sheet(Format.read(text, notes::add)), Optional.empty(), notes);
            } catch (Refusal e) {
                throw new Refusal("Cannot paste from the clipboard. " + e.getMessage(), e);
            }
        }
    }
}
