package uturn.identity.language;

import java.util.Map;
import java.util.TreeMap;

/**
 * A whole number that may depend on the free gaps of a lattice: a constant, plus a slope times each gap. In one case,
 * where L and μ are given, it has no slopes.
 *
 * @param slopes by the number of the gap. None is 0.
 */
public record Linear(int constant, Map<Integer, Integer> slopes) {

    public static Linear of(int constant) {
        return new Linear(constant, Map.of());
    }

    public boolean isConstant() {
        return slopes.isEmpty();
    }

    public Linear plus(Linear other) {
        Map<Integer, Integer> both = new TreeMap<>(slopes);
        other.slopes.forEach((gap, slope) -> both.merge(gap, slope, (a, b) -> modest((long) a + b)));
        both.values().removeIf(slope -> slope == 0);
        return new Linear(modest((long) constant + other.constant), both);
    }

    public Linear minus(Linear other) {
        return plus(other.times(-1));
    }

    public Linear times(int factor) {
        Map<Integer, Integer> scaled = new TreeMap<>(factor == 0 ? Map.of() : slopes);
        scaled.replaceAll((gap, slope) -> modest((long) slope * factor));
        return new Linear(modest((long) constant * factor), scaled);
    }

    private static int modest(long value) {
        if (value != (int) value) {
            throw Algebra.tooLarge();
        }
        return (int) value;
    }
}
