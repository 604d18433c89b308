package uturn.ui;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import javafx.animation.AnimationTimer;
import javafx.scene.Group;
import javafx.stage.Stage;

/** A start that reports its stages and then ends. It times the launch, and shows which classes are worth caching. */
final class Rehearsal {
    private record Moment(String stage, long millis) {}

    private static final boolean ON = Boolean.getBoolean("uturn.rehearse");
    private static final List<Moment> MOMENTS = new ArrayList<>();

    private Rehearsal() {}

    static synchronized void reached(String stage) {
        if (ON) {
            MOMENTS.add(new Moment(stage, System.currentTimeMillis()));
        }
    }

    static void closeWhenDrawn(MainWindow window, Stage stage) {
        if (!ON) {
            return;
        }
        new AnimationTimer() {
            private boolean handedOver;
            private boolean drawn;

            @Override
            public void handle(long now) {
                if (handedOver && !drawn) {
                    // A snapshot waits its turn on the renderer, behind the frame that has the picture.
                    new Group().snapshot(null, null);
                    drawn = true;
                    reached("lattice");
                }
                handedOver = window.page().view().isPainted();
                if (drawn && window.session().jobs().isIdle()) {
                    reached("f");
                    stop();
                    stage.close();
                }
            }
        }.start();
    }

    /** Each stage with its time since Java started. */
    static synchronized List<String> report() {
        return MOMENTS.stream()
                .map(moment -> moment.stage() + " "
                        + (moment.millis()
                                - ManagementFactory.getRuntimeMXBean().getStartTime()) + " ms")
                .toList();
    }
}
