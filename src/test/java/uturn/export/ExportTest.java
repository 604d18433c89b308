package uturn.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import uturn.Fixtures;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Sketch;
import uturn.figure.lattice.LatticePicture;
import uturn.model.state.State;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Assets;
import uturn.worksheet.file.Disk;
import uturn.worksheet.file.Format;

class ExportTest {
    private static final Worksheet PLAIN = Assets.EXAMPLES.get(0).open();
    private static final Worksheet SHEET =
            PLAIN.with(PLAIN.inputs().with("t", "</metadata><script>]]> --> \n\n\\input{x} %"));
    private static final Figure FIGURE = LatticePicture.of(State.direct(Fixtures.boundary(5, "1,2,3", "4,-2,-4")));
    private static final Export EXPORT = Export.of(FIGURE, SHEET);

    @TempDir
    Path folder;

    @Test
    void svgIsWellFormedAndUsersTextStaysText() throws Exception {
        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(new Svg().text(EXPORT).getBytes(UTF_8)));
        assertThat(svg.getElementsByTagName("script").getLength()).isZero();
        assertThat(svg.getElementsByTagName("path").getLength()
                        + svg.getElementsByTagName("circle").getLength())
                .isEqualTo(FIGURE.marks().size());
        assertThat(Format.read(new Svg().text(EXPORT))).isEqualTo(SHEET);
    }

    @Test
    void tikzHasNamedColorsRealMathematicsAndNoBlankLine() {
        String tikz = new Tikz().text(EXPORT);
        assertThat(tikz)
                .contains("\\definecolor{utpath1}", "$x_{1}$", "dash pattern")
                .doesNotContain("\\input", "\\documentclass", "#")
                .matches("(?s)\\p{ASCII}+");
        assertThat(tikz.lines()).noneMatch(String::isBlank);
        assertThat(new Tikz().text(EXPORT.withStandalone(true)))
                .contains("\\documentclass")
                .endsWith("\\end{document}\n");
        assertThat(Format.read(tikz.replace("\n", "\r\n"))).isEqualTo(SHEET);
    }

    @Test
    void pdfIsVectorAndLooksLikeThePng() throws IOException {
        EXPORT.write(folder.resolve("a.pdf"));
        EXPORT.withWidth(800).write(folder.resolve("a.png"));
        BufferedImage png = ImageIO.read(folder.resolve("a.png").toFile());
        assertThat(png.getWidth()).isEqualTo(800);
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("a.pdf").toFile())) {
            assertThat(pdf.getPage(0).getResources().getXObjectNames()).isEmpty();
            BufferedImage page = new PDFRenderer(pdf)
                    .renderImage(0, 800.01f / pdf.getPage(0).getMediaBox().getWidth());
            int inked = 0;
            int different = 0;
            for (int y = 0; y < Math.min(png.getHeight(), page.getHeight()); y++) {
                for (int x = 0; x < 800; x++) {
                    inked += (png.getRGB(x, y) >> 8 & 255) < 200 ? 1 : 0;
                    different += Math.abs((png.getRGB(x, y) >> 8 & 255) - (page.getRGB(x, y) >> 8 & 255)) > 90 ? 1 : 0;
                }
            }
            assertThat(different).isLessThan(inked / 20);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.pdf", "a.png"})
    void aFileLargerThanWhatIsReadStillGivesItsWorksheet(String name) throws IOException {
        Sketch noise = new Sketch();
        Random random = new Random(1);
        for (int k = 0; k < 150_000; k++) {
            noise.box(
                    400 * random.nextDouble(),
                    400 * random.nextDouble(),
                    random.nextDouble(),
                    random.nextDouble(),
                    Ink.path(1 + random.nextInt(99), 99));
        }
        Path file = folder.resolve(name);
        Export.of(noise.figure(), SHEET).write(file);
        assertThat(Files.size(file)).isGreaterThan(2L * Format.MOST_BYTES);
        assertThat(Disk.open(file)).isEqualTo(SHEET);
    }

    @Test
    void aPngFromElsewhereIsNamedAsSuch() throws IOException {
        Path file = folder.resolve("other.png");
        ImageIO.write(Png.image(EXPORT), "png", file.toFile());
        assertThatThrownBy(() -> Disk.open(file)).hasMessageContaining("carries no worksheet");
    }

    @Test
    void onlyAFigureOfAChangedModelSaysSo() {
        Worksheet changed = Format.read("{\"mu\": [1], \"broken\": \"gamma-same-positive\"}");
        assertThat(new Tikz().text(Export.of(FIGURE, changed))).contains(Export.CHANGED);
        assertThat(new Tikz().text(EXPORT)).doesNotContain(Export.CHANGED);
    }

    @Test
    void refusesAPngThatIsTooLargeAndLeavesNoFile() {
        assertThatThrownBy(() -> EXPORT.withWidth(100_000).write(folder.resolve("a.png")))
                .hasMessageContaining("16,000");
        assertThat(folder).isEmptyDirectory();
    }
}
