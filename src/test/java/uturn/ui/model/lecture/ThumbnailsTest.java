package uturn.ui.model.lecture;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import uturn.figure.Ink;
import uturn.ui.model.Desk;
import uturn.worksheet.Worksheet;

class ThumbnailsTest {
    private final Desk desk = new Desk("{'mu': [2, -1]}");

    @Test
    void aThumbnailWithNoPictureDoesNotHoldUpTheNext() {
        Worksheet good = desk.session.sheet();
        Worksheet bad = good.with(good.inputs().with("q", "1/"));
        Thumbnails thumbnails = new Thumbnails(desk.jobs, () -> {});
        thumbnails.want(List.of(bad, good), true);
        desk.settle();
        assertThat(thumbnails.get(bad, true).orElseThrow().heading()).startsWith("No picture");
        assertThat(thumbnails
                                .get(good, true)
                                .orElseThrow()
                                .pixels()
                                .orElseThrow()
                                .getRGB(0, 0)
                        & 0xffffff)
                .isEqualTo(Ink.PAPER.dark());
    }
}
