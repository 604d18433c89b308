package uturn.model.boundary;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import uturn.number.text.NumberText;

/** A color is an int: k for the paper's k, −k for its k-bar, and 0 for no path. */
public final class Colors {
    private Colors() {}

    /** The paper's order: 1, …, n, 0, −n, …, −1. */
    public static int compare(int a, int b) {
        return Integer.compare(rank(a), rank(b));
    }

    /** All 2n + 1 colors, in order. */
    public static List<Integer> all(int n) {
        return IntStream.rangeClosed(-n, n).boxed().sorted(Colors::compare).toList();
    }

    public static String tex(int color) {
        return color < 0 ? "\\overline{" + -color + "}" : Integer.toString(color);
    }

    /** Such as "4, −2, −4". */
    public static String list(List<Integer> entries) {
        return entries.stream().map(NumberText::signed).collect(Collectors.joining(", "));
    }

    private static int rank(int color) {
        return color > 0 ? color : (1 << 20) + (color < 0 ? (1 << 20) + color : 0);
    }
}
