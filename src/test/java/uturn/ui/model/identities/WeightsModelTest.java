package uturn.ui.model.identities;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import uturn.identity.check.Tally;
import uturn.identity.check.Verdict;
import uturn.identity.law.Statement;
import uturn.identity.paper.PaperStatements;
import uturn.identity.solve.CrossingSolver;
import uturn.model.parameter.Probabilities;
import uturn.model.weight.Table;
import uturn.ui.model.Desk;
import uturn.worksheet.input.WeightExample;

class WeightsModelTest {
    private final Desk desk = new Desk("{'mu': [2, -1], 'tab': 'identities', 'identity': {'mode': 'weights'}}");
    private final WeightsModel model = new WeightsModel(desk.session);

    private List<String> failing() {
        desk.follow(model::refresh);
        Map<Statement, Tally> survey = desk.result(model.survey);
        assertThat(survey.values()).noneMatch(tally -> tally.verdict() == Verdict.UNDEFINED);
        return PaperStatements.ALL.stream()
                .filter(statement -> survey.get(statement).first().isPresent())
                .map(Statement::key)
                .toList();
    }

    private Optional<String> unbalanced() {
        return Probabilities.unbalanced(desk.session.context().calculator());
    }

    @Test
    void thePapersWeightsDestroyNothing() {
        assertThat(failing()).isEmpty();
    }

    @Test
    void polynomialWeightsAreSolvableButNotStochastic() {
        model.show(WeightExample.POLYNOMIAL);
        assertThat(failing())
                .containsExactly("stochastic-gamma", "stochastic-delta", "closed-form", "boundary", "noumi");
        assertThat(unbalanced()).isPresent();
    }

    @Test
    void aMirrorStillReflects() {
        model.show(WeightExample.MIRROR);
        assertThat(failing()).containsExactly("closed-form", "boundary", "noumi");
        assertThat(unbalanced()).isEmpty();
    }

    @Test
    void aCoinIsStochasticButBreaksTheReflectionEquation() {
        model.show(WeightExample.COIN);

        assertThat(failing()).contains("reflection", "exchange");
        assertThat(unbalanced()).isEmpty();
    }

    @Test
    void anAdoptedSolutionRepairsItsTable() {
        desk.session.edit(sheet ->
                sheet.with(sheet.inputs().withBroken(Table.GAMMA_GAMMA.cells().get(1))));
        assertThat(failing()).isNotEmpty();
        model.adopt(CrossingSolver.solve(
                        Table.GAMMA_GAMMA, desk.session.context().setup().parameters(), Set.of())
                .cells());
        assertThat(desk.session.sheet().inputs().weights()).isEmpty();
    }
}
