package uturn.identity.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import uturn.Fixtures;
import uturn.engine.solver.Recursion;
import uturn.engine.states.Enumerator;
import uturn.identity.claim.Claim;
import uturn.identity.law.Case;
import uturn.identity.law.Statement;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;
import uturn.model.parameter.Calculator;
import uturn.model.parameter.ParameterValues;
import uturn.model.parameter.Parameters;
import uturn.model.state.Pins;
import uturn.model.weight.WeightTables;
import uturn.number.ball.ScalarField;
import uturn.number.exact.Pole;
import uturn.number.exact.Rational;
import uturn.number.exact.Scalar;
import uturn.number.syntax.TextError;

/**
 * Small changes to true claims, judged by an evaluation that shares nothing with the language or the checker: a tree of
 * its own, plain fractions, and f by enumeration or, on a long lattice, by the recursion.
 */
class MutationTest {
    /** {@code head} is an operator, a name, a number or a lattice. */
    private record Tree(String head, List<Tree> parts) {
        /** In prefix form, as in "* q f". */
        static Tree read(Iterator<String> words) {
            String head = words.next();
            return new Tree(head, head.matches("[-+*/^]") ? List.of(read(words), read(words)) : List.of());
        }

        static Tree of(String text) {
            return read(Pattern.compile(" +").splitAsStream(text).iterator());
        }

        Stream<Tree> all() {
            return Stream.concat(
                    Stream.of(this),
                    (head.equals("^") ? parts.subList(0, 1) : parts).stream().flatMap(Tree::all));
        }

        @SuppressWarnings("ReferenceEquality") // One place is changed, not every equal one.
        Tree with(Tree place, Tree other) {
            return this == place
                    ? other
                    : new Tree(
                            head,
                            parts.stream().map(part -> part.with(place, other)).toList());
        }

        Rational value(Function<String, Rational> leaf) {
            if (parts.isEmpty()) {
                return head.matches("-?\\d+") ? Rational.of(Long.parseLong(head)) : leaf.apply(head);
            }
            Rational a = parts.get(0).value(leaf);
            Rational b = parts.get(1).value(leaf);
            return switch (head) {
                case "+" -> a.add(b);
                case "-" -> a.subtract(b);
                case "*" -> a.multiply(b);
                case "/" -> a.multiply(b.inverse());
                default -> a.power(b.numerator().intValueExact());
            };
        }

        @Override
        public String toString() {
            return "("
                    + (parts.isEmpty()
                            ? LATTICES.getOrDefault(head, head)
                            : parts.get(0) + " " + head + " " + parts.get(1))
                    + ")";
        }
    }

    private static final Map<String, String> LATTICES = Map.of(
            "f0",
            "f",
            "fs",
            "f[sigma s_1]",
            "fx",
            "f[s_1 x]",
            "fn",
            "f[sigma s_2]",
            "fy",
            "f[s_2 x]",
            "fL",
            "f[L = L + 1]");
    private static final String RHO = "/ - 1 * s x2 - s x2";
    private static final String C = "/ * - r * nu * t x2 + r / x2 nu * t - 1 ^ x2 2";

    /** Theorems 3.2 and 3.3, one more column, and Theorem 3.3 divided by a lattice. All are for σ = [1, 2]. */
    private static final List<String> TRUE = List.of(
            "- * q fs / + * * - q 1 x2 f0 * - x2 * q x1 fx - x2 x1",
            "- * * q ^ s * -2 L * ^ RHO L fn + * ^ RHO L f0 * C - * * / - 1 * q ^ x2 2 - ^ x2 2 q ^ RHO - 0 L fy * ^ RHO L f0",
            "- fL * * / - s x1 * s - 1 * s x1 / - s x2 * s - 1 * s x2 f0",
            "- * q ^ s * -2 L / + * - 1 C f0 * * C / - 1 * q ^ x2 2 - ^ x2 2 q * ^ RHO * -2 L fy fn");

    /** Some change nothing, and some change nothing at the standard parameters alone. # is the part that is changed. */
    private static final List<String> CHANGES = List.of(
            "* 2 #",
            "- 0 #",
            "* # q",
            "+ # ^ q -400",
            "* # + 1 ^ s 300",
            "* # / s - 1 s",
            "* # * nu x1",
            "/ * # ^ r 2 q",
            "- + # ^ q 900 ^ q 900",
            "+ # - ^ s 2 x1",
            "* 0 #",
            "x1",
            "s",
            "f0",
            "fx",
            "/ # - q ^ r 2",
            "* # / f0 f0");

    private static final Map<String, Rational> STANDARD = point("11/10", "1/2", "4", "3/2", "1/4", "1/5");
    private static final Map<String, Rational> GENERIC = point("13/7", "5/11", "17/3", "19/23", "3/29", "31/5");

    private final Map<List<?>, Rational> lattices = new HashMap<>();

    @ParameterizedTest
    @CsvSource({"exact, 2, 250", "decimal, 2, 120", "symbolic, 1, 40", "decimal, 400, 24"})
    void aChangedClaimIsNeverCalledEqualUnlessItIs(String arithmetic, int columns, int rounds) {
        Random random = new Random(columns + arithmetic.length());
        Calculator calculator = new Calculator(Parameters.standard(2), 8, arithmetic.equals("decimal"));
        Boundary boundary = Fixtures.boundary(columns, "1,2", columns + "," + (columns > 2 ? columns : -1));
        Checker checker = new Checker(calculator, arithmetic.equals("symbolic"));
        Set<String> seen = new HashSet<>();
        for (int round = 0; round < rounds; round++) {
            Tree claim =
                    Tree.of(TRUE.get(round % TRUE.size()).replace("RHO", RHO).replace("C", C));
            List<Tree> places = claim.parts().stream().flatMap(Tree::all).toList();
            Tree place = places.get(random.nextInt(places.size()));
            String change = CHANGES.get(random.nextInt(CHANGES.size()));
            // A high power inside a high power is too long for fractions, or for a formula.
            if (round >= TRUE.size()
                    && !(change.matches(".*\\d{3}.*")
                            && (columns > 2 || arithmetic.equals("symbolic"))
                            && place.all().noneMatch(part -> part.head().startsWith("f")))) {
                Tree pattern = Tree.of(change);
                for (Tree hole :
                        pattern.all().filter(part -> part.head().equals("#")).toList()) {
                    pattern = pattern.with(hole, place);
                }
                claim = claim.with(place, pattern);
            }
            seen.add(judge(claim, boundary, checker, arithmetic.equals("symbolic"), round % 2 == 0));
        }
        assertThat(seen).contains("fails", arithmetic.equals("symbolic") ? "proved" : "holds");
        assertThat(seen.contains("only here")).isEqualTo(!arithmetic.equals("symbolic"));
    }

    private String judge(Tree claim, Boundary boundary, Checker checker, boolean symbolic, boolean shown) {
        String text = claim.parts().get(0) + " = " + claim.parts().get(1);
        Optional<Boolean> generic = isZero(claim, boundary, GENERIC);
        Optional<Boolean> here = symbolic ? generic : isZero(claim, boundary, STANDARD);
        Statement statement = new Claim("", text).statement();
        Case at = new Case(boundary, Case.Index.NONE, List.of());
        Outcome outcome;
        try {
            outcome =
                    (shown && !symbolic ? checker.show(statement, at).tally() : checker.check(statement, at)).outcome();
        } catch (TextError error) {
            assertThat(error).as(text).hasMessageContaining(generic.isEmpty() ? "divides by zero" : "too large");
            return "refused";
        }
        assertThat(outcome.verdict() == Verdict.UNDEFINED).as(text).isEqualTo(here.isEmpty());
        assertThat(outcome.verdict().holds()).as(text).isEqualTo(here.orElse(false));
        assertThat(outcome.isCoincidence()).as(text).isEqualTo(here.orElse(false) && !generic.orElseThrow());
        return outcome.mark();
    }

    /** Empty at a pole. */
    private Optional<Boolean> isZero(Tree claim, Boundary boundary, Map<String, Rational> point) {
        try {
            return Optional.of(claim.value(name -> name.equals("L")
                                    ? Rational.of(boundary.columns())
                                    : LATTICES.containsKey(name)
                                            ? lattices.computeIfAbsent(
                                                    List.of(name, point), any -> f(name, boundary, point))
                                            : point.get(name))
                            .signum()
                    == 0);
        } catch (Pole pole) {
            return Optional.empty();
        }
    }

    private static Rational f(String name, Boundary own, Map<String, Rational> point) {
        Map<String, Rational> at = new HashMap<>(point);
        Boundary boundary = own;
        switch (name) {
            case "fs" -> boundary = own.withSigma(SignedPermutation.of(2, 1));
            case "fn" -> boundary = own.withSigma(SignedPermutation.of(1, -2));
            case "fL" -> boundary = own.resize(2, own.columns() + 1);
            case "fx" -> at.putAll(Map.of("x1", point.get("x2"), "x2", point.get("x1")));
            case "fy" -> at.put("x2", point.get("x2").inverse());
            default -> {}
        }
        ParameterValues<Scalar> values = new ParameterValues<>(ScalarField.EXACT, at::get, WeightTables.PAPER);
        return (Rational)
                (own.columns() > 2 ? new Recursion(boundary).sum(values) : Enumerator.sum(boundary, Pins.NONE, values));
    }

    private static Map<String, Rational> point(String... texts) {
        Map<String, Rational> point = new HashMap<>();
        List.of("r", "s", "nu", "t", "x1", "x2")
                .forEach(name -> point.put(name, (Rational) Fixtures.exact(texts[point.size()])));
        point.put("q", point.get("r").power(2));
        return point;
    }
}
