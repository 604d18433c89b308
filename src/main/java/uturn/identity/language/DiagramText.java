package uturn.identity.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import uturn.model.boundary.ColorVector;
import uturn.model.diagram.Diagram;
import uturn.model.diagram.Outer;
import uturn.model.weight.Table;
import uturn.number.expression.Expr;
import uturn.number.expression.Notation;
import uturn.number.expression.Phrase;
import uturn.number.expression.Span;
import uturn.work.Refusal;

/** Writes a diagram in the language of claims, with every list written out. */
public final class DiagramText {
    private DiagramText() {}

    /** {@code between} stands after the comma that ends a key. */
    public static String of(Diagram diagram, String between) {
        if (!diagram.caps().isEmpty() && !diagram.hasPlainCaps()) {
            throw new Refusal(
                    "The caps that send out a path belong to the proof of Theorem 3.3, and a diagram of your own cannot have them.");
        } else if (diagram.rows().stream().anyMatch(row -> !row.x().replaced().isEmpty())) {
            throw new Refusal(
                    "A parameter is replaced in brackets here, which a diagram that is written out cannot keep. Give it on a line that starts with “with”.");
        }
        List<String> keys = new ArrayList<>(List.of(
                list(
                        "rows",
                        diagram.rows().stream()
                                .map(row -> Notation.TYPED.print(new Phrase.Drawn(
                                        Span.NOWHERE,
                                        row.kind() == Table.GAMMA ? Phrase.Word.GAMMA : Phrase.Word.DELTA,
                                        Map.of("", plain(row.x().expr()).phrase()))))),
                list(
                        "pieces",
                        Stream.concat(
                                diagram.pieces().stream().map(DiagramText::piece),
                                Stream.of("caps").filter(any -> !diagram.caps().isEmpty())))));
        String sides = Stream.of(Outer.Side.values())
                .filter(side -> diagram.outer().size(side) > 0)
                .map(side -> list(
                        side.word(),
                        diagram.outer().side(side).stream()
                                .map(label -> label.map(DiagramText::edge).orElse("*"))))
                .collect(Collectors.joining(", "));
        keys.add(sides);
        return keys.stream().collect(Collectors.joining("," + between, "diagram[", "]"));
    }

    public static String formula(Expr formula) {
        return Notation.TYPED.print(plain(formula));
    }

    /** The other lines of a text may have taken the names i and e for themselves. */
    private static Expr plain(Expr formula) {
        Map<String, Expr> safe = Map.of("i", new Expr.Symbol("I"), "e", new Expr.Call("exp", Expr.of(1)));
        return formula.rewrite(part -> part instanceof Expr.Constant constant
                ? new Expr.Constant(constant.written().substitute(safe), constant.value())
                : part);
    }

    public static String list(String key, Stream<String> entries) {
        return entries.collect(Collectors.joining(", ", key + " = (", ")"));
    }

    private static String piece(Diagram.Piece piece) {
        if (piece instanceof Diagram.Crossing crossing) {
            return "cross " + (crossing.row() + 1);
        }
        Diagram.Column column = (Diagram.Column) piece;
        String own = Stream.concat(
                        column.spin().map(s -> "s = " + formula(s)).stream(),
                        column.rapidity().map(y -> "y = " + formula(y)).stream())
                .collect(Collectors.joining(", "));
        return own.isEmpty() ? "column" : "column[" + own + "]";
    }

    private static String edge(ColorVector paths) {
        return paths.size() <= 1
                ? Integer.toString(paths.color())
                : paths.colors().stream().map(String::valueOf).collect(Collectors.joining(", ", "{", "}"));
    }
}
