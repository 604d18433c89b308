package uturn.cli;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import uturn.export.Talk;
import uturn.figure.Prose;
import uturn.ui.model.lecture.Slides;
import uturn.worksheet.file.Disk;
import uturn.worksheet.file.Format;
import uturn.worksheet.file.Lesson;

@Command(name = "slides", description = "Makes a Beamer document or PDF slides of a lesson or a proof.")
final class SlidesCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "LESSON",
            description = "A lesson, or a worksheet that has a proof or a derivation on show.")
    private String lesson = "";

    @Option(names = "--out", paramLabel = "FILE", required = true, description = "A name that ends in .tex or .pdf.")
    private String out = "";

    @Option(names = "--author", paramLabel = "TEXT", description = "For the title page, in place of the lesson’s own.")
    private String author = "";

    @Option(names = "--date", paramLabel = "TEXT", description = "For the title page, in place of the lesson’s own.")
    private String date = "";

    @Option(names = "--bare", description = "Leaves out the long numbers.")
    private boolean bare;

    @Override
    public Integer call() {
        // Reading a lesson and printing it come upon the same faults.
        Set<String> said = new HashSet<>();
        Consumer<String> notes = note -> {
            if (said.add(note)) {
                spec.commandLine().getErr().println(note);
            }
        };
        Talk.Options options = new Talk.Options(new Lesson.Byline(author, date), bare);
        Talk talk = Disk.readLong(
                Disk.path(lesson),
                text -> Lesson.isOne(text)
                        ? Slides.of(Prose.checked(Lesson.read(text, notes), notes), options)
                        : Slides.replay(Format.read(text, notes), options),
                notes);
        talk.write(Disk.path(out), notes);
        return 0;
    }
}
