package uturn.identity.explain;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import uturn.engine.formula.Factorer;
import uturn.engine.formula.Factors;
import uturn.engine.formula.KeptValues;
import uturn.identity.law.Equation;
import uturn.model.parameter.Calculator;
import uturn.model.weight.Weight;
import uturn.number.ball.CertifiedValue;
import uturn.number.exact.Pole;
import uturn.number.expression.Expr;
import uturn.number.expression.LatexLines;
import uturn.number.expression.Phrase;
import uturn.work.Lazy;
import uturn.work.Progress;
import uturn.work.Refusal;

/** The weights of some states, as they are written down: without what all of them share. It serves one thread. */
public final class Weighing {
    /** A larger group is not searched for what its states share. */
    private static final int MOST_COMPARED = 2000;

    private final Equation equation;
    private final Calculator untied;
    private final Lazy<Calculator> calculator;
    private final Lazy<Factorer> factorer;
    private final Lazy<Factors> shared;
    private final Lazy<Set<Summand.Place>> sharedPlaces;

    /** With no {@code group}, nothing is divided out. */
    public Weighing(Equation equation, List<Summand> group, Calculator untied) {
        this.equation = equation;
        this.untied = untied;
        calculator = new Lazy<>(() -> untied.tied(equation.ties()));
        factorer = new Lazy<>(() -> new Factorer(new KeptValues(untied.parameters(), Set.of(), equation.ties())));
        boolean compared = group.size() > 1
                && group.size() <= MOST_COMPARED
                && group.stream().noneMatch(Summand::isConstant);
        shared = new Lazy<>(() ->
                compared ? Factors.shared(group.stream().map(this::factors).toList()) : Factors.ONE);
        sharedPlaces = new Lazy<>(() -> compared ? sharedPlaces(group) : Set.of());
    }

    /** A formula has no room for a constant such as π. */
    public boolean hasFormulas() {
        return !untied.weights().hasConstant(any -> true) && !equation.hasConstant(any -> true);
    }

    public int n() {
        return untied.parameters().n();
    }

    /** What each weight is divided by. */
    public Expr shared() {
        return shared.get().formula();
    }

    /** Where all have the same vertex with the same parameter. */
    public Set<Summand.Place> sharedPlaces() {
        return sharedPlaces.get();
    }

    /** Its weight over {@link #shared}. A state of F has the factor between f and F too. */
    public Expr formula(Summand summand) {
        return factors(summand).times(shared.get(), -1).formula();
    }

    /** Its whole weight, with that factor. Empty at a pole. */
    public Optional<CertifiedValue> number(Summand summand) {
        try {
            return Optional.of(calculator
                    .get()
                    .value(point -> point.field()
                            .multiply(point.value(summand.term().normalization()), summand.weight(point))));
        } catch (Pole pole) {
            return Optional.empty();
        }
    }

    /** The weight of one of its vertices. */
    public Factors factors(Summand summand, Weight weight) {
        return factorer.get().of(Map.of(weight, 1), summand.renamed());
    }

    /** The irreducible factors of a part of a {@link #formula}. */
    public Set<Expr> irreducible(Expr factor) {
        return factorer.get().of(factor).powers().keySet();
    }

    public boolean isChanged(Weight weight) {
        return untied.weights().changed().contains(weight.cell());
    }

    /** The group as an equation between its coefficients times its formulas. It needs amsmath. */
    public String latex(Group group) {
        if (!hasFormulas()) {
            throw new Refusal("A group is copied as formulas, and those have no room for a constant such as π or i.");
        }
        Expr left = sum(group.left());
        Expr right = sum(group.right());
        Map<Expr, Expr> named = new LinkedHashMap<>();
        Stream.of(left, right)
                .forEach(side -> side.rewrite(part -> {
                    if (part instanceof Expr.Abbreviation own && own.name() instanceof Expr.Symbol) {
                        named.put(own.name(), own.meaning());
                    }
                    return part;
                }));
        Set<String> used =
                Expr.sum(List.copyOf(named.keySet())).plus(left).plus(right).symbols();
        LatexLines lines = new LatexLines(LatexLines.PAGE, used::contains);
        return LatexLines.block(Stream.concat(Stream.of(Map.entry(left, right)), named.entrySet().stream())
                .flatMap(
                        each -> lines
                                .lines(Phrase.equation(
                                        each.getKey().phrase(), each.getValue().phrase()))
                                .stream())
                .toList());
    }

    private Expr sum(List<Summand> side) {
        List<Expr> terms = side.stream()
                .map(each -> each.term().coefficient().times(formula(each)))
                .toList();
        return terms.isEmpty() ? Expr.of(0) : new Expr.Sum(terms);
    }

    private Factors factors(Summand summand) {
        Progress.checkCancelled();
        return factorer.get()
                .of(summand.term().normalization())
                .times(factorer.get().of(summand.factors(), summand.renamed()), 1);
    }

    private static Set<Summand.Place> sharedPlaces(List<Summand> group) {
        Map<Summand.Place, Set<List<?>>> seen = new HashMap<>();
        Set<Object> shapes = new HashSet<>();
        for (Summand summand : group) {
            Progress.checkCancelled();
            shapes.add(summand.shape());
            Map<String, Expr> rows = summand.renamed();
            summand.sites()
                    .forEach(site -> seen.computeIfAbsent(site.place(), any -> new HashSet<>())
                            .add(List.of(
                                    site.edges(),
                                    site.weight().cell(),
                                    site.weight().x().expr().substitute(rows),
                                    site.weight().x().replaced(),
                                    site.weight().y().expr().substitute(rows),
                                    summand.term().quantity().replaced())));
        }
        seen.values().removeIf(kinds -> kinds.size() > 1 || shapes.size() > 1);
        return seen.keySet();
    }
}
