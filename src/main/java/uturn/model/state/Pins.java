package uturn.model.state;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import uturn.model.boundary.Boundary;
import uturn.number.text.NumberText;
import uturn.work.Refusal;

/**
 * Colors that some horizontal edges must carry, with 0 for empty. Rows and gaps are those of {@link State}, so a cap is
 * pinned by gap 0 of its two rows.
 */
public record Pins(Map<Edge, Integer> colors) {
    public record Edge(int row, int gap) {}

    public static final Pins NONE = new Pins(Map.of());

    private static final Pattern TEXT = Pattern.compile("(\\d{1,9}),(\\d{1,9})=([-+]?\\d{1,9})");

    public Pins {
        Map<Edge, Integer> sorted =
                new TreeMap<>(Comparator.comparingInt(Edge::row).thenComparingInt(Edge::gap));
        sorted.putAll(colors);
        colors = Collections.unmodifiableMap(sorted);
    }

    /** Each is ROW,GAP=COLOR. */
    public static Pins parse(List<String> texts) {
        Map<Edge, Integer> colors = new HashMap<>();
        for (String text : texts) {
            Matcher parts = TEXT.matcher(
                    text.replace('−', '-').replaceAll("\\s*([,=])\\s*", "$1").strip());
            if (!parts.matches()) {
                throw new Refusal(Refusal.quote(text)
                        + " is not a pin. Write ROW,GAP=COLOR, such as 2,0=-1, with the color 0 for an empty edge.");
            }
            Edge edge = new Edge(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
            int color = Integer.parseInt(parts.group(3));
            if (colors.getOrDefault(edge, color) != color) {
                throw new Refusal("Row " + edge.row() + ", gap " + edge.gap() + " is pinned to two colors.");
            }
            colors.put(edge, color);
        }
        return new Pins(colors);
    }

    /** As {@link #parse} reads them, from the top row down. */
    public List<String> texts() {
        return colors.entrySet().stream()
                .map(pin -> pin.getKey().row() + "," + pin.getKey().gap() + "=" + pin.getValue())
                .toList();
    }

    public boolean isEmpty() {
        return colors.isEmpty();
    }

    public OptionalInt at(int row, int gap) {
        Integer color = colors.get(new Edge(row, gap));
        return color == null ? OptionalInt.empty() : OptionalInt.of(color);
    }

    /** In place of any pin that the edge has. */
    public Pins with(int row, int gap, int color) {
        Map<Edge, Integer> changed = new HashMap<>(colors);
        changed.put(new Edge(row, gap), color);
        return new Pins(changed);
    }

    public Pins without(int row, int gap) {
        Map<Edge, Integer> changed = new HashMap<>(colors);
        changed.remove(new Edge(row, gap));
        return new Pins(changed);
    }

    /** For a state of a lattice that has all these edges. */
    public boolean admits(State state) {
        return colors.entrySet().stream()
                .allMatch(pin -> state.edge(pin.getKey().row(), pin.getKey().gap()) == pin.getValue());
    }

    /** Without those whose edge or color this lattice lacks. */
    public Pins within(Boundary boundary) {
        Map<Edge, Integer> kept = new HashMap<>(colors);
        kept.entrySet()
                .removeIf(pin -> fault(pin.getKey(), pin.getValue(), boundary).isPresent());
        return new Pins(kept);
    }

    /** Refuses an edge or a color that this lattice lacks. Pins that no state meets are no fault. */
    public void requireWithin(Boundary boundary) {
        misfits(boundary).stream().findFirst().ifPresent(misfit -> {
            throw new Refusal(misfit);
        });
    }

    /** A sentence for each pin whose edge or color this lattice lacks. */
    public List<String> misfits(Boundary boundary) {
        List<String> misfits = new ArrayList<>();
        colors.forEach((edge, color) -> fault(edge, color, boundary)
                .ifPresent(fault -> misfits.add("The pin " + edge.row() + "," + edge.gap() + "="
                        + NumberText.signed(color) + " does not fit this lattice: " + fault + ".")));
        return misfits;
    }

    private static Optional<String> fault(Edge edge, int color, Boundary boundary) {
        int n = boundary.n();
        if (edge.row() < 1 || edge.row() > 2 * n) {
            return Optional.of("the rows are 1 to " + 2 * n + ", from the top");
        }
        if (edge.gap() < 0 || edge.gap() > boundary.columns()) {
            return Optional.of("the gaps are 0, at the caps, to " + boundary.columns() + ", at the left boundary");
        }
        return color < -n || color > n
                ? Optional.of("the colors are " + NumberText.signed(-n) + " to " + n + ", with 0 for an empty edge")
                : Optional.empty();
    }
}
