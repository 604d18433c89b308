package uturn.bench;

import java.util.List;
import java.util.Locale;
import uturn.engine.solver.Method;
import uturn.engine.solver.Solver;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;
import uturn.model.parameter.Calculator;
import uturn.model.parameter.Parameters;
import uturn.number.ball.CertifiedValue;
import uturn.work.Refusal;

/** Prints how time and memory grow with n and with L. Each line is one run, after a warm-up on smaller cases. */
final class Growth {
    private static final List<Integer> MU = List.of(2, -4, 5, 7, -3, 6, -8, 1, 4, -6, 3, -7);

    private Growth() {}

    public static void main(String[] args) {
        for (int n = 4;
                n <= MU.size()
                        && measure(
                                        new Boundary(8, SignedPermutation.identity(n), MU.subList(0, n)),
                                        Method.LATTICE,
                                        false)
                                < 60;
                n++) {
            System.gc();
        }
        for (int scale : List.of(1, 10)) {
            measure(stretched(List.of(2, -9, 7), scale), Method.LATTICE, false);
        }
        for (boolean decimal : List.of(false, true)) {
            for (int scale : List.of(1, 10, 100, 1000)) {
                measure(stretched(List.of(2, -9, 7, 4, -3), scale), Method.RECURSION, decimal);
            }
        }
        measure(stretched(List.of(2, -9, 7, 4, -3, 1, 10), 1000), Method.RECURSION, true);
    }

    private static Boundary stretched(List<Integer> mu, int scale) {
        return new Boundary(
                10 * scale,
                SignedPermutation.identity(mu.size()),
                mu.stream().map(entry -> scale * entry).toList());
    }

    private static double measure(Boundary boundary, Method method, boolean decimal) {
        System.out.printf(Locale.ROOT, "%-9s n = %2d, L = %5d: ", method, boundary.n(), boundary.columns());
        long before = heap();
        long start = System.nanoTime();
        Solver solver = new Solver(boundary);
        try {
            CertifiedValue f = solver.partition(new Calculator(Parameters.standard(boundary.n()), 30, decimal), method)
                    .f();
            double seconds = (System.nanoTime() - start) / 1e9;
            System.out.printf(Locale.ROOT, "%6.2f s, %s", seconds, f.exact() ? "exact" : "30 digits");
            if (method == Method.LATTICE) {
                System.out.printf(
                        Locale.ROOT,
                        ", %.1f MB kept, %,d cuts, %.2e states",
                        (heap() - before) / 1e6,
                        solver.graph().cuts(),
                        solver.graph().count().doubleValue());
            }
            System.out.println();
            return seconds;
        } catch (Refusal refusal) {
            System.out.printf(Locale.ROOT, "refused after %.1f s%n", (System.nanoTime() - start) / 1e9);
            return Double.MAX_VALUE;
        }
    }

    private static long heap() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
