package uturn.figure;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MorphTest {
    private static Figure at(double x, String caption) {
        return new Sketch()
                .line(x, 0, x, 10, Ink.GRID, 1)
                .add(new Mark.Disc(x, 5, 2, Ink.ACCENT, Ink.ACCENT, 1, 0))
                .text(caption, 0, 20, 10, Mark.Align.LEFT, Ink.TEXT)
                .figure();
    }

    @Test
    void sharedMarksSlideAndTheOthersFade() {
        Figure from = at(0, "a");
        Figure to = at(100, "b");
        assertThat(Morph.between(from, to, 0.5))
                .extracting(mark -> mark.bounds().getCenterX())
                .containsExactly(50.0, 50.0);
        assertThat(Morph.between(from, to, 0))
                .last()
                .extracting(mark -> ((Mark.Text) mark).tex())
                .isEqualTo("a");
        assertThat(Morph.between(from, to, 1))
                .extracting(Mark::bounds)
                .isEqualTo(to.marks().stream().map(Mark::bounds).toList());
    }
}
