package uturn.ui.model.explore;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import uturn.engine.derive.PolynomialLimit;
import uturn.ui.model.Context;
import uturn.work.Refusal;

/** Works out what the Formula view shows of the limit s → 0: P, or its monic form where that has a name. */
record LimitDisplay(String name, PolynomialLimit.ByMonomials polynomial, String remark) {
    static LimitDisplay of(Context context, Set<String> kept, boolean atZero) {
        Set<String> numbers = new HashSet<>(kept);
        // The xᵢ are its variables.
        numbers.removeIf(name -> name.startsWith("x") || (atZero && name.equals("q")));
        PolynomialLimit limit =
                new PolynomialLimit(context.boundary(), context.setup().parameters(), numbers);
        String remark = limit.remark().map(text -> " " + text).orElse("");
        Optional<PolynomialLimit.Identified> known = limit.identified();
        if (known.isPresent()) {
            String alpha = known.get().alpha().stream()
                    .map(entry -> "{" + entry + "}")
                    .collect(Collectors.joining(",", "E_{(", ")}"));
            return new LimitDisplay(
                    alpha + (atZero ? "|_{q=0}" : ""),
                    limit.monic(atZero),
                    "This is the " + known.get().name(atZero) + (atZero ? "." : ", the monic form of P.") + remark);
        }
        String hint = limit.alpha().isPresent()
                ? "Choose type B or C to get a nonsymmetric Hall–Littlewood polynomial."
                : "It has a name if μ is positive and decreasing with L = μ₁, no positive color ends in column 1, and colors with equal μ enter in order.";
        if (atZero) {
            throw new Refusal("q = 0 is taken of the monic form, which this P does not have. " + hint);
        }
        return new LimitDisplay(
                "P",
                limit.p(),
                "P is the coefficient of the lowest power of s in f / ∏ φ(1/(√q xᵢ)) xᵢᴸ. " + hint + remark);
    }
}
