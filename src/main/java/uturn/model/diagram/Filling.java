package uturn.model.diagram;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import uturn.model.boundary.ColorVector;
import uturn.model.weight.Weight;

/** One state of a diagram: what each edge of its {@link Wiring} carries, and the weight of each junction in turn. */
public record Filling(List<ColorVector> edges, List<Weight> weights) {
    public Map<Weight, Integer> factors() {
        Map<Weight, Integer> factors = new LinkedHashMap<>();
        weights.forEach(weight -> factors.merge(weight, 1, Integer::sum));
        return factors;
    }
}
