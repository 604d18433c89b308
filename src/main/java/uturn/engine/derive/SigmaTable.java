package uturn.engine.derive;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import uturn.engine.states.GraphPlan;
import uturn.engine.states.StateGraph;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;
import uturn.model.parameter.Calculator;
import uturn.number.ball.CertifiedValue;
import uturn.number.text.NumberText;
import uturn.work.Progress;
import uturn.work.Refusal;
import uturn.work.SideBySide;

/** f and the number of states for many σ at one μ. Each is a sum over states. */
public record SigmaTable(List<Entry> entries) {
    public record Entry(SignedPermutation sigma, CertifiedValue f, BigInteger states) {}

    public static final int LARGEST_N = 5;

    private static final int SAMPLES = 16;

    /** In edges crossed, of which two cores do some 5 × 10⁷ a second. */
    private static final double MOST_WORK = 2e10;

    /** For every σ, by length. */
    public static SigmaTable of(Boundary boundary, Calculator calculator) {
        if (boundary.n() > LARGEST_N) {
            throw new Refusal("The table of every σ is made up to n = " + LARGEST_N
                    + ", where it has 3,840 rows. Try a smaller n.");
        }
        List<SignedPermutation> all = SignedPermutation.all(boundary.n());
        double work = IntStream.range(0, SAMPLES)
                        .mapToDouble(k -> GraphPlan.of(boundary.withSigma(all.get(k * all.size() / SAMPLES)))
                                .work())
                        .sum()
                * all.size()
                / SAMPLES;
        if (work > MOST_WORK) {
            throw new Refusal("Summing this lattice for all " + NumberText.count(all.size())
                    + " σ would take more than five minutes. Try a smaller n or L.");
        }
        return of(boundary, all, calculator);
    }

    public static SigmaTable of(Boundary boundary, List<SignedPermutation> elements, Calculator calculator) {
        calculator.requireFinite();
        Entry[] entries = new Entry[elements.size()];
        SideBySide.forEach(entries.length, k -> {
            SignedPermutation sigma = elements.get(k);
            entries[k] = Progress.step("Summing the states of every σ", k, entries.length, () -> {
                StateGraph graph = new StateGraph(boundary.withSigma(sigma));
                return new Entry(sigma, calculator.value(graph::sum), graph.count());
            });
        });
        return new SigmaTable(List.of(entries));
    }
}
