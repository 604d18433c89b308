package uturn.identity.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import uturn.engine.formula.KeptValues;
import uturn.engine.formula.SymbolicParameters;
import uturn.engine.states.StateGraph;
import uturn.identity.law.Quantity;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;
import uturn.model.boundary.Spectral;
import uturn.model.parameter.ParameterValues;
import uturn.model.parameter.Parameters;
import uturn.number.exact.Field;
import uturn.number.expression.Expr;
import uturn.number.symbolic.RationalFunction;
import uturn.worksheet.input.ParsedInputs;
import uturn.worksheet.input.PartialInputs;

/** The formulas for all μ are shortened and renamed. Each must be the plain sum over the states of its μ. */
class StateSumsTest {
    private static Parameters parameters(String mu) {
        return ParsedInputs.of(new PartialInputs(note -> {}).put("mu", mu).complete())
                .require()
                .parameters();
    }

    private static void assertSums(
            KeptValues values, SignedPermutation sigma, int columns, List<List<Spectral>> points) {
        SymbolicParameters symbols = new SymbolicParameters(values);
        ParameterValues<RationalFunction> point = symbols.point();
        Field<RationalFunction> field = point.field();
        StateSums sums = new StateSums();
        for (List<Spectral> x : points) {
            Boundary.everyMu(sigma.n(), columns).forEach(mu -> {
                symbols.renew();
                Boundary boundary = new Boundary(columns, sigma, mu);
                StateSums.Batch<RationalFunction> all = sums.all(new Quantity.Lattice(boundary, x, false), point);
                RationalFunction own = field.divide(all.numerators().getOrDefault(mu, field.zero()), all.denominator());
                assertThat(field.isZero(field.subtract(own, new StateGraph(boundary).sum(point, x))))
                        .as("%s at %s", boundary, x)
                        .isTrue();
            });
        }
    }

    private static List<List<Spectral>> orbit(int n) {
        return SignedPermutation.all(n).stream()
                .map(w -> w.entries().stream()
                        .map(k -> new Spectral(Math.abs(k), k < 0))
                        .toList())
                .toList();
    }

    @Test
    void atEveryPointOfTheOrbit() {
        assertSums(
                new KeptValues(parameters("1,1"), Set.of()),
                SignedPermutation.all(2).get(3),
                2,
                orbit(2));
        assertSums(
                new KeptValues(parameters("1,1,1"), Set.of("nu")),
                SignedPermutation.all(3).get(9),
                1,
                orbit(3));
    }

    @Test
    void whereAnotherPointIsNoRenaming() {
        Parameters parameters = parameters("1,1");
        SignedPermutation sigma = SignedPermutation.identity(2);
        assertSums(new KeptValues(parameters, Set.of("x1")), sigma, 1, orbit(2));
        assertSums(new KeptValues(parameters, Set.of(), Map.of("t", new Expr.Symbol("x1"))), sigma, 1, orbit(2));
        assertSums(new KeptValues(parameters, Set.of()), sigma, 1, List.of(List.of(Spectral.of(2), Spectral.of(2))));
    }
}
