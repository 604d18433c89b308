package uturn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import uturn.worksheet.file.Lesson;
import uturn.worksheet.task.Tasks;

class HandoutTest {
    @TempDir
    Path folder;

    private String handout(String lesson, String name, String options) throws IOException {
        Path out = folder.resolve(name);
        CommandRun run = CommandRun.run(("handout " + options).strip() + " --out", out.toString(), lesson);
        assertThat(run.status()).as(run.err()).isZero();
        if (name.endsWith(".tex")) {
            return Files.readString(out);
        }
        try (PDDocument pdf = Loader.loadPDF(out.toFile())) {
            assertThat(pdf.getDocumentCatalog().getMetadata()).isNull();
            return Math.round(pdf.getPage(0).getMediaBox().getWidth()) + " wide " + new PDFTextStripper().getText(pdf);
        }
    }

    private String lesson(Lesson lesson) throws IOException {
        return Files.writeString(folder.resolve("lesson.json"), lesson.write()).toString();
    }

    @Test
    void theSheetAsksAndOnlyTheKeyAnswers() throws IOException {
        assertThat(handout("exercises", "sheet.pdf", ""))
                .startsWith("595 wide")
                .contains("How many states", "The weights")
                .doesNotContain("Answer.", "There are 3 states");
        assertThat(handout("exercises", "key.pdf", "--answers --paper letter"))
                .startsWith("612 wide")
                .contains("How many states", "There are 3 states");
        assertThat(handout("exercises", "a.tex", "--seed 3"))
                .isEqualTo(handout("exercises", "b.tex", "--seed 3"))
                .contains("Seed 3")
                .doesNotContain("uturn-worksheet");
    }

    /** A sheet that does not depend on the answer cannot give it away. */
    @Test
    void theSheetIsTheSameWhateverTheAnswerAndTheView() throws IOException {
        Lesson one = Tasks.lesson(
                "'question': 'What?', 'answer': 'f', 'solution': 'Secret'", "'mu': [2], 'view': 'weights'");
        Lesson other = Tasks.lesson("'question': 'What?', 'answer': '7 f[L = 3]'", "'mu': [2], 'view': 'formula'");
        UnaryOperator<Lesson> withItsView = lesson -> new Lesson(
                "T",
                List.of(
                        Lesson.Step.of(lesson.steps().get(0).sheet()),
                        lesson.steps().get(0)));
        assertThat(handout(lesson(withItsView.apply(one)), "a.tex", ""))
                .isEqualTo(handout(lesson(withItsView.apply(other)), "b.tex", ""));
        assertThat(handout(lesson(one), "key.tex", "--answers")).contains("Secret");
    }

    @Test
    void aQuestionStaysTextInTex() throws IOException {
        String tex = handout(
                lesson(Tasks.lesson(
                        "'question': '\\\\input{x} 5% $\\\\input{y}$', 'answer': '1', 'solution': '\\\\def'",
                        "'mu': [1]")),
                "a.tex",
                "--answers");
        assertThat(tex).contains("5\\%").doesNotContain("\\input", "\\def ");
    }

    @Test
    void aTaskWithNoAnswerIsNotHandedOut() throws IOException {
        Path out = folder.resolve("a.pdf");
        CommandRun run =
                CommandRun.run("handout --out", out.toString(), lesson(Tasks.lesson("'answer': 'g'", "'mu': [1]")));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("Step 1", "“g” has no meaning");
        assertThat(out).doesNotExist();
        assertThat(CommandRun.run("handout exercises --seed x --out", out.toString())
                        .err())
                .contains("A seed is a whole number");
        assertThat(CommandRun.run("handout exercises --out a.doc").err()).contains(".tex or .pdf");
    }
}
