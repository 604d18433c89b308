package uturn.ui.model.identities;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import uturn.figure.Figure;
import uturn.figure.Target;
import uturn.figure.Typeset;
import uturn.figure.lattice.FigureStyle;
import uturn.figure.lattice.MovePicture;
import uturn.figure.lattice.StateCards;
import uturn.figure.lattice.SumLayout;
import uturn.identity.check.Checker;
import uturn.identity.check.Comparison;
import uturn.identity.check.Outcome;
import uturn.identity.check.Verdict;
import uturn.identity.explain.Carrying;
import uturn.identity.explain.Group;
import uturn.identity.explain.Summand;
import uturn.identity.explain.Weighing;
import uturn.identity.law.Equation;
import uturn.identity.law.Law;
import uturn.identity.law.ProofStep;
import uturn.number.expression.Expr;
import uturn.number.text.NumberText;
import uturn.ui.model.Context;
import uturn.work.Progress;
import uturn.worksheet.IdentityView;

/** Works out a step of a proof: the sum of its states, and the one state that is being carried through it. */
record ProofDisplay(
        Context context, IdentityView shown, FigureStyle style, Checker checker, Law law, List<ProofStep> steps) {

    /** Any step but the conclusion. */
    StatesDisplay.Page page(int index) {
        ProofStep step = steps.get(index);
        Comparison comparison = checker.compare(law, step.equation());
        Carrying carrying = carrying();
        Carrying.Position position = carrying.at(index, shown.states().picks());
        int drawnStep = position.now().isPresent() ? index : index - 1;
        Carrying.Whole drawn = position.now().or(position::from).orElseThrow();
        Carrying.Pick number = carrying.pick(drawnStep, drawn);
        BigInteger count = carrying.count(drawnStep);
        Summand state = carrying.summand(drawnStep, drawn);
        Figure whole = MovePicture.whole(
                        state,
                        step.patch(),
                        state.term().name()
                                + Typeset.words(
                                        count.bitLength() > 40
                                                ? ""
                                                : ", state " + NumberText.count(number.number()) + " of "
                                                        + NumberText.count(count)),
                        context.boundary().n(),
                        style)
                .standingFor(
                        new Target.Picks(List.of(new Carrying.Pick(
                                drawnStep, number.number().mod(count).add(BigInteger.ONE)))),
                        "Click for the next state of this step.");
        // The first step has none before it to be equal to.
        Optional<Outcome> verdict = Optional.of(comparison.outcome())
                .filter(found -> index > 0 || !found.verdict().holds());
        String factor = step.factor().equals(Expr.of(1)) ? "" : step.factor().tex() + "\\times";
        List<String> values = new ArrayList<>(comparison
                .sides()
                .map(sides -> List.of(
                                StatementDisplay.line("all states", sides.left()),
                                factor + StatementDisplay.line("step before", sides.right()))
                        .subList(0, index == 0 ? 1 : 2))
                .orElse(List.of()));
        String reason = step.reason()
                + StatementDisplay.trouble(comparison)
                        .map(sentence -> " " + sentence)
                        .orElse("");
        Figure figure = whole;
        if (position.move().isPresent()) {
            Group group = position.move().get().group();
            Verdict small = checker.compare(law, group.equation()).verdict();
            Weighing weighing = new Weighing(group.whole(), group.summands(), context.brief());
            StateCards cards = StatesDisplay.cards(weighing, style, shown, StateCards.Part.COEFFICIENT);
            figure = MovePicture.of(whole, equation(index, position, carrying, cards, small));
            values.addAll(cards.hasFormulas() ? StatesDisplay.divisor(weighing) : List.of());
            reason += small == Verdict.FAILS
                    ? " With these outer edges the pieces do not balance." + StatesDisplay.changedCells(weighing, group)
                    : position.now().isEmpty() ? " Here the pieces cancel, so this state goes no further." : "";
        }
        return new StatesDisplay.Page(
                figure,
                new Display.Caption(
                        verdict,
                        count(index)
                                + verdict.map(found -> " · "
                                                + found.phrase(context.setup().digits()))
                                        .orElse(""),
                        reason,
                        values,
                        Optional.empty()),
                steps.size(),
                position.move().map(move -> StatesDisplay.latex(move.group(), context)),
                carrying.count(index));
    }

    String count(int index) {
        return "Step " + (index + 1) + " of " + steps.size();
    }

    /** The first step that fails, at a state whose pieces do not balance. If only the conclusion fails, that. */
    IdentityView culprit() {
        int last = steps.size() - 1;
        int index = IntStream.range(1, last)
                .filter(k -> {
                    Progress.report("Looking for the step that fails", (double) k / last);
                    return fails(steps.get(k).equation());
                })
                .findFirst()
                .orElse(last);
        IdentityView there = shown.in(IdentityView.Mode.PROOF).atStep(index);
        return index == last
                ? there
                : there.picking(carrying().find(index, group -> fails(group.equation())).stream()
                        .toList());
    }

    private boolean fails(Equation equation) {
        return Progress.quietly(() -> checker.compare(law, equation)).verdict() == Verdict.FAILS;
    }

    private Carrying carrying() {
        return new Carrying(steps, context.brief(), checker.sums());
    }

    private Figure equation(
            int index, Carrying.Position position, Carrying carrying, StateCards cards, Verdict verdict) {
        Carrying.Move move = position.move().orElseThrow();
        BiFunction<Optional<Carrying.Whole>, Optional<Carrying.Whole>, Target> picks =
                (from, now) -> new Target.Picks(Stream.concat(
                                from.map(each -> carrying.pick(index - 1, each)).stream(),
                                now.map(each -> carrying.pick(index, each)).stream())
                        .toList());
        BiFunction<Boolean, Integer, Figure> card = (isBefore, k) -> {
            Optional<Carrying.Whole> state = Optional.of((isBefore ? move.before() : move.after()).get(k));
            return MovePicture.offered(
                    cards.of((isBefore ? move.group().left() : move.group().right()).get(k)),
                    !style.bare() && state.equals(isBefore ? position.from() : position.now()),
                    isBefore ? picks.apply(state, position.now()) : picks.apply(position.from(), state),
                    isBefore ? "Click to come from this state." : "Click to carry this state on.");
        };
        return SumLayout.of(
                IntStream.range(0, move.before().size())
                        .mapToObj(k -> card.apply(true, k))
                        .toList(),
                verdict,
                IntStream.range(0, move.after().size())
                        .mapToObj(k -> card.apply(false, k))
                        .toList());
    }
}
