package uturn.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import uturn.identity.claim.Claim;
import uturn.model.state.Pins;
import uturn.ui.model.document.Lecture;
import uturn.ui.model.document.Tour;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Assets;
import uturn.worksheet.file.Contents;
import uturn.worksheet.file.Disk;
import uturn.worksheet.file.Lesson;

/**
 * A user who does things at random, and answers every question at random. Whatever the window held before a move is
 * afterwards in the window, in a file or with its lesson, unless the user said not to keep it.
 */
class NothingIsLostTest {
    private static final int MOVES = 250;
    private static final Worksheet EXAMPLE = Assets.EXAMPLES.get(1).open();
    private static final List<Lesson> LESSONS = List.of(Lesson.builtIn("paths"), Lesson.builtIn("hecke"));
    private static final List<String> NAMES = List.of("a", "b", "no such folder/c");

    @TempDir
    Path folder;

    private Random random;
    private Office office;
    private final List<Office.Answer> answers = new ArrayList<>();
    private int serial;
    private final List<String> diary = new ArrayList<>();

    /** Each lesson as it must be found the next time, even after a restart. */
    private final Map<Lesson, Lesson> left = new HashMap<>();

    static IntStream seeds() {
        return IntStream.range(0, 40);
    }

    @AfterEach
    void close() {
        office.close();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noChangeIsLostWithoutAQuestion(int seed) {
        random = new Random(seed);
        start();
        List<Runnable> moves = List.of(
                () -> edit("type t", () -> office.desk.type("t", ++serial + "/7")),
                () -> edit("claim", () -> change(sheet -> sheet.adding(new Claim("No. " + ++serial, "f = f")))),
                () -> edit("draw", () -> change(sheet -> sheet.withState(List.of(List.of(++serial))))),
                () -> edit("hold", () -> change(sheet -> sheet.withHeld(List.of(List.of(++serial))))),
                () -> edit("pin", () -> change(sheet -> sheet.with(Pins.parse(List.of("1," + ++serial + "=1"))))),
                () -> compose("caption", lecture -> lecture.change("", step -> step.withText("$x_" + ++serial + "$"))),
                () -> compose("heading", lecture -> lecture.change("", step -> step.withHeading("No. " + ++serial))),
                () -> compose("task", lecture -> lecture.change("", step -> step.withTask("No. " + ++serial))),
                () -> compose("alone", lecture -> lecture.change("", step -> step.withTextAlone(!step.textAlone()))),
                () -> compose("delete", Lecture::delete),
                () -> move("look", () -> session().look(sheet -> sheet.with(pick(List.of(Worksheet.View.values()))))),
                () -> move("step", this::step),
                () -> move("step", this::step),
                () -> move(
                        "reorder",
                        () -> session()
                                .lecture()
                                .ifPresent(open -> session().compose(lecture -> lecture.move(0, lecture.size() - 1)))),
                () -> move("add a step", () -> office.documents.addStep()),
                () -> move("new lecture", () -> office.documents.startLecture()),
                () -> move("new worksheet", () -> office.documents.startWorksheet(Office.START)),
                () -> move("example", () -> office.documents.bring(EXAMPLE)),
                () -> move("open", () -> office.open(pick(files().toList()))),
                () -> move("present", () -> session().rehearse()),
                () -> move("follow", this::follow),
                () -> move("leave", () -> office.documents.leaveLesson()),
                () -> move("finish", () -> office.documents.finishLesson()),
                () -> move("save", () -> save(() -> office.documents.save())),
                () -> move("save as", () -> save(() -> office.documents.saveAs())),
                () -> move("quit", this::quit),
                this::undo,
                () -> edit("reset", () -> session().resetStep()));
        for (int k = 0; k < MOVES; k++) {
            pick(moves).run();
            session()
                    .tour()
                    .filter(tour -> !session().isRehearsing())
                    .ifPresent(tour -> left.put(tour.lesson(), tour.withChanges()));
        }
        assertThat(diary).contains("answer YES", "answer NO", "answer CANCEL");
    }

    private void start() {
        office = new Office(folder.resolve("home"));
        office.answers = () -> {
            Office.Answer answer = pick(List.of(Office.Answer.values()));
            diary.add("answer " + answer);
            answers.add(answer);
            return answer;
        };
        office.files = extension ->
                random.nextInt(6) == 0 ? Optional.empty() : Optional.of(folder.resolve(pick(NAMES) + extension));
    }

    /** It may write over something, but one Undo brings that back. */
    private void edit(String name, Runnable edit) {
        diary.add(name);
        List<Contents> before = inWindow();
        session().endGesture();
        edit.run();
        List<Contents> after = inWindow();
        if (!after.equals(before)) {
            session().undo();
            assertThat(inWindow()).as(story()).isEqualTo(before);
            session().redo();
        }
        assertThat(inWindow()).as(story()).isEqualTo(after);
    }

    private void compose(String name, Consumer<Lecture> change) {
        if (session().lecture().isPresent()) {
            edit(name, () -> session().compose(change));
        }
    }

    private void change(UnaryOperator<Worksheet> change) {
        Worksheet wanted = change.apply(session().sheet());
        session().edit(sheet -> wanted);
        assertThat(session().sheet()).as(story()).isEqualTo(wanted);
    }

    private void undo() {
        diary.add("undo");
        List<Contents> before = inWindow();
        int times = 0;
        for (; times < 3 && session().canUndo(); times++) {
            session().undo();
        }
        if (random.nextBoolean()) {
            IntStream.range(0, times).forEach(k -> session().redo());
            assertThat(inWindow()).as(story()).isEqualTo(before);
        }
    }

    private void move(String name, Runnable move) {
        diary.add(name);
        Set<Object> before = work(inWindow().stream());
        Optional<Lesson> presented =
                session().tour().filter(tour -> session().isRehearsing()).map(Tour::withChanges);
        answers.clear();
        move.run();
        if (presented.isPresent() && answers.indexOf(Office.Answer.YES) == 0) {
            // The user has asked that these take the place of the lecture's own steps.
            before = work(presented.stream());
        }
        Set<Object> kept = work(Stream.of(
                        inWindow().stream(),
                        files().filter(Files::exists).map(NothingIsLostTest::read),
                        left.values().stream(),
                        LESSONS.stream(),
                        Stream.of(Office.START, EXAMPLE).map(Contents.Sheet::new))
                .flatMap(some -> some));
        before.removeAll(kept);
        session()
                .file()
                .filter(file -> !session().isUnsaved())
                .ifPresent(file -> assertThat(work(Stream.of(read(file))))
                        .as("A document with no dot is in its file. " + story())
                        .isEqualTo(work(Stream.of(session().document().contents()))));
        assertThat(answers.contains(Office.Answer.NO) ? Set.of() : before)
                .as(story())
                .isEmpty();
    }

    private void step() {
        int to = random.nextInt(4);
        if (session().tour().isPresent()) {
            session().visit(tour -> tour.go(to));
        } else {
            session().compose(lecture -> lecture.select(to));
        }
    }

    private void follow() {
        Lesson lesson = pick(LESSONS);
        office.documents.follow(lesson);
        if (!session().isRehearsing()) {
            assertThat(session().tour().orElseThrow().withChanges())
                    .as(story())
                    .isEqualTo(left.getOrDefault(lesson, lesson));
        }
    }

    /** If it says "Saved", the file that it names holds what is on show. */
    private void save(Runnable save) {
        session().hint().set("");
        save.run();
        String said = session().hint().get();
        if (!said.isEmpty()) {
            assertThat(read(folder.resolve(said.replaceAll(".* |\\.$", ""))))
                    .as(story())
                    .isEqualTo(session()
                            .lecture()
                            .<Contents>map(Lecture::contents)
                            .orElse(new Contents.Sheet(session().sheet())));
        }
    }

    private void quit() {
        if (office.documents.mayQuit()) {
            office.close();
            start();
        }
    }

    private List<Contents> inWindow() {
        return Stream.concat(
                        Stream.of(session().document().contents()), session().tour().map(Tour::withChanges).stream())
                .toList();
    }

    /** Each thing that a user can make, apart from where it stands. */
    private static Set<Object> work(Stream<? extends Contents> contents) {
        Set<Object> work = new HashSet<>();
        contents.flatMap(each -> each instanceof Lesson lesson
                        ? lesson.steps().stream()
                        : Stream.of(Lesson.Step.of(((Contents.Sheet) each).sheet())))
                .forEach(step -> {
                    Worksheet sheet = step.sheet();
                    work.add(List.of(sheet.inputs(), sheet.claims(), sheet.pins(), sheet.held(), sheet.state()));
                    work.add(List.of(step.heading(), step.text(), step.task(), step.textAlone()));
                });
        return work;
    }

    private Stream<Path> files() {
        return NAMES.stream()
                .flatMap(name -> Stream.of(name + ".uturn", name + ".json"))
                .map(folder::resolve);
    }

    private static Contents read(Path file) {
        return file.toString().endsWith(".json")
                ? Disk.openLesson(file, note -> {})
                : new Contents.Sheet(Disk.open(file));
    }

    private Session session() {
        return office.session;
    }

    private String story() {
        return "After " + diary.subList(Math.max(0, diary.size() - 20), diary.size());
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
