package uturn.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.scene.Node;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import uturn.export.Export;
import uturn.ui.model.Words;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Assets;
import uturn.worksheet.file.Disk;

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
    void anExampleOrANewWorksheetAsksBeforeItReplacesChanges() {
        enter("#t", "2");
        click("E_xamples", "Shared columns", "Cancel");
        assertThat(text("#t")).isEqualTo("2");
        click("_File", "New worksheet", "Don’t save");
        assertThat(text("#t")).isEqualTo("3/2");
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
        chosen = folder.resolve("mine.uturn");
        keys(KeyCode.SHORTCUT, KeyCode.S);
        enter("#t", "7/4");
        await(() -> recoveryCopies().stream()
                .anyMatch(copy -> Disk.open(copy).inputs().get("t").equals("7/4")));
        Path copy = recoveryCopies().get(0);
        Path orphan = Files.copy(copy, copy.resolveSibling("recovery-999999999.uturn"));
        await(() -> Files.exists(Path.of(copy + ".name")));
        Files.copy(Path.of(copy + ".name"), Path.of(orphan + ".name"));
        closeWindow();
        assertThat(copy).doesNotExist();
        openWindow();
        click(answer);
        await(() -> !Files.exists(orphan));
        keys(KeyCode.DIGIT1);
        assertThat(List.of(text("#t"), text("#n .text-field")))
                .containsExactly(answer.equals("Restore") ? "7/4" : "3/2", "3");
        assertThat(read(stage::getTitle)).startsWith(answer.equals("Restore") ? "mine.uturn •" : "Untitled –");
    }

    @Test
    void aFailedRestoreKeepsTheCopy() throws Exception {
        closeWindow();
        Files.createDirectories(folder.resolve("home"));
        Path orphan = Files.writeString(folder.resolve("home/recovery-999999999.uturn"), "{\"version\": 9}");
        openWindow();
        click("Restore");
        assertThat(text("#notice")).contains("version 9", orphan.toString());
        assertThat(orphan).exists();
        assertThat(sees("Discard")).isTrue();
    }

    @Test
    void aFileOpenedDuringALessonEndsItAndIsLookedAfter() {
        chosen = folder.resolve("mine.uturn");
        keys(KeyCode.SHORTCUT, KeyCode.S);
        click("_Lessons", "#lesson-weights");
        click("_File", "Open recent", Words.shorten(chosen.toString(), 70));
        assertThat(sees(".lesson")).isFalse();
        enter("#t", "7/4");
        await(() -> recoveryCopies().stream()
                .anyMatch(copy -> Disk.open(copy).inputs().get("t").equals("7/4")));
        click("_File", "Quit", "Save");
        assertThat(Disk.open(chosen).inputs().get("t")).isEqualTo("7/4");
    }

    @Test
    void cancellingQuitOrOpenKeepsTheLessonAndSavingSavesTheOwnWork() {
        enter("#t", "7/4");
        click("_Lessons", "#lesson-weights");
        click("_File", "Open…");
        click("_File", "Quit", "Cancel");
        assertThat(sees(".lesson")).isTrue();
        chosen = folder.resolve("step.uturn");
        keys(KeyCode.SHORTCUT, KeyCode.S);
        assertThat(Disk.open(chosen)).isEqualTo(sheet());
        chosen = folder.resolve("mine.uturn");
        click("_File", "Quit", "Save");
        assertThat(Disk.open(chosen).inputs().get("t")).isEqualTo("7/4");
    }

    private List<Path> recoveryCopies() {
        File[] copies = folder.resolve("home").toFile().listFiles((parent, name) -> name.matches("recovery.*uturn"));
        return copies == null
                ? List.of()
                : Arrays.stream(copies).map(File::toPath).toList();
    }

    @Test
    void aDroppedFileOpens() {
        Path file = folder.resolve("a.uturn");
        Disk.save(Assets.EXAMPLES.get(1).open(), file);
        // Stands in for a file manager.
        click("_Lessons", "#lesson-weights");
        Node source = node("#badge", Node.class);
        AtomicInteger hovers = new AtomicInteger();
        run(() -> {
            source.setOnDragDetected(event -> source.startDragAndDrop(TransferMode.COPY)
                    .setContent(Map.of(DataFormat.FILES, List.of(file.toFile()))));
            source.getScene().addEventFilter(DragEvent.DRAG_OVER, event -> hovers.incrementAndGet());
        });
        drag(source).moveBy(30, 0).moveBy(200, 0);
        // The system reports a drag only as the pointer moves, and takes a drop only once the window has answered.
        for (int moves = 0; moves < 200 && hovers.get() < 3; moves++) {
            moveBy(moves % 2 == 0 ? 5 : -5, 0);
            settle();
        }
        drop();
        await(() -> window.session().file().isPresent());
        assertThat(sees(".lesson")).isFalse();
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
