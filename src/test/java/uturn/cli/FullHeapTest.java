package uturn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
            Main.main(new String[] {
                "partition", "--method", "lattice", "--mu", args[0], "--q", "1+2i", "--decimal", "--digits", "2000"
            });
        }
    }

    @TempDir
    Path folder;

    private static final String WIDE = "2,-4,5,7,-3,6,-8";

    /** The recursion needs next to no memory, and is another method altogether. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"9,9,9,9,9; 1e-3000", WIDE + "; 1+2i"})
    void exactNumbersThatDoNotFitGiveWayToTheirDigits(String mu, String q) throws Exception {
        ChildJava run = ChildJava.run(folder, 32, Main.class, "partition", "--method", "lattice", "--mu", mu, "--q", q);
        assertThat(run.status()).isZero();
        assertThat(run.out() + run.err()).contains("rounded");
        ChildJava other = ChildJava.run(
                folder, 256, Main.class, "partition", "--method", "recursion", "--decimal", "--mu", mu, "--q", q);
        assertThat(run.out().lines().findFirst().orElseThrow())
                .matches("f +-?\\d.*")
                .isEqualTo(other.out().lines().findFirst().orElseThrow());
    }

    @Test
    void tooManyDigitsAreRefusedBeforeTheSumBegins() throws Exception {
        ChildJava run = ChildJava.run(
                folder,
                32,
                Main.class,
                "partition",
                "--method",
                "lattice",
                "--mu",
                WIDE,
                "--decimal",
                "--digits",
                "10000");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err())
                .contains("f of this lattice to 10,000 digits is too large")
                .contains("Fewer digits");
    }

    @Test
    void aHeapThatFillsMidWayEndsInOneLineThatNamesTheCause() throws Exception {
        ChildJava run = ChildJava.run(folder, 32, Child.class, WIDE);
        assertThat(run.out()).as("it may fit, and no result follows").isEqualTo("true");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err().lines().filter(line -> !line.matches("(This takes a while|Still working)\\. .*")))
                .singleElement()
                .asString()
                .matches("This.* is too large for the \\d+ MB of memory .*Try a smaller n or L.*");
    }
}
