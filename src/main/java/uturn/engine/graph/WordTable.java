package uturn.engine.graph;

import java.util.Arrays;
import uturn.work.Budget;

/** Numbers keys of a fixed count of words in the order in which they are first seen. */
public final class WordTable {
    private final int words;
    private long[] keys;
    /** A key's number plus one, or 0 where free. */
    private int[] slots;

    private int size;

    public WordTable(int words, int expected) {
        this.words = words;
        int capacity = Routes.doubled(Integer.highestOneBit(Math.max(4, expected)));
        reserve(capacity);
        keys = new long[capacity * words];
        slots = new int[2 * capacity];
    }

    public int size() {
        return size;
    }

    public void read(int number, long[] key) {
        for (int w = 0; w < words; w++) {
            key[w] = keys[number * words + w];
        }
    }

    /** The number of the key, which is {@link #size} as it was if the key is new. */
    public int add(long[] key) {
        int mask = slots.length - 1;
        int slot = hash(key, 0) & mask;
        for (; slots[slot] != 0; slot = (slot + 1) & mask) {
            if (holds(slots[slot] - 1, key)) {
                return slots[slot] - 1;
            }
        }
        for (int w = 0; w < words; w++) {
            keys[size * words + w] = key[w];
        }
        slots[slot] = ++size;
        if (2 * size == slots.length) {
            grow();
        }
        return size - 1;
    }

    private boolean holds(int number, long[] key) {
        for (int w = 0; w < words; w++) {
            if (keys[number * words + w] != key[w]) {
                return false;
            }
        }
        return true;
    }

    private void grow() {
        reserve(2L * size);
        keys = Arrays.copyOf(keys, 2 * keys.length);
        slots = new int[2 * slots.length];
        int mask = slots.length - 1;
        for (int number = 0; number < size; number++) {
            int slot = hash(keys, number * words) & mask;
            while (slots[slot] != 0) {
                slot = (slot + 1) & mask;
            }
            slots[slot] = number + 1;
        }
    }

    private void reserve(long capacity) {
        if (capacity * Math.max(2, words) > 1 << 30) {
            throw Budget.tooLarge(Routes.NAME);
        }
        if (capacity > 1 << 12) {
            Budget.reserve(8.0 * capacity * (words + 1), Routes.NAME);
        }
    }

    private int hash(long[] from, int offset) {
        long hash = 0;
        for (int w = 0; w < words; w++) {
            hash = (hash ^ from[offset + w]) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        return (int) ((hash * 0xBF58476D1CE4E5B9L) >>> 32);
    }
}
