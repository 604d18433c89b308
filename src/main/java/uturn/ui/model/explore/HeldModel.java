package uturn.ui.model.explore;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import uturn.model.state.State;
import uturn.model.weight.Weight;
import uturn.number.ball.CertifiedValue;
import uturn.number.text.NumberText;
import uturn.ui.model.Context;
import uturn.ui.model.Job;
import uturn.ui.model.Request;
import uturn.ui.model.Session;
import uturn.ui.model.StateChoice;
import uturn.worksheet.Worksheet;

/** The state that is held beside the selected one, and how the two compare. */
public final class HeldModel {
    /** {@code ratio} is the selected state's weight over the held one's, and {@code tex} says it, or is empty. */
    public record Contrast(Optional<CertifiedValue> ratio, String tex, String text) {}

    public final Job<Contrast> contrast;

    private final Session session;

    public HeldModel(Session session) {
        this.session = session;
        contrast = session.jobs().create();
    }

    public void refresh() {
        Worksheet sheet = session.sheet();
        if (sheet.held().isEmpty() || (session.isSliding() && !session.context().isInstant())) {
            contrast.suspend();
        } else {
            contrast.ask(new Comparing(StateChoice.of(session), sheet.held()), session.isSliding());
        }
    }

    public void hold(State state) {
        session.edit(sheet -> sheet.withHeld(state.rows()));
    }

    public void release() {
        session.edit(sheet -> sheet.withHeld(List.of()));
    }

    private record Comparing(StateChoice choice, List<List<Integer>> rows) implements Request<Contrast> {
        @Override
        public Contrast compute() {
            Context context = choice.context();
            context.requireFinite();
            Optional<State> held = State.read(rows, context.boundary());
            if (held.isEmpty()) {
                return new Contrast(
                        Optional.empty(), "", "The held state belongs to another boundary, so it is not shown.");
            }
            if (choice.kept().isEmpty()) {
                return new Contrast(Optional.empty(), "", "There is no state to compare it with.");
            }
            State state = choice.state();
            int count = state.differences(held.get()).size();
            if (count == 0) {
                return new Contrast(Optional.empty(), "", "Now select another state, or change this one.");
            }
            String differ = count == 1 ? "1 vertex differs" : NumberText.count(count) + " vertices differ";
            Map<Weight, Integer> above = state.factors();
            Map<Weight, Integer> below = held.get().factors();
            if (context.brief().value(point -> point.product(below)).vanishes()) {
                return new Contrast(
                        Optional.empty(),
                        "",
                        differ + ". There is no ratio: the held weight cannot be told from zero.");
            }
            CertifiedValue ratio =
                    context.brief().value(point -> point.field().divide(point.product(above), point.product(below)));
            return new Contrast(
                    Optional.of(ratio),
                    "w_{\\mathrm{selected}}/w_{\\mathrm{held}}"
                            + ratio.equationTex(ratio.im(1).isZero() ? 6 : 3),
                    differ);
        }
    }
}
