package uturn.model.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uturn.engine.states.Enumerator;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;

class DrawingTest {
    private static final Boundary TWO = new Boundary(2, SignedPermutation.of(1, 2), List.of(-1, 2));

    /** Every walk on the grid that does not meet itself, whatever rules it breaks, against the enumeration. */
    @ParameterizedTest
    @CsvSource({"1, 2", "-2, -1", "2, 2", "-1, 1"})
    void theDrawingsWithNoFaultAreExactlyTheStates(int first, int second) {
        Boundary boundary = new Boundary(2, SignedPermutation.of(2, -1), List.of(first, second));
        List<State> legal = new ArrayList<>();
        List<String> lower = walks(boundary, 2, "", 13);
        for (String one : walks(boundary, 1, "", 7)) {
            lower.forEach(
                    other -> new Drawing(List.of(one, other)).state(boundary).ifPresent(legal::add));
        }
        List<State> all = new ArrayList<>();
        Enumerator.forEach(boundary, all::add);
        assertThat(legal).containsExactlyInAnyOrderElementsOf(all);
    }

    private static List<String> walks(Boundary boundary, int i, String moves, int more) {
        List<Drawing.Place> places = new Drawing(List.of(moves, moves)).places(boundary, i);
        if (places.size() <= moves.length() || Set.copyOf(places).size() < places.size()) {
            return List.of();
        } else if (places.get(places.size() - 1).row() == 0 || more == 0) {
            return List.of(moves);
        }
        return Stream.of("R", "L", "U", "D", "F")
                .flatMap(move -> walks(boundary, i, moves + move, more - 1).stream())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "RRRFLU,RURUU | 3 | 2 | path 2 goes right, but a Δ row",
                "RRRFLU,RRUULU | 2 | 1 | path 2 goes left, but a Γ row",
                "RRRFLU,RUUD | 2 | 2 | goes down",
                "RRRFLU,RUL | 3 | 2 | leaves on the left",
                "RRRFLU,RRU | 3 | 1 | path 2 stops",
                "RRRFLU,RRUUUU | 1 | 1 | its marker is in column 2",
                "RRRULU,RUUUU | 1 | 1 | path 1 leaves positive, but its marker is negative",
                "RRRFLU,RUURULU | 2 | 2 | path 1 takes the same horizontal edge as path 2",
                ",RUUUU | 2 | 3 | Nothing of path 1"
            })
    void aFaultNamesItsVertex(String moves, int row, int column, String words) {
        Drawing.Fault fault = Drawing.parse(moves).fault(TWO).orElseThrow();
        assertThat(fault.place()).isEqualTo(new Drawing.Place(row, column));
        assertThat(fault.sentence()).contains(words);
    }

    @Test
    void thePenTurnsOnceRubsOutAndStaysOnTheGrid() {
        Drawing drawing =
                Drawing.EMPTY.reaching(TWO, 1, new Drawing.Place(1, 0)).reaching(TWO, 1, new Drawing.Place(0, 1));
        assertThat(drawing.text()).isEqualTo("RRRULU");
        assertThat(drawing.flipping(TWO, 1).text()).isEqualTo("RRRFLU");
        assertThat(drawing.flipping(TWO, 2)).isEqualTo(drawing);
        assertThat(drawing.reaching(TWO, 1, new Drawing.Place(2, 1)).text()).isEqualTo("RR");
        assertThat(drawing.reaching(TWO, 2, new Drawing.Place(2, 0))).isEqualTo(drawing);
    }
}
