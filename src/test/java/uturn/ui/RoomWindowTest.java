package uturn.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import uturn.Fixtures;
import uturn.figure.Figure;
import uturn.figure.Mark;
import uturn.figure.Target;
import uturn.model.boundary.SignedPermutation;
import uturn.ui.model.identities.Heading;
import uturn.worksheet.file.Disk;
import uturn.worksheet.file.Lesson;

/** What an audience can read. */
class RoomWindowTest extends WindowCase {
    private static final String THREE_PATHS = "{\"version\": 2, \"sigma\": [2, -3, 1], \"mu\": [4, -2, 1], %s}";

    @Test
    void noTextInThePicturesOfTheLessonsIsUnderAFortiethOfTheScreen() {
        assertLegible(Lesson.BUILT_IN.stream()
                .flatMap(name -> Lesson.builtIn(name).steps().stream())
                .toList());
    }

    @Test
    void threePathsAreLegibleInEachViewAndStatement() throws IOException {
        Stream<String> views =
                Stream.of("lattice", "occupation", "gallery", "plot").map("\"view\": \"%s\""::formatted);
        Stream<String> statements = Stream.of(
                        "exchange", "boundary", "noumi", "braid", "reflection", "fish", "stochastic-gamma")
                .map("\"tab\": \"identities\", \"identity\": {\"name\": \"%s\"}"::formatted);
        Stream<String> modes = Stream.of("derive", "group", "table")
                .map("\"tab\": \"identities\", \"identity\": {\"mode\": \"%s\"}"::formatted);
        Path file = folder.resolve("three.json");
        Files.writeString(
                file,
                Stream.of(views, statements, modes)
                        .flatMap(keys -> keys)
                        .map(keys -> "{\"text\": \"A caption.\", \"worksheet\": " + THREE_PATHS.formatted(keys) + "}")
                        .collect(Collectors.joining(",", "{\"title\": \"Three\", \"steps\": [", "]}")));
        assertLegible(Disk.openLesson(file, note -> {}).steps());
    }

    @Test
    void aClickFindsItsTargetInTheLayoutThatIsOnShow() throws IOException {
        Path file = folder.resolve("plot.uturn");
        Files.writeString(file, THREE_PATHS.formatted("\"tab\": \"identities\", \"identity\": {\"mode\": \"group\"}"));
        load(Disk.open(file));
        present();
        Figure shown = read(() -> window.page().view().figure());
        assertThat(shown.width()).isGreaterThan(2 * shown.height());
        assertThat(text("#reason")).startsWith("The shade").doesNotContain("Click");
        SignedPermutation longest = Fixtures.boundary(4, "-1,-2,-3", "4,-2,1").sigma();
        click(spot(new Target.Element(longest)::equals));
        assertThat(read(() -> window.session().context().boundary().sigma())).isEqualTo(longest);
        keys(KeyCode.ESCAPE);
        assertThat(text("#headline")).startsWith("Click an element");
    }

    @Test
    void theUsualWindowShowsTheOpeningIdentityInFull() {
        click("#tab-identities");
        assertThat(read(() -> window.page().view().marks()))
                .anyMatch(mark -> mark instanceof Mark.Text text && text.tex().contains("product"));
    }

    private void assertLegible(List<Lesson.Step> steps) {
        chosen = folder.resolve("lesson.json");
        Disk.save(new Lesson("A lecture", steps), chosen);
        click("_Lessons", "Follow a lesson from a file…");
        present();
        List<String> tooSmall = new ArrayList<>();
        for (int k = 1; k <= steps.size(); k++) {
            Lettering smallest = read(() -> Lettering.smallestIn(window.page().view()));
            if (smallest.pixels() < read(() -> stage.getScene().getHeight()) / 40) {
                tooSmall.add(k + ", "
                        + read(() -> Heading.of(window.session().sheet()).title()) + ": " + smallest);
            }
            keys(KeyCode.PAGE_DOWN);
        }
        assertThat(tooSmall).isEmpty();
    }

    /** A virtual display has no window manager to fill the screen, so the window takes a projector's size itself. */
    private void present() {
        keys(KeyCode.F5);
        run(() -> {
            stage.setX(0);
            stage.setY(0);
            stage.setWidth(1366);
            stage.setHeight(768);
        });
        settle();
    }
}
