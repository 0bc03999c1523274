package dev.cocomo.portfolio.feed;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.subscription.BackPressureStrategy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Tells listeners of changes at once. What a slow listener has not taken yet is merged, so it holds nothing up. */
@Singleton
public final class ChangeStream {
    static final int MOST_NAMED = 10_000;
    private static final Duration HEARTBEAT = Duration.ofSeconds(15);

    private final Set<Listener> listeners = ConcurrentHashMap.newKeySet();

    /** The first message comes at once, and says that no later change will be missed. */
    public Multi<Changes> listen() {
        Multi<Changes> changes = Multi.createFrom()
                .<Listener>emitter(
                        emitter -> {
                            Listener listener = new Listener(emitter::emit);
                            listeners.add(listener);
                            emitter.onTermination(() -> listeners.remove(listener));
                            emitter.emit(listener);
                        },
                        BackPressureStrategy.LATEST)
                .map(Listener::take);
        Multi<Changes> heartbeats = Multi.createFrom()
                .ticks()
                .startingAfter(HEARTBEAT)
                .every(HEARTBEAT)
                .onOverflow()
                .drop()
                .map(tick -> Changes.NONE);
        return Multi.createBy().merging().withRequests(1).streams(changes, heartbeats);
    }

    void announce(List<Changes.Changed> changed) {
        if (!changed.isEmpty()) {
            for (Listener listener : listeners) {
                listener.keep(changed);
                listener.signal.accept(listener);
            }
        }
    }

    private static final class Listener {
        private final Consumer<Listener> signal;
        private final Map<String, Changes.Changed> untold = new LinkedHashMap<>();
        private boolean truncated;

        Listener(Consumer<Listener> signal) {
            this.signal = signal;
        }

        synchronized void keep(List<Changes.Changed> changed) {
            for (Changes.Changed change : changed) {
                if (untold.size() < MOST_NAMED || untold.containsKey(change.id())) {
                    untold.put(change.id(), change);
                } else {
                    truncated = true;
                }
            }
        }

        synchronized Changes take() {
            Changes changes = new Changes(List.copyOf(untold.values()), truncated);
            untold.clear();
            truncated = false;
            return changes;
        }
    }
}
