package uturn.export;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import uturn.Fixtures;
import uturn.engine.derive.ShortForm;
import uturn.engine.random.Runs;
import uturn.engine.solver.Curve;
import uturn.engine.states.StateGraph;
import uturn.figure.Figure;
import uturn.figure.chart.GroupPicture;
import uturn.figure.chart.PlotPicture;
import uturn.figure.chart.RunsPicture;
import uturn.figure.chart.ShortFormPicture;
import uturn.figure.lattice.EquationPicture;
import uturn.figure.lattice.FigureStyle;
import uturn.figure.lattice.LatticePicture;
import uturn.figure.lattice.LocalStatesPicture;
import uturn.identity.check.Comparison;
import uturn.identity.check.StateSums;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.identity.law.LocalLaw;
import uturn.identity.law.Statement;
import uturn.identity.paper.PaperStatements;
import uturn.model.boundary.Boundary;
import uturn.model.parameter.Calculator;
import uturn.model.state.State;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Assets;

/** Exported TikZ compiles. It is skipped where there is no TeX with TikZ. */
class PdflatexTest {
    private static final Boundary BOUNDARY = Fixtures.boundary(4, "2,1", "4,-2");
    private static final State STATE = State.direct(BOUNDARY);
    private static final Worksheet PLAIN = Assets.EXAMPLES.get(0).open();
    /** The worksheet travels in comments, where nothing that was typed may reach TeX. */
    private static final Worksheet SHEET = PLAIN.with(PLAIN.inputs().with("t", "√π\n\n\\undefined{ % $"));

    @TempDir
    Path folder;

    @BeforeAll
    static void needsPdflatex() {
        assumeTrue(
                Pattern.compile(File.pathSeparator)
                        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                        .anyMatch(bin ->
                                new File(bin, "pdflatex").canExecute() || new File(bin, "pdflatex.exe").canExecute()),
                "pdflatex is not on the PATH");
    }

    @Test
    void aStandaloneFigureIsOnePageWithItsLabelsAsText() throws Exception {
        try (PDDocument pdf = compile(
                new Tikz().text(Export.of(LatticePicture.of(STATE), SHEET).withStandalone(true)))) {
            assertThat(pdf.getNumberOfPages()).isOne();
            assertThat(new PDFTextStripper().getText(pdf)).contains("column").doesNotContain("undefined");
        }
    }

    @Test
    void figuresOfEachKindNeedNoPackageButTikz() throws Exception {
        Calculator calculator = Fixtures.complex(2);
        Runs runs = new Runs(2, 4);
        runs.add(STATE);
        Curve curve = Curve.of(new StateGraph(BOUNDARY)::sum, calculator.parameters(), "t", 0, 2, 20);
        List<Figure> figures = List.of(
                LatticePicture.labelled(2, 4)
                        .paths(STATE)
                        .ends(STATE)
                        .weights(STATE, calculator)
                        .figure(),
                equation(PaperStatements.REFLECTION, calculator),
                equation(PaperStatements.EXCHANGE, calculator),
                equation(PaperStatements.BRAID, calculator),
                GroupPicture.of(BOUNDARY, Map.of()),
                ShortFormPicture.of(ShortForm.of(BOUNDARY, calculator.parameters())),
                PlotPicture.of(
                        List.of(new PlotPicture.Panel("f", curve, Optional.empty())), "t", 0, 2, OptionalDouble.of(1)),
                RunsPicture.histogram(runs, Optional.empty()),
                RunsPicture.exits(runs));
        String document = figures.stream()
                .map(figure -> new Tikz().text(Export.of(figure, SHEET)))
                .collect(Collectors.joining(
                        "\\newpage\n",
                        "\\documentclass{article}\\usepackage{tikz}\\begin{document}\n",
                        "\\end{document}\n"));
        try (PDDocument pdf = compile(document)) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(figures.size());
        }
    }

    private static Figure equation(Statement statement, Calculator calculator) {
        Case near = statement.nearest(BOUNDARY, Case.Index.NONE, List.of()).orElseThrow();
        Equation equation = statement
                .law()
                .equation(statement
                        .law()
                        .unmet(near)
                        .map(unmet -> near.with(unmet.nearest()))
                        .orElse(near));
        StateSums sums = new StateSums();
        Comparison sides = Comparison.of(equation, calculator, sums);
        return statement.law() instanceof LocalLaw
                ? LocalStatesPicture.of(equation, sides, calculator, sums, FigureStyle.USUAL)
                : new EquationPicture(equation, sides, calculator, sums, FigureStyle.USUAL).terms();
    }

    @Test
    void slidesCompileAndTheirCaptionsStayText() throws Exception {
        Path file = folder.resolve("slides.tex");
        SlidesTest.talk().write(file, note -> {});
        try (PDDocument pdf = compile(Files.readString(file))) {
            assertThat(pdf.getNumberOfPages()).isEqualTo(4);
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("Costs $5 & 100%", "undefined", "[U+6F22]", "Changed weights")
                    .doesNotContain("[U+0416]");
        }
    }

    @Test
    void everyEuropeanLetterAndThePapersCommandsAreSet() throws Exception {
        String letters = IntStream.concat(
                        IntStream.rangeClosed(0xA1, 0x17F), "ȘșȚț‐‑‒–—―‖‘’‚“”„†‡•…‰‹›€№™ẞﬀﬁﬂﬃﬄḿṭǫếǎ".chars())
                .mapToObj(Character::toString)
                .collect(Collectors.joining(" "));
        List<String> notes = new ArrayList<>();
        Path file = folder.resolve("slides.tex");
        SlidesTest.saying("«a» ¿b § † € --out Καλημέρα Привет $\\bm{x}\\coloneqq\\mathbbm{1}_{a<b}$ $$y^2$$ $50%$\n"
                        + letters)
                .write(file, notes::add);
        assertThat(notes).isEmpty();
        try (PDDocument pdf = compile(Files.readString(file))) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("& co", "1 May", "50%", "--out")
                    .doesNotContain("U+", "$");
        }
    }

    private PDDocument compile(String document) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("figure.tex"), document);
        Path output = folder.resolve("output.txt");
        Process tex = new ProcessBuilder(
                        "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "figure.tex")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(tex.waitFor(5, TimeUnit.MINUTES)).as("pdflatex ends").isTrue();
        } finally {
            tex.destroyForcibly();
        }
        String said = Files.readString(output, ISO_8859_1);
        assumeTrue(!said.contains("File `tikz.sty' not found"), "TikZ is not installed");
        assumeTrue(!said.contains("File `beamer.cls' not found"), "Beamer is not installed");
        assertThat(tex.exitValue()).as(said).isZero();
        assertThat(Files.readString(folder.resolve("figure.log"), ISO_8859_1)).doesNotContain("Missing character");
        return Loader.loadPDF(Files.readAllBytes(folder.resolve("figure.pdf")));
    }
}
