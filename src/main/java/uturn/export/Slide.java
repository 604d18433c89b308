package uturn.export;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import uturn.figure.Figure;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Lesson;

/**
 * One page of a talk.
 *
 * @param heading text, with mathematics between dollar signs
 * @param above formulas over the picture, in TeX, one to a line
 * @param below formulas under it, side by side
 * @param caption text, with mathematics between dollar signs
 * @param footer the inputs, or empty if there is no picture
 */
public record Slide(
        String heading,
        String subheading,
        List<String> above,
        Figure figure,
        List<String> below,
        String caption,
        String footer,
        Worksheet sheet) {
    /** A step that is text alone. */
    public static Slide words(Lesson.Step step) {
        return new Slide("", "", List.of(), Figure.EMPTY, List.of(), "", "", step.sheet()).saying(step);
    }

    /** With a lesson's words in place of the program's. Under a heading of the step's, the view's own comes second. */
    public Slide saying(Lesson.Step step) {
        boolean headed = !step.heading().isBlank();
        return new Slide(
                headed ? step.heading() : heading,
                headed
                        ? Stream.of(heading, subheading)
                                .filter(part -> !part.isEmpty())
                                .collect(Collectors.joining(" · "))
                        : subheading,
                step.math().isEmpty()
                        ? above
                        : Stream.concat(above.stream(), Stream.of(step.math())).toList(),
                figure,
                below,
                step.text().isBlank() ? caption : step.text(),
                footer,
                sheet);
    }

    boolean isTextAlone() {
        return figure.equals(Figure.EMPTY) && footer.isEmpty();
    }

    /** Laid out for these shares of a page of 16 : 9, cropped, and marked if its weights are not the paper's. */
    Figure printed(double width, double height) {
        return Export.of(figure.fitting(16 * width, 9 * height, 9 * Figure.LEAST_PRESENTED), sheet)
                .figure();
    }

    String belowTex() {
        return String.join("\\qquad ", below);
    }
}
