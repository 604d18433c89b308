package uturn.model.boundary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import uturn.number.expression.Expr;

/** A spectral parameter: xᵢ, or its inverse. In a diagram it may be a formula of its {@code own}, and then the index only tells it from others. */
public record Spectral(int index, boolean inverted, Optional<Own> own) {
    /** {@code replaced} are formulas for other parameters at its vertices, such as a column's spin for s. They have r for q. */
    public record Own(Expr z, Map<String, Expr> replaced) {}

    public Spectral(int index, boolean inverted) {
        this(index, inverted, Optional.empty());
    }

    public static Spectral of(Expr z, Map<String, Expr> replaced) {
        Own own = new Own(z, replaced);
        return of(z).filter(any -> replaced.isEmpty())
                .orElseGet(() -> new Spectral(own.hashCode() | Integer.MIN_VALUE, false, Optional.of(own)));
    }

    public static Spectral of(int index) {
        return new Spectral(index, false);
    }

    /** (x₁, …, xₙ). */
    public static List<Spectral> upTo(int n) {
        return IntStream.rangeClosed(1, n).mapToObj(Spectral::of).toList();
    }

    /** The point sᵢx. */
    public static List<Spectral> reflect(List<Spectral> x, int i) {
        List<Spectral> moved = new ArrayList<>(x);
        if (i == x.size()) {
            moved.set(i - 1, x.get(i - 1).inverse());
        } else {
            Collections.swap(moved, i - 1, i);
        }
        return List.copyOf(moved);
    }

    /** The formula as a spectral parameter, if it is an xᵢ or its inverse. */
    public static Optional<Spectral> of(Expr e) {
        return e.symbols().stream()
                .filter(name -> name.matches("x\\d+"))
                .map(name -> of(Integer.parseInt(name.substring(1))))
                .flatMap(x -> Stream.of(x, x.inverse()))
                .filter(x -> x.expr().equals(e)
                        || Expr.of(1).over(x.inverse().expr()).equals(e))
                .findFirst();
    }

    public static List<Expr> formulas(List<Spectral> x) {
        return x.stream().map(Spectral::expr).toList();
    }

    public Spectral inverse() {
        return new Spectral(index, !inverted);
    }

    /** A number that tells an xᵢ or its inverse from all others. */
    public int code() {
        return 2 * index + (inverted ? 1 : 0);
    }

    public Expr expr() {
        return own.isPresent() ? own.get().z() : new Expr.Symbol("x" + index).power(inverted ? -1 : 1);
    }

    public Map<String, Expr> replaced() {
        return own.isPresent() ? own.get().replaced() : Map.of();
    }

    /** With a change to each of its formulas. */
    public Spectral map(UnaryOperator<Expr> change) {
        Map<String, Expr> changed = new HashMap<>(replaced());
        changed.replaceAll((name, formula) -> change.apply(formula));
        return of(change.apply(expr()), changed);
    }

    // A record's own versions would go through the whole formula at every vertex.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Spectral x && index == x.index && inverted == x.inverted && own.equals(x.own);
    }

    @Override
    public int hashCode() {
        return code();
    }

    /** What x and y stand for in the formula of a weight at this x, and any parameter that is replaced there. */
    public Map<String, Expr> names(Spectral y) {
        Map<String, Expr> names = withQ(replaced());
        names.put("x", expr());
        names.put("y", y.expr());
        return names;
    }

    /** A copy in which a formula for r gives q too. */
    public static Map<String, Expr> withQ(Map<String, Expr> replaced) {
        Map<String, Expr> all = new HashMap<>(replaced);
        Optional.ofNullable(replaced.get("r")).ifPresent(root -> all.put("q", root.power(2)));
        return all;
    }
}
