package uturn.engine.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import uturn.Fixtures;
import uturn.model.boundary.Boundary;
import uturn.model.parameter.Calculator;
import uturn.model.parameter.Parameters;
import uturn.model.weight.Cell;
import uturn.model.weight.WeightTables;
import uturn.work.Refusal;

/** The recursion assumes the theorems, so with a broken weight f must come from the state graph. */
class BrokenWeightTest {
    private static final Boundary SMALL = Fixtures.boundary(4, "1,2", "4,-2");
    private static final Calculator BROKEN = broken(Cell.CAP_POSITIVE_STAYS);

    @Test
    void theRecursionRefusesEveryBrokenCellInEveryArithmetic() {
        Recursion recursion = new Recursion(SMALL);
        for (Cell cell : Cell.values()) {
            Calculator calculator = broken(cell);
            assertThatThrownBy(() -> calculator.value(recursion::sum)).isInstanceOf(Refusal.class);
            assertThatThrownBy(() -> calculator.decimal(10).value(recursion::sum))
                    .isInstanceOf(Refusal.class);
            assertThatThrownBy(() -> recursion.sum(calculator.rough())).isInstanceOf(Refusal.class);
        }
    }

    @Test
    void askingForTheRecursionNamesTheMethodThatWorks() {
        Solver solver = new Solver(SMALL);
        assertThatThrownBy(() -> solver.partition(BROKEN, Method.RECURSION))
                .isInstanceOf(Refusal.class)
                .hasMessageContainingAll("the paper's own weights", "method lattice");
        assertThat(solver.partition(BROKEN, Method.LATTICE).f().re(6)).hasToString("1.37660e-2");
    }

    @Test
    void whereTheRecursionIsFasterEveryRouteStillTakesTheGraph() {
        Solver solver = new Solver(Fixtures.boundary(500, "1,2", "500,-400"));
        assertThat(solver.isCheapToCount()).isFalse();
        assertThat(solver.partition(Fixtures.standard(2).decimal(6), Method.AUTO)
                        .method())
                .isEqualTo(Method.RECURSION);

        // On so long a lattice, a broken cap would hardly show.
        Calculator broken = broken(Cell.GAMMA_SAME_POSITIVE);
        double right = solver.graph().sum(broken.rough()).logModulus();
        assertThat(solver.sum(broken.rough()).logModulus()).isCloseTo(right, within(1e-9));
        assertThat(solver.estimate(broken, 6).orElseThrow().logModulus()).isCloseTo(right, within(1e-9));
    }

    @Test
    void autoTakesTheGraphOnlyBecauseOfTheBrokenWeight() {
        Solver solver = new Solver(Fixtures.boundary(120, "1,2", "120,-100"));
        assertThat(solver.partition(Fixtures.standard(2), Method.AUTO).method()).isEqualTo(Method.RECURSION);
        assertThat(solver.partition(BROKEN, Method.AUTO).method()).isEqualTo(Method.LATTICE);
    }

    private static Calculator broken(Cell cell) {
        return new Calculator(Parameters.standard(2).with(WeightTables.PAPER.doubling(cell)), 30, false);
    }
}
