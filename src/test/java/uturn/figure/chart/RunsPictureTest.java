package uturn.figure.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import uturn.Fixtures;
import uturn.engine.graph.Dice;
import uturn.engine.random.Distribution;
import uturn.engine.random.FreeProcess;
import uturn.engine.random.Runs;
import uturn.figure.Figure;
import uturn.figure.Geometry;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Target;
import uturn.figure.Typeset;
import uturn.model.boundary.SignedPermutation;
import uturn.model.state.State;

class RunsPictureTest {
    @Test
    void barsAndStrokesAreToTheScaleOfTheTicksWithTheLikeliestOnTop() {
        Distribution law = Distribution.of(SignedPermutation.identity(2), 2, Fixtures.standard(2));
        Map<List<Integer>, Double> exact = law.outcomes().stream()
                .collect(Collectors.toMap(Distribution.Outcome::mu, Distribution.Outcome::chance));
        FreeProcess process = new FreeProcess(SignedPermutation.identity(2), 2, Fixtures.standard(2));
        RandomGenerator random = Dice.seeded(1);
        Runs runs = new Runs(2, 2);
        for (int k = 0; k < 5000; k++) {
            runs.add(process.run(random));
        }
        Figure figure = RunsPicture.histogram(runs, Optional.of(law));
        Mark.Text tick = Geometry.marks(figure, Mark.Text.class)
                .filter(text -> text.align() == Mark.Align.CENTER && text.tex().matches("0\\.\\d*[1-9]0*"))
                .findFirst()
                .orElseThrow();
        double unit = tick.x() / Double.parseDouble(tick.tex());

        assertThat(figure.spots()).hasSize(16).allSatisfy(spot -> {
            List<Integer> mu = ((Target.Mu) spot.target()).mu();
            assertThat(Geometry.marks(figure, Mark.Fill.class).filter(bar -> isLevel(bar, spot)))
                    .singleElement()
                    .satisfies(
                            bar -> assertThat(bar.bounds().getMaxX() / unit).isCloseTo(runs.share(mu), within(1e-9)));
            assertThat(Geometry.marks(figure, Mark.Line.class)
                            .filter(line -> line.ink().equals(Ink.TEXT) && isLevel(line, spot)))
                    .singleElement()
                    .satisfies(stroke ->
                            assertThat(stroke.bounds().getCenterX() / unit).isCloseTo(exact.get(mu), within(1e-9)));
        });
        assertThat(figure.spots().stream()
                        .sorted(Comparator.comparingDouble(
                                spot -> Geometry.box(spot).getY()))
                        .map(spot -> exact.get(((Target.Mu) spot.target()).mu())))
                .isSortedAccordingTo(Comparator.reverseOrder());
        Geometry.assertApart(figure.spots().stream().map(Geometry::box).toList());
        Geometry.assertLegible(figure);
    }

    @Test
    void withoutAnExactLawItCountsTheRunsAndHasNoEmptyColumn() {
        Runs runs = new Runs(2, 3);
        for (String mu : List.of("3,-1", "3,-1", "2,1")) {
            runs.add(State.direct(Fixtures.boundary(3, "1,2", mu)));
        }
        assertThat(Geometry.marks(RunsPicture.histogram(runs, Optional.empty()), Mark.Text.class)
                        .map(Mark.Text::tex))
                .containsSequence("\\mu=(3,{-}1)", Typeset.words("2"))
                .anyMatch(tex -> tex.contains("too few runs"))
                .doesNotContain(Typeset.words("exact"), "0.667");
    }

    @Test
    void exitsStandInTheirColorsRowUnderTheirSignAndColumn() {
        Runs runs = new Runs(2, 3);
        for (String mu : List.of("3,-2", "3,-2", "3,1", "-1,-2")) {
            runs.add(State.direct(Fixtures.boundary(3, "1,2", mu)));
        }
        Figure figure = RunsPicture.exits(runs);
        List<Figure.Spot> cells = figure.spots().stream()
                .sorted(Comparator.<Figure.Spot>comparingDouble(
                                spot -> Geometry.box(spot).getY())
                        .thenComparingDouble(spot -> Geometry.box(spot).getX()))
                .toList();
        // From the left: leaving, the columns 3, 2 and 1, and then −3, −2 and −1.
        assertThat(cells)
                .extracting(cell -> cell.tip().substring(0, cell.tip().indexOf('.')))
                .containsExactly("0", "75", "0", "0", "0", "0", "25", "0", "0", "0", "25", "0", "75", "0");
        assertThat(cells.subList(1, 7))
                .flatMap(cell -> Geometry.marks(figure, Mark.Text.class)
                        .filter(text -> text.tex().matches("\\d")
                                && Math.abs(text.x() - Geometry.box(cell).getCenterX()) < 2)
                        .map(Mark.Text::tex)
                        .toList())
                .containsExactly("3", "2", "1", "3", "2", "1");
        Geometry.assertApart(cells.stream().map(Geometry::box).toList());
        Geometry.assertLegible(figure);
    }

    private static boolean isLevel(Mark mark, Figure.Spot row) {
        return Math.abs(mark.bounds().getCenterY() - Geometry.box(row).getCenterY()) < 1;
    }
}
