package uturn.ui.model.explore;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import uturn.engine.derive.PolynomialLimit;
import uturn.engine.formula.PaperForm;
import uturn.figure.chart.PolynomialPicture;
import uturn.number.expression.Notation;
import uturn.ui.model.Context;
import uturn.work.Refusal;

/** The limit s → 0: P, or its monic form where that has a name. {@code atZero} takes that at q = 0. */
record LimitDisplay(Context context, Set<String> kept, boolean atZero) implements FormulaDisplay {
    private record Named(String name, PolynomialLimit.ByMonomials polynomial, String remark) {}

    @Override
    public CanvasModel.Picture compute() {
        Named limit = limit();
        return CanvasModel.Picture.of(
                PolynomialPicture.of(
                        limit.name(), limit.polynomial(), context.boundary().n()),
                limit.remark());
    }

    @Override
    public String text(Notation notation) {
        return PaperForm.print(limit().polynomial().formula(), notation);
    }

    private Named limit() {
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
            return new Named(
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
        return new Named(
                "P",
                limit.p(),
                "P is the coefficient of the lowest power of s in f / ∏ φ(1/(√q xᵢ)) xᵢᴸ. " + hint + remark);
    }
}
