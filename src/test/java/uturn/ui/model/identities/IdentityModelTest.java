package uturn.ui.model.identities;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import uturn.identity.check.Verdict;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.identity.law.Law;
import uturn.identity.law.Statement;
import uturn.identity.law.Term;
import uturn.identity.paper.PaperStatements;
import uturn.model.boundary.Spectral;
import uturn.ui.model.Desk;
import uturn.ui.model.InputsModel;
import uturn.worksheet.IdentityView;

class IdentityModelTest {
    private final Desk desk = new Desk("{'mu': [-2, -1], 'tab': 'identities'}");
    private final IdentityModel model = new IdentityModel(desk.session);

    @BeforeEach
    void follow() {
        desk.follow(model::refresh);
    }

    @Test
    void aStatementThatIsInNoListIsShownAndSwept() {
        Law symmetric = new Law() {
            @Override
            public List<String> tex(Case at) {
                return List.of("f(x)=f(s_1x)");
            }

            @Override
            public Equation equation(Case at) {
                return Equation.of(Term.f(at.boundary(), at.x()), Term.f(at.boundary(), Spectral.reflect(at.x(), 1)));
            }
        };
        model.show(shown -> IdentityView.of(
                new Statement("mine", "mine", "Symmetry", "A guess", symmetric), IdentityView.Mode.CHECK));
        assertThat(desk.result(model.display).caption().verdict()).contains(Verdict.FAILS);
        model.check(Check.Reach.BOUNDARIES);
        assertThat(desk.result(model.report).total().cases()).isEqualTo(8 * 16);
    }

    @Test
    void aRelationThatNeedsMorePathsOffersThem() {
        model.show(shown -> IdentityView.of(PaperStatements.COMMUTATION, IdentityView.Mode.CHECK));
        assertThat(desk.result(model.display).caption().offer().orElseThrow().n())
                .isEqualTo(3);
    }

    @Test
    void aReportGoesWhenItsParametersChangeButNotWithTheBoundary() {
        model.check(Check.Reach.BOUNDARIES);
        assertThat(desk.result(model.report).total().verdict()).isEqualTo(Verdict.EXACT);
        model.applyGenerator(2);
        assertThat(model.report.fresh()).isPresent();
        desk.type("s", "1/3");
        assertThat(model.report.fresh()).isEmpty();
    }

    @Test
    void aProofStopsAtBothEnds() {
        model.show(shown -> IdentityView.of(PaperStatements.EXCHANGE, IdentityView.Mode.PROOF));
        model.turn(-1, desk.result(model.display));
        assertThat(desk.result(model.display).caption().headline()).isEqualTo("Step 1 of 13");
        model.turn(20, desk.result(model.display));
        assertThat(desk.result(model.display).caption().headline()).isEqualTo("Step 13 of 13 · Exactly equal here");
    }

    @Test
    void theInputsNameTheFieldOfAPole() {
        InputsModel inputs = new InputsModel(desk.session);
        desk.follow(inputs::refresh);
        desk.type("x2", "1/s");
        assertThat(desk.result(inputs.findings).problems()).containsOnlyKeys("x2");
        assertThat(desk.result(inputs.findings).follows()).containsEntry("x2", "2");
    }
}
