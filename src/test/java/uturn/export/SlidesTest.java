package uturn.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import uturn.ui.model.lecture.Slides;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Format;
import uturn.worksheet.file.Lesson;

class SlidesTest {
    private static final String CAPTION =
            "Costs $5 & 100% of #1_{x}^~ \\undefined }\\end{frame} Größe Ж σ̄ x₁ 漢\n\n[a] "
                    + "$\\frac{a}{b}+ν_1^2$, $\\begin{pmatrix}a&b\\\\c&d\\end{pmatrix}$, $x^a^b$ and $\\input{x}$.";

    @TempDir
    Path folder;

    private final List<String> notes = new ArrayList<>();

    static Talk talk() {
        Worksheet plain = Format.read("{\"mu\": [2, -1]}");
        Worksheet changed = Format.read("{\"mu\": [2, -1], \"broken\": \"gamma-same-positive\"}");
        return Slides.of(
                new Lesson(
                        "On $f$ & more",
                        List.of(
                                Lesson.Step.of(plain).withText(CAPTION),
                                Lesson.Step.of(changed)
                                        .withHeading(
                                                "A broken $w$ & its cost, under a heading that is far too long for one line of a frame"),
                                Lesson.Step.of(plain.with(plain.inputs().with("q", "1/")))
                                        .withTextAlone(true)
                                        .withHeading("Summary\n\nof it all")
                                        .withText("Words alone, and $x^2$."))),
                Talk.Options.USUAL);
    }

    @Test
    void pdfCaptionsCanBeSelected() throws IOException {
        talk().write(folder.resolve("a.pdf"), notes::add);
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("a.pdf").toFile())) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(4);
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("Costs $5 & 100% of #1_{x}^~ \\undefined", "Größe Ж", "q = 121/100")
                    .contains("σ = [1, 2]", "& its cost", "Summary", "Words alone");
        }
        assertThat(notes)
                .hasSize(2)
                .anyMatch(note -> note.contains("漢"))
                .anyMatch(note -> note.matches("In step 1, .*the command .input is not known."));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1, 2 | [1, 2]", "(2,1) | [2,1]", "[2, -1] | [2, -1]", "s1 s2 | s1 s2", "id | id"})
    void sigmaStandsInSquareBracketsHoweverItWasTyped(String typed, String printed) {
        Worksheet sheet = Format.read("{\"mu\": [2, -1]}");
        assertThat(Slides.inputs(sheet.with(sheet.inputs().with("sigma", typed))))
                .contains("σ = " + printed + "  ·  μ = (2, −1)");
    }

    @Test
    void beamerGetsPlainMathematicsAsTexAndNoOtherCommand() throws IOException {
        talk().write(folder.resolve("a.tex"), notes::add);
        assertThat(Files.readString(folder.resolve("a.tex")))
                .contains("\\(\\frac{a}{b}+\\nu _1^2\\)", "100\\%", "\\bar{\\sigma}", Export.CHANGED)
                .contains("\\uttitle{A broken \\(w\\)", "\\uttitle{Summary")
                .doesNotContain("\\input", "\\undefined", "pmatrix", "x^a^b");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\\mathbb{1}",
                "\\mathbb{R^2}",
                "\\mathcal{h}",
                "\\mathcal h",
                "\\mathfrak{\\Gamma}",
                "\\input{x}",
                "\\csname a\\endcsname",
                "^^5cinput",
                "x\\)",
                "x}",
                "{x",
                "x%",
                "x$",
                "a&b",
                "\\text{\\def}",
                "\\text{a_b}",
                "\\frac{a}",
                "\\left(x",
                "x\\right)",
                "x^a^b",
                "x\\"
            })
    void texIsNotHandedAnythingElse(String tex) {
        assertThat(PlainMath.accepts(tex)).isFalse();
    }

    static Talk saying(String caption) {
        return Slides.of(
                new Lesson(
                        "T",
                        new Lesson.Byline("Zoë Ștefan & co", "1 May"),
                        List.of(Lesson.Step.of(Format.read("{\"mu\": [1]}"))
                                .withTextAlone(true)
                                .withText(caption))),
                Talk.Options.USUAL);
    }

    @Test
    void hebrewRunsFromRightToLeftAroundItsNumbers() throws IOException {
        saying("אב (גד) 12 Zhong").write(folder.resolve("a.pdf"), notes::add);
        Map<Float, String> fromLeft = new TreeMap<>();
        PDFTextStripper reader = new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
                fromLeft.put(letter.getX(), letter.getUnicode());
            }
        };
        reader.setStartPage(2);
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("a.pdf").toFile())) {
            reader.getText(pdf);
        }
        assertThat(String.join("", fromLeft.values())).contains("Zhong 12 (דג) בא");
        assertThat(notes).isEmpty();
        saying("אב").write(folder.resolve("a.tex"), notes::add);
        assertThat(notes).singleElement().asString().contains("code numbers");
    }

    @Test
    void aStepWithNoPictureIsNamedAndLeavesNoFile() {
        Talk talk = Slides.of(
                new Lesson(
                        "T",
                        List.of(
                                Lesson.Step.of(Format.read("{\"mu\": [1]}")),
                                Lesson.Step.of(Format.read("{\"mu\": [1], \"x\": [2]}")))),
                Talk.Options.USUAL);
        assertThatThrownBy(() -> talk.write(folder.resolve("a.pdf"), notes::add))
                .hasMessageMatching("Step 2 cannot become a slide\\. .+");
        assertThat(folder).isEmptyDirectory();
    }
}
