package uturn.engine.states;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import uturn.engine.graph.Routes;
import uturn.model.boundary.Boundary;
import uturn.model.parameter.Calculator;
import uturn.number.ball.CertifiedValue;
import uturn.number.ball.DoubleBall;
import uturn.number.exact.Pole;
import uturn.work.Budget;
import uturn.work.Refusal;

/**
 * For each edge and color, the share of f that comes from the states with that color on that edge. Where the weights
 * are probabilities, so are these. Otherwise the real part is kept.
 */
public final class Occupation {
    private static final double TOLERANCE = 1e-8;

    private final Boundary boundary;
    /** By row from 0, then gap or column, then color + n. */
    private final double[][][] horizontal;

    private final double[][][] vertical;

    public Occupation(StateGraph graph, Calculator calculator) {
        boundary = graph.boundary();
        int n = boundary.n();
        int columns = boundary.columns();
        Budget.reserve(140.0 * n * (columns + 1) * (2 * n + 4), Routes.NAME);
        horizontal = new double[2 * n][columns + 1][2 * n + 1];
        vertical = new double[2 * n + 1][columns + 1][2 * n + 1];
        Iterator<DoubleBall> shares = shares(graph, calculator).iterator();
        for (int row = 1; row <= 2 * n; row++) {
            horizontal[row - 1][columns][(row % 2 == 0 ? boundary.sigma().at(row / 2) : 0) + n] = 1;
            for (int gap = 0; gap < columns; gap++) {
                double[] edge = horizontal[row - 1][gap];
                Arrays.setAll(edge, c -> shares.next().real());
                edge[n] = 1 - Arrays.stream(edge).sum();
            }
        }
        // K = I + e_j − e_ℓ holds on average too.
        for (int row = 2 * n; row >= 1; row--) {
            for (int column = 1; column <= columns; column++) {
                for (int c = 0; c <= 2 * n; c++) {
                    double rightward = horizontal[row - 1][column][c] - horizontal[row - 1][column - 1][c];
                    vertical[row - 1][column][c] = vertical[row][column][c] + (row % 2 == 0 ? rightward : -rightward);
                }
            }
        }
    }

    public Boundary boundary() {
        return boundary;
    }

    public double onGap(int row, int gap, int color) {
        return horizontal[row - 1][gap][color + boundary.n()];
    }

    /** On the vertical edge above a vertex. */
    public double above(int row, int column, int color) {
        return vertical[row - 1][column][color + boundary.n()];
    }

    private static List<DoubleBall> shares(StateGraph graph, Calculator calculator) {
        try {
            List<DoubleBall> quick = graph.shares(DoubleBall.FIELD, calculator::estimate);
            if (quick.stream().allMatch(share -> share.absoluteError() < TOLERANCE)) {
                return quick;
            }
        } catch (Pole perhaps) {
            // Doubles cannot tell f from zero. More digits may.
        }
        try {
            return carefulShares(graph, calculator.decimal(CertifiedValue.LEAST_DIGITS));
        } catch (Pole zero) {
            throw new Refusal(
                    graph.pins().isEmpty()
                            ? "Occupations are shares of f, and here f is zero."
                            : "Occupations are shares of the sum over the pinned states, and here that is zero.",
                    zero);
        }
    }

    private static List<DoubleBall> carefulShares(StateGraph graph, Calculator careful) {
        return careful
                .raise(
                        point -> graph.shares(point.field(), point::weight),
                        all -> all.stream()
                                .allMatch(share -> careful.finish(share).isKnownTo(-12)))
                .stream()
                .map(share -> careful.finish(share).estimate())
                .toList();
    }
}
