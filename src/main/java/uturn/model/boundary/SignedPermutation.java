package uturn.model.boundary;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import uturn.number.text.NumberText;
import uturn.work.Refusal;

/** An element σ of Bₙ, in one-line notation [σ(1), …, σ(n)]. */
public record SignedPermutation(List<Integer> entries) {
    public SignedPermutation {
        entries = List.copyOf(entries);
        int n = entries.size();
        boolean[] seen = new boolean[n + 1];
        for (int entry : entries) {
            if (entry == 0 || entry > n || entry < -n) {
                throw new Refusal("σ is not a signed permutation: it holds " + NumberText.signed(entry)
                        + ", but its entries must be 1 to " + n + ", each with either sign.");
            }
            if (seen[Math.abs(entry)]) {
                throw new Refusal("σ is not a signed permutation: " + Math.abs(entry) + " occurs twice.");
            }
            seen[Math.abs(entry)] = true;
        }
    }

    public static SignedPermutation of(Integer... entries) {
        return new SignedPermutation(List.of(entries));
    }

    public static SignedPermutation identity(int n) {
        return new SignedPermutation(IntStream.rangeClosed(1, n).boxed().toList());
    }

    /** All 2ⁿn! elements, by length. */
    public static List<SignedPermutation> all(int n) {
        return generated(n, n);
    }

    /** The subgroup of s₁ to this generator, by length. */
    public static List<SignedPermutation> generated(int n, int lastGenerator) {
        List<SignedPermutation> all = new ArrayList<>(List.of(identity(n)));
        Set<SignedPermutation> seen = new HashSet<>(all);
        for (int k = 0; k < all.size(); k++) {
            for (int i = 1; i <= lastGenerator; i++) {
                SignedPermutation next = all.get(k).times(i);
                if (seen.add(next)) {
                    all.add(next);
                }
            }
        }
        return all;
    }

    /** 2ⁿn!. */
    public static double groupOrder(int n) {
        return n == 0 ? 1 : 2.0 * n * groupOrder(n - 1);
    }

    public int n() {
        return entries.size();
    }

    /** σ(i), for i of either sign. */
    public int at(int i) {
        return i > 0 ? entries.get(i - 1) : -entries.get(-i - 1);
    }

    /** σsᵢ: swaps positions i and i + 1, or negates the last entry if i = n. */
    public SignedPermutation times(int i) {
        if (i == n()) {
            return negate(i);
        }
        return move(i, i + 1);
    }

    /** The composition, in which the other acts first. */
    public SignedPermutation times(SignedPermutation other) {
        return new SignedPermutation(other.entries.stream().map(this::at).toList());
    }

    public SignedPermutation inverse() {
        Integer[] inverse = new Integer[n()];
        for (int i = 1; i <= n(); i++) {
            inverse[Math.abs(at(i)) - 1] = i * Integer.signum(at(i));
        }
        return of(inverse);
    }

    public SignedPermutation negate(int position) {
        List<Integer> changed = new ArrayList<>(entries);
        changed.set(position - 1, -at(position));
        return new SignedPermutation(changed);
    }

    /** Takes the entry at one position out, and puts it back at another. */
    public SignedPermutation move(int from, int to) {
        List<Integer> changed = new ArrayList<>(entries);
        changed.add(to - 1, changed.remove(from - 1));
        return new SignedPermutation(changed);
    }

    /** Whether l(σsᵢ) is greater than l(σ). */
    public boolean isAscent(int i) {
        return i == n() ? at(i) > 0 : Colors.compare(at(i), at(i + 1)) < 0;
    }

    public int length() {
        int length = 0;
        for (int i = 1; i <= n(); i++) {
            for (int j = i; j <= n(); j++) {
                length += Colors.compare(at(i), at(j)) > 0 ? 1 : 0;
                length += Colors.compare(at(i), -at(j)) > 0 ? 1 : 0;
            }
        }
        return length;
    }

    /** A shortest list of generators that, applied in turn on the right, lead to the target. */
    public List<Integer> wordTo(SignedPermutation target) {
        // Sorts target⁻¹σ in place, since the word can have n² letters.
        int[] rest = target.inverse().times(this).entries.stream()
                .mapToInt(Integer::intValue)
                .toArray();
        List<Integer> word = new ArrayList<>();
        for (int i = 1; i <= n(); i++) {
            int entry = rest[i - 1];
            if (i == n() ? entry < 0 : Colors.compare(entry, rest[i]) > 0) {
                word.add(i);
                rest[i - 1] = i == n() ? -entry : rest[i];
                if (i < n()) {
                    rest[i] = entry;
                }
                i = Math.max(0, i - 2);
            }
        }
        return word;
    }

    public String tex() {
        return entries.stream().map(Colors::tex).collect(Collectors.joining(",", "[", "]"));
    }

    @Override
    public String toString() {
        return Colors.list(entries);
    }
}
