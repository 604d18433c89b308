package uturn.figure.lattice;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.Sketch;
import uturn.figure.Target;
import uturn.figure.Typeset;
import uturn.identity.check.Comparison;
import uturn.identity.law.Equation;
import uturn.identity.law.Quantity;
import uturn.identity.law.Term;
import uturn.model.boundary.Spectral;
import uturn.number.ball.CertifiedValue;

/** For one lattice at many points, as in the Hecke relations: each point's value and its coefficient on each side. */
final class CoefficientTable {
    private static final int DIGITS = 7;
    private static final double SIZE = 20;

    private CoefficientTable() {}

    static Figure of(Equation equation, Comparison comparison) {
        List<Term> terms = equation.terms();
        Sketch sketch = new Sketch();
        double[] x = {0, 340, 530, 720};
        List<String> heads = List.of("", "value", "left coefficient", "right coefficient");
        IntStream.range(1, 4)
                .forEach(k -> sketch.text(Typeset.words(heads.get(k)), x[k], -46, SIZE, Mark.Align.RIGHT, Ink.MUTED));
        sketch.line(0, -25, x[3], -25, Ink.GRID, 1);
        List<Quantity> rows = new ArrayList<>();
        for (int k = 0; k < terms.size(); k++) {
            Term term = terms.get(k);
            int at = k;
            Optional<Comparison.Part> part =
                    comparison.sides().map(sides -> sides.parts().get(at));
            BiConsumer<Integer, Function<Comparison.Part, CertifiedValue>> cell =
                    (column, value) -> part.map(value).ifPresent(each -> {
                        Figure text = Figure.text(
                                        each.tex(each.im(1).isZero() ? DIGITS : 3),
                                        SIZE,
                                        column == 1 ? Ink.TEXT : Ink.ACCENT)
                                .noWiderThan(170);
                        sketch.add(text.at(
                                x[column] - text.width(), 44.0 * rows.indexOf(term.quantity()) - text.height() / 2));
                    });
            if (!rows.contains(term.quantity()) && term.quantity() instanceof Quantity.Lattice lattice) {
                double y = 44.0 * rows.size();
                rows.add(lattice);
                Figure name = Figure.text(term.name(), SIZE, Ink.TEXT).noWiderThan(160);
                sketch.add(name.at(0, y - name.height() / 2))
                        .spot(
                                new Rectangle2D.Double(0, y - 22, x[3], 44),
                                new Target.Lattice(lattice.boundary(), Spectral.formulas(lattice.x())),
                                QuantityPicture.OPEN);
                cell.accept(1, Comparison.Part::quantity);
            }
            cell.accept(k < equation.left().size() ? 2 : 3, Comparison.Part::coefficient);
        }
        return sketch.line(0, 44.0 * rows.size() - 19, x[3], 44.0 * rows.size() - 19, Ink.GRID, 1)
                .figure();
    }
}
