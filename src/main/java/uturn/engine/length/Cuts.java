package uturn.engine.length;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import uturn.model.boundary.ColorVector;
import uturn.model.boundary.SignedPermutation;

/**
 * Column cuts as words, for every σ at once. A path is named by the pair of rows that it enters, from the bottom and from
 * 0, and its sign by whether it has changed since. So only the weights depend on σ. Each row has four bits, from the bottom
 * row up: 0 for no path, or 1 + 2·path + changed.
 *
 * <p>A <em>sector</em> is the set of paths whose marker is right of the cut, with a bit for each. Those cross it an odd
 * number of times.
 */
final class Cuts {
    static final int BITS = 4;

    private Cuts() {}

    /** Each sector's cuts, in rising order. */
    static List<long[]> bySector(int n) {
        List<LongStream.Builder> sectors =
                Stream.generate(LongStream::builder).limit(1L << n).toList();
        extend(0, 0, 0, 0, n, sectors);
        return sectors.stream().map(cuts -> cuts.build().sorted().toArray()).toList();
    }

    /** Going up, a path crosses rightward in a Γ row, with the sign that it has, and back in a Δ row with either. */
    private static void extend(long cut, int row, int right, int changed, int n, List<LongStream.Builder> sectors) {
        if (row == 2 * n) {
            sectors.get(right).add(cut);
            return;
        }
        extend(cut, row + 1, right, changed, n, sectors);
        for (int code = 1; code <= 2 * (row / 2 + 1); code++) {
            int path = bit(code);
            boolean isRight = (right & path) != 0;
            if (row % 2 == 0 ? !isRight && isChanged(code) == ((changed & path) != 0) : isRight) {
                extend(
                        with(cut, row, code),
                        row + 1,
                        right ^ path,
                        isChanged(code) ? changed | path : changed & ~path,
                        n,
                        sectors);
            }
        }
    }

    static int at(long cut, int row) {
        return (int) (cut >>> (BITS * row)) & ((1 << BITS) - 1);
    }

    static long with(long cut, int row, int code) {
        return cut ^ ((long) (at(cut, row) ^ code) << (BITS * row));
    }

    /** Of its path in a sector, or 0. */
    static int bit(int code) {
        return code == 0 ? 0 : 1 << ((code - 1) / 2);
    }

    static boolean isChanged(int code) {
        return code % 2 == 0;
    }

    /** What a vertical edge carries is a set of codes. */
    static int member(int code) {
        return code == 0 ? 0 : 1 << (code - 1);
    }

    /** The paths on such an edge. */
    static int paths(int vertical) {
        int paths = 0;
        for (int rest = vertical; rest != 0; rest &= rest - 1) {
            paths |= bit(Integer.numberOfTrailingZeros(rest) + 1);
        }
        return paths;
    }

    static int color(int code, SignedPermutation sigma) {
        return code == 0 ? 0 : sigma.at(sigma.n() - (code - 1) / 2) * (isChanged(code) ? -1 : 1);
    }

    static ColorVector colors(int vertical, SignedPermutation sigma) {
        return ColorVector.of(IntStream.rangeClosed(1, 2 * sigma.n())
                .filter(code -> (vertical & member(code)) != 0)
                .map(code -> color(code, sigma))
                .toArray());
    }

    static int vertical(List<Integer> colors, SignedPermutation sigma) {
        return IntStream.rangeClosed(1, 2 * sigma.n())
                .filter(code -> colors.contains(color(code, sigma)))
                .map(Cuts::member)
                .sum();
    }
}
