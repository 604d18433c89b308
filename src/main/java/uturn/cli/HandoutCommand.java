package uturn.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import uturn.export.Handout;
import uturn.figure.Prose;
import uturn.ui.model.lecture.Handouts;
import uturn.work.Refusal;
import uturn.worksheet.file.Disk;
import uturn.worksheet.file.Lesson;
import uturn.worksheet.task.Variants;

@Command(
        name = "handout",
        description = "Makes a sheet to print of a lesson, with its questions and room to answer, or the key.")
final class HandoutCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "LESSON",
            description = "A lesson's file, or the name of a built-in one, such as exercises.")
    private String lesson = "";

    @Option(names = "--out", paramLabel = "FILE", required = true, description = "A name that ends in .tex or .pdf.")
    private String out = "";

    @Option(names = "--answers", description = "Make the key.")
    private boolean answers;

    @Option(
            names = "--seed",
            paramLabel = "K",
            description = "Other boundaries, in the tasks that allow it. Default: 0, for those of the lesson.")
    private String seed = "0";

    @Option(names = "--paper", paramLabel = "SIZE", description = "a4 or letter. Default: a4.")
    private String paper = "a4";

    @Override
    public Integer call() {
        Consumer<String> notes = spec.commandLine().getErr()::println;
        Path file = Disk.path(out);
        Handout.isTex(file);
        Handout.Paper size = Subcommand.choice(
                "--paper", paper, new TreeMap<>(Map.of("a4", Handout.Paper.A4, "letter", Handout.Paper.LETTER)));
        long dice = Variants.seed(seed);
        boolean builtIn = (lesson.equals(Lesson.EXERCISES) || Lesson.BUILT_IN.contains(lesson))
                && !Files.isRegularFile(Disk.path(lesson));
        Lesson read = builtIn
                ? Lesson.builtIn(lesson)
                : Disk.readLong(
                        Disk.path(lesson),
                        text -> {
                            if (!Lesson.isOne(text)) {
                                throw new Refusal("It has no “steps”, so it is not a lesson.");
                            }
                            return Prose.checked(Lesson.read(text, notes), notes);
                        },
                        notes);
        if (dice != 0 && !Variants.existFor(read)) {
            notes.accept("No task of this lesson has the key “vary”, so the seed changes nothing.");
        }
        Handouts.of(read, dice, answers, size).write(file, notes);
        return 0;
    }
}
