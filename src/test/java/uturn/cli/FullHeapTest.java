package uturn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uturn.ChildJava;
import uturn.Fixtures;
import uturn.Main;
import uturn.engine.states.StateGraph;

/** The estimate of a graph's size knows nothing of the parameters, so the heap can still fill once the work has begun. */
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

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = ';',
            value = {"with long weights; 9,9,9,9,9; 1e-3000", "with complex weights; 2,-4,5,7,-3,6,-8; 1+2i"})
    void aHeapThatFillsMidWayEndsInOneLineThatNamesTheCause(String when, String mu, String q) throws Exception {
        ChildJava run = ChildJava.run(folder, 32, Child.class, mu, q);
        assertThat(run.out()).as("it may fit, and no result follows").isEqualTo("true");
        assertThat(run.status()).as(when).isEqualTo(2);
        assertThat(run.err().lines())
                .singleElement()
                .asString()
                .matches("This.* is too large for the \\d+ MB of memory .*Try a smaller n or L.*");
    }
}
