package uturn.ui.model.explore;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import uturn.figure.Mark;
import uturn.model.boundary.ColorVector;
import uturn.model.state.Pins;
import uturn.model.state.State;
import uturn.model.state.Vertex;
import uturn.model.weight.Cell;
import uturn.ui.model.Context;
import uturn.ui.model.Desk;
import uturn.worksheet.Worksheet;

class VertexFactsTest {
    private static final Vertex CROWDED = new Vertex(2, 3, ColorVector.of(2, -3), 1, 0);

    private static VertexFacts facts(String sheet, Vertex vertex, int n) {
        return VertexFacts.of(vertex, n, new Desk(sheet).session.context().brief());
    }

    private static List<String> texts(VertexFacts facts) {
        return facts.figure().marks().stream()
                .flatMap(mark -> mark instanceof Mark.Text text ? Stream.of(text.tex()) : Stream.empty())
                .toList();
    }

    @Test
    void theOwnWeightAndTheOthersSumToOneAtEveryVertexAndCapOfAState() {
        Context context = new Desk("{'mu': [4, -2, -4]}").session.context();
        State state = context.listing(Pins.NONE, Worksheet.Order.INDEX).state(BigInteger.valueOf(614));
        for (int row = 1; row <= 6; row++) {
            for (int column = row % 2; column <= state.columns(); column++) {
                Vertex vertex = state.vertex(row, column);
                double others = texts(VertexFacts.of(vertex, 3, context.brief())).stream()
                        .filter(tex -> tex.matches("[\\d.]+"))
                        .mapToDouble(Double::parseDouble)
                        .sum();
                assertThat(others + context.brief().estimate(vertex.weight()).real())
                        .as("%s", vertex)
                        .isCloseTo(1, within(0.002));
            }
        }
    }

    @Test
    void jStandsOnTheSideFromWhichItComes() {
        for (int row : List.of(1, 2)) {
            Map<Character, Double> x = new HashMap<>();
            facts("{'mu': [1, 2]}", new Vertex(row, 1, ColorVector.of(2), 1, 2), 2)
                    .figure()
                    .marks()
                    .forEach(mark -> {
                        if (mark instanceof Mark.Text text && text.tex().matches("j.*1|\\\\ell.*2")) {
                            x.put(text.tex().charAt(0), text.x());
                        }
                    });
            assertThat(x.get('j') < x.get('\\')).isEqualTo(row == 2);
        }
    }

    @Test
    void ofManyOthersTheHeaviestAreDrawnAndTheRestCounted() {
        Vertex vertex = new Vertex(2, 1, ColorVector.of(2, 3, 4, 5, 6), 1, 0);
        assertThat(texts(facts("{'mu': [1, 1, 1, 1, 1, 1]}", vertex, 6)))
                .contains("\\textrm{or 3 more}", "K\\textrm{: 6 paths}");
    }

    @Test
    void changedWeightsAreShownAndAPoleOfAnotherOutputIsNamed() {
        Desk desk = new Desk("{'mu': [3, 3, -3]}");
        desk.session.editInputs(inputs -> inputs.withWeight(Cell.GAMMA_LESS_ZERO, "7")
                .withWeight(Cell.GAMMA_SAME_POSITIVE, "5")
                .withWeight(Cell.GAMMA_LESS_NEGATIVE, "1 / (I[1,n] - 1)"));
        VertexFacts facts = VertexFacts.of(CROWDED, 3, desk.session.context().brief());
        assertThat(facts.formula()).isEqualTo("7");
        assertThat(facts.condition()).contains("Your weight");
        assertThat(texts(facts)).contains("5", "\\textrm{no value}");
    }
}
