package uturn.identity.explain;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import uturn.engine.formula.KeptValues;
import uturn.engine.formula.Residues;
import uturn.identity.check.StateSums;
import uturn.identity.law.Equation;
import uturn.model.boundary.Boundary;
import uturn.model.parameter.ParameterValues;
import uturn.model.parameter.Parameters;
import uturn.model.weight.WeightTables;
import uturn.number.exact.Field;
import uturn.number.exact.Pole;
import uturn.work.Progress;
import uturn.work.Refusal;

/**
 * The states of all terms of an equation, in the finest groups that balance. It is found by trying groupings, on each
 * state's weight modulo a prime.
 *
 * <p>If the identity fails, no grouping balances. Then one is taken that shows where it fails: the one that balances with
 * the paper's weights, or else the one that frees just the rows in which the terms differ.
 *
 * @param grouping absent if all states are in one group
 * @param groups those that do not balance first, and then by size
 */
public record Explanation(Optional<Grouping> grouping, List<Group> groups) {
    /** Of an expression, which has nothing to balance. */
    public static Explanation ungrouped(Equation whole, StateSums sums) {
        Equation equation = whole.spread();
        return new Explanation(
                Optional.empty(), List.of(new Group(equation, Summand.all(equation, sums), List.of(), true)));
    }

    public static Explanation of(Equation whole, Parameters parameters, StateSums sums) {
        Equation equation = whole.spread();
        List<Summand> summands = Summand.all(equation, sums);
        Optional<ParameterValues<Long>> generic =
                Optional.of(Residues.generic(new KeptValues(parameters, Set.of(), equation.ties())));
        Optional<Tried> any = Tried.at(generic, equation, summands);
        Optional<Tried> given = Tried.at(given(equation, parameters), equation, summands);
        Supplier<Optional<Tried>> papers =
                () -> Tried.at(generic.map(point -> point.with(WeightTables.PAPER)), equation, summands);
        int n = equation.boundaries().stream().mapToInt(Boundary::n).max().orElse(1);
        Optional<Tried> balanced = any.filter(Tried::holds)
                .or(() -> given.filter(Tried::holds))
                .or(() -> papers.get().filter(Tried::holds));
        Grouping grouping = balanced.isPresent()
                ? balanced.get().finest(n)
                : any.isPresent() ? byDifferences(summands, n) : Grouping.none(n);
        List<Group> groups = new ArrayList<>();
        // What differs at a random point is no explanation, even if it happens to agree at the given values.
        Optional<Tried> judge = any.or(() -> given);
        for (List<Integer> members : members(grouping, prints(grouping, equation, summands))) {
            Map<Boolean, List<Summand>> sides = members.stream()
                    .map(summands::get)
                    .collect(Collectors.partitioningBy(
                            each -> each.place() < equation.left().size()));
            groups.add(new Group(
                    equation,
                    Objects.requireNonNull(sides.get(true)),
                    Objects.requireNonNull(sides.get(false)),
                    judge.map(tried -> tried.balances(members)).orElse(true)));
        }
        groups.sort(Comparator.comparing(Group::balances).thenComparingInt(Group::size));
        return new Explanation(Optional.of(grouping).filter(each -> groups.size() > 1), List.copyOf(groups));
    }

    /** Each summand with its coefficient at one point, negated on the right side. */
    private record Tried(Equation equation, List<Summand> summands, Field<Long> field, List<Long> values) {
        /** Empty at a pole, or if there is a constant that has no residue. */
        static Optional<Tried> at(Optional<ParameterValues<Long>> residues, Equation equation, List<Summand> summands) {

            if (residues.isEmpty() || !equation.hasResidues(residues.get().tables())) {
                return Optional.empty();
            }
            ParameterValues<Long> point = residues.get();
            Field<Long> field = point.field();
            Map<Integer, Long> coefficients = new HashMap<>();
            Map<Integer, ParameterValues<Long>> rows = new HashMap<>();
            try {
                return Optional.of(new Tried(
                        equation,
                        summands,
                        field,
                        summands.stream()
                                .map(each -> {
                                    Long coefficient = coefficients.computeIfAbsent(
                                            each.place(),
                                            any -> point.value(each.term()
                                                    .coefficient()
                                                    .times(each.term().normalization())));
                                    Long value = field.multiply(
                                            coefficient,
                                            rows.computeIfAbsent(each.place(), any -> each.rows(point))
                                                    .product(each.factors()));
                                    return each.place() < equation.left().size() ? value : field.negate(value);
                                })
                                .toList()));
            } catch (Pole pole) {
                return Optional.empty();
            }
        }

        boolean holds() {
            return field.isZero(values.stream().reduce(field.zero(), field::add));
        }

        boolean balances(List<Integer> members) {
            return field.isZero(members.stream().map(values::get).reduce(field.zero(), field::add));
        }

        /** The one with the most groups, among those in which every group balances. */
        Grouping finest(int n) {
            Grouping best = Grouping.none(n);
            int most = 1;
            List<Grouping> balanced = new ArrayList<>();
            List<Grouping> candidates = Grouping.candidates(n);
            Map<Set<Integer>, List<long[]>> prints = new HashMap<>();
            for (int k = 0; k < candidates.size(); k++) {
                Progress.report("Looking for groups that balance", (double) k / candidates.size());
                Grouping candidate = candidates.get(k);
                if (balanced.stream().noneMatch(candidate::isCoarserThan)) {
                    prints.keySet().retainAll(Set.of(candidate.merged()));
                    List<long[]> rows =
                            prints.computeIfAbsent(candidate.merged(), any -> prints(candidate, equation, summands));
                    Map<Long, Long> sums = new HashMap<>();
                    for (int each = 0; each < rows.size(); each++) {
                        sums.merge(candidate.key(rows.get(each)), values.get(each), field::add);
                    }
                    if (sums.values().stream().allMatch(field::isZero)) {
                        balanced.add(candidate);
                        best = sums.size() > most ? candidate : best;
                        most = Math.max(most, sums.size());
                    }
                }
            }
            return best;
        }
    }

    private static Optional<ParameterValues<Long>> given(Equation equation, Parameters parameters) {
        try {
            return Residues.at(parameters.tied(equation.ties()));
        } catch (Refusal undefined) {
            return Optional.empty();
        }
    }

    /** Lattices of different lengths are compared as far from the caps as all of them reach. */
    private static List<long[]> prints(Grouping grouping, Equation equation, List<Summand> summands) {
        IntSummaryStatistics lengths =
                equation.boundaries().stream().mapToInt(Boundary::columns).summaryStatistics();
        int gaps = lengths.getMin() + (lengths.getMin() == lengths.getMax() ? 1 : 0);
        return summands.stream()
                .map(each ->
                        each.state().map(state -> grouping.prints(state, gaps)).orElse(new long[0]))
                .toList();
    }

    private static Collection<List<Integer>> members(Grouping grouping, List<long[]> prints) {
        return IntStream.range(0, prints.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        k -> grouping.key(prints.get(k)), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** Frees the pairs of rows in which the terms have other colors or other parameters. */
    private static Grouping byDifferences(List<Summand> summands, int n) {
        Map<Integer, Summand> terms = new HashMap<>();
        summands.forEach(each -> terms.putIfAbsent(each.place(), each));
        Set<List<?>> shapes = new HashSet<>();
        terms.values()
                .forEach(each -> shapes.add(each.term()
                        .quantity()
                        .lattice()
                        .map(lattice -> List.of(lattice.mu(), lattice.columns()))
                        .orElse(List.of())));
        if (shapes.size() != 1 || shapes.contains(List.of())) {
            return Grouping.none(n);
        }
        IntSummaryStatistics pairs = IntStream.rangeClosed(1, n)
                .filter(i -> terms.values().stream()
                                .map(each -> List.of(
                                        each.state().orElseThrow().sigma().at(i),
                                        each.x().get(i - 1)))
                                .distinct()
                                .count()
                        > 1)
                .summaryStatistics();
        return pairs.getCount() == 0
                ? new Grouping(1, 0, Set.of())
                : new Grouping(2 * pairs.getMin() - 1, 2 * pairs.getMax(), Set.of());
    }
}
