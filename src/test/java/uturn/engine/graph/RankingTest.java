package uturn.engine.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import uturn.model.boundary.Spectral;
import uturn.model.weight.Cell;
import uturn.model.weight.PathCounts;
import uturn.model.weight.Weight;
import uturn.number.ball.DoubleBall;

class RankingTest {
    @Test
    void ranksTheExampleInItsComment() {
        Routes routes = new Routes(new ArrayList<>(List.of(twoEdges(1, 3), twoEdges(1, 2))));
        Ranking ranking = new Ranking(
                routes, weight -> new DoubleBall(Math.exp(-weight.below().less()), 0, 0, 0));
        assertThat(IntStream.range(0, 4)
                        .mapToObj(ranking::route)
                        .map(route -> "" + "ab".charAt(route[0]) + "cd".charAt(route[1])))
                .containsExactly("ac", "ad", "bc", "bd");
    }

    private static Layer twoEdges(int... costs) {
        List<EdgeLabel> steps = IntStream.of(costs)
                .mapToObj(cost -> new EdgeLabel(
                        new Weight(Cell.CAP_EMPTY, new PathCounts(cost, 0, 0, 0, 0), Spectral.of(1), Spectral.of(1)),
                        cost))
                .toList();
        return new Layer(new int[] {0, 2}, new int[] {0, 0}, new char[] {0, 1}, steps, 1);
    }
}
