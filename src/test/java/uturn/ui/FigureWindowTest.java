package uturn.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import uturn.Fixtures;
import uturn.cli.Cli;
import uturn.figure.Figure;
import uturn.figure.Mark;
import uturn.ui.widget.FigureView;
import uturn.worksheet.Worksheet;
import uturn.worksheet.input.Inputs;

class FigureWindowTest extends WindowCase {
    private Figure preview() {
        FigureView view = node("#figure-preview", FigureView.class);
        return read(view::figure);
    }

    @Test
    void figure4IsPreviewedAndSavedAsTheCommandLineDrawsIt() throws IOException {
        load(Worksheet.of(Inputs.of(Fixtures.boundary(4, "2,1", "4,-2"))));
        click("#export-menu", "Figure with a style…");
        int plain = preview().marks().size();
        click("#labels");
        assertThat(preview().marks()).hasSizeGreaterThan(plain);
        click("#style-paper", "#boundaryOnly");
        assertThat(preview().marks()).allMatch(mark -> mark.hue() == 0);
        chosen = folder.resolve("window.tex");
        click("#figure-format", "TikZ", "#figure-save");
        Path drawn = folder.resolve("drawn.tex");
        PrintWriter quiet = new PrintWriter(new StringWriter());
        Cli.run(quiet, quiet, "draw", "--sigma=2,1", "--mu=4,-2", "--style=paper", "--boundary-only", "--out=" + drawn);
        assertThat(drawing(chosen)).isNotEmpty().isEqualTo(drawing(drawn));
    }

    @Test
    void thePreviewHasTheHeldState() {
        click("#next");
        keys(KeyCode.H);
        assertThat(sheet().held()).isNotEmpty();
        keys(KeyCode.RIGHT);
        click("#export-menu", "Figure with a style…", "#labels");
        assertThat(preview().marks())
                .anyMatch(mark -> mark instanceof Mark.Text text && text.tex().contains("held"));
        click("Cancel");
    }

    private static List<String> drawing(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .filter(line -> !line.startsWith("%"))
                .toList();
    }
}
