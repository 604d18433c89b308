package uturn.engine.length;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import uturn.Fixtures;
import uturn.engine.formula.Residues;
import uturn.engine.states.StateGraph;
import uturn.model.boundary.Boundary;
import uturn.model.parameter.ParameterValues;
import uturn.model.weight.Cell;
import uturn.model.weight.WeightTables;
import uturn.number.exact.Field;
import uturn.number.exact.Rational;

class LengthSumsTest {
    private static LengthSums.Part lattice(
            LengthSums sums, Boundary boundary, UnaryOperator<LengthSums.Part> afterColumnOne) {
        LengthSums.Part part = sums.caps();
        for (int column = 1; column <= boundary.columns(); column++) {
            List<Integer> top = boundary.top(column).colors();
            part = top.isEmpty() ? part.empty() : part.markers(top);
            part = column == 1 ? afterColumnOne.apply(part) : part;
        }
        return part;
    }

    @Test
    void columnsMultiplyToFAndAStretchIsTheSumOverItsLengths() {
        Random random = new Random(1);
        Map<Integer, LengthSums.Bench> benches = new HashMap<>();
        for (int round = 0; round < 40; round++) {
            Boundary boundary = Fixtures.randomBoundary(random, 4, 3);
            ParameterValues<Long> point = Residues.generic(
                    WeightTables.PAPER.doubling(Cell.GAMMA_LESS_NEGATIVE).doubling(Cell.DELTA_SAME_ZERO));
            Field<Long> field = point.field();
            LengthSums sums = benches.computeIfAbsent(boundary.n(), n -> new LengthSums.Bench(new Columns(n)))
                    .sums(boundary.sigma(), point);
            long f = new StateGraph(boundary).sum(point);
            assertThat(lattice(sums, boundary, part -> part).sum())
                    .as("%s", boundary)
                    .isEqualTo(f)
                    .isNotZero();

            long z = field.of(Rational.of(7));
            LengthSums.Part any = lattice(sums, boundary, part -> part.anyNumber(z));
            Boundary longer = new Boundary(
                    boundary.columns() + 2,
                    boundary.sigma(),
                    boundary.mu().stream()
                            .map(end -> Math.abs(end) == 1 ? end : end + 2 * Integer.signum(end))
                            .toList());
            assertThat(any.sum(2)).isEqualTo(field.multiply(field.power(z, 2), new StateGraph(longer).sum(point)));
            // Σ zᵍTᵍ = 1 + z·T·Σ zᵍTᵍ, and no other matrix does that.
            assertThat(any.sum())
                    .isEqualTo(field.add(
                            f,
                            field.multiply(
                                    z,
                                    lattice(
                                                    sums,
                                                    boundary,
                                                    part -> part.anyNumber(z).empty())
                                            .sum())));
        }
    }
}
