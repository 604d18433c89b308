package uturn.identity.check;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import uturn.model.boundary.SignedPermutation;
import uturn.model.parameter.ParameterValues;
import uturn.work.Budget;

/** The formulas for every μ at the σ that were summed last. A sweep goes by length, and soon needs each one again. */
final class RecentBatches {
    private record Key(SignedPermutation sigma, ParameterValues<?> point) {}

    private record Kept(StateSums.Batch<?> batch, long bytes) {}

    private static final double SHARE_OF_BUDGET = 0.2;

    private final Map<Key, Kept> batches = new LinkedHashMap<>();
    private long bytes;

    @SuppressWarnings("unchecked") // A batch is kept under the point whose field made it.
    <T> StateSums.Batch<T> get(SignedPermutation sigma, ParameterValues<T> point, Supplier<StateSums.Batch<T>> sum) {
        Key key = new Key(sigma, point);
        Kept known = batches.get(key);
        if (known != null) {
            return (StateSums.Batch<T>) known.batch;
        }
        StateSums.Batch<T> batch = sum.get();
        long size = batch.numerators().values().stream()
                .mapToLong(point.field()::bytes)
                .sum();
        batches.put(key, new Kept(batch, size));
        bytes += size;
        for (Iterator<Kept> oldest = batches.values().iterator();
                bytes > SHARE_OF_BUDGET * Budget.bytes();
                oldest.remove()) {
            bytes -= oldest.next().bytes;
        }
        return batch;
    }
}
