package uturn.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import uturn.figure.Prose;
import uturn.work.Progress;
import uturn.work.Refusal;
import uturn.worksheet.file.Disk;
import uturn.worksheet.file.Lesson;

/** Slides under a title. Each is worked out only when its turn comes, so a long talk needs little memory. */
public record Talk(String title, Lesson.Byline byline, int size, IntFunction<Slide> slide) {
    public static final String BEAMER = ".tex";
    public static final String PDF = ".pdf";

    /**
     * What the user chooses for any slides.
     *
     * @param byline each part that is not blank takes the place of the lesson's own
     * @param bare whether the long numbers are left out
     */
    public record Options(Lesson.Byline byline, boolean bare) {
        public static final Options USUAL = new Options(Lesson.Byline.NONE, false);
    }

    interface Printer {
        void print(Slide slide, int number) throws IOException;
    }

    /** In the format that the file's name asks for. {@code notes} is told of what it cannot show as it was typed. */
    public void write(Path file, Consumer<String> notes) {
        Disk.write(
                file,
                isTex(file, "a file of slides")
                        ? out -> Beamer.write(this, out, notes)
                        : out -> PdfSlides.write(this, out, notes));
    }

    /** Refuses a name that asks for neither format. */
    static boolean isTex(Path file, String what) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(BEAMER) && !name.endsWith(PDF)) {
            throw new Refusal("The name of " + what + " must end in .tex or .pdf.");
        }
        return name.endsWith(BEAMER);
    }

    /** The lines under the title. */
    List<String> credits() {
        return Stream.of(byline.author(), byline.date())
                .filter(line -> !line.isBlank())
                .toList();
    }

    void print(Printer printer, Consumer<String> notes) throws IOException {
        Stream.of(title, byline.author(), byline.date())
                .flatMap(line -> Prose.fault(line).stream())
                .forEach(fault -> notes.accept("On the title page, " + fault));
        for (int k = 0; k < size; k++) {
            try {
                int number = k;
                Slide made = Progress.step("Making the slides", k, size, () -> slide.apply(number));
                Prose.faults(k + 1, List.of(made.heading(), made.caption()), made.above())
                        .forEach(notes);
                printer.print(made, k + 1);
            } catch (Refusal e) {
                throw new Refusal("Step " + (k + 1) + " cannot become a slide. " + e.getMessage(), e);
            }
        }
    }

    static String quote(Set<Integer> characters) {
        return Refusal.quote(characters.stream().map(Character::toString).collect(Collectors.joining(" ")));
    }
}
