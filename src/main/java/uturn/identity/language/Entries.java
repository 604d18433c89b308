package uturn.identity.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import uturn.model.boundary.SignedPermutation;
import uturn.model.boundary.Spectral;
import uturn.number.expression.Expr;
import uturn.number.expression.Span;
import uturn.number.text.NumberText;
import uturn.work.Refusal;

/** A node that gives a list: of whole numbers for σ or μ, or of formulas. */
sealed interface Entries<T> extends Typed<List<T>> {

    /**
     * What the kinds of list differ in.
     *
     * @param whole makes an entry of one of σ or μ
     * @param flip what the negative sign of a permutation does to an entry
     */
    record Kind<T>(
            BiFunction<Value, Scope, T> entry,
            BiFunction<Linear, Typed<?>, Function<Scope, T>> whole,
            UnaryOperator<T> negate,
            UnaryOperator<T> flip) {}

    Kind<Linear> SIGMA = wholeNumbers("An entry of σ");
    Kind<Linear> MU = wholeNumbers("An entry of μ");
    Kind<Linear> COLORS = wholeNumbers("A color");
    Kind<Expr> X = formulas(Entries::inverse);

    /** For a list that is only looked into. */
    Kind<Expr> ANY = formulas(entry -> {
        throw new Refusal(
                "It is unclear whether this negates an entry, as of μ, or inverts it, as of x. Write the list out.");
    });

    private static Kind<Linear> wholeNumbers(String role) {
        UnaryOperator<Linear> negate = entry -> entry.times(-1);
        return new Kind<>(
                (entry, scope) -> entry.linear(scope, role), (whole, place) -> scope -> whole, negate, negate);
    }

    private static Kind<Expr> formulas(UnaryOperator<Expr> flip) {
        return new Kind<>(
                (entry, scope) -> row(entry.scalar(scope), scope),
                (whole, place) -> scope -> scope.expansion().number(whole, place.span()),
                Expr::negate,
                flip);
    }

    /** One way to write each xᵢ and its inverse, so that equal lattices are seen to be. */
    static Expr row(Expr formula, Scope scope) {
        return Spectral.of(scope.algebra().requireModest(formula))
                .map(Spectral::expr)
                .orElse(formula);
    }

    /** The scope's own μ or x, a signed permutation or the name of a sum over μ. */
    record Given<T>(Span span, Function<Scope, List<T>> entries) implements Entries<T> {
        @Override
        public List<T> compute(Scope scope) {
            return entries.apply(scope);
        }
    }

    record Single<T>(Span span, Kind<T> kind, Value entry) implements Entries<T> {
        @Override
        public List<T> compute(Scope scope) {
            return List.of(kind.entry().apply(entry, scope));
        }
    }

    /** Whole numbers, in a list of any kind. */
    record Wholes<T>(Span span, Kind<T> kind, Entries<Linear> list) implements Entries<T> {
        @Override
        public List<T> compute(Scope scope) {
            return list.in(scope).stream()
                    .map(entry -> kind.whole().apply(entry, this).apply(scope))
                    .toList();
        }
    }

    /** The parts one after another, in each round of the loop if there is one. */
    record Joined<T>(Span span, Optional<Loop> loop, List<Entries<T>> parts) implements Entries<T> {
        private static final int LONGEST = 10_000;

        @Override
        public List<T> compute(Scope scope) {
            List<T> all = new ArrayList<>();
            for (Scope round : loop.map(each -> each.in(scope)).orElse(List.of(scope))) {
                for (Entries<T> part : parts) {
                    List<T> entries = part.in(round);
                    scope.algebra().charge(entries.size());
                    all.addAll(entries);
                    if (all.size() > LONGEST) {
                        throw new Refusal("This is too large to evaluate: a list may have " + NumberText.count(LONGEST)
                                + " entries.");
                    }
                }
            }
            return all;
        }
    }

    record Negated<T>(Span span, Kind<T> kind, Entries<T> list) implements Entries<T> {
        @Override
        public List<T> compute(Scope scope) {
            return list.in(scope).stream().map(kind.negate()).toList();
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
