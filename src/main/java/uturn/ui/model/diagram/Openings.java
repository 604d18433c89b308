package uturn.ui.model.diagram;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.engine.formula.SpecialValues;
import uturn.identity.claim.Classics;
import uturn.identity.language.DiagramText;
import uturn.identity.law.Case;
import uturn.identity.law.Equation;
import uturn.identity.law.Law;
import uturn.identity.law.ProvedLaw;
import uturn.identity.law.Quantity;
import uturn.identity.law.Term;
import uturn.identity.paper.PaperStatements;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.SignedPermutation;
import uturn.model.boundary.Spectral;
import uturn.model.diagram.Chain;
import uturn.model.diagram.Diagram;
import uturn.model.diagram.Fault;
import uturn.model.diagram.Outer;
import uturn.number.expression.Expr;
import uturn.ui.model.Context;
import uturn.work.Refusal;
import uturn.worksheet.DiagramView;
import uturn.worksheet.IdentityView;
import uturn.worksheet.TypedDiagram;
import uturn.worksheet.Worksheet;
import uturn.worksheet.input.Inputs;
import uturn.worksheet.input.Lists;
import uturn.worksheet.input.ParsedInputs;
import uturn.worksheet.input.ValidInputs;

/** Ways into the Diagram tab. Each gives the worksheet with a diagram on show. */
public final class Openings {
    /** A diagram of the Examples menu. */
    public record Example(String title, String text, DiagramView.Kind kind) {
        public Worksheet in(Worksheet sheet) {
            return showing(sheet, DiagramView.USUAL.withText(text).with(kind).hidingZeros(true));
        }
    }

    public static final List<Example> EXAMPLES = List.of(
            new Example(
                    "Domain walls, as Izergin and Korepin have them",
                    "with s = 1/r\n" + Classics.DOMAIN_WALL,
                    DiagramView.Kind.PATHS),
            new Example(
                    "A reflecting end, as Tsuchiya has it",
                    "with s = 1/r, t = 0\n" + Classics.REFLECTING_END,
                    DiagramView.Kind.PATHS),
            new Example(
                    "Alternating sign matrices", "with s = 1/r, x = -1\n" + Classics.MATRICES, DiagramView.Kind.MATRIX),
            new Example(
                    "Vertically symmetric matrices, by their U-turn form",
                    "with s = 1/r, t = 0, x = -1\n" + Classics.U_TURN_MATRICES,
                    DiagramView.Kind.MATRIX));

    private Openings() {}

    /** The worksheet's lattice, which the diagram follows until it is edited. */
    public static Worksheet lattice(Worksheet sheet) {
        return showing(sheet, DiagramView.USUAL);
    }

    /** The first diagram or lattice of the statement on show, or else the worksheet's. The proof of Theorem 3.2 comes with its chain. */
    public static Worksheet shown(Context context, Worksheet sheet) {
        context.reading().require();
        IdentityView shown = sheet.identity();
        if (sheet.tab() != Worksheet.Tab.IDENTITIES || !shown.mode().hasStatement()) {
            return lattice(sheet);
        }
        Law law = sheet.statement().law();
        Case at = sheet.statement()
                .nearest(context.boundary(), shown.index(), shown.labels())
                .filter(found -> law.unmet(found).isEmpty())
                .orElseThrow(() -> new Refusal("This statement says nothing at this boundary, so it has no diagram."));
        if (shown.mode() == IdentityView.Mode.PROOF
                && law instanceof ProvedLaw proved
                && sheet.statement().equals(PaperStatements.EXCHANGE)) {
            Diagram start = proved.proof(at).get(1).equation().diagrams().get(0).diagram();
            return showing(
                    sheet,
                    view(start, Map.of())
                            .withMoves(Chain.of(start, List.of())
                                    .holding(0)
                                    .allTheWay()
                                    .chain()
                                    .places())
                            .atStep(shown.step() - 1));
        }
        List<Equation> parts = law.equations(at);
        Diagram first = parts.stream()
                .flatMap(part -> Stream.concat(
                        part.diagrams().stream().map(Quantity.Piece::diagram),
                        part.lattices().stream()
                                .skip(Math.max(0, shown.states().term() - 1))
                                .map(Term::quantity)
                                .map(lattice -> Diagram.of(
                                        lattice.lattice().orElseThrow(),
                                        lattice.rows().stream()
                                                .map(x -> Spectral.of(x, lattice.replaced()))
                                                .toList()))))
                .findFirst()
                .orElseGet(() -> Diagram.of(context.boundary(), at.x()));
        return showing(sheet, view(first, parts.get(0).ties()));
    }

    /** If σ has a color twice, it is no signed permutation, but it does make a diagram. Its paths end where μ says, the lesser colors first. */
    public static Optional<Worksheet> repeatedColors(Worksheet sheet) {
        List<Integer> colors;
        try {
            colors = Lists.integers(sheet.inputs().get("sigma"));
        } catch (Refusal noList) {
            return Optional.empty();
        }
        int n = colors.size();
        if (colors.stream().map(Math::abs).distinct().count() == n
                || 2 * n > Fault.MOST_ROWS
                || colors.stream().anyMatch(color -> color == 0 || Math.abs((long) color) > n)) {
            return Optional.empty();
        }
        Inputs mended =
                sheet.inputs().with("sigma", SignedPermutation.identity(n).toString());
        List<Integer> sorted = colors.stream().map(Math::abs).sorted().toList();
        return ParsedInputs.of(mended)
                .setup()
                .map(ValidInputs::boundary)
                .filter(boundary -> boundary.n() == n && boundary.columns() <= Fault.MOST_PIECES)
                .map(boundary -> {
                    Diagram lattice = Diagram.of(boundary, Spectral.upTo(n));
                    Outer outer = new Outer(
                            IntStream.range(0, 2 * n)
                                    .mapToObj(row -> row % 2 == 0 ? 0 : colors.get(row / 2))
                                    .toList(),
                            List.of(),
                            lattice.outer().below(),
                            lattice.outer().above().stream()
                                    .map(top -> ColorVector.of(top.colors().stream()
                                            .map(k -> Integer.signum(k) * sorted.get(Math.abs(k) - 1))
                                            .toList()))
                                    .toList());
                    return showing(
                            sheet.with(mended),
                            view(Diagram.of(lattice.rows(), lattice.pieces(), true, outer), Map.of()));
                });
    }

    private static DiagramView view(Diagram diagram, Map<String, Expr> ties) {
        return DiagramView.USUAL.withText((ties.isEmpty() ? "" : new SpecialValues(ties).line() + "\n")
                + DiagramText.of(diagram, TypedDiagram.BETWEEN));
    }

    private static Worksheet showing(Worksheet sheet, DiagramView view) {
        return sheet.with(Worksheet.Tab.DIAGRAM).with(view);
    }
}
