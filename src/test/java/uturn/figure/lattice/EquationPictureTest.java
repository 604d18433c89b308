package uturn.figure.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import uturn.Fixtures;
import uturn.figure.Figure;
import uturn.figure.Geometry;
import uturn.figure.Mark;
import uturn.figure.Target;
import uturn.identity.check.Comparison;
import uturn.identity.check.StateSums;
import uturn.identity.explain.Carrying;
import uturn.identity.explain.Summand;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.identity.law.ProofStep;
import uturn.identity.law.ProvedLaw;
import uturn.identity.law.Quantity;
import uturn.identity.law.Statement;
import uturn.identity.law.Term;
import uturn.identity.paper.PaperStatements;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Spectral;
import uturn.model.diagram.Filling;
import uturn.model.diagram.Wiring;
import uturn.model.parameter.Calculator;

class EquationPictureTest {
    private static final int N = 3;
    private static final Calculator CALCULATOR = Fixtures.standard(N);

    private final StateSums sums = new StateSums();

    static Stream<Statement> local() {
        return PaperStatements.ALL.stream().filter(statement -> statement.law().isLocal());
    }

    static Stream<Statement> global() {
        return PaperStatements.ALL.stream().filter(statement -> !statement.law().isLocal());
    }

    static Stream<Statement> proved() {
        return PaperStatements.ALL.stream().filter(Statement::hasProof);
    }

    @ParameterizedTest
    @MethodSource("global")
    void eachTermHasItsOwnLatticeOrRowOfTheTable(Statement statement) {
        Equation equation = statement.law().equation(example(statement));
        Figure figure = picture(equation).terms();
        List<Target> lattices = equation.terms().stream()
                .map(Term::quantity)
                .filter(Quantity.Lattice.class::isInstance)
                .map(Quantity.Lattice.class::cast)
                .<Target>map(lattice -> new Target.Lattice(lattice.boundary(), Spectral.formulas(lattice.x())))
                .toList();
        List<Target> shown = figure.spots().stream().map(Figure.Spot::target).toList();
        if (lattices.isEmpty()) {
            assertThat(shown).singleElement().isInstanceOf(Target.Lattice.class);
        } else if (equation.terms().size() <= 3) {
            assertThat(shown).isEqualTo(lattices);
            assertThat(figure.spots())
                    .isSortedAccordingTo(Comparator.comparingDouble(
                            spot -> Geometry.box(spot).getX()));
        } else {
            assertThat(shown)
                    .isEqualTo(Stream.concat(
                                    Stream.of(lattices.get(0)),
                                    lattices.stream().distinct())
                            .toList());
        }
        // A lattice has a marker at each end of each path.
        assertThat(Geometry.marks(figure, Mark.Disc.class))
                .hasSize(2 * N * (equation.terms().size() <= 3 ? shown.size() : 1));
        // The rows of a table touch.
        Geometry.assertApart(figure.spots().stream()
                .map(spot -> new Figure(List.of(), List.of(), Geometry.box(spot))
                        .padded(-0.01, -0.01)
                        .bounds())
                .toList());
        Geometry.assertLegible(figure);
    }

    @ParameterizedTest
    @MethodSource("local")
    void eachStateOfALocalIdentityHasItsOwnDiagram(Statement statement) {
        Equation equation = statement.law().equation(example(statement));
        List<Integer> rows = new ArrayList<>();
        for (Quantity.Piece piece : pieces(equation.terms())) {
            int states = sums.graph(piece).count().intValueExact();
            rows.addAll(Collections.nCopies(
                    Math.max(1, states), piece.diagram().rows().size()));
        }
        assertDiagrams(
                LocalStatesPicture.of(
                        equation, Comparison.of(equation, CALCULATOR, sums), CALCULATOR, sums, FigureStyle.USUAL),
                rows);
    }

    @ParameterizedTest
    @MethodSource("proved")
    void eachStepOfAProofIsLegible(Statement statement) {
        List<ProofStep> steps = ((ProvedLaw) statement.law()).proof(example(statement));
        Carrying carrying = new Carrying(steps, CALCULATOR, sums);
        for (int k = 0; k < steps.size() - 1; k++) {
            Summand state = carrying.summand(k, carrying.state(new Carrying.Pick(k, BigInteger.ONE)));
            assertDiagrams(
                    MovePicture.whole(state, steps.get(k).patch(), "Z", N, FigureStyle.USUAL)
                            .withoutAlternatives(),
                    List.of(2 * N));
        }
    }

    @ParameterizedTest
    @MethodSource("local")
    void eachOuterEdgeShowsItsColorsAndTheirPathsReachIt(Statement statement) {
        int drawn = 0;
        for (Quantity.Piece piece :
                pieces(statement.law().equation(example(statement)).terms())) {
            List<Integer> outer = new Wiring(piece.diagram()).outer();
            for (Filling filling : sums.graph(piece).fillings(40)) {
                Figure figure =
                        new DiagramPicture(piece.diagram(), N).draw(Optional.of(filling), label -> label, false);
                for (int k = 0; k < outer.size(); k++) {
                    assertEnd(
                            figure,
                            new Target.OuterEdge(k),
                            filling.edges().get(outer.get(k)).colors());
                }
                Geometry.assertLegible(figure);
                drawn++;
            }
        }
        assertThat(drawn).isPositive();
    }

    @Test
    void theReflectionEquationHasItsEqualsSignInARoomOfAnyShape() {
        Equation equation = PaperStatements.REFLECTION.law().equation(example(PaperStatements.REFLECTION));
        Figure figure = LocalStatesPicture.of(
                equation, Comparison.of(equation, CALCULATOR, sums), CALCULATOR, sums, FigureStyle.USUAL);
        List<Figure> layouts = List.of(figure.fitting(2000, 300, 0), figure.fitting(600, 600, 0));
        assertThat(layouts.get(0).height()).isLessThan(layouts.get(1).height());
        assertThat(layouts)
                .allMatch(layout -> Geometry.marks(layout, Mark.Text.class)
                        .anyMatch(text -> text.tex().equals("=")));
    }

    private static void assertEnd(Figure figure, Target edge, List<Integer> colors) {
        List<Point2D> markers = figure.spots().stream()
                .filter(spot -> spot.target().equals(edge))
                .map(Geometry::middle)
                .toList();
        assertThat(markers.stream().flatMap(at -> Geometry.markersAt(figure, at).stream()))
                .as("markers of %s", edge)
                .isEqualTo(colors.isEmpty() ? List.of(0) : colors);
        Point2D end = new Point2D.Double(
                markers.stream().mapToDouble(Point2D::getX).average().orElseThrow(),
                markers.get(0).getY());
        assertThat(Geometry.pathsAt(figure, end, 14))
                .as("paths at %s", edge)
                .containsExactlyInAnyOrderElementsOf(colors);
    }

    /** A diagram starts with its rows, each a line and then its name. {@code rows} says how many each should have. */
    private static void assertDiagrams(Figure figure, List<Integer> rows) {
        List<Mark> marks = figure.marks();
        List<Integer> rowStarts = IntStream.range(0, marks.size() - 1)
                .filter(k ->
                        marks.get(k + 1) instanceof Mark.Text text && text.tex().matches("\\\\(Gamma|Delta)_\\{.*"))
                .boxed()
                .toList();
        assertThat(rowStarts).hasSize(rows.stream().mapToInt(Integer::intValue).sum());
        List<Rectangle2D> cards = new ArrayList<>();
        int first = 0;
        for (int count : rows) {
            int end = first + count < rowStarts.size() ? rowStarts.get(first + count) : marks.size();
            // Signs, titles and the thin rule between the sides belong to no diagram.
            cards.add(marks.subList(rowStarts.get(first), end).stream()
                    .filter(mark -> mark instanceof Mark.Disc || (mark instanceof Mark.Line line && line.width() > 1))
                    .map(Mark::bounds)
                    .reduce(Rectangle2D::createUnion)
                    .orElseThrow());
            first += count;
        }
        Geometry.assertApart(cards);
        Geometry.assertLegible(figure);
    }

    private static List<Quantity.Piece> pieces(List<Term> terms) {
        return terms.stream()
                .map(Term::quantity)
                .filter(Quantity.Piece.class::isInstance)
                .map(Quantity.Piece.class::cast)
                .toList();
    }

    private EquationPicture picture(Equation equation) {
        return new EquationPicture(
                equation, Comparison.of(equation, CALCULATOR, sums), CALCULATOR, sums, FigureStyle.USUAL);
    }

    private static Case example(Statement statement) {
        Boundary boundary = Fixtures.boundary(3, "1,2,3", "3,-2,1");
        Case at = statement.nearest(boundary, Case.Index.NONE, List.of()).orElseThrow();
        return statement.law().unmet(at).map(unmet -> at.with(unmet.nearest())).orElse(at);
    }
}
