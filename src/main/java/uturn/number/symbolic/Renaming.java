package uturn.number.symbolic;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import uturn.number.exact.Rational;
import uturn.work.Progress;

/** Permutes the variables of rational functions, and inverts some. An irreducible factor stays irreducible. */
final class Renaming implements UnaryOperator<RationalFunction> {
    /** The variable {@code from} becomes the variable {@code to}, or its inverse. */
    record Move(int from, int to, boolean inverted) {}

    private final RationalFunctionField field;
    private final MultivariatePolynomial<BigInteger> unit;
    private final List<Move> moves;
    private final Map<MultivariatePolynomial<BigInteger>, RationalFunction> factors = new HashMap<>();

    Renaming(RationalFunctionField field, MultivariatePolynomial<BigInteger> unit, List<Move> moves) {
        if (!moves.stream()
                .map(Move::from)
                .collect(Collectors.toSet())
                .equals(moves.stream().map(Move::to).collect(Collectors.toSet()))) {
            throw new IllegalArgumentException("No permutation: " + moves);
        }
        this.field = field;
        this.unit = unit;
        this.moves = moves.stream()
                .filter(move -> move.inverted || move.from != move.to)
                .toList();
    }

    @Override
    public RationalFunction apply(RationalFunction value) {
        Progress.checkCancelled();
        RationalFunction renamed = field.multiply(field.of(value.constant), renamed(value.rest));
        for (Map.Entry<MultivariatePolynomial<BigInteger>, Integer> factor : value.factors.entrySet()) {
            renamed = field.multiply(
                    renamed,
                    field.power(factors.computeIfAbsent(factor.getKey(), this::renamedFactor), factor.getValue()));
        }
        return renamed;
    }

    private RationalFunction renamedFactor(MultivariatePolynomial<BigInteger> factor) {
        RationalFunction renamed = renamed(Polynomial.of(factor));
        return renamed.rest.isOne()
                ? renamed
                : field.multiply(
                        new RationalFunction(renamed.constant, renamed.factors, Polynomial.of(unit)),
                        new RationalFunction(Rational.ONE, Map.of(renamed.rest.toRings(unit), 1), Polynomial.of(unit)));
    }

    /** If p has degree d in x, then p(1/x) is x⁻ᵈ times p with each exponent e turned into d − e. */
    private RationalFunction renamed(Polynomial p) {
        Map<MultivariatePolynomial<BigInteger>, Integer> powers = new LinkedHashMap<>();
        long[] exponents = p.exponents.clone();
        for (Move move : moves) {
            int degree = move.inverted ? p.greatestExponent(move.from) : 0;
            if (degree > 0) {
                powers.put(unit.createMonomial(move.to, 1), -degree);
            }
            int word = move.to / Polynomial.PER_WORD;
            int shift = Polynomial.shift(move.to);
            for (int k = 0; k < p.size(); k++) {
                int exponent = move.inverted ? degree - p.exponent(k, move.from) : p.exponent(k, move.from);
                exponents[k * p.words + word] ^= (long) (exponent ^ p.exponent(k, move.to)) << shift;
            }
        }
        Polynomial moved = p.withExponents(exponents);
        int sign = moved.coefficient(moved.size() - 1).signum();
        return new RationalFunction(Rational.of(sign), powers, moved.over(java.math.BigInteger.valueOf(sign)));
    }
}
