package uturn.identity.explain;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import uturn.engine.states.DiagramGraph;
import uturn.identity.check.StateSums;
import uturn.identity.law.Equation;
import uturn.identity.law.ProofStep;
import uturn.identity.law.Quantity;
import uturn.identity.law.Term;
import uturn.model.diagram.Diagram;
import uturn.model.diagram.Filling;
import uturn.model.diagram.Patch;
import uturn.model.parameter.Calculator;
import uturn.model.state.State;
import uturn.work.Progress;

/**
 * Carries one state through a proof. A step changes one small piece, so its states fall into groups that agree on all
 * edges outside that piece. Going from a state to any on the far side of its group, step after step, leads from one end
 * of the proof to the other:
 *
 * <pre>
 *     step 1       step 2       step 3
 *
 *       a ──────────▸ c            e
 *       +      =      +     ╲      +
 *       b             d  =   ╰───▸ f
 * </pre>
 */
public final class Carrying {
    /** A state that the user chose, by its number among all states of its step, from 1. */
    public record Pick(int step, BigInteger number) {}

    /** A state of one term of a step, by its rows. */
    public record Whole(int term, List<List<Integer>> rows) {}

    /** One group of a step. Its summands are the pieces, in the order of the states {@code before} and {@code after}. */
    public record Move(Group group, List<Whole> before, List<Whole> after) {}

    /**
     * Where the carried state is at one step.
     *
     * @param now absent if the states before it cancel, with none on the far side
     */
    public record Position(Optional<Whole> from, Optional<Whole> now, Optional<Move> move) {}

    private static final int MOST_IN_A_PIECE = 200;
    private static final int MOST_SEARCHED = 4000;

    private final List<ProofStep> steps;
    private final Calculator calculator;
    private final StateSums sums;

    public Carrying(List<ProofStep> steps, Calculator calculator, StateSums sums) {
        this.steps = steps;
        this.calculator = calculator;
        this.sums = sums;
    }

    /** It starts from the nearest pick, or else from the state in which each path visits its cap, and takes the heaviest on each far side. */
    public Position at(int step, List<Pick> wishes) {
        NavigableMap<Integer, Whole> picks = new TreeMap<>();
        wishes.stream()
                .filter(pick -> pick.step() >= 0 && pick.step() < steps.size() - 1)
                .filter(pick -> pick.number().signum() > 0 && pick.number().compareTo(count(pick.step())) <= 0)
                .forEach(pick -> picks.put(pick.step(), state(pick)));
        Map.Entry<Integer, Whole> start = Optional.ofNullable(picks.floorEntry(step))
                .or(() -> Optional.ofNullable(picks.firstEntry()))
                .orElseGet(() -> Map.entry(
                        0,
                        new Whole(
                                0,
                                State.direct(terms(0).get(0)
                                                .quantity()
                                                .lattice()
                                                .orElseThrow())
                                        .rows())));
        Whole state = start.getValue();
        for (int k = start.getKey(); k > step; k--) {
            int earlier = k - 1;
            Move move = move(k, state, false);
            state = best(move.before(), move.group().left()).orElseGet(() -> first(earlier));
        }
        for (int k = start.getKey() + 1; k <= step; k++) {
            Move move = move(k, state, true);
            Optional<Whole> next = best(move.after(), move.group().right());
            if (k == step) {
                return new Position(Optional.of(state), next, Optional.of(move));
            }
            state = next.isPresent() ? next.get() : first(k);
        }
        if (step == 0) {
            return new Position(Optional.empty(), Optional.of(state), Optional.empty());
        }
        Move move = move(step, state, false);
        return new Position(
                Optional.ofNullable(picks.get(step - 1))
                        .filter(move.before()::contains)
                        .or(() -> best(move.before(), move.group().left())),
                Optional.of(state),
                Optional.of(move));
    }

    /** A state of this step or the one before whose group {@code fails}. Among very many states it tries some at random. */
    public Optional<Pick> find(int step, Predicate<Group> fails) {
        Map<Equation, Boolean> known = new HashMap<>();
        Random dice = new Random(1);
        for (long tried = 1; tried <= MOST_SEARCHED; tried++) {
            Progress.report("Looking for the states that do not balance", (double) tried / MOST_SEARCHED);
            for (int side : List.of(step, step - 1)) {
                BigInteger count = count(side);
                Pick pick = new Pick(
                        side,
                        count.compareTo(BigInteger.valueOf(MOST_SEARCHED)) <= 0
                                ? BigInteger.valueOf(tried)
                                : new BigInteger(count.bitLength() + 8, dice)
                                        .mod(count)
                                        .add(BigInteger.ONE));
                if (pick.number().compareTo(count) <= 0) {
                    Group group = move(step, state(pick), side < step).group();
                    if (known.computeIfAbsent(group.equation(), any -> fails.test(group))) {
                        return Optional.of(pick);
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Of all terms of a step. */
    public BigInteger count(int step) {
        return graphs(step).stream().map(DiagramGraph::count).reduce(BigInteger.ZERO, BigInteger::add);
    }

    public Pick pick(int step, Whole state) {
        List<DiagramGraph> graphs = graphs(step);
        return new Pick(
                step,
                graphs.subList(0, state.term()).stream()
                        .map(DiagramGraph::count)
                        .reduce(graphs.get(state.term()).number(state.rows()), BigInteger::add)
                        .add(BigInteger.ONE));
    }

    public Whole state(Pick pick) {
        List<DiagramGraph> graphs = graphs(pick.step());
        BigInteger rest = pick.number().subtract(BigInteger.ONE);
        int term = 0;
        while (rest.compareTo(graphs.get(term).count()) >= 0) {
            rest = rest.subtract(graphs.get(term++).count());
        }
        return new Whole(term, graphs.get(term).rows(graphs.get(term).filling(rest)));
    }

    /** As a state of a diagram, even where its term is a lattice. */
    public Summand summand(int step, Whole state) {
        Term term = terms(step).get(state.term());
        DiagramGraph graph = graphs(step).get(state.term());
        return Summand.of(state.term(), piece(term, diagram(term)), graph.filling(graph.number(state.rows())));
    }

    /** The group of a state at this step. With {@code isBefore} it is a state of the step before. */
    public Move move(int step, Whole state, boolean isBefore) {
        Progress.checkCancelled();
        Equation equation = steps.get(step).equation();
        Patch patch = steps.get(step).patch().orElseThrow();
        Diagram source = diagram((isBefore ? equation.right() : equation.left()).get(state.term()));
        List<Term> pieces = new ArrayList<>();
        List<List<Summand>> summands = new ArrayList<>();
        List<List<Whole>> wholes = new ArrayList<>();
        for (List<Term> side : List.of(equation.right(), equation.left())) {
            List<Summand> own = new ArrayList<>();
            List<Whole> states = new ArrayList<>();
            for (int k = 0; k < side.size(); k++) {
                int term = k;
                Diagram whole = diagram(side.get(k));
                Diagram cutout = patch.cut(whole, source, state.rows());
                Term piece = piece(side.get(k), cutout);
                DiagramGraph graph = Progress.quietly(() -> new DiagramGraph(cutout));
                for (Filling filling : Progress.quietly(() -> graph.fillings(MOST_IN_A_PIECE))) {
                    patch.paste(whole, graph.rows(filling), source, state.rows())
                            .ifPresent(rows -> {
                                own.add(Summand.of(pieces.size(), piece, filling));
                                states.add(new Whole(term, rows));
                            });
                }
                pieces.add(piece);
            }
            summands.add(own);
            wholes.add(states);
        }
        int split = equation.right().size();
        return new Move(
                new Group(
                        new Equation(
                                pieces.subList(0, split),
                                pieces.subList(split, pieces.size()),
                                equation.ties(),
                                List.of()),
                        summands.get(0),
                        summands.get(1),
                        true),
                wholes.get(0),
                wholes.get(1));
    }

    private Optional<Whole> best(List<Whole> states, List<Summand> pieces) {
        return Summand.heaviestFirst(pieces, calculator).stream()
                .findFirst()
                .map(piece -> states.get(pieces.indexOf(piece)));
    }

    private Whole first(int step) {
        return state(new Pick(step, BigInteger.ONE));
    }

    private List<Term> terms(int step) {
        return steps.get(step).equation().left();
    }

    private List<DiagramGraph> graphs(int step) {
        return terms(step).stream()
                .map(term -> sums.graph(new Quantity.Piece(diagram(term))))
                .toList();
    }

    private static Term piece(Term term, Diagram diagram) {
        return new Term(term.coefficient(), new Quantity.Piece(diagram), term.name());
    }

    private static Diagram diagram(Term term) {
        return term.quantity() instanceof Quantity.Lattice lattice
                ? Diagram.of(lattice.boundary(), lattice.x())
                : ((Quantity.Piece) term.quantity()).diagram();
    }
}
