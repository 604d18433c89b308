package uturn.model.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import uturn.number.text.NumberText;
import uturn.work.Refusal;

/** What a vertical edge carries: the paper's vector I, which counts the paths of each color. */
public final class ColorVector {
    public static final ColorVector EMPTY = new ColorVector(new int[0]);

    /** One entry for each path, in color order. */
    private final int[] paths;

    private ColorVector(int[] paths) {
        this.paths = paths;
    }

    /** The sum of e_c over the given colors. As in the paper, e₀ is empty. */
    public static ColorVector of(int... colors) {
        ColorVector vector = EMPTY;
        for (int color : colors) {
            vector = vector.plus(color);
        }
        return vector;
    }

    public static ColorVector of(List<Integer> colors) {
        return of(colors.stream().mapToInt(Integer::intValue).toArray());
    }

    /** Every vector of 2n colors with at most this many paths, the smaller ones first. */
    public static List<ColorVector> upTo(int paths, int n) {
        List<ColorVector> all = new ArrayList<>(List.of(EMPTY));
        for (int k = 0; k < all.size() && all.get(k).size() < paths; k++) {
            ColorVector shorter = all.get(k);
            for (int color : Colors.all(n)) {
                if (color != 0 && shorter.countAbove(color) == 0) {
                    all.add(shorter.plus(color));
                }
            }
        }
        return all;
    }

    public int size() {
        return paths.length;
    }

    public int get(int index) {
        return paths[index];
    }

    public List<Integer> colors() {
        return Arrays.stream(paths).boxed().toList();
    }

    /** The color on an edge that holds one path at most. */
    public int color() {
        return paths.length == 0 ? 0 : paths[0];
    }

    public int count(int color) {
        return size() - countBelow(color) - countAbove(color);
    }

    /** The paths whose color comes before this one. */
    public int countBelow(int color) {
        return search(color, 0);
    }

    public int countAbove(int color) {
        return size() - search(color, 1);
    }

    public ColorVector plus(int color) {
        if (color == 0) {
            return this;
        }
        int at = countBelow(color);
        int[] longer = Arrays.copyOf(paths, size() + 1);
        System.arraycopy(paths, at, longer, at + 1, size() - at);
        longer[at] = color;
        return new ColorVector(longer);
    }

    /** K = I + e_j − e_ℓ. */
    public ColorVector exchange(int j, int l) {
        if (j == l || l == 0) {
            return j == l ? this : plus(j);
        }
        if (count(l) == 0) {
            throw new Refusal("A path of color " + NumberText.signed(l) + " leaves a vertex that it did not enter.");
        }
        int at = countBelow(l);
        int[] shorter = Arrays.copyOf(paths, size() - 1);
        System.arraycopy(paths, at + 1, shorter, at, size() - at - 1);
        return new ColorVector(shorter).plus(j);
    }

    /** Each ℓ that can leave a vertex with this vector below and j coming in, in color order. */
    public int[] outputs(int j) {
        int[] outputs = new int[size() + 2];
        int count = 0;
        boolean zero = false;
        for (int color : plus(j).paths) {
            if (color < 0 && !zero) {
                zero = true;
                count++;
            }
            if (count == 0 || outputs[count - 1] != color) {
                outputs[count++] = color;
            }
        }
        return Arrays.copyOf(outputs, zero ? count : count + 1);
    }

    public String tex() {
        if (size() == 0) {
            return "e_0";
        }
        return Arrays.stream(paths)
                .distinct()
                .mapToObj(c -> (count(c) > 1 ? count(c) + "e_{" : "e_{") + Colors.tex(c) + "}")
                .collect(Collectors.joining("+"));
    }

    private int search(int color, int limit) {
        int low = 0;
        int high = paths.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (Colors.compare(paths[middle], color) < limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ColorVector vector && Arrays.equals(paths, vector.paths);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(paths);
    }

    @Override
    public String toString() {
        return "{" + Colors.list(colors()) + "}";
    }
}
