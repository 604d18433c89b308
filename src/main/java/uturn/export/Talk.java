package uturn.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import uturn.work.Progress;
import uturn.work.Refusal;
import uturn.worksheet.file.Disk;

/** Slides under a title. Each is worked out only when its turn comes, so a long talk needs little memory. */
public record Talk(String title, int size, IntFunction<Slide> slide) {
    public static final String BEAMER = ".tex";
    public static final String PDF = ".pdf";

    interface Printer {
        void print(Slide slide, int number) throws IOException;
    }

    /** In the format that the file's name asks for. {@code notes} is told of characters that it cannot show. */
    public void write(Path file, Consumer<String> notes) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(BEAMER)) {
            Disk.write(file, out -> Beamer.write(this, out, notes));
        } else if (name.endsWith(PDF)) {
            Disk.write(file, out -> PdfSlides.write(this, out, notes));
        } else {
            throw new Refusal("The name of a file of slides must end in .tex or .pdf.");
        }
    }

    void print(Printer printer) throws IOException {
        for (int k = 0; k < size; k++) {
            try {
                int number = k;
                printer.print(Progress.step("Making the slides", k, size, () -> slide.apply(number)), k + 1);
            } catch (Refusal e) {
                throw new Refusal("Step " + (k + 1) + " cannot become a slide. " + e.getMessage(), e);
            }
        }
    }

    static String quote(Set<Integer> characters) {
        return Refusal.quote(characters.stream().map(Character::toString).collect(Collectors.joining(" ")));
    }
}
