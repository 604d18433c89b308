package uturn.identity.law;

import java.util.List;
import java.util.stream.IntStream;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.Colors;
import uturn.model.boundary.Spectral;

/**
 * One instance of a statement.
 *
 * @param labels the open edges of a local identity, in the order of {@link Outer#labels}
 */
public record Case(Boundary boundary, Index index, List<ColorVector> labels) {
    /**
     * The i of a theorem or the color R of a cap, then the second generator of a commutation relation. For a claim, the
     * values of its loops.
     */
    public record Index(List<Integer> values) {
        public static final Index NONE = new Index(List.of());

        /** 0 stands for no value. */
        public Index(int i, int j) {
            this(List.of(i, j).subList(0, j != 0 ? 2 : i != 0 ? 1 : 0));
        }

        public int i() {
            return values.isEmpty() ? 0 : values.get(0);
        }

        public int j() {
            return values.size() < 2 ? 0 : values.get(1);
        }

        public static Index of(int i) {
            return new Index(i, 0);
        }

        public static List<Index> upTo(int last) {
            return IntStream.rangeClosed(1, last).mapToObj(Index::of).toList();
        }

        @Override
        public String toString() {
            return Colors.list(values);
        }
    }

    public int i() {
        return index.i();
    }

    public Case with(Boundary other) {
        return new Case(other, index, labels);
    }

    public Case withLabels(List<ColorVector> other) {
        return new Case(boundary, index, other);
    }

    public List<Spectral> x() {
        return Spectral.upTo(boundary.n());
    }
}
