package uturn.identity.law;

import java.util.List;
import java.util.stream.IntStream;
import uturn.model.boundary.Boundary;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.Spectral;
import uturn.model.diagram.Diagram;

/**
 * One instance of a statement.
 *
 * @param labels the outer edges of a local identity, as {@link Diagram.Outer#labels} lists them
 */
public record Case(Boundary boundary, Index index, List<ColorVector> labels) {
    /** The i of a theorem or the color R of a cap, and the second generator of a commutation relation. */
    public record Index(int i, int j) {
        public static final Index NONE = new Index(0, 0);

        public static Index of(int i) {
            return new Index(i, 0);
        }

        public static List<Index> upTo(int last) {
            return IntStream.rangeClosed(1, last).mapToObj(Index::of).toList();
        }

        @Override
        public String toString() {
            return j == 0 ? Integer.toString(i) : i + ", " + j;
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
