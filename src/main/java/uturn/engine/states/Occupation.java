package uturn.engine.states;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import uturn.engine.graph.Routes;
import uturn.model.boundary.Boundary;
import uturn.model.parameter.Calculator;
import uturn.number.ball.CertifiedValue;
import uturn.number.ball.DoubleBall;
import uturn.number.exact.Pole;
import uturn.number.exact.Scalar;
import uturn.work.Budget;
import uturn.work.Refusal;

/**
 * For each edge and color, the share of f that comes from the states with that color on that edge. Where the weights
 * are probabilities, so are these. Otherwise the real part is kept.
 */
public final class Occupation {
    private static final double TOLERANCE = 1e-9;

    private final Boundary boundary;
    /** By row from 0, then gap or column, then color + n. */
    private final double[][][] horizontal;

    private final double[][][] vertical;

    public Occupation(StateGraph graph, Calculator calculator) {
        boundary = graph.boundary();
        int n = boundary.n();
        int columns = boundary.columns();
        Budget.reserve(32.0 * n * (columns + 1) * (2 * n + 4), Routes.NAME);
        horizontal = new double[2 * n][columns + 1][2 * n + 1];
        vertical = new double[2 * n + 1][columns + 1][2 * n + 1];
        Iterator<Map<Integer, DoubleBall>> shares = shares(graph, calculator).iterator();
        for (int i = n; i >= 1; i--) {
            horizontal[2 * i - 1][columns][boundary.sigma().at(i) + n] = 1;
            for (int step = -columns; step <= columns; step++) {
                double[] edge = step < 0 ? horizontal[2 * i - 1][-step - 1] : horizontal[2 * i - 2][step];
                shares.next().forEach((color, share) -> edge[color + n] = share.real());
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

    public double onGap(int row, int gap, int color) {
        return horizontal[row - 1][gap][color + boundary.n()];
    }

    /** On the vertical edge above a vertex. */
    public double above(int row, int column, int color) {
        return vertical[row - 1][column][color + boundary.n()];
    }

    private static List<Map<Integer, DoubleBall>> shares(StateGraph graph, Calculator calculator) {
        boolean trustworthy =
                Calculator.quickly(() -> graph.sum(calculator.rough()), 1).isPresent();
        try {
            if (trustworthy) {
                List<Map<Integer, DoubleBall>> quick = graph.shares(DoubleBall.FIELD, calculator::estimate);
                if (quick.stream().flatMap(m -> m.values().stream()).allMatch(e -> e.absoluteError() < TOLERANCE)) {
                    return quick;
                }
            }
            return carefulShares(graph, calculator);
        } catch (Pole zero) {
            throw new Refusal("Occupations are shares of f, and here f is zero.", zero);
        }
    }

    private static List<Map<Integer, DoubleBall>> carefulShares(StateGraph graph, Calculator calculator) {
        Calculator careful = calculator.decimal(CertifiedValue.LEAST_DIGITS);
        List<Map<Integer, Scalar>> shares = careful.raise(
                point -> graph.shares(point.field(), point::weight),
                all -> all.stream()
                        .flatMap(m -> m.values().stream())
                        .allMatch(share -> careful.finish(share).isKnownTo(-12)));
        return shares.stream()
                .map(m -> m.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey,
                                e -> careful.finish(e.getValue()).estimate())))
                .toList();
    }
}
