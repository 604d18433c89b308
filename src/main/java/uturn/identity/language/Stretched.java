package uturn.identity.language;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import uturn.identity.law.Quantity;
import uturn.model.boundary.SignedPermutation;
import uturn.model.parameter.ParameterValues;
import uturn.number.expression.Expr;
import uturn.number.text.NumberText;
import uturn.work.Refusal;

/**
 * f for all lengths of some {@link Gaps}.
 *
 * @param markers the colors on top of each column that has any, from the caps to the left
 * @param stretches how many empty columns stand before each of those, and after the last. Each free gap is in one at most.
 * @param replaced formulas for its other parameters
 */
public record Stretched(
        SignedPermutation sigma,
        List<List<Integer>> markers,
        List<Linear> stretches,
        List<Expr> x,
        Map<String, Expr> replaced)
        implements Quantity.Derived {

    static Stretched of(
            SignedPermutation sigma, List<Linear> mu, Linear columns, List<Expr> x, Map<String, Expr> replaced) {
        Entries.requireSameLength(sigma.n(), mu.size());
        SortedMap<Linear, List<Integer>> tops = new TreeMap<>((a, b) -> Gaps.sign(a.minus(b)));
        for (int k = 1; k <= mu.size(); k++) {
            int sign = Gaps.sign(mu.get(k - 1));
            Linear column = mu.get(k - 1).times(sign);
            if (sign == 0 || Gaps.isNegative(columns.minus(column))) {
                throw new Refusal("For some L and μ, μ" + NumberText.subscript(k)
                        + " is no column of this lattice. Leave those out with a line that starts with if.");
            }
            tops.computeIfAbsent(column, any -> new ArrayList<>()).add(sign * k);
        }
        if (columns.slopes().values().stream().anyMatch(slope -> slope != 1)) {
            throw Family.inTheWay("Its L and μ may be shifted by constants, but not multiplied.");
        }
        List<Linear> stretches = new ArrayList<>();
        Linear next = Linear.of(1);
        for (Linear column : tops.keySet()) {
            stretches.add(column.minus(next));
            next = column.plus(Linear.of(1));
        }
        stretches.add(columns.plus(Linear.of(1)).minus(next));
        return new Stretched(sigma, List.copyOf(tops.values()), stretches, x, replaced);
    }

    public Linear columns() {
        return stretches.stream().reduce(Linear.of(markers.size()), Linear::plus);
    }

    @Override
    public <T> T at(ParameterValues<T> point) {
        throw new IllegalStateException("It has a value only once its gaps are given");
    }
}
