package uturn.model.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import uturn.Fixtures;
import uturn.engine.states.Enumerator;
import uturn.model.boundary.Boundary;

class ReroutingTest {
    private static final Boundary BOUNDARY = Fixtures.boundary(4, "2,-1,3", "3,-2,-4");

    private static List<State> all() {
        List<State> states = new ArrayList<>();
        Enumerator.forEach(BOUNDARY, states::add);
        return states;
    }

    private static List<Integer> without(int hue, State state) {
        return state.rows().stream()
                .flatMap(List::stream)
                .map(color -> Math.abs(color) == hue ? 0 : color)
                .toList();
    }

    /** Its vertices and caps in order, as row and column. */
    private static List<List<Integer>> course(int hue, State state) {
        List<List<Integer>> places = new ArrayList<>();
        Trail trail = state.trails().stream()
                .filter(each -> each.hue() == hue)
                .findFirst()
                .orElseThrow();
        for (int row = trail.firstRow(); row >= 1; row--) {
            int step = row % 2 == 0 ? -1 : 1;
            for (int column = Math.min(trail.enters(row), state.columns());
                    column != trail.leaves(row) + step;
                    column += step) {
                places.add(List.of(row, column));
            }
        }
        return places;
    }

    @Test
    void aScribbleReachesJustThePlacesThatSomeStateDoesAndAlwaysGivesAState() {
        List<State> states = all();
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            State start = states.get(random.nextInt(states.size()));
            int hue = 1 + random.nextInt(3);
            Pins chosen = Pins.NONE;
            for (int k = 0; k < trial % 4; k++) {
                int row = 1 + random.nextInt(6);
                int gap = random.nextInt(5);
                chosen = chosen.with(row, gap, start.edge(row, gap));
            }
            List<State> reachable = states.stream()
                    .filter(chosen::admits)
                    .filter(state -> without(hue, state).equals(without(hue, start)))
                    .toList();
            Rerouting route = new Rerouting(start, hue, chosen);
            for (int k = 0; k < 12; k++) {
                List<Integer> place = List.of(1 + random.nextInt(6), random.nextInt(5));
                boolean possible =
                        reachable.stream().anyMatch(state -> course(hue, state).contains(place));
                assertThat(route.visit(place.get(0), place.get(1))).isEqualTo(possible);
                assertThat(reachable).contains(route.result());
                assertThat(course(hue, route.result()).contains(place)).isEqualTo(possible);
            }
        }
    }

    @Test
    void everyCourseCanBeTracedAndTheOldOneBringsTheStateBack() {
        List<State> states = all();
        State start = State.direct(BOUNDARY);
        List<State> reachable = states.stream()
                .filter(state -> without(3, state).equals(without(3, start)))
                .toList();
        assertThat(reachable).hasSizeGreaterThan(1);
        for (State goal : reachable) {
            Rerouting route = new Rerouting(start, 3, Pins.NONE);
            course(3, goal).forEach(place -> route.visit(place.get(0), place.get(1)));
            assertThat(course(3, route.result())).isEqualTo(course(3, goal));
            course(3, start).forEach(place -> route.visit(place.get(0), place.get(1)));
            assertThat(route.result()).isEqualTo(start);
        }
    }
}
