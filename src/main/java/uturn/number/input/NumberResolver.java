package uturn.number.input;

import java.util.Set;
import java.util.function.Consumer;
import uturn.number.expression.Expr;
import uturn.number.expression.Phrase;
import uturn.number.syntax.Dialect;
import uturn.number.syntax.FormulaResolver;
import uturn.number.syntax.Parser;
import uturn.number.syntax.Source;
import uturn.work.Refusal;

/** The names that a number may have: the constants, and the other parameters. */
final class NumberResolver extends FormulaResolver {
    private static final Set<String> PARAMETERS = Set.of("q", "r", "s", "nu", "t", "n", "L");

    private NumberResolver(Source source) {
        super(source);
    }

    static Expr read(String typed, Consumer<String> notes) {
        Source source = new Source(Spelling.plain(typed), Dialect.NUMBER);
        if (source.text().isBlank()) {
            throw new Refusal("Type a number, such as 3/7.");
        }
        return Parser.typed(source, notes).accept(new NumberResolver(source));
    }

    @Override
    public Expr name(Phrase.Name node) {
        return PARAMETERS.contains(node.name()) || NumberEvaluator.CONSTANTS.contains(node.name())
                ? super.name(node)
                : other(node);
    }

    @Override
    public Expr call(Phrase.Call node) {
        return node.function().equals("phi") ? other(node) : super.call(node);
    }
}
