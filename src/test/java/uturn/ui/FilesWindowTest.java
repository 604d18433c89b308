package uturn.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import uturn.export.Export;
import uturn.ui.model.Words;
import uturn.worksheet.Assets;
import uturn.worksheet.Disk;
import uturn.worksheet.Worksheet;

class FilesWindowTest extends WindowCase {
    @Test
    void savesAndOpensAgainFromTheRecentFiles() {
        enter("#t", "0,75");
        chosen = folder.resolve("my work");
        keys(KeyCode.SHORTCUT, KeyCode.S);
        Path file = folder.resolve("my work.uturn");
        Worksheet saved = sheet();
        assertThat(Disk.open(file)).isEqualTo(saved);
        assertThat(read(stage::getTitle)).startsWith("my work.uturn –");
        click("E_xamples", "Shared columns");
        click("_File", "Open recent", Words.shorten(file.toString(), 70));
        assertThat(sheet()).isEqualTo(saved);
        chosen = folder.resolve("copy.uturn");
        click("_File", "Save as…");
        assertThat(chosen).hasSameTextualContentAs(file);
    }

    @Test
    void aBadFileOrAFailedSaveLeavesTheWorksheetAlone() throws IOException {
        Worksheet before = sheet();
        chosen = Files.writeString(folder.resolve("new.uturn"), "{\"version\": 9}");
        click("_File", "Open…");
        assertThat(text("#notice")).contains("new.uturn", "version 9");
        chosen = folder.resolve("nowhere/a.uturn");
        click("_File", "Save");
        assertThat(text("#notice")).contains("folder does not exist");
        assertThat(sheet()).isEqualTo(before);
    }

    @Test
    void asksAboutUnsavedChanges() {
        enter("#t", "2");
        click("_File", "Quit", "Cancel");
        assertThat(read(stage::isShowing)).isTrue();
        chosen = folder.resolve("a.uturn");
        click("_File", "Quit", "Save");
        assertThat(read(stage::isShowing)).isFalse();
        assertThat(Disk.open(chosen).inputs().get("t")).isEqualTo("2");
    }

    @Test
    void openingAFileCanDiscardChanges() {
        enter("#t", "2");
        chosen = folder.resolve("a.uturn");
        Disk.save(Assets.EXAMPLES.get(1).open(), chosen);
        click("_File", "Open…", "Don’t save");
        assertThat(text("#sigma")).isEqualTo("2, 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Restore", "Discard"})
    void offersTheLastWorksheetAfterACrash(String answer) throws Exception {
        enter("#t", "7/4");
        Path copy = folder.resolve("home/recovery-" + ProcessHandle.current().pid() + ".uturn");
        await(() -> Files.exists(copy) && Files.readString(copy).contains("7/4"));
        Path orphan = Files.copy(copy, copy.resolveSibling("recovery-999999999.uturn"));
        closeWindow();
        assertThat(copy).doesNotExist();
        openWindow();
        click(answer);
        assertThat(text("#t")).isEqualTo(answer.equals("Restore") ? "7/4" : "3/2");
        assertThat(orphan).doesNotExist();
    }

    @Test
    void aDroppedFileOpens() {
        Path file = folder.resolve("a.uturn");
        Disk.save(Assets.EXAMPLES.get(1).open(), file);
        // Stands in for a file manager.
        Node source = node("#badge", Node.class);
        run(() -> source.setOnDragDetected(event -> source.startDragAndDrop(TransferMode.COPY)
                .setContent(Map.of(DataFormat.FILES, List.of(file.toFile())))));
        drag(source)
                .moveBy(30, 0)
                .moveBy(200, 0)
                .sleep(200)
                .moveBy(20, 0)
                .sleep(200)
                .drop();
        await(() -> window.session().file().isPresent());
        assertThat(text("#sigma")).isEqualTo("2, 1");
    }

    @Test
    void whatIsCopiedPastesBack() {
        Worksheet opening = sheet();
        for (String[] copy : List.of(
                new String[] {"_Edit", "Copy worksheet"},
                new String[] {"#export-menu", "Copy as SVG"},
                new String[] {"#export-menu", "Copy as TikZ"})) {
            click(copy);
            loadFigure4();
            click("_Edit", "Paste worksheet or figure");
            assertThat(sheet()).isEqualTo(opening);
        }
        click("#export-menu", "Copy as an image");
        assertThat(read(() -> Clipboard.getSystemClipboard().getImage()).getWidth())
                .isEqualTo(Export.USUAL_WIDTH);
    }

    @Test
    void exportsThePictureOfEveryTab() throws IOException {
        chosen = folder.resolve("figure");
        click("#export-menu", "PDF…");
        assertThat(folder.resolve("figure.pdf"))
                .content(StandardCharsets.ISO_8859_1)
                .startsWith("%PDF");
        click("#export-menu", "PNG…");
        enter(".dialog-pane .text-field", "500");
        click("OK");
        assertThat(ImageIO.read(folder.resolve("figure.png").toFile()).getWidth())
                .isEqualTo(500);
        click("#tab-identities");
        click("#export-menu", "TikZ…");
        assertThat(Disk.open(folder.resolve("figure.tex")).tab()).isEqualTo(Worksheet.Tab.IDENTITIES);
        click("#export-menu", "TikZ as a whole document…", "Replace");
        assertThat(folder.resolve("figure.tex")).content().contains("\\documentclass");
        click("#tab-random");
        click("_File", "Export", "SVG…");
        assertThat(Disk.open(folder.resolve("figure.svg")).tab()).isEqualTo(Worksheet.Tab.RANDOM);
    }

    @Test
    void exportsTables() throws IOException {
        chosen = folder.resolve("table.csv");
        click("#export-menu", "States as CSV…");
        assertThat(Files.readAllLines(chosen)).hasSize(1 + 682);
        click("#export-menu", "Distribution of μ as CSV…");
        assertThat(Files.readAllLines(chosen)).hasSize(1 + 1000 + 1);
    }
}
