package uturn.model.boundary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.number.expression.Expr;

/** A spectral parameter: xᵢ, or its inverse. */
public record Spectral(int index, boolean inverted) {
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

    /** A number that tells it from all others. */
    public int code() {
        return 2 * index + (inverted ? 1 : 0);
    }

    public Expr expr() {
        return new Expr.Symbol("x" + index).power(inverted ? -1 : 1);
    }
}
