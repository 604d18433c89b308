package uturn.model.state;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import uturn.model.boundary.Boundary;
import uturn.work.Refusal;

/**
 * Paths as someone drew them on an empty lattice, whether or not they obey the rules. The path that enters row 2i is at
 * index i − 1. Its letters are its moves: R, L, U and D, and F for going up around a cap with a change of sign.
 */
public record Drawing(List<String> paths) {
    /** Column 0 is an end of a cap, column L + 1 the left boundary, and row 0 the top. */
    public record Place(int row, int column) {
        private String name() {
            return column == 0
                    ? "the cap of rows " + (row + row % 2 - 1) + " and " + (row + row % 2)
                    : "row " + row + ", column " + column;
        }
    }

    /** Why it is no state, and where. */
    public record Fault(Place place, String sentence) {}

    public static final Drawing EMPTY = new Drawing(List.of());

    public static Drawing parse(String text) {
        if (!text.matches("[RLUDF,]{0,5000}")) {
            throw new Refusal(Refusal.quote(text)
                    + " is not a drawing. Its letters are R, L, U, D and F, with a comma after each path.");
        }
        return new Drawing(text.isEmpty() ? List.of() : List.of(text.split(",", -1)));
    }

    public String text() {
        return String.join(",", paths);
    }

    public boolean isEmpty() {
        return paths.stream().allMatch(String::isEmpty);
    }

    /** From where path i enters to where it ends, as far as it stays on the grid. */
    public List<Place> places(Boundary boundary, int i) {
        List<Place> places = new ArrayList<>(List.of(new Place(2 * i, boundary.columns() + 1)));
        for (char move : moves(i).toCharArray()) {
            Optional<Place> next = after(places.get(places.size() - 1), move, boundary);
            if (next.isEmpty()) {
                break;
            }
            places.add(next.get());
        }
        return places;
    }

    /** Its color once it has made this many moves. */
    public int color(Boundary boundary, int i, int moves) {
        long flips = moves(i).chars().limit(moves).filter(move -> move == 'F').count();
        return boundary.sigma().at(i) * (flips % 2 == 0 ? 1 : -1);
    }

    /** With path i rubbed out back to a place, or drawn on to it with one corner at most. */
    public Drawing reaching(Boundary boundary, int i, Place target) {
        List<Place> places = places(boundary, i);
        if (places.contains(target)) {
            return with(i, moves(i).substring(0, places.indexOf(target)));
        }
        Place end = places.get(places.size() - 1);
        int right = end.column() - target.column();
        int up = end.row() - target.row();
        String along = (right > 0 ? "R" : "L").repeat(Math.abs(right));
        String across = (up > 0 ? "U" : "D").repeat(Math.abs(up));
        String moves = moves(i).substring(0, places.size() - 1)
                + ((right > 0) == (end.row() % 2 == 0) ? along + across : across + along);
        Drawing longer = with(i, moves);
        return longer.places(boundary, i).size() > moves.length() ? longer : this;
    }

    /** With the other choice of sign for whatever goes around the cap of this pair of rows. */
    public Drawing flipping(Boundary boundary, int pair) {
        Drawing changed = this;
        for (int i = 1; i <= boundary.n(); i++) {
            List<Place> places = places(boundary, i);
            int k = places.indexOf(new Place(2 * pair, 0));
            if (k >= 0 && places.indexOf(new Place(2 * pair - 1, 0)) == k + 1) {
                StringBuilder moves = new StringBuilder(moves(i));
                moves.setCharAt(k, moves.charAt(k) == 'F' ? 'U' : 'F');
                changed = changed.with(i, moves.toString());
            }
        }
        return changed;
    }

    /** The first rule that it breaks, from the lowest path up. */
    public Optional<Fault> fault(Boundary boundary) {
        return lay(boundary, new HashMap<>());
    }

    /** Empty if it has a fault. */
    public Optional<State> state(Boundary boundary) {
        Map<Pins.Edge, Integer> edges = new HashMap<>();
        if (lay(boundary, edges).isPresent()) {
            return Optional.empty();
        }
        int[][] gaps = new int[2 * boundary.n()][boundary.columns() + 1];
        edges.forEach((edge, color) -> gaps[edge.row() - 1][edge.gap()] = color);
        return Optional.of(new State(gaps));
    }

    /** Puts the color of each horizontal edge into {@code edges}, until a rule is broken. */
    private Optional<Fault> lay(Boundary boundary, Map<Pins.Edge, Integer> edges) {
        for (int i = boundary.n(); i >= 1; i--) {
            List<Place> places = places(boundary, i);
            String path = "path " + Math.abs(boundary.sigma().at(i));
            for (int k = 0; k + 1 < places.size(); k++) {
                Place from = places.get(k);
                Place to = places.get(k + 1);
                String at = "At " + from.name() + ", " + path;
                boolean gamma = from.row() % 2 == 0;
                if (to.row() > from.row()) {
                    return fault(from, at + " goes down. Paths never do.");
                } else if (to.row() < from.row()) {
                    continue;
                } else if (gamma != (to.column() < from.column())) {
                    return fault(
                            from,
                            at
                                    + (gamma
                                            ? " goes left, but a Γ row runs to the right."
                                            : " goes right, but a Δ row runs to the left."));
                } else if (to.column() > boundary.columns()) {
                    return fault(from, at + " leaves on the left. It must end at the top.");
                }
                Integer other = edges.put(
                        new Pins.Edge(from.row(), Math.min(from.column(), to.column())), color(boundary, i, k));
                if (other != null) {
                    return fault(
                            from,
                            at + " takes the same horizontal edge as path " + Math.abs(other)
                                    + ". Such an edge holds one path at most.");
                }
            }
            Optional<Fault> end = endFault(boundary, i, places, path);
            if (end.isPresent()) {
                return end;
            }
        }
        return Optional.empty();
    }

    private Optional<Fault> endFault(Boundary boundary, int i, List<Place> places, String path) {
        Place end = places.get(places.size() - 1);
        int target = boundary.target(boundary.sigma().at(i));
        if (places.size() == 1) {
            return fault(end, "Nothing of " + path + " is drawn yet. It enters row " + end.row() + " on the left.");
        } else if (end.row() > 0) {
            return fault(end, "At " + end.name() + ", " + path + " stops. What comes into a vertex must go out.");
        }
        Place last = new Place(1, end.column());
        String at = "At " + last.name() + ", " + path;
        if (end.column() != Math.abs(target)) {
            return fault(last, at + " leaves at the top, but its marker is in column " + Math.abs(target) + ".");
        } else if ((color(boundary, i, places.size() - 1) > 0) != (target > 0)) {
            return fault(
                    last,
                    at + " leaves "
                            + (target > 0
                                    ? "negative, but its marker is positive"
                                    : "positive, but its marker is negative")
                            + ". A sign changes only at a cap.");
        }
        return Optional.empty();
    }

    private static Optional<Fault> fault(Place place, String sentence) {
        return Optional.of(new Fault(place, sentence));
    }

    /** Empty where the grid has no line. */
    private static Optional<Place> after(Place from, char move, Boundary boundary) {
        int row = from.row();
        int column = from.column();
        boolean inside = column >= 1 && column <= boundary.columns();
        boolean beforeCap = column == 0 && row % 2 == 0;
        boolean possible = switch (move) {
            case 'R' -> column > 0;
            case 'L' -> column <= boundary.columns();
            case 'U' -> inside || beforeCap;
            case 'F' -> beforeCap;
            default -> inside ? row < 2 * boundary.n() : column == 0 && !beforeCap;
        };
        Place to = switch (move) {
            case 'R' -> new Place(row, column - 1);
            case 'L' -> new Place(row, column + 1);
            case 'D' -> new Place(row + 1, column);
            default -> new Place(row - 1, column);
        };
        return Optional.of(to).filter(any -> possible && row > 0);
    }

    private String moves(int i) {
        return i <= paths.size() ? paths.get(i - 1) : "";
    }

    private Drawing with(int i, String moves) {
        return new Drawing(IntStream.rangeClosed(1, Math.max(i, paths.size()))
                .mapToObj(k -> k == i ? moves : moves(k))
                .toList());
    }
}
