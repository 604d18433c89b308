package uturn.ui.model.explore;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import uturn.model.boundary.Boundary;
import uturn.model.state.Pins;
import uturn.number.ball.CertifiedValue;
import uturn.number.text.NumberText;
import uturn.ui.model.Context;
import uturn.ui.model.Job;
import uturn.ui.model.KeptStates;
import uturn.ui.model.Request;
import uturn.ui.model.Session;
import uturn.ui.model.Words;
import uturn.worksheet.Worksheet;

/** The worksheet's pins: how they are changed, and what the states that meet them add up to. */
public final class PinsModel {
    /** {@code sum} is that of the weights of the {@code count} states. {@code warning} is about pins that do not fit. */
    public record Summary(BigInteger count, Optional<CertifiedValue> sum, String text, String warning) {}

    public final Job<Summary> summary;

    private final Session session;

    public PinsModel(Session session) {
        this.session = session;
        summary = session.jobs().create();
    }

    public void refresh() {
        Context context = session.context();
        Worksheet sheet = session.sheet();
        if (sheet.pins().isEmpty() || (session.isSliding() && !context.isInstant())) {
            summary.suspend();
        } else {
            summary.ask(new Summing(context, sheet.pins()), session.isSliding());
        }
    }

    public void pin(Pins.Edge edge, int color) {
        session.edit(sheet -> sheet.with(sheet.pins().with(edge.row(), edge.gap(), color)));
    }

    public void unpin(Pins.Edge edge) {
        session.edit(sheet -> sheet.with(sheet.pins().without(edge.row(), edge.gap())));
    }

    public void unpinAll() {
        session.edit(sheet -> sheet.with(Pins.NONE));
    }

    /** The hues of the paths that can reach an edge: paths only go up, so those that enter at or below it. */
    public static List<Integer> hues(Boundary boundary, Pins.Edge edge) {
        return IntStream.rangeClosed((edge.row() + 1) / 2, boundary.n())
                .mapToObj(i -> Math.abs(boundary.sigma().at(i)))
                .sorted()
                .toList();
    }

    /** Such as "into cap 1". */
    public static String name(Pins.Edge edge) {
        return edge.gap() == 0
                ? (edge.row() % 2 == 0 ? "into cap " : "out of cap ") + (edge.row() + 1) / 2
                : "row " + edge.row() + ", left of column " + edge.gap();
    }

    private record Summing(Context context, Pins pins) implements Request<Summary> {
        @Override
        public Summary compute() {
            context.requireFinite();
            List<String> misfits = pins.misfits(context.boundary());
            String warning = misfits.isEmpty()
                    ? ""
                    : misfits.get(0)
                            + (misfits.size() == 1
                                    ? " It is not applied."
                                    : " It and " + (misfits.size() - 1) + " more are not applied.");
            KeptStates kept = context.kept(pins);
            if (kept.isEmpty()) {
                return new Summary(BigInteger.ZERO, Optional.empty(), KeptStates.NO_STATE, warning);
            }
            BigInteger count = kept.graph().count();
            CertifiedValue sum = kept.sum(context.brief());
            return new Summary(
                    count,
                    Optional.of(sum),
                    (context.solver().isCheapToCount()
                                    ? NumberText.count(count) + " of "
                                            + NumberText.count(
                                                    context.solver().graph().count(), "state")
                                    : NumberText.count(count, "state"))
                            + " · " + Words.weighed("sum", sum, context),
                    warning);
        }
    }
}
