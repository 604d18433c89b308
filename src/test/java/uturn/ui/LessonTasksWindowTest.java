package uturn.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import uturn.figure.Figure;
import uturn.figure.Geometry;
import uturn.figure.Mark;
import uturn.figure.Target;
import uturn.figure.lattice.Grid;
import uturn.model.state.Corner;
import uturn.model.state.State;
import uturn.model.weight.Cell;
import uturn.worksheet.Worksheet;
import uturn.worksheet.file.Format;
import uturn.worksheet.file.Lesson;

/** Follows each lesson while doing what it asks. No task may spoil the steps after it. */
class LessonTasksWindowTest extends WindowCase {
    @Test
    void paths() {
        follow(
                "paths",
                () -> {
                    drag(spot(new Target.Top(1)::equals), screen(new Grid(1, 3).at(1, 3)));
                    assertThat(sheet().inputs().get("mu")).isEqualTo("3");
                    assertThat(Stream.of("#mu", ".partition", "#view-lattice")).noneMatch(this::sees);
                },
                () -> {
                    keys(KeyCode.RIGHT);
                    assertThat(text("#title")).isEqualTo("State 2 of 3");
                    assertThat(sees("#lesson-done")).isFalse();
                    keys(KeyCode.RIGHT);
                },
                () -> {
                    click(spot(new Target.Top(1)::equals));
                    assertThat(text("#status")).startsWith("3 states");
                },
                () -> {
                    enter("#sigma", "1, 2");
                    assertThat(text("#status")).startsWith("54 states");
                },
                () -> {
                    State state = read(() ->
                            window.session().context().state(window.session().sheet()));
                    Corner corner = Corner.of(state).stream()
                            .filter(each -> !each.drops(state).isEmpty())
                            .findFirst()
                            .orElseThrow();
                    Corner.Drop drop = corner.drops(state).get(0);
                    Grid grid = new Grid(3, 4);
                    drag(screen(grid.at(corner.row(), corner.column())), screen(grid.at(drop.row(), drop.column())));
                    assertThat(sheet().state()).isNotEmpty().isNotEqualTo(state.rows());
                });
    }

    @Test
    void weights() {
        follow(
                "weights",
                () -> {
                    click(screen(new Grid(2, 4).at(2, 3)));
                    assertThat(text("#place")).contains("row 2, column 3");
                },
                () -> slide("x2"),
                () -> {
                    keys(KeyCode.F1);
                    click("#tables");
                    keys(KeyCode.ESCAPE);
                    run(stage::requestFocus);
                },
                () -> {
                    click(spot(new Target.OuterEdge(0)::equals));
                    click("Color −2");
                    assertThat(text("#headline")).isEqualTo("Exactly equal here");
                },
                () -> {
                    enter("#x1", "2/5");
                    assertThat(text("#badge")).isEqualTo("All weights are probabilities");
                });
    }

    @Test
    void partitionFunction() {
        follow(
                "partition-function",
                () -> {
                    String before = texts("#factors");
                    keys(KeyCode.RIGHT);
                    assertThat(texts("#factors")).isNotEqualTo(before);
                },
                () -> {
                    click(spot(target -> target instanceof Target.Thumbnail));
                    assertThat(sheet().state()).isNotEmpty();
                },
                () -> {
                    click("#view-lattice");
                    assertThat(text("#title")).isEqualTo("State 1 of 1");
                },
                () -> {
                    click("Wider");
                    assertThat(sheet().axis().range()).isPresent();
                },
                () -> {
                    enter("#goTo", "123456789");
                    keys(KeyCode.ENTER);
                    click("#view-lattice");
                    assertThat(text("#title")).startsWith("State 123,456,789 of");
                });
    }

    @Test
    void randomness() {
        follow(
                "randomness",
                () -> {
                    click("#step", "#step");
                    assertThat(texts("#outputs")).contains("%");
                },
                () -> slide("t"),
                () -> {
                    clickOnly("#view-histogram");
                    await(() -> window.session().sheet().random().runs() > 10);
                },
                () -> {
                    assertThat(figure().marks().stream().map(Mark::hue).distinct())
                            .hasSize(101);
                    click("#new-run");
                    assertThat(text("#seed")).isEqualTo("2");
                });
    }

    @Test
    void yangBaxter() {
        Runnable nextCase = () -> {
            keys(KeyCode.RIGHT);
            assertThat(sheet().identity().labels()).isNotEmpty();
        };
        follow(
                "yang-baxter",
                nextCase,
                nextCase,
                () -> {
                    click("#breaker", "Break a weight", "Γ (Table 1)", Cell.GAMMA_SAME_POSITIVE.title());
                    assertThat(text("#headline")).isEqualTo("Fails");
                    click("Restore all");
                },
                () -> {
                    click("#check", "All labellings, as formulas");
                    assertThat(text("#report")).contains("Proved");
                },
                () -> {
                    keys(KeyCode.RIGHT);
                    assertThat(text("#headline")).startsWith("Step 3 of");
                });
    }

    @Test
    void hecke() {
        follow(
                "hecke",
                () -> {
                    click("#mode-states");
                    assertThat(text("#headline")).contains("equal");
                },
                () -> {
                    click("#mode-proof");
                    assertThat(text("#headline")).startsWith("Step 1 of");
                },
                () -> {
                    keys(KeyCode.DIGIT1);
                    keys(KeyCode.DIGIT2);
                    assertThat(text("#sigma")).isEqualTo("2, −1");
                    assertThat(sees("#lesson-done")).isFalse();
                    keys(KeyCode.DIGIT1);
                },
                () -> {
                    keys(KeyCode.DIGIT1);
                    assertThat(texts("#statement")).contains("l(\\sigma)=-1");
                },
                () -> {
                    click("Braid relation");
                    assertThat(text("#headline")).isEqualTo("Exactly equal here");
                });
    }

    @Test
    void derivation() {
        follow(
                "derivation",
                () -> {
                    keys(KeyCode.RIGHT);
                    assertThat(text("#title")).isEqualTo("State 1 of 1");
                },
                () -> {
                    IntStream.range(0, 4).forEach(k -> keys(KeyCode.RIGHT));
                    assertThat(text("#headline")).isEqualTo("Step 4 of 4 · Exactly equal here");
                },
                () -> {
                    click("#index", "s₂ s₁ s₂ s₁");
                    assertThat(text("#headline")).isEqualTo("Step 4 of 4 · Exactly equal here");
                },
                () -> {
                    click("#form-expanded");
                    assertThat(pictured()).contains("f=");
                },
                () -> {
                    click("#check", "All boundaries of this size");
                    assertThat(text("#report")).contains("smallest counterexample");
                },
                () -> {
                    enter("#claim-text", "f[sigma s_2] = ? f + ? f[s_2 x]");
                    assertThat(text("#headline")).isEqualTo("A relation · Exactly equal here");
                });
    }

    @Test
    void ownWeights() {
        follow(
                "own-weights",
                () -> {
                    enter("#cell-formula", "2 paper");
                    assertThat(texts("#statements")).contains("fails");
                },
                () -> {
                    keys(KeyCode.RIGHT);
                    assertThat(text("#headline")).startsWith("Equation 1 of");
                },
                () -> {
                    assertThat(text("#headline")).isEqualTo("No solution · Equation 1 of 3");
                    click("Restore all");
                    assertThat(text("#headline")).isEqualTo("A solution");
                },
                () -> {
                    click("Local moves", "Reflection equation");
                    assertThat(text("#headline")).isEqualTo("Fails");
                },
                () -> {
                    click("#character");
                    assertThat(sheet().form()).isEqualTo(Worksheet.Form.CHARACTER);
                });
    }

    @Test
    void byEye() {
        follow(
                "by-eye",
                () -> {
                    click("#mode-states");
                    assertThat(text("#headline")).isEqualTo("All states: this state equals these 2");
                },
                () -> {
                    moveTo(spot(Target.Linked.class::isInstance));
                    await(() -> window.session().hint().get().contains("weighs"));
                },
                () -> {
                    moveTo(spot(target -> target instanceof Target.Linked linked && linked.isFactor()));
                    await(() -> window.page().view().lit().size() > 1);
                },
                () -> {
                    keys(KeyCode.RIGHT);
                    assertThat(text("#headline")).startsWith("Group 2 of");
                },
                () -> {
                    List<Target> pieces = Geometry.spots(figure(), Target.Picks.class).stream()
                            .map(Figure.Spot::target)
                            .toList();
                    click(spot(pieces.get(pieces.size() - 1)::equals));
                    keys(KeyCode.RIGHT);
                    assertThat(text("#headline")).isEqualTo("Step 4 of 13 · Exactly equal here");
                });
    }

    @Test
    void train() {
        Function<Integer, Point2D> crossing = piece -> spot(new Target.Wire(Target.Wire.Kind.VERTEX, 0, piece)::equals);
        Runnable allTheWay = () -> {
            doubleClickOn(crossing.apply(0));
            settle();
        };
        follow(
                "train",
                () -> {
                    click(spot(new Target.Wire(Target.Wire.Kind.ATTACH, 1, 0)::equals));
                    assertThat(sees("#lesson-done")).isFalse();
                    click(spot(new Target.Wire(Target.Wire.Kind.ATTACH, 0, 0)::equals));
                },
                () -> drag(crossing.apply(0), crossing.apply(3)),
                () -> {
                    doubleClickOn(crossing.apply(2));
                    settle();
                },
                () -> click("#diagram-chain"),
                () -> click("#read-off"),
                () -> {
                    allTheWay.run();
                    assertThat(sees("#lesson-done")).isFalse();
                    click("#read-off");
                });
    }

    @Test
    void matrices() {
        follow(
                "matrices",
                () -> {
                    click("#nonzero");
                    assertThat(text("#title")).isEqualTo("State 1 of 7");
                },
                () -> click("#next"),
                () -> {
                    enter("#n", "4");
                    assertThat(texts("#values")).contains("42");
                },
                () -> click("#next"),
                () -> {
                    enter("#n", "4");
                    assertThat(texts("#values")).contains("646");
                });
    }

    private void follow(String name, Runnable... tasks) {
        Lesson lesson = Lesson.builtIn(name);
        assertThat(tasks).hasSameSizeAs(lesson.steps());
        click("_Lessons", "#lesson-" + name);
        for (int k = 0; k < tasks.length; k++) {
            assertThat(sheet()).isEqualTo(lesson.steps().get(k).sheet());
            assertThat(sees("#lesson-done")).isFalse();
            tasks[k].run();
            if (lesson.steps().get(k).ask().isPresent()) {
                assertThat(text("#lesson-done")).isEqualTo("Done");
            }
            Worksheet done = sheet();
            assertThat(Format.read(Format.write(done))).isEqualTo(done);
            click("#lesson-next");
        }
    }

    private void slide(String key) {
        String before = text("#" + key);
        drag(node("#" + key + "-slider .thumb", Node.class))
                .moveBy(-8, 0)
                .moveBy(-8, 0)
                .drop();
        settle();
        assertThat(text("#" + key)).isNotEqualTo(before);
    }
}
