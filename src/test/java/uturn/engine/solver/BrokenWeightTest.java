package uturn.engine.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import uturn.Fixtures;
import uturn.engine.states.GraphPlan;
import uturn.model.boundary.Boundary;
import uturn.model.parameter.Calculator;
import uturn.model.parameter.Parameters;
import uturn.model.weight.Cell;
import uturn.model.weight.Table;
import uturn.model.weight.WeightTables;
import uturn.work.Refusal;

/** The recursion assumes the theorems, so with a broken weight f must come from the state graph. */
class BrokenWeightTest {
    private static final Boundary SMALL = Fixtures.boundary(4, "1,2", "4,-2");
    private static final Calculator BROKEN = broken(Cell.CAP_POSITIVE_STAYS);

    @Test
    void theRecursionRefusesEveryBrokenCellThatFUsesInEveryArithmetic() {
        Recursion recursion = new Recursion(SMALL);
        for (Cell cell : Cell.values()) {
            Calculator calculator = broken(cell);
            if (!Table.OF_THE_LATTICE.contains(cell.table())) {
                assertThat(calculator.value(recursion::sum))
                        .isEqualTo(new Solver(SMALL)
                                .partition(calculator, Method.LATTICE)
                                .f());
                continue;
            }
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
                .hasMessageContainingAll("changed weights", "method lattice");
        assertThat(solver.partition(BROKEN, Method.LATTICE).f().re(6)).hasToString("1.37660e-2");
    }

    @Test
    void whereTheRecursionIsFasterEveryRouteStillTakesTheGraph() {
        Solver solver = new Solver(Fixtures.boundary(2000, "1,2,3,4", "2000,-1600,-400,-800"));
        assertThat(GraphPlan.of(solver.boundary()).edges())
                .as("too many for a plot")
                .isGreaterThan(2e6);
        assertThat(solver.partition(Fixtures.standard(4).decimal(6), Method.AUTO)
                        .method())
                .isEqualTo(Method.RECURSION);

        // On so long a lattice, a broken cap would hardly show.
        Calculator broken = new Calculator(
                Parameters.standard(4).with(WeightTables.PAPER.doubling(Cell.GAMMA_SAME_POSITIVE)), 6, true);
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
