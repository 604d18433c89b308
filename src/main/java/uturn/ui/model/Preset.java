package uturn.ui.model;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import uturn.model.Boundary;
import uturn.model.SignedPermutation;
import uturn.worksheet.Inputs;

/** Sizes and parameters that make a good random picture. With a small s and x far below it, paths travel a long way. */
public record Preset(String title, int n, int columns, String q, String s, String t, String x, boolean negative) {
    public static final List<Preset> ALL = List.of(
            new Preset("Two paths, to count", 2, 3, "121/100", "1/2", "3/2", "1/6", false),
            new Preset("Eight paths, to watch", 8, 10, "121/100", "1/100", "3/2", "1/700", false),
            new Preset("n = L = 100", 100, 100, "121/100", "1/100000", "3/2", "1/4000000", false),
            new Preset("n = L = 100, entering negative", 100, 100, "121/100", "1/100000", "3/2", "1/4000000", true),
            new Preset("n = L = 1,000", 1000, 1000, "1.0201", "1/100000", "3/2", "1/40000000", false));

    public Inputs inputs() {
        SignedPermutation sigma = new SignedPermutation(
                IntStream.rangeClosed(1, n).mapToObj(k -> negative ? -k : k).toList());
        return Inputs.of(new Boundary(columns, sigma, Collections.nCopies(n, -1)))
                .with("q", q)
                .with("s", s)
                .with("t", t)
                .withX(Collections.nCopies(n, x));
    }
}
