package uturn.ui.model.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uturn.engine.formula.Residues;
import uturn.engine.states.RandomDiagrams;
import uturn.export.Talk;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.identity.check.Checker;
import uturn.identity.check.QuantityValues;
import uturn.identity.check.StateSums;
import uturn.identity.check.Tally;
import uturn.identity.check.Verdict;
import uturn.identity.language.DiagramText;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.identity.law.Quantity;
import uturn.identity.law.Statement;
import uturn.identity.law.Term;
import uturn.identity.length.EveryLength;
import uturn.identity.paper.PaperStatements;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.Spectral;
import uturn.model.diagram.Chain;
import uturn.model.diagram.Diagram;
import uturn.model.diagram.Rewiring;
import uturn.model.parameter.ParameterValues;
import uturn.model.weight.Table;
import uturn.model.weight.WeightTables;
import uturn.ui.model.Context;
import uturn.ui.model.Desk;
import uturn.ui.model.lecture.Slides;
import uturn.work.Refusal;
import uturn.worksheet.DiagramView;
import uturn.worksheet.IdentityView;
import uturn.worksheet.Worksheet;

class DiagramModelTest {
    private Desk desk;
    private DiagramModel model;

    private void open(String keys) {
        desk = new Desk("{'tab': 'diagram', " + keys + "}");
        model = new DiagramModel(desk.session);
        desk.follow(model::refresh);
    }

    private void openText(String text, String more) {
        open("'mu': [1, 1, 1], " + more + "'diagram': {'text': '" + text + "'}");
    }

    private DiagramDisplay display() {
        return desk.result(model.display);
    }

    private void rewire(UnaryOperator<Rewiring> edit) {
        model.rewire(edit);
        desk.settle();
    }

    /** Attaches two crossings to the rows of paths i and i + 1, and takes them round the caps. */
    private void train(int i) {
        rewire(rewiring -> rewiring.add(0, new Diagram.Crossing(2 * i - 1)));
        rewire(rewiring -> rewiring.add(0, new Diagram.Crossing(2 * i - 2)));
        model.keep(model.hold(0).orElseThrow().allTheWay().chain());
        desk.settle();
    }

    private Statement readOff() {
        model.readOff();
        desk.settle();
        assertThat(desk.session.sheet().tab()).as(desk.session.notice().get()).isEqualTo(Worksheet.Tab.IDENTITIES);
        return desk.session.sheet().statement();
    }

    private Tally checkAll(Statement claim) {
        return new Checker(desk.session.context().calculator(), false)
                .sweep(claim, desk.session.context().boundary(), index -> true);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1, 2 | 1", "2, 1 | 1", "-1, 2 | 1", "1, -2 | 1", "-1, -2 | 1", "3, -2, 1 | 2"})
    void theTrainArgumentGivesARecursionThatHoldsForEveryLength(String sigma, int i) {
        open("'sigma': [" + sigma + "], 'mu': [2, -1" + (i == 2 ? ", 1]" : "]"));
        train(i);
        assertThat(display().caption().headline()).isEqualTo("Move 9 of 9 · Exactly equal here");
        Statement claim = readOff();
        assertThat(claim.law().asClaim().orElseThrow())
                .containsPattern("\nf\\[sigma s_" + i + "] = .* f [-+] .* f\\[s_" + i + " x]$");
        Tally tally = EveryLength.check(
                claim, Optional.empty(), index -> true, desk.session.context().calculator());
        assertThat(tally.outcome().isGood()).as(tally.toString()).isTrue();
    }

    @Test
    void itsCoefficientsAreThoseOfTheorem32() {
        open("'mu': [2, -1]");
        assertThat(desk.session.isUnsaved()).isFalse();
        train(1);
        assertThat(desk.session.isUnsaved()).isTrue();
        Case at = new Case(desk.session.context().boundary(), Case.Index.NONE, List.of());
        Equation derived = readOff().law().equation(at);
        Equation paper = PaperStatements.EXCHANGE.law().equation(new Case(at.boundary(), Case.Index.of(1), List.of()));
        ParameterValues<Long> point = Residues.generic(WeightTables.PAPER);
        Function<Equation, Map<Quantity, Long>> coefficients = equation -> equation.terms().stream()
                .collect(Collectors.toMap(
                        Term::quantity,
                        term -> point.value(
                                term.coefficient().over(equation.left().get(0).coefficient()))));
        assertThat(coefficients.apply(derived)).hasSize(3).isEqualTo(coefficients.apply(paper));
    }

    @Test
    void withTwoEqualColorsTheSameMovesShowThatZIsSymmetric() {
        open("'mu': [2, -1]");
        desk.type("sigma", "1, 1");
        desk.session.edit(sheet -> Openings.repeatedColors(sheet).orElseThrow());
        desk.settle();
        assertThat(display().drawing().diagram().outer().labels())
                .extracting(ColorVector::color)
                .containsExactly(0, 1, 0, 1, 0, 0, 1, -1);
        train(1);
        Statement claim = readOff();
        assertThat(claim.law().asClaim().orElseThrow())
                .endsWith("Z1 = Z2")
                .contains("Z1 = diagram[rows = (Delta x_1", "Z2 = diagram[rows = (Delta x_2");
        assertThat(checkAll(claim).outcome().isGood()).isTrue();
    }

    @Test
    void whatIsReadOffARandomChainIsTrue() {
        Random random = new Random(7);
        int tested = 0;
        for (int round = 0; round < 50; round++) {
            Diagram start = RandomDiagrams.of(random, 4, 5);
            open("'mu': [1, 1, 1, 1], 'x': ['1/3', '2/7', '3/11', '5/13'], 'diagram': {'text': '"
                    + DiagramText.of(start, " ") + "'}");
            Optional<Chain> chain = IntStream.range(0, start.pieces().size())
                    .mapToObj(model::hold)
                    .flatMap(Optional::stream)
                    .findFirst()
                    .map(held -> held.allTheWay().chain());
            if (chain.isPresent()) {
                model.keep(chain.get());
                Tally tally = checkAll(readOff());
                assertThat(tally.verdict())
                        .as(desk.session.sheet().claims().toString())
                        .isEqualTo(Verdict.EXACT);
                tested += tally.outcome().isGood() ? 1 : 0;
            }
        }
        assertThat(tested).isGreaterThan(10);
    }

    @Test
    void aMoveThatChangedWeightsMakeFalseShowsItsCulprit() {
        open("'mu': [2, -1], 'weights': {'gamma-gamma-jiij': '2 paper'}");
        train(1);
        int failing = display().failing().orElseThrow();
        model.look(view -> view.atStep(failing - 1));
        assertThat(display().caption().verdict()).contains(Verdict.EXACT);
        model.step(1);
        assertThat(display().caption().verdict()).contains(Verdict.FAILS);
        assertThat(display().caption().reason()).contains("does not balance", "(j, i, i, j)");
        assertThat(checkAll(readOff()).verdict()).isEqualTo(Verdict.FAILS);
    }

    @Test
    void editsKeepTheOtherLinesAndOneThatMakesNoDiagramIsRefused() {
        openText(
                "# Mine\\nlet u = q x_1\\ndiagram[rows = (Gamma x_1), pieces = (column), left = 1, right = 0, below = 0, above = 1] # end",
                "");
        model.rewire(
                Optional.of("u/2"),
                (rewiring, z) -> rewiring.addRow(false, Table.DELTA, Spectral.of(z.orElseThrow(), Map.of())));
        desk.settle();
        Worksheet before = desk.session.sheet();
        assertThat(before.diagram().text().orElseThrow())
                .startsWith("# Mine\nlet u = q x_1\n")
                .contains("Delta (q x_1/2)")
                .endsWith("# end");
        rewire(rewiring -> rewiring.add(1, new Diagram.Crossing(0)));
        assertThat(desk.session.notice().get()).contains("fall through");
        model.rewire(Optional.of("w"), (rewiring, z) -> rewiring);
        desk.settle();
        assertThat(desk.session.notice().get()).contains("“w” cannot be used", "no meaning");
        assertThat(desk.session.sheet()).isEqualTo(before);
        rewire(rewiring -> rewiring.removeRow(1));
        assertThat(display().drawing().diagram().rows()).hasSize(1);
        desk.session.undo();
        assertThat(desk.session.sheet()).isEqualTo(before);
    }

    @Test
    void anEditKeepsTheImaginaryUnitUnderATextThatHasItsOwnI() {
        openText(
                "let i = 2; let e = 3; diagram[rows = (Gamma I, Gamma x_i), pieces = (column[y = exp(1)]), left = (1, 0), right = (0, 0), below = 0, above = 1]",
                "");
        String z = desk.result(model.panels.partition()).tex();
        rewire(rewiring -> rewiring.add(0, new Diagram.Column()));
        rewire(rewiring -> rewiring.remove(0));
        assertThat(desk.result(model.panels.partition()).tex()).isEqualTo(z).contains("i");
    }

    @Test
    void whatIsReadOffASumOverColorsIsForThisN() {
        openText("diagram[rows = (Gamma x_1, Gamma x_2), pieces = (cross 1, cross 1), left = (*, 0), right = *]", "");
        assertThat(model.hold(0).orElseThrow().allTheWay().chain().moves()).isEmpty();
        assertThat(readOff().law().asClaim().orElseThrow()).contains("if n = 3").endsWith("= (7)");
    }

    @Test
    void removingWhatWasAddedGivesTheDiagramBack() {
        Random random = new Random(9);
        for (int round = 0; round < 200; round++) {
            Diagram diagram = RandomDiagrams.of(random, 4, 5);
            int gap = random.nextInt(diagram.pieces().size() + 1);
            assertThat(new Rewiring(diagram, 2)
                            .add(gap, new Diagram.Column())
                            .remove(gap)
                            .addRow(true, Table.GAMMA, Spectral.of(9))
                            .removeRow(0)
                            .diagram())
                    .isEqualTo(diagram);
            if (diagram.rows().size() > 2) {
                assertThat(new Rewiring(diagram, 2)
                                .add(gap, new Diagram.Crossing(1))
                                .remove(gap)
                                .diagram())
                        .isEqualTo(diagram);
                assertThat(new Rewiring(diagram, 2)
                                .removeRow(random.nextInt(diagram.rows().size()))
                                .diagram()
                                .rows())
                        .hasSize(diagram.rows().size() - (diagram.caps().isEmpty() ? 1 : 2));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "left = (1, 2), right = (0, 0), below = (0), above = (1) | Color 2 is unaccounted for: 1 path comes in with it, and 0 go out.",
                "left = (1, 0), right = (0, 1), below = (0), above = (0) | Color 1 is unaccounted for: the path that comes in at left 1 cannot get",
                "left = (1, 0), right = (0, 0), below = (0), above = (1) | A denominator vanishes at the marked vertex"
            })
    void aDiagramWithNoValueOrNoStateMarksThePlace(String sides, String words) {
        openText(
                "diagram[rows = (Gamma x_1, Gamma " + (words.startsWith("A") ? "2" : "x_2") + "), pieces = (column), "
                        + sides + "]",
                "");
        assertThat(display().caption().reason()).startsWith(words);
        assertThat(display().figure().marks())
                .filteredOn(mark -> mark.ink().equals(Ink.ALERT))
                .hasSize(1);
    }

    @Test
    void theStatesOfNonzeroWeightAreTheAlternatingSignMatrices() {
        open("'mu': [1, 1, 1]");
        desk.session.edit(Openings.EXAMPLES.get(3)::in);
        assertThat(display().title()).isEqualTo("State 1 of 208");
        desk.session.edit(Openings.EXAMPLES.get(2)::in);
        assertThat(Slides.inputs(desk.session.sheet()))
                .isEqualTo("q = 121/100  ·  ν = 4  ·  t = 3/2  ·  with s = 1/r, x = -1");
        model.look(view -> view.withState(6));
        assertThat(display().title()).isEqualTo("State 7 of 7");
        assertThat(display().figure().marks().stream()
                        .flatMap(mark ->
                                mark instanceof Mark.Text text && text.tex().matches("-?[01]")
                                        ? Stream.of(text)
                                        : Stream.empty())
                        .sorted(Comparator.comparingDouble(Mark.Text::y).thenComparingDouble(Mark.Text::x))
                        .map(Mark.Text::tex))
                .containsExactly("0", "1", "0", "1", "-1", "1", "0", "1", "0");
        model.look(view -> view.hidingZeros(false));
        assertThat(desk.result(model.panels.page()).size()).isGreaterThan(BigInteger.valueOf(7));
    }

    @Test
    void everyStatementButTheFishOpensAsADiagramWithTheValueOfItsFirstTerm() {
        for (Statement statement : PaperStatements.ALL) {
            open("'mu': [1, -1, 1, 1], 'sigma': [1, 2, 3, 4]");
            Worksheet sheet = desk.session
                    .sheet()
                    .with(Worksheet.Tab.IDENTITIES)
                    .with(IdentityView.of(statement, IdentityView.Mode.CHECK));
            Context context = desk.session.context();
            Case at = statement
                    .nearest(context.boundary(), Case.Index.NONE, List.of())
                    .orElseThrow();
            if (statement.equals(PaperStatements.FISH)
                    || statement.law().unmet(at).isPresent()) {
                assertThatThrownBy(() -> Openings.shown(context, sheet)).isInstanceOf(Refusal.class);
                continue;
            }
            desk.session.edit(old -> Openings.shown(context, sheet));
            Quantity first =
                    statement.law().equation(at).left().get(0).quantity().withoutNormalization();
            assertThat(desk.result(model.panels.partition()).f().orElseThrow().number())
                    .as(statement.title())
                    .isEqualTo(context.calculator()
                            .value(point -> new QuantityValues(new StateSums(), false).one(first, point))
                            .number());
        }
    }

    @Test
    void theProofOfTheorem32OpensAsItsChainAndBecomesSlides() {
        open("'mu': [2, -1], 'identity': {'name': 'exchange', 'mode': 'proof', 'move': 4}");
        desk.session.edit(sheet -> Openings.shown(desk.session.context(), sheet.with(Worksheet.Tab.IDENTITIES)));
        assertThat(display().caption().headline()).startsWith("Move 3 of 9");
        Talk talk = Slides.replay(desk.session.sheet(), Talk.Options.USUAL);
        assertThat(talk.size()).isEqualTo(10);
        assertThat(talk.slide().apply(5).caption()).startsWith("The reflection equation");
        model.look(view -> view.with(DiagramView.Kind.CHAIN));
        assertThat(display().figure().marks())
                .filteredOn(mark -> mark instanceof Mark.Text text && text.tex().equals("="))
                .hasSize(3);
    }
}
