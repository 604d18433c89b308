package uturn.identity.language;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import uturn.model.boundary.SignedPermutation;
import uturn.model.boundary.Spectral;
import uturn.number.expression.Expr;
import uturn.number.expression.Phrase;
import uturn.number.expression.Span;
import uturn.work.Refusal;

/** A node that gives a list: a μ of whole numbers, or an x of formulas. */
sealed interface Entries<T> extends Typed<List<T>> {
    /** What the two kinds of list differ in. {@code flip} is what a negative sign does to an entry. */
    record Kind<T>(
            Phrase.Slot slot, Function<Scope, List<T>> own, BiFunction<Value, Scope, T> entry, UnaryOperator<T> flip) {}

    Kind<Integer> MU = new Kind<>(
            Phrase.Slot.MU, Scope::mu, (entry, scope) -> entry.whole(scope, "An entry of μ"), entry -> -entry);

    Kind<Expr> X = new Kind<>(
            Phrase.Slot.X,
            Scope::x,
            (entry, scope) -> {
                Expr value = scope.algebra().requireModest(entry.scalar(scope));
                return Spectral.of(value).map(Spectral::expr).orElse(value);
            },
            Entries::inverse);

    record Own<T>(Span span, Kind<T> kind) implements Entries<T> {
        @Override
        public List<T> compute(Scope scope) {
            return kind.own().apply(scope);
        }
    }

    record Written<T>(Span span, Kind<T> kind, List<Value> entries) implements Entries<T> {
        @Override
        public List<T> compute(Scope scope) {
            return entries.stream()
                    .map(entry -> kind.entry().apply(entry, scope))
                    .toList();
        }
    }

    record Moved<T>(Span span, Kind<T> kind, Element w, Entries<T> list) implements Entries<T> {
        @Override
        public List<T> compute(Scope scope) {
            return moved(w.in(scope), list.in(scope), kind.flip());
        }
    }

    /** (w x)ⱼ is the entry that w sends to position j, flipped if it gets a sign on the way. */
    static <T> List<T> moved(SignedPermutation w, List<T> entries, UnaryOperator<T> flip) {
        requireSameLength(w.n(), entries.size());
        return w.inverse().entries().stream()
                .map(from -> from > 0 ? entries.get(from - 1) : flip.apply(entries.get(-from - 1)))
                .toList();
    }

    static Expr inverse(Expr entry) {
        return entry instanceof Expr.Literal literal
                ? new Expr.Literal(literal.value().inverse())
                : entry.power(-1);
    }

    static void requireSameLength(int a, int b) {
        if (a != b) {
            throw new Refusal("The lists have different lengths: " + a + " and " + b + ".");
        }
    }
}
