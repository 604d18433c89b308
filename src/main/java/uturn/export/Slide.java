package uturn.export;

import java.util.List;
import java.util.stream.Stream;
import uturn.figure.Figure;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Lesson;

/**
 * One page of a talk.
 *
 * @param above formulas over the picture, in TeX, one to a line
 * @param below formulas under it, side by side
 * @param caption text, with mathematics between dollar signs
 * @param footer the inputs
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
    /** With a lesson's words in place of the program's. */
    public Slide saying(Lesson.Step step) {
        return new Slide(
                heading,
                subheading,
                step.math().isEmpty()
                        ? above
                        : Stream.concat(above.stream(), Stream.of(step.math())).toList(),
                figure,
                below,
                step.text().isBlank() ? caption : step.text(),
                footer,
                sheet);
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
