package uturn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import uturn.ChildJava;
import uturn.Fixtures;
import uturn.Main;
import uturn.engine.states.StateGraph;

/** Estimates err on the low side, so the heap can still fill once the work has begun. */
class FullHeapTest {
    /** Says whether the lattice passes the first check, and then runs the program on it. */
    public static final class Child {
        private Child() {}

        public static void main(String[] args) {
            System.out.print(StateGraph.mayFit(Fixtures.setup("mu", args[0]).boundary()));
            System.out.flush();
            Main.main(new String[] {"partition", "--json", "--method", "lattice", "--mu", args[0], "--q", args[1]});
        }
    }

    @TempDir
    Path folder;

    @Test
    void longParametersAreRefusedBeforeTheSumBegins() throws Exception {
        ChildJava run = ChildJava.run(folder, 32, Child.class, "9,9,9,9,9", "1e-3000");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err())
                .startsWith("The exact sum at these parameters is too large")
                .contains("decimal");
    }

    @Test
    void aHeapThatFillsMidWayEndsInOneLineThatNamesTheCause() throws Exception {
        ChildJava run = ChildJava.run(folder, 32, Child.class, "2,-4,5,7,-3,6,-8", "1+2i");
        assertThat(run.out()).as("it may fit, and no result follows").isEqualTo("true");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err().lines())
                .singleElement()
                .asString()
                .matches("This.* is too large for the \\d+ MB of memory .*Try a smaller n or L.*");
    }
}
