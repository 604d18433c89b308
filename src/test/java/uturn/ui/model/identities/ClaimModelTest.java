package uturn.ui.model.identities;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uturn.Fixtures;
import uturn.figure.Target;
import uturn.identity.check.Comparison;
import uturn.identity.check.StateSums;
import uturn.identity.check.Verdict;
import uturn.identity.claim.Claim;
import uturn.identity.law.Equation;
import uturn.identity.law.Statement;
import uturn.identity.paper.PaperStatements;
import uturn.model.boundary.Boundary;
import uturn.number.ball.CertifiedValue;
import uturn.number.expression.Span;
import uturn.ui.model.Desk;
import uturn.worksheet.IdentityView;
import uturn.worksheet.file.Format;

class ClaimModelTest {
    private final Desk desk = new Desk("{'mu': [3, -1, 2], 'tab': 'identities'}");
    private final IdentityModel model = new IdentityModel(desk.session);
    private final ClaimModel claims = new ClaimModel(desk.session);

    @BeforeEach
    void follow() {
        desk.follow(model::refresh);
        desk.follow(claims::refresh);
    }

    @Test
    void aHalfTypedClaimIsKeptMarkedAndUndone() {
        claims.add(ClaimModel.NEW);
        assertThat(desk.session.isUnsaved()).isTrue();
        claims.type("Mine", "f = x_4");
        claims.type("Mine", "f = x_4 f");
        assertThat(desk.result(claims.draft).fault().orElseThrow().span()).isEqualTo(new Span(6, 7));
        assertThat(model.display.fresh()).isEmpty();
        assertThat(Format.read(Format.write(desk.session.sheet())).claims())
                .containsExactly(new Claim("Mine", "f = x_4 f"));
        claims.delete();
        desk.session.undo();
        assertThat(desk.session.sheet().claim().orElseThrow().text()).isEqualTo("f = x_4 f");
        desk.session.undo();
        assertThat(desk.result(model.display).caption().verdict()).contains(Verdict.FAILS);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"f[s_1 x] = f | 3", "for i in 1..n-1; f[s_i x] = f | 2"})
    void checkAllOpensTheSmallestCounterexample(String text, int n) {
        claims.add(new Claim("", text));
        model.check(Check.Reach.BOUNDARIES);
        assertThat(desk.result(model.report).title()).endsWith("n = " + n + ", L = 1");
        assertThat(desk.session.context().boundary().n()).isEqualTo(n);
        assertThat(desk.result(model.display).caption().verdict()).contains(Verdict.FAILS);
    }

    @Test
    void aLargeSumShowsItsHeaviestTerms() {
        claims.add(Claim.EXAMPLES.get(4));
        Display display = desk.result(model.display);
        assertThat(display.caption().reason()).contains("not proved");
        List<Target.Lattice> shown = display.figure().spots().stream()
                .map(spot -> (Target.Lattice) spot.target())
                .toList();
        Equation equation =
                desk.session.sheet().statement().law().equation(display.at().orElseThrow());
        List<Comparison.Part> parts = Comparison.of(equation, Fixtures.standard(3), new StateSums())
                .sides()
                .orElseThrow()
                .parts();
        int heaviest = IntStream.range(0, 48)
                .boxed()
                .max(Comparator.comparingDouble(
                        k -> Math.abs(parts.get(k).product().estimate().real())))
                .orElseThrow();
        assertThat(shown)
                .hasSize(4)
                .map(Target.Lattice::boundary)
                .contains(equation.boundaries().get(heaviest));
    }

    @Test
    void aShiftedLatticeOpensWithItsOwnValue() {
        claims.add(new Claim("", "f[x = (q x_2, x_1, 1/x_3), L = 4] = f f"));
        Display display = desk.result(model.display);
        CertifiedValue left = Comparison.of(
                        desk.session
                                .sheet()
                                .statement()
                                .law()
                                .equation(display.at().orElseThrow()),
                        Fixtures.standard(3),
                        new StateSums())
                .sides()
                .orElseThrow()
                .left();
        model.explore((Target.Lattice) display.figure().spots().get(0).target());
        assertThat(desk.session.context().partition().f()).isEqualTo(left);
    }

    @Test
    void aHypothesisThatFailsOffersABoundaryThatMeetsIt() {
        claims.add(new Claim("", "if mu_1 < mu_2 and sigma_3 < 0; f = f"));
        Boundary offered = desk.result(model.display).caption().offer().orElseThrow();
        assertThat(List.of(
                        offered.target(1) < offered.target(2), offered.sigma().at(3) < 0))
                .containsOnly(true);
    }

    @Test
    void aClaimWithALoopOpensOnACaseThatSaysSomething() {
        claims.add(new Claim("", "for w in B_n; f[w x] = f"));
        assertThat(desk.result(model.display).caption().verdict()).contains(Verdict.FAILS);
    }

    @Test
    void aDerivationIsEqualWhereOnlyOneOfItsSidesIsExact() {
        Desk far = new Desk(
                "{'mu': [3333, -10000, 6666], 'digits': 8, 'tab': 'identities', 'identity': {'mode': 'derive', 'step': 2}}");
        Display.Caption caption =
                Display.of(far.session.context(), far.session.sheet()).caption();
        assertThat(caption.headline()).contains("Step 2", "Equal to 8 digits");
    }

    @Test
    void theMarksBesideTheWeightsCoverClaimsAndSeeThroughALetterAtOne() {
        WeightsModel weights = new WeightsModel(desk.session);
        desk.follow(weights::refresh);
        claims.add(Claim.EXAMPLES.get(0));
        Statement mine = desk.session.sheet().statement();
        model.show(shown -> shown.in(IdentityView.Mode.WEIGHTS));
        assertThat(desk.result(weights.survey).get(mine).outcome().mark()).isEqualTo("holds");
        weights.type("p paper");
        assertThat(Stream.of(desk.session.sheet().statement(), PaperStatements.EXCHANGE, PaperStatements.BRAID)
                        .map(each ->
                                desk.result(weights.survey).get(each).outcome().mark()))
                .containsExactly("only here", "only here", "holds");
    }

    @Test
    void aDerivationStopsWhereItDividesByZeroAndStillSums() {
        desk.type("x2", "x1");
        model.show(shown -> shown.in(IdentityView.Mode.DERIVE).atStep(99));
        Display.Caption caption = desk.result(model.display).caption();
        assertThat(caption.reason()).contains("divides by zero", "x₂", "x₁");
        assertThat(caption.values()).singleElement().asString().contains("sum over states");
    }
}
