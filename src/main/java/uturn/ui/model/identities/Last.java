package uturn.ui.model.identities;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import uturn.identity.law.Case;
import uturn.identity.law.Law;
import uturn.work.Lazy;

/** Keeps one slow result, for the case of a law that was asked for last. Threads may share it. */
final class Last<V> {
    private record Kept<V>(Law law, Case at, Lazy<V> value) {}

    private final AtomicReference<Kept<V>> kept = new AtomicReference<>();

    V get(Law law, Case at, Supplier<V> computation) {
        return Objects.requireNonNull(kept.updateAndGet(last ->
                        last != null && last.law().equals(law) && last.at().equals(at)
                                ? last
                                : new Kept<>(law, at, new Lazy<>(computation))))
                .value()
                .get();
    }
}
