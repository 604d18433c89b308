package uturn.engine.graph;

import java.util.Arrays;
import uturn.work.Budget;

/** Numbers keys of a fixed count of words in the order in which they are first seen. */
public final class WordTable {
    private final int words;
    private long[] keys;
    /** Each slot is a key's number plus one, or 0 where free, and then that key. So a look-up reads one place in memory. */
    private long[] slots;

    private int mask;

    private int size;

    public WordTable(int words, int expected) {
        this.words = words;
        int capacity = Routes.doubled(Integer.highestOneBit(Math.max(4, expected)));
        reserve(capacity);
        keys = new long[capacity * words];
        slots = new long[2 * capacity * (words + 1)];
        mask = 2 * capacity - 1;
    }

    public int size() {
        return size;
    }

    /** Frees what only {@link #add} needs. */
    public void seal() {
        slots = new long[0];
    }

    public void read(int number, long[] key) {
        for (int w = 0; w < words; w++) {
            key[w] = keys[number * words + w];
        }
    }

    /** The number of the key, which is {@link #size} as it was if the key is new. */
    public int add(long[] key) {
        return add(key, 0);
    }

    /**
     * Adds the first {@code count} keys of an array, and writes their numbers from {@code at} on. A large table misses the
     * cache at every key. Looking at all their slots first lets the processor wait for them together.
     */
    void addAll(long[] many, int count, int[] numbers, int at) {
        for (int k = 0; k < count; k++) {
            numbers[at + k] = (hash(many, k * words) & mask) * (words + 1);
        }
        for (int k = 0; k < count; k++) {
            numbers[at + k] = (int) slots[numbers[at + k]];
        }
        for (int k = 0; k < count; k++) {
            numbers[at + k] = add(many, k * words);
        }
    }

    private int add(long[] from, int offset) {
        int at = find(from, offset);
        if (slots[at] != 0) {
            return (int) slots[at] - 1;
        }
        for (int w = 0; w < words; w++) {
            keys[size * words + w] = from[offset + w];
        }
        put(at, size++);
        if (2 * size > mask) {
            grow();
        }
        return size - 1;
    }

    /** Where the slot of a key starts, or else the free one that it would take. */
    private int find(long[] from, int offset) {
        int slot = hash(from, offset) & mask;
        while (slots[slot * (words + 1)] != 0 && !holds(slot * (words + 1), from, offset)) {
            slot = (slot + 1) & mask;
        }
        return slot * (words + 1);
    }

    private boolean holds(int at, long[] from, int offset) {
        for (int w = 0; w < words; w++) {
            if (slots[at + 1 + w] != from[offset + w]) {
                return false;
            }
        }
        return true;
    }

    private void put(int at, int number) {
        slots[at] = number + 1L;
        for (int w = 0; w < words; w++) {
            slots[at + 1 + w] = keys[number * words + w];
        }
    }

    private void grow() {
        reserve(2L * size);
        keys = Arrays.copyOf(keys, 2 * keys.length);
        slots = new long[2 * slots.length];
        mask = 2 * mask + 1;
        for (int number = 0; number < size; number++) {
            put(find(keys, number * words), number);
        }
    }

    private void reserve(long capacity) {
        if (2 * capacity * (words + 1) > 1 << 30) {
            throw Budget.tooLarge(Routes.NAME);
        }
        if (capacity > 1 << 12) {
            Budget.reserve(8.0 * capacity * (3 * words + 2), Routes.NAME);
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
