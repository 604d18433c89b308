package uturn.ui.model.random;

import java.util.Collections;
import java.util.List;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.SignedPermutation;
import uturn.worksheet.input.Inputs;

/**
 * Sizes and parameters that make a good random picture. A path turns up about once in s/x columns, and s²qⁿ⁻¹ must stay
 * below 1.
 */
public record Preset(String title, int n, int columns, String q, String s, String x) {
    public static final List<Preset> ALL = List.of(
            new Preset("Two paths, to count", 2, 3, "121/100", "1/2", "1/6"),
            new Preset("Eight paths, to watch", 8, 10, "121/100", "1/100", "1/700"),
            new Preset("n = L = 100, reflecting", 100, 100, "4", "1e-31", "2e-32"),
            new Preset("n = L = 100, in long strides", 100, 100, "121/100", "1/100000", "1/4000000"),
            new Preset("n = L = 1,000", 1000, 1000, "1.44", "1e-80", "1e-81"));

    public Inputs inputs() {
        return Inputs.of(new Boundary(columns, SignedPermutation.identity(n), Collections.nCopies(n, -1)))
                .with("sigma", "id")
                .with("q", q)
                .with("s", s)
                .withX(Collections.nCopies(n, x));
    }
}
