package uturn.ui.model.identities;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import uturn.engine.states.StateGraph;
import uturn.figure.Figure;
import uturn.figure.Typeset;
import uturn.figure.lattice.GroupOfStatesPicture;
import uturn.figure.lattice.QuantityPicture;
import uturn.identity.check.Checker;
import uturn.identity.check.Comparison;
import uturn.identity.check.Verdict;
import uturn.identity.explain.Explanation;
import uturn.identity.explain.Factors;
import uturn.identity.explain.Group;
import uturn.identity.explain.Summand;
import uturn.identity.law.Equation;
import uturn.identity.law.Law;
import uturn.identity.law.Term;
import uturn.model.boundary.Boundary;
import uturn.model.parameter.Calculator;
import uturn.model.parameter.ParameterValues;
import uturn.model.parameter.Parameters;
import uturn.model.state.State;
import uturn.number.ball.CertifiedValue;
import uturn.number.ball.DoubleBall;
import uturn.number.expression.Expr;
import uturn.number.text.NumberText;
import uturn.ui.model.Context;
import uturn.work.Lazy;
import uturn.worksheet.IdentityView;

/** Works out one page of All states: of a group of an equation's states, or of the states of one of its terms. */
record StatesDisplay(Context context, IdentityView shown, Checker checker, Law law, Equation equation) {
    /** {@code pages} is how many there are in all. */
    record Page(Figure figure, Display.Caption caption, int pages) {}

    private static final int ON_A_PAGE = 6;
    private static final int DIGITS = 7;

    /** A longer weight is broken into lines of about this many characters of TeX. */
    private static final int LINE = 62;

    /** A larger group is not searched for what its states share. */
    private static final int MOST_FACTORED = 2000;

    Page ofGroups(Explanation explanation) {
        List<Group> groups = explanation.groups();
        int pages = groups.stream().mapToInt(StatesDisplay::pages).sum();
        int page = Math.max(0, Math.min(pages - 1, shown.step()));
        int number = 0;
        while (page >= pages(groups.get(number))) {
            page -= pages(groups.get(number++));
        }
        Group group = groups.get(number);
        Comparison comparison = checker.compare(law, group.equation());
        boolean defined = comparison.sides().isPresent();
        Weigher weigher =
                new Weigher(group.size() > MOST_FACTORED || group.size() == 1 ? List.of() : group.summands(), defined);
        Figure figure = GroupOfStatesPicture.of(
                weigher.side(group.left(), room(group.right()), page),
                comparison.verdict() == Verdict.FAILS ? "\\neq" : "=",
                weigher.side(group.right(), room(group.left()), page),
                group.size() > MOST_FACTORED ? Set.of() : GroupOfStatesPicture.shared(group.summands()));
        String headline = (groups.size() == 1
                        ? "All states"
                        : "Group " + NumberText.count(number + 1L) + " of " + NumberText.count(groups.size()))
                + (pages(group) == 1
                        ? ""
                        : ", page " + NumberText.count(page + 1L) + " of " + NumberText.count(pages(group)))
                + ": " + sentence(group, comparison);
        List<String> values = weigher.values(comparison);
        return new Page(
                figure,
                new Display.Caption(
                        Optional.of(comparison.outcome()),
                        headline,
                        reason(explanation, group, comparison),
                        values,
                        Optional.empty()),
                pages);
    }

    /** Heaviest first, and only as far as they are looked at, so that there may be any number. */
    Page ofTerm(Term term) {
        Boundary boundary = term.quantity().lattice().orElseThrow();
        StateGraph graph = checker.sums().graph(boundary);
        Comparison itself = checker.compare(
                law,
                new Equation(
                        List.of(new Term(Expr.of(1), term.quantity(), "")), List.of(), equation.ties(), List.of()));
        boolean defined = itself.sides().isPresent();
        IntFunction<State> ranked = defined
                ? graph.heaviest(new Calculator(
                        parameters().withRows(term.quantity().rows()), CertifiedValue.LEAST_DIGITS, true))
                : rank -> graph.state(BigInteger.valueOf(rank + 1L));
        int count = graph.count().min(BigInteger.valueOf(StateGraph.MOST_RANKS)).intValue();
        int pages = (count + ON_A_PAGE - 1) / ON_A_PAGE;
        int first = ON_A_PAGE * Math.max(0, Math.min(pages - 1, shown.step()));
        int end = Math.min(count, first + ON_A_PAGE);
        Weigher weigher = new Weigher(List.of(), defined);
        List<GroupOfStatesPicture.Card> cards = IntStream.range(first, end)
                .mapToObj(rank -> new Summand(0, term, Optional.of(ranked.apply(rank))))
                .map(summand -> new GroupOfStatesPicture.Card(summand, Expr.of(1), weigher.weight(summand)))
                .toList();
        String headline = "One term: "
                + (count == 1
                        ? "its one state"
                        : "states " + NumberText.count(first + 1L) + " to " + NumberText.count(end) + " of "
                                + NumberText.count(graph.count()) + (defined ? ", heaviest first" : ""));
        return new Page(
                GroupOfStatesPicture.of(new GroupOfStatesPicture.Side(cards, 0)),
                new Display.Caption(
                        Optional.empty(),
                        headline,
                        defined ? "" : "A denominator vanishes: " + itself.remark() + ".",
                        List.of(term.name()
                                + itself.sides()
                                        .map(sides -> StatementDisplay.line("", sides.left()))
                                        .orElse("")),
                        Optional.empty()),
                pages);
    }

    private Parameters parameters() {
        return context.brief().tied(equation.ties()).parameters();
    }

    private static int pages(Group group) {
        return 1
                + Math.max(
                        (group.left().size() - 1) / room(group.right()),
                        (group.right().size() - 1) / room(group.left()));
    }

    /** How many states of a side go on a page: half, and what the other side leaves free. */
    private static int room(List<Summand> other) {
        return ON_A_PAGE - Math.min(ON_A_PAGE / 2, other.size());
    }

    private String sentence(Group group, Comparison comparison) {
        int left = group.left().size();
        int right = group.right().size();
        String these = left == 1 ? "this state" : "these " + NumberText.count(left) + " states";
        boolean holds = comparison.verdict().holds();
        if (comparison.verdict() != Verdict.FAILS && !comparison.outcome().isGood()) {
            return comparison.outcome().phrase(context.setup().digits());
        } else if (left == 0 || right == 0) {
            int count = left + right;
            return count == 1
                    ? "this state has nothing to balance it"
                    : "these " + NumberText.count(count) + " states " + (holds ? "cancel" : "do not cancel");
        }
        String verb = holds ? (left == 1 ? " equals " : " equal ") : left == 1 ? " does not equal " : " do not equal ";
        return these + verb + (right == 1 ? "this one" : "these " + NumberText.count(right));
    }

    private String reason(Explanation explanation, Group group, Comparison comparison) {
        if (comparison.verdict() == Verdict.UNDEFINED) {
            return "A denominator vanishes: " + comparison.remark() + ".";
        }
        long failing =
                explanation.groups().stream().filter(each -> !each.balances()).count();
        return explanation
                .grouping()
                .map(grouping -> "The states of a group " + grouping.describe() + "."
                        + (failing == 0
                                ? " Every group balances."
                                : " " + NumberText.count(failing) + (failing == 1 ? " group does" : " groups do")
                                        + " not balance, and " + (failing == 1 ? "it comes" : "they come") + " first."))
                .orElse(
                        pages(group) == 1
                                ? ""
                                : "No grouping by rows or by shape balances, so the states go by weight.");
    }

    /** Writes weights down: as numbers, or as formulas without what the states of a group share. */
    private final class Weigher {
        private final Lazy<Calculator> calculator =
                new Lazy<>(() -> context.brief().tied(equation.ties()));
        private final Factors.Factorer factorer =
                new Factors.Factorer(context.setup().parameters(), equation.ties());
        private final boolean defined;
        private final boolean numbers;
        private final Factors shared;

        Weigher(List<Summand> group, boolean defined) {
            this.defined = defined;
            // A formula has no room for a constant such as π.
            numbers = shown.states().numbers()
                    || context.brief().weights().hasConstant(any -> true)
                    || equation.hasConstant(any -> true);
            shared = numbers || group.stream().anyMatch(each -> each.state().isEmpty())
                    ? Factors.ONE
                    : Factors.shared(group.stream().map(factorer::of).toList());
        }

        GroupOfStatesPicture.Side side(List<Summand> all, int room, int page) {
            List<Summand> ordered = all.size() > room && defined ? heaviestFirst(all) : all;
            List<GroupOfStatesPicture.Card> cards = ordered.stream()
                    .skip((long) page * room)
                    .limit(room)
                    .map(each -> new GroupOfStatesPicture.Card(
                            each, each.term().coefficient(), each.state().isEmpty() ? List.of() : weight(each)))
                    .toList();
            return new GroupOfStatesPicture.Side(cards, all.size() - cards.size());
        }

        List<String> weight(Summand summand) {
            if (!numbers) {
                return lines(factorer.of(summand).times(shared, -1).formula());
            }
            return !defined
                    ? List.of()
                    : List.of(calculator
                            .get()
                            .value(point -> point.field()
                                    .multiply(point.value(summand.term().normalization()), summand.weight(point)))
                            .tex(DIGITS));
        }

        /** What was divided out, or with numbers the two sums. */
        List<String> values(Comparison comparison) {
            if (numbers || comparison.verdict() == Verdict.FAILS) {
                return comparison.sides().map(StatementDisplay::lines).orElse(List.of());
            }
            return shared.equals(Factors.ONE)
                    ? List.of()
                    : List.of(Typeset.words("Each weight is divided by ") + "\\;\\textstyle "
                            + QuantityPicture.shortened(shared.formula().tex()));
        }

        private List<Summand> heaviestFirst(List<Summand> all) {
            Map<Integer, ParameterValues<DoubleBall>> points = new HashMap<>();
            IdentityHashMap<Summand, Double> sizes = new IdentityHashMap<>();
            all.forEach(
                    each -> sizes.put(each, each.size(points, calculator.get().rough())));
            return all.stream()
                    .sorted(Comparator.comparingDouble(each -> -sizes.getOrDefault(each, 0.0)))
                    .toList();
        }

        /** A long product goes on under itself, and never breaks inside a bracket. */
        private static List<String> lines(Expr formula) {
            Expr size = formula.isNegative() ? formula.negate() : formula;
            if (!(size instanceof Expr.Product product)) {
                return List.of(QuantityPicture.shortened(formula.tex()));
            }
            List<String> lines = new ArrayList<>();
            List<Expr> line = new ArrayList<>();
            for (Expr factor : product.factors()) {
                if (!line.isEmpty() && Expr.product(line).times(factor).tex().length() > LINE) {
                    lines.add(new Expr.Product(List.copyOf(line)).tex());
                    line.clear();
                }
                line.add(factor);
            }
            lines.add(new Expr.Product(line).tex());
            return IntStream.range(0, lines.size())
                    .mapToObj(k -> (k > 0 ? "\\times\\," : formula.isNegative() ? "-" : "")
                            + QuantityPicture.shortened(lines.get(k)))
                    .toList();
        }
    }
}
