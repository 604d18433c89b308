package uturn.engine.states;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import uturn.engine.graph.Census;
import uturn.engine.graph.Routes;
import uturn.model.boundary.Boundary;
import uturn.model.state.Pins;
import uturn.model.state.State;
import uturn.work.Lazy;
import uturn.work.Progress;

/**
 * A {@link ColumnGraph}, with the states numbered as the rows would number them.
 *
 * <p>That order compares two states edge by edge as paths travel, from the bottom row up. So a state's number is found a
 * row at a time. With the rows below fixed, a {@link Census} goes along the row. At each gap it counts the states that
 * take an earlier color there, and then keeps only those that take this state's color:
 *
 * <pre>
 *     free    ---+---+---+---+---
 *     row     =2=+=2=+-?-+---+---      earlier: ? = 0, or a path from below
 *     fixed   ===+===+===+===+===
 * </pre>
 *
 * <p>Each fixed row leaves a much smaller graph. States that are asked for in turn mostly share their lower rows, so
 * what was found for the last one is kept.
 */
final class ColumnSlicing implements Slicing {
    /** A fixed row by gap. The states that have it, and the rows below, are numbered from {@code first} on. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
    private record Fixed(int[] colors, BigInteger first, BigInteger count) {}

    /** Says whether to take a color. {@code next} would be the first number after those of the states that do. */
    private interface Guide {
        boolean takes(int row, int gap, int color, Supplier<BigInteger> next);
    }

    private final Boundary boundary;
    private final Pins pins;
    private final ColumnGraph graph;

    /** From the bottom row up. */
    private volatile List<Fixed> recent = List.of();

    ColumnSlicing(Boundary boundary, Pins pins) {
        this.boundary = boundary;
        this.pins = pins;
        graph = new ColumnGraph(boundary, (row, gap) -> pins.at(row, gap).orElse(ColumnCuts.ANY));
    }

    @Override
    public Routes routes() {
        return graph.routes;
    }

    @Override
    public State state(int[] route) {
        int[] choices = graph.routes.choices(route);
        int rows = 2 * boundary.n();
        int columns = boundary.columns();
        return state((row, gap) -> gap == columns ? 0 : choices[(columns - 1 - gap) * rows + rows - row]);
    }

    @Override
    public State state(BigInteger number) {
        List<Fixed> rows = descend(
                (row, known) -> known.first().compareTo(number) <= 0
                        && number.compareTo(known.first().add(known.count())) < 0,
                (row, gap, color, next) -> number.compareTo(next.get()) < 0);
        return state((row, gap) -> rows.get(rows.size() - row).colors()[gap]);
    }

    @Override
    public BigInteger number(State state) {
        List<Fixed> rows = descend(
                (row, known) -> IntStream.rangeClosed(0, boundary.columns())
                        .allMatch(gap -> known.colors()[gap] == state.edge(row, gap)),
                (row, gap, color, next) -> color == state.edge(row, gap));
        return rows.get(rows.size() - 1).first();
    }

    @Override
    public void edgesAt(int station, int node, EdgeVisitor visitor) {
        int gap = boundary.columns() - station;
        if (gap >= 0) {
            int[] cut = graph.cuts(gap).get(node);
            for (int k = 0; k < cut.length; k++) {
                visitor.visit(cut.length - k, gap, cut[k]);
            }
        }
    }

    private State state(IntBinaryOperator colorAt) {
        return State.grow(boundary.sigma(), boundary.columns(), input -> {
            if (input.isCap()) {
                return colorAt.applyAsInt(input.row() - 1, 0);
            }
            return colorAt.applyAsInt(input.row(), input.column() - (input.row() % 2 == 0 ? 1 : 0));
        });
    }

    private List<Fixed> descend(BiPredicate<Integer, Fixed> stillFits, Guide guide) {
        int all = 2 * boundary.n();
        List<Fixed> rows = new ArrayList<>();
        for (Fixed known : recent) {
            if (!stillFits.test(all - rows.size(), known)) {
                break;
            }
            rows.add(known);
        }
        while (rows.size() < all) {
            ColumnGraph narrowed = rows.isEmpty()
                    ? graph
                    : Progress.quietly(() -> new ColumnGraph(
                            boundary,
                            (row, gap) -> all - row < rows.size()
                                    ? rows.get(all - row).colors()[gap]
                                    : pins.at(row, gap).orElse(ColumnCuts.ANY)));
            rows.add(fix(narrowed, rows, guide));
        }
        recent = rows;
        return rows;
    }

    private Fixed fix(ColumnGraph narrowed, List<Fixed> below, Guide guide) {
        int columns = boundary.columns();
        int place = below.size();
        int row = 2 * boundary.n() - place;
        boolean gamma = row % 2 == 0;
        Census census = new Census(narrowed.routes, gamma);
        BigInteger first = place == 0 ? BigInteger.ZERO : below.get(place - 1).first();
        int[] colors = new int[columns + 1];
        int j = gamma ? 0 : below.get(place - 1).colors()[0];
        for (int step = 0; step <= columns; step++) {
            int gap = gamma ? columns - step : step;
            List<int[]> cuts = narrowed.cuts(gap);
            census.moveTo(columns - gap);
            List<Integer> choices = inOrder(cuts, place, j, !gamma && gap == 0);
            for (int k = 0; k < choices.size(); k++) {
                int color = choices.get(k);
                BigInteger before = first;
                Lazy<BigInteger> next =
                        new Lazy<>(() -> before.add(census.through(node -> cuts.get(node)[place] == color)));
                j = color;
                if (k + 1 == choices.size() || guide.takes(row, gap, color, next)) {
                    break;
                }
                first = next.get();
            }
            int taken = j;
            census.keep(node -> cuts.get(node)[place] == taken);
            colors[gap] = taken;
        }
        return new Fixed(colors, first, census.through(node -> true));
    }

    /** The order of {@link CutGrowth}: no path, each path from below, and j. At a cap, j comes before −j. */
    private List<Integer> inOrder(List<int[]> cuts, int place, int j, boolean cap) {
        int n = boundary.n();
        boolean[] occurs = new boolean[2 * n + 1];
        for (int[] cut : cuts) {
            occurs[cut[place] + n] = true;
        }
        List<Integer> colors = new ArrayList<>();
        for (int color = -n; color <= n; color++) {
            if (occurs[color + n]) {
                colors.add(color);
            }
        }
        colors.sort(Comparator.comparingInt(color -> color != j || j == 0 ? Math.abs(color) : cap ? -1 : n + 1));
        return colors;
    }
}
