package uturn.figure.lattice;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import uturn.figure.Figure;
import uturn.figure.Ink;
import uturn.figure.Mark;
import uturn.figure.ProductPicture;
import uturn.figure.Sketch;
import uturn.figure.Target;
import uturn.figure.Typeset;
import uturn.identity.explain.Summand;
import uturn.identity.explain.Weighing;
import uturn.identity.law.Quantity;
import uturn.number.expression.Expr;
import uturn.number.expression.Notation;

/** States as the terms of an equation, each over its weight. A factor of the weight is linked to its vertices. */
public final class StateCards {
    /** What a card may have beside its picture. */
    public enum Part {
        FORMULA,
        NUMBER,
        /** The number to a few digits, for an audience. */
        ROUNDED,
        COEFFICIENT,
        /** Outer edges that can be clicked. */
        EDGES
    }

    private static final double SIZE = 27;
    private static final double NARROWEST_CAPTION = 300;
    private static final double VERTEX = 24;
    private static final int DIGITS = 7;

    /** Nobody can point at one of more vertices than this. */
    private static final int MOST_LINKED = 400;

    private final Weighing weighing;
    private final FigureStyle style;
    private final Set<Part> parts;
    private int cards;

    /** A bare style has no numbers, and weights that have no formula are numbers. */
    public StateCards(Weighing weighing, FigureStyle style, Part... wanted) {
        this.weighing = weighing;
        this.style = style;
        parts = new HashSet<>(List.of(wanted));
        if (!weighing.hasFormulas() && parts.remove(Part.FORMULA)) {
            parts.add(Part.NUMBER);
        }
        if (style.bare()) {
            parts.removeAll(Set.of(Part.NUMBER, Part.ROUNDED));
        }
    }

    public boolean hasFormulas() {
        return parts.contains(Part.FORMULA);
    }

    /** The signs beside it stand at y = 0. A diagram with no state says so. */
    public Figure of(Summand summand) {
        cards++;
        Expr coefficient = summand.term().coefficient();
        if (summand.isConstant()) {
            return new ProductPicture(1.2 * SIZE, 2 * NARROWEST_CAPTION, Ink.ACCENT).of(coefficient);
        }
        Portrait portrait = portrait(summand);
        double width = Math.max(NARROWEST_CAPTION, portrait.figure().width());
        // The weight is what is to be read, so it grows with the picture.
        double size = Math.max(SIZE, Math.min(width, 1.6 * portrait.figure().height()) / 11.5);
        List<Summand.Site> sites = summand.sites();
        List<Figure> lines = new ArrayList<>();
        if (sites.isEmpty() && summand.filling().isEmpty()) {
            lines.add(Figure.text(Typeset.words("no state"), SIZE, Ink.MUTED));
        } else {
            lines.addAll(weight(summand, sites.size() <= MOST_LINKED ? sites : List.of(), size, width));
            if (parts.contains(Part.COEFFICIENT) && !coefficient.equals(Expr.of(1))) {
                lines.add(Figure.text(
                                "\\times\\;" + QuantityPicture.shortened(new Expr.Product(List.of(coefficient)).tex()),
                                size,
                                Ink.ACCENT)
                        .noWiderThan(1.2 * width));
            }
        }
        return Portrait.captioned(
                sites.size() <= MOST_LINKED ? marked(portrait, summand, sites) : portrait.figure(),
                portrait.axis(),
                lines,
                0.4 * size);
    }

    private Portrait portrait(Summand summand) {
        if (!(summand.term().quantity() instanceof Quantity.Piece piece)) {
            return Portrait.of(summand.state().orElseThrow(), summand.x(), style, weighing.sharedPlaces());
        }
        DiagramPicture picture = new DiagramPicture(piece.diagram(), weighing.n(), style);
        IntUnaryOperator edge = label ->
                parts.contains(Part.EDGES) && !piece.diagram().outer().summed().contains(label)
                        ? piece.open().indexOf(label)
                        : -1;
        return Portrait.of(
                picture, picture.draw(summand.filling(), edge, !parts.contains(Part.EDGES)), piece.diagram());
    }

    private List<Figure> weight(Summand summand, List<Summand.Site> sites, double size, double width) {
        List<Figure> lines = new ArrayList<>();
        if (hasFormulas()) {
            lines.add(new ProductPicture(size, width, Ink.TEXT, factor -> link(summand, sites, factor))
                    .of(weighing.formula(summand)));
        }
        boolean isRounded = parts.contains(Part.ROUNDED);
        if (isRounded || parts.contains(Part.NUMBER)) {
            weighing.number(summand)
                    .map(value -> isRounded
                            ? value.decimalEquationTex(4)
                            : summand.state().isPresent()
                                    ? value.decimalEquationTex(DIGITS)
                                    : value.equationTex(DIGITS - 1))
                    .ifPresent(tex -> lines.add(
                            Figure.text(lines.isEmpty() ? tex.replaceFirst("^=|^\\\\approx", "") : tex, size, Ink.TEXT)
                                    .noWiderThan(width)));
        }
        return lines;
    }

    private Optional<Figure.Spot> link(Summand summand, List<Summand.Site> sites, Expr factor) {
        Set<Expr> irreducible = weighing.irreducible(factor);
        long count = sites.stream()
                .filter(site -> !Collections.disjoint(own(summand, site), irreducible))
                .count();
        String name = Notation.PLAIN.print(factor);
        return Optional.of(new Figure.Spot(
                        new Rectangle2D.Double(),
                        new Target.Linked(cards, true, irreducible),
                        count == 0
                                ? name + " is at no vertex here. It is what this state lacks of the common denominator."
                                : name + " comes from the "
                                        + (count == 1 ? "vertex that is lit." : "vertices that are lit.")))
                .filter(any -> !irreducible.isEmpty() && !sites.isEmpty());
    }

    /** What a vertex gives to the formula. One that all states share gives nothing. */
    private Set<Expr> own(Summand summand, Summand.Site site) {
        return weighing.sharedPlaces().contains(site.place())
                ? Set.of()
                : weighing.factors(summand, site.weight()).powers().keySet();
    }

    /** With a disc behind each changed cell, and each vertex linked to its factors. */
    private Figure marked(Portrait portrait, Summand summand, List<Summand.Site> sites) {
        Sketch sketch = new Sketch();
        for (Summand.Site site : sites) {
            portrait.vertex().apply(site.place()).ifPresent(at -> {
                boolean changed = weighing.isChanged(site.weight());
                if (changed && !style.bare()) {
                    sketch.add(
                            new Mark.Disc(at.getX(), at.getY(), VERTEX - 2, Ink.CHANGE.tint(45), Ink.CHANGE, 1.5, 0));
                }
                if (hasFormulas()) {
                    sketch.spot(
                            Sketch.circle(at.getX(), at.getY(), VERTEX),
                            new Target.Linked(cards, false, own(summand, site)),
                            (changed ? "The changed cell “" : "“")
                                    + site.weight().cell().title() + "” weighs "
                                    + Notation.PLAIN.print(weighing.factors(summand, site.weight())
                                            .formula())
                                    + (weighing.sharedPlaces().contains(site.place())
                                            ? ", in every state of this group."
                                            : "."));
                }
            });
        }
        return sketch.add(portrait.figure()).figure();
    }
}
