package uturn.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.junit.jupiter.api.Test;

class ManualTest {
    private final Manual manual = new Manual();

    @Test
    void everyPageOfTheDocsIsAChapter() {
        assertThat(manual.chapters())
                .extracting(Manual.Chapter::file)
                .containsExactlyInAnyOrder(new File("docs").list((folder, name) -> name.endsWith(".md")));
    }

    @Test
    void everyLinkBetweenPagesReachesItsHeadingAndEveryPictureIsShipped() {
        List<String> followed = new ArrayList<>();
        for (Manual.Chapter chapter : manual.chapters()) {
            chapter.read().accept(new AbstractVisitor() {
                @Override
                public void visit(Link link) {
                    String address = link.getDestination();
                    if (address.matches("([\\w-]+\\.md)?(#.*)?")) {
                        Manual.Place place = manual.follow(chapter, address).orElseThrow();
                        assertThat(anchors(place.chapter()))
                                .as("%s in %s", address, chapter.file())
                                .contains(place.anchor());
                        followed.add(address);
                    }
                }

                @Override
                public void visit(Image image) {
                    assertThat(Manual.picture(image.getDestination())).isNotNull();
                }
            });
        }
        assertThat(followed).contains("#formulas");
    }

    @Test
    void aLinkOutOfTheManualLeadsNowhere() {
        assertThat(manual.follow(manual.chapters().get(0), "../assets/NOTICES.txt"))
                .isEmpty();
    }

    private static List<String> anchors(Manual.Chapter chapter) {
        List<String> anchors = new ArrayList<>(List.of(""));
        chapter.read().accept(new AbstractVisitor() {
            @Override
            public void visit(Heading heading) {
                anchors.add(Manual.anchor(heading));
            }
        });
        return anchors;
    }
}
