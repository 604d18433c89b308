package uturn.identity.claim;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.engine.formula.Factorer;
import uturn.engine.formula.Factors;
import uturn.engine.formula.KeptValues;
import uturn.engine.formula.SpecialValues;
import uturn.engine.states.Remainder;
import uturn.identity.language.DiagramText;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.Colors;
import uturn.model.boundary.Spectral;
import uturn.model.diagram.Chain;
import uturn.model.diagram.Diagram;
import uturn.model.parameter.Parameters;
import uturn.number.expression.Expr;
import uturn.number.expression.Notation;
import uturn.work.Refusal;

/**
 * The relation that a chain of moves derives, as a claim. Its first diagram equals its last, so their {@link Remainder}s add up to the same.
 *
 * <pre>
 *     ╳ ╳ │ │ ⊃⊃   =  …  =   ╳ ╳ │ │ ⊃⊃
 *        a · f               b · f[s x]  +  c · f[σ s, s x]
 * </pre>
 */
public final class ReadOff {
    private record Summand(boolean isLeft, Expr coefficient, Optional<Diagram> diagram) {
        Optional<Boundary> lattice() {
            return diagram.flatMap(Diagram::lattice)
                    .filter(any -> diagram.get().rows().stream()
                            .allMatch(row -> row.x().replaced().isEmpty()));
        }

        List<Spectral> x() {
            return diagram.orElseThrow().caps().stream().map(Diagram.Cap::x).toList();
        }
    }

    private final Chain chain;
    private final Boundary own;
    private final Factorer factorer;
    private final List<String> lines = new ArrayList<>();
    private List<Summand> summands = new ArrayList<>();

    /** Whether all are lattices of the worksheet's size and μ, and one has its σ. Then the relation is written for any σ and μ like those. */
    private final boolean isGeneral;

    private ReadOff(Chain chain, Boundary own, Parameters parameters) {
        this.chain = chain;
        this.own = own;
        factorer = new Factorer(new KeptValues(parameters, Set.of()));
        for (boolean isLeft : List.of(true, false)) {
            List<Remainder> side = isLeft && chain.moves().isEmpty()
                    ? List.of(new Remainder(Optional.of(chain.start()), List.of(List.of())))
                    : Remainder.of(isLeft ? chain.start() : chain.last());
            side.forEach(
                    rest -> summands.add(new Summand(isLeft, rest.coefficient(parameters.weights()), rest.diagram())));
        }
        summands.removeIf(each -> tidy(each.coefficient()).equals(Expr.of(0)));
        isGeneral = summands.stream()
                        .allMatch(each -> each.lattice()
                                .filter(lattice -> lattice.columns() == own.columns()
                                        && lattice.mu().equals(own.mu()))
                                .isPresent())
                && summands.stream().anyMatch(each -> each.lattice().equals(Optional.of(own)));
    }

    /** {@code own} is the worksheet's boundary, and {@code ties} are those of the diagram's text. */
    public static Claim of(Chain chain, Map<String, Expr> ties, Boundary own, Parameters parameters) {
        if (chain.moves().isEmpty() && chain.start().pieces().stream().noneMatch(Diagram.Crossing.class::isInstance)) {
            throw new Refusal("There is no crossing to sum out. Attach one at the left end, and drag it through.");
        }
        return new Claim("Read off a diagram", new ReadOff(chain, own, parameters).text(ties));
    }

    private String text(Map<String, Expr> ties) {
        if (!ties.isEmpty()) {
            lines.add(new SpecialValues(ties).line());
        }
        List<Summand> others = summands.stream()
                .filter(each -> isGeneral && !each.lattice().equals(Optional.of(own)))
                .toList();
        if (others.size() == 1) {
            solveFor(others.get(0), ties.isEmpty());
        } else if (summands.stream().noneMatch(each -> each.coefficient().hasConstant(any -> true))) {
            Expr shared = Factors.shared(summands.stream()
                            .map(each -> factorer.of(each.coefficient()))
                            .toList())
                    .formula();
            summands.replaceAll(
                    each -> new Summand(each.isLeft(), each.coefficient().over(shared), each.diagram()));
        }
        // An edge that is summed over has as many colors as n says.
        if (!chain.start().outer().summed().isEmpty()) {
            lines.add("if n = " + own.n());
        }
        if (isGeneral) {
            hypothesis().ifPresent(lines::add);
        }
        lines.add(side(true) + " = " + side(false));
        return String.join("\n", lines);
    }

    /** As a recursion: the lattice with another σ stands alone on the left, at the plain x if renaming can bring that about. */
    private void solveFor(Summand wanted, boolean mayRename) {
        Map<String, Expr> names = new HashMap<>();
        List<Spectral> plain = Spectral.upTo(own.n());
        if (mayRename && !wanted.x().equals(plain) && wanted.x().containsAll(plain)) {
            IntStream.range(0, own.n())
                    .forEach(k -> names.put(
                            "x" + wanted.x().get(k).index(), plain.get(k).expr()));
            lines.add("# The x have traded names, so that the left side has them in order.");
        }
        summands = summands.stream()
                .map(each -> {
                    Expr ratio = each.coefficient().over(wanted.coefficient());
                    return new Summand(
                            each.equals(wanted),
                            (each.isLeft() == wanted.isLeft() && !each.equals(wanted) ? ratio.negate() : ratio)
                                    .substitute(names),
                            each.diagram().map(diagram -> diagram.map(formula -> formula.substitute(names))));
                })
                .sorted(Comparator.comparing(each -> !each.x().equals(plain)))
                .toList();
    }

    /** The weights of a crossing see only the signs and the order of the colors that meet there. */
    private Optional<String> hypothesis() {
        List<Integer> met = new ArrayList<>();
        for (Diagram end : List.of(chain.start(), chain.last())) {
            end.pieces().stream()
                    .takeWhile(Diagram.Crossing.class::isInstance)
                    .map(piece -> ((Diagram.Crossing) piece).row())
                    .forEach(row -> met.addAll(end.outer().left().subList(row, row + 2)));
        }
        List<Integer> places = IntStream.rangeClosed(1, own.n())
                .boxed()
                .filter(i -> met.contains(own.sigma().at(i))
                        || met.contains(-own.sigma().at(i)))
                .sorted(Comparator.comparing(own.sigma()::at, Colors::compare))
                .toList();
        return Optional.of(Stream.concat(
                                IntStream.range(1, places.size())
                                        .mapToObj(k -> "sigma_" + places.get(k - 1) + " before sigma_" + places.get(k)),
                                places.stream()
                                        .sorted()
                                        .map(i -> "sigma_" + i + (own.sigma().at(i) > 0 ? " > 0" : " < 0")))
                        .collect(Collectors.joining(" and ", "if ", "")))
                .filter(any -> !places.isEmpty());
    }

    private String side(boolean isLeft) {
        StringBuilder text = new StringBuilder();
        for (Summand each : summands) {
            if (each.isLeft() == isLeft) {
                Expr coefficient = tidy(each.coefficient());
                Expr size = coefficient.isNegative() ? coefficient.negate() : coefficient;
                String factor = size instanceof Expr.Symbol
                        ? Notation.TYPED.print(size)
                        : "(" + Notation.TYPED.print(size) + ")";
                text.append(coefficient.isNegative() ? (text.isEmpty() ? "-" : " - ") : text.isEmpty() ? "" : " + ")
                        .append(
                                each.diagram().isEmpty()
                                        ? factor
                                        : (size.equals(Expr.of(1)) ? "" : factor + " ") + name(each));
            }
        }
        return text.isEmpty() ? "0" : text.toString();
    }

    private String name(Summand summand) {
        if (summand.lattice().isEmpty()) {
            String name = "Z"
                    + (1
                            + lines.stream()
                                    .filter(line -> line.startsWith("let "))
                                    .count());
            lines.add("let " + name + " = " + DiagramText.of(summand.diagram().orElseThrow(), " "));
            return name;
        }
        Boundary lattice = summand.lattice().get();
        List<Spectral> plain = Spectral.upTo(own.n());
        List<String> changes = new ArrayList<>();
        if (!isGeneral) {
            changes.addAll(List.of(
                    DiagramText.list("sigma", lattice.sigma().entries().stream().map(String::valueOf)),
                    DiagramText.list("mu", lattice.mu().stream().map(String::valueOf)),
                    "L = " + lattice.columns()));
        } else if (!lattice.equals(own)) {
            changes.add(generator(i -> own.sigma().times(i).equals(lattice.sigma()))
                    .map(i -> "sigma s_" + i)
                    .orElseGet(() -> DiagramText.list(
                            "sigma",
                            own.sigma().inverse().times(lattice.sigma()).entries().stream()
                                    .map(i -> (i < 0 ? "-" : "") + "sigma_" + Math.abs(i)))));
        }
        if (!summand.x().equals(plain)) {
            changes.add(generator(i -> Spectral.reflect(plain, i).equals(summand.x()))
                    .map(i -> "s_" + i + " x")
                    .orElseGet(() ->
                            DiagramText.list("x", summand.x().stream().map(x -> Notation.TYPED.print(x.expr())))));
        }
        return changes.isEmpty() ? "f" : "f[" + String.join(", ", changes) + "]";
    }

    /** s_n means another thing at another n, so it is written out. */
    private Optional<Integer> generator(IntPredicate fits) {
        return IntStream.range(1, own.n()).filter(fits).boxed().findFirst();
    }

    private Expr tidy(Expr coefficient) {
        return coefficient.hasConstant(any -> true)
                ? coefficient
                : factorer.of(coefficient).formula();
    }
}
