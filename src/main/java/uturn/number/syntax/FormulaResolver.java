package uturn.number.syntax;

import java.util.List;
import uturn.number.expression.Expr;
import uturn.number.expression.Phrase;

/** Makes a formula of a number or a cell. What its names and indices mean is the caller's to say. */
public abstract class FormulaResolver implements Phrase.Visitor<Expr> {
    protected final Source source;

    protected FormulaResolver(Source source) {
        this.source = source;
    }

    @Override
    public final Expr other(Phrase node) {
        throw source.error(node.span(), Tokens.notUnderstood(source, node.span()));
    }

    @Override
    public Expr name(Phrase.Name node) {
        return new Expr.Symbol(node.name());
    }

    /** x_2 is the symbol x2. */
    @Override
    public Expr indexed(Phrase.Indexed node) {
        return Lines.isX(node)
                        && node.index() instanceof Phrase.Numeral index
                        && index.value().isInteger()
                        && index.value().bits() < 30
                ? new Expr.Symbol("x" + index.value())
                : other(node);
    }

    @Override
    public final Expr numeral(Phrase.Numeral node) {
        return new Expr.Literal(node.value());
    }

    @Override
    public final Expr sum(Phrase.Sum node) {
        return new Expr.Sum(each(node.terms()));
    }

    @Override
    public final Expr negation(Phrase.Negation node) {
        return node.operand().accept(this).negate();
    }

    @Override
    public final Expr product(Phrase.Product node) {
        return new Expr.Product(each(node.factors()));
    }

    @Override
    public final Expr quotient(Phrase.Quotient node) {
        return new Expr.Quotient(node.above().accept(this), node.below().accept(this));
    }

    @Override
    public final Expr power(Phrase.Power node) {
        return new Expr.Power(node.base().accept(this), node.exponent().accept(this));
    }

    @Override
    public Expr call(Phrase.Call node) {
        return new Expr.Call(node.function(), node.argument().accept(this));
    }

    private List<Expr> each(List<Phrase> nodes) {
        return nodes.stream().map(node -> node.accept(this)).toList();
    }
}
