package uturn.identity.law;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.ColorVector;

/**
 * A law with its names. The checker, the window and the command line take any statement.
 *
 * @param key its name in worksheets
 * @param family the name that the command line checks it under
 * @param reference where it is from
 */
public record Statement(String key, String family, String title, String reference, Law law) {

    private static final int MOST_PATHS_NEEDED = 12;
    private static final int MOST_TRIED = 50;

    /** The boundary with the fewest more paths at which it says anything. */
    public Optional<Boundary> leastSize(Boundary from) {
        return IntStream.rangeClosed(from.n(), MOST_PATHS_NEEDED)
                .mapToObj(n -> from.resize(n, from.columns()))
                .filter(size -> !law.indices(size).isEmpty())
                .findFirst();
    }

    /**
     * The wished-for case as far as it fits this n, and otherwise a good one to start with. Empty if n is too small for
     * the statement to say anything.
     */
    public Optional<Case> nearest(Boundary boundary, Case.Index index, List<ColorVector> labels) {
        List<Case.Index> indices = law.indices(boundary);
        if (indices.isEmpty()) {
            return Optional.empty();
        }
        Case.Index chosen =
                indices.contains(index) ? index : opening(boundary, indices).index();
        Case bare = new Case(boundary, chosen, List.of());
        if (!law.isLocal() || law.unmet(bare).isPresent()) {
            return Optional.of(bare);
        }
        Quantity.Piece frame = law.frame(bare);
        boolean fits = labels.size() == frame.open().size()
                && frame.withLabels(labels).labels().equals(labels)
                && labels.stream()
                        .flatMap(label -> label.colors().stream())
                        .allMatch(color -> Math.abs((long) color)
                                <= Math.max(
                                        boundary.n(), frame.diagram().outer().largestColor()));
        return Optional.of(bare.withLabels(fits ? labels : law.exampleLabels(bare)));
    }

    /** Among some indices, the first case that meets the hypothesis and says something, if there is one. */
    public Case opening(Boundary boundary, List<Case.Index> indices) {
        List<Case> meeting = indices.stream()
                .map(each -> new Case(boundary, each, List.of()))
                .filter(at -> law.unmet(at).isEmpty())
                .limit(MOST_TRIED)
                .toList();
        return meeting.stream()
                .filter(at -> meeting.size() > 1 && !law.isTrivial(at))
                .findFirst()
                .or(() -> meeting.stream().findFirst())
                .orElse(new Case(boundary, indices.get(0), List.of()));
    }

    public Statement with(Law other) {
        return new Statement(key, family, title, reference, other);
    }

    public boolean hasProof() {
        return law instanceof ProvedLaw;
    }

    @Override
    public String toString() {
        return title;
    }
}
