package uturn.ui.model.identities;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.engine.states.StateGraph;
import uturn.figure.Figure;
import uturn.figure.Typeset;
import uturn.figure.lattice.FigureStyle;
import uturn.figure.lattice.QuantityPicture;
import uturn.figure.lattice.StateCards;
import uturn.figure.lattice.SumLayout;
import uturn.identity.check.Checker;
import uturn.identity.check.Comparison;
import uturn.identity.check.Verdict;
import uturn.identity.explain.Explanation;
import uturn.identity.explain.Group;
import uturn.identity.explain.Summand;
import uturn.identity.explain.Weighing;
import uturn.identity.language.ClaimLaw;
import uturn.identity.law.Equation;
import uturn.identity.law.Law;
import uturn.identity.law.Term;
import uturn.model.boundary.Boundary;
import uturn.model.parameter.Calculator;
import uturn.model.parameter.Parameters;
import uturn.model.state.State;
import uturn.model.weight.Weight;
import uturn.number.ball.CertifiedValue;
import uturn.number.expression.Expr;
import uturn.number.syntax.Lines;
import uturn.number.text.NumberText;
import uturn.ui.model.Context;
import uturn.worksheet.IdentityView;

/** Works out one page of All states: of a group of an equation's states, or of the states of one of its terms. */
public record StatesDisplay(
        Context context, IdentityView shown, FigureStyle style, Checker checker, Law law, Equation equation) {
    /**
     * @param pages how many there are in all
     * @param latex of the group on show
     * @param states how many there are to pick from, or 0
     */
    record Page(
            Figure figure, Display.Caption caption, int pages, Optional<Supplier<String>> latex, BigInteger states) {}

    private static final int ON_A_PAGE = 6;
    private static final int MOST_CELLS_NAMED = 3;

    static StateCards cards(Weighing weighing, FigureStyle style, IdentityView shown, StateCards.Part... more) {
        boolean numbers = shown.states().numbers() && !style.bare();
        return new StateCards(
                weighing,
                style,
                Stream.concat(Stream.of(numbers ? StateCards.Part.NUMBER : StateCards.Part.FORMULA), Stream.of(more))
                        .toArray(StateCards.Part[]::new));
    }

    /** What was divided out, if anything. */
    static List<String> divisor(Weighing weighing) {
        return weighing.shared().equals(Expr.of(1))
                ? List.of()
                : List.of(Typeset.words("Each weight is divided by ") + "\\;\\textstyle "
                        + QuantityPicture.shortened(weighing.shared().tex()));
    }

    static Supplier<String> latex(Group group, Context context) {
        return () -> new Weighing(group.whole(), group.summands(), context.brief()).latex(group);
    }

    /** A sentence with a space before it, or nothing. */
    public static String changedCells(Weighing weighing, Group group) {
        List<String> cells = group.summands().stream()
                .flatMap(each -> each.factors().keySet().stream())
                .filter(weighing::isChanged)
                .map(Weight::cell)
                .distinct()
                .sorted()
                .map(cell -> "“" + cell.title() + "”")
                .toList();
        return cells.isEmpty()
                ? ""
                : cells.size() == 1
                        ? " The changed cell " + cells.get(0) + " is marked."
                        : " The changed cells "
                                + (cells.size() > MOST_CELLS_NAMED ? "" : String.join(" and ", cells) + " ")
                                + "are marked.";
    }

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
        Weighing weighing = new Weighing(equation, group.summands(), context.brief());
        StateCards cards = cards(weighing, style, shown, StateCards.Part.COEFFICIENT);
        List<Figure> left = side(cards, group.left(), room(group.right()), page, defined);
        if (law instanceof ClaimLaw claim && claim.kind() == Lines.Kind.EXPRESSION) {
            List<String> values = new ArrayList<>(cards.hasFormulas() ? divisor(weighing) : List.of());
            comparison.sides().ifPresent(sides -> values.add(StatementDisplay.line("value", sides.left())));
            String headline = NumberText.count(group.size(), "state")
                    + (pages == 1 ? "" : ", page " + NumberText.count(page + 1L) + " of " + NumberText.count(pages));
            return new Page(
                    SumLayout.of(left),
                    new Display.Caption(Optional.empty(), headline, "", values, Optional.empty()),
                    pages,
                    Optional.empty(),
                    BigInteger.ZERO);
        }
        Figure figure =
                SumLayout.of(left, comparison.verdict(), side(cards, group.right(), room(group.left()), page, defined));
        String headline = (groups.size() == 1
                        ? "All states"
                        : "Group " + NumberText.count(number + 1L) + " of " + NumberText.count(groups.size()))
                + (pages(group) == 1
                        ? ""
                        : ", page " + NumberText.count(page + 1L) + " of " + NumberText.count(pages(group)))
                + ": " + sentence(group, comparison);
        boolean fails = comparison.verdict() == Verdict.FAILS;
        List<String> values = new ArrayList<>(cards.hasFormulas() ? divisor(weighing) : List.of());
        if (fails || !cards.hasFormulas()) {
            comparison.sides().map(StatementDisplay::lines).ifPresent(values::addAll);
        }
        return new Page(
                figure,
                new Display.Caption(
                        Optional.of(comparison.outcome()),
                        headline,
                        (reason(explanation, group, comparison) + (fails ? changedCells(weighing, group) : "")).strip(),
                        values,
                        Optional.empty()),
                pages,
                Optional.of(latex(group, context)),
                BigInteger.ZERO);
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
                        parameters()
                                .withRows(
                                        term.quantity().rows(), term.quantity().replaced()),
                        CertifiedValue.LEAST_DIGITS,
                        true))
                : rank -> graph.state(BigInteger.valueOf(rank + 1L));
        int count = graph.count().min(BigInteger.valueOf(StateGraph.MOST_RANKS)).intValue();
        int pages = (count + ON_A_PAGE - 1) / ON_A_PAGE;
        int first = ON_A_PAGE * Math.max(0, Math.min(pages - 1, shown.step()));
        int end = Math.min(count, first + ON_A_PAGE);
        StateCards cards = cards(new Weighing(equation, List.of(), context.brief()), style, shown);
        List<Figure> states = IntStream.range(first, end)
                .mapToObj(rank -> cards.of(Summand.of(0, term, ranked.apply(rank))))
                .toList();
        String headline = "One term: "
                + (count == 1
                        ? "its one state"
                        : "states " + NumberText.count(first + 1L) + " to " + NumberText.count(end) + " of "
                                + NumberText.count(graph.count()) + (defined ? ", heaviest first" : ""));
        return new Page(
                SumLayout.of(states),
                new Display.Caption(
                        Optional.empty(),
                        headline,
                        defined ? "" : "A denominator vanishes: " + itself.remark() + ".",
                        List.of(term.name()
                                + itself.sides()
                                        .map(sides -> StatementDisplay.line("", sides.left()))
                                        .orElse("")),
                        Optional.empty()),
                pages,
                Optional.empty(),
                BigInteger.ZERO);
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

    private List<Figure> side(StateCards cards, List<Summand> all, int room, int page, boolean defined) {
        List<Summand> ordered = all.size() > room && defined
                ? Summand.heaviestFirst(all, context.brief().tied(equation.ties()))
                : all;
        List<Figure> drawn = new ArrayList<>(ordered.stream()
                .skip((long) page * room)
                .limit(room)
                .map(cards::of)
                .toList());
        int others = all.size() - drawn.size();
        if (others > 0) {
            drawn.add(SumLayout.more(others, style, others == 1 ? "other" : "others"));
        }
        return drawn;
    }
}
