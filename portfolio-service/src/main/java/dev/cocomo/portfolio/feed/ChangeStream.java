package dev.cocomo.portfolio.feed;

import io.quarkus.runtime.ShutdownDelayInitiatedEvent;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.subscription.BackPressureStrategy;
import io.smallrye.mutiny.subscription.MultiEmitter;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Tells listeners of changes at once. What a slow listener has not taken yet is merged, so it holds nothing up. */
@Singleton
public final class ChangeStream {
    static final int MOST_NAMED = 10_000;

    private final Set<Listener> listeners = ConcurrentHashMap.newKeySet();

    /** The first message comes at once, and says that no later change will be missed. */
    public Multi<Changes> listen() {
        return Multi.createFrom()
                .<Listener>emitter(
                        emitter -> {
                            Listener listener = new Listener(emitter);
                            listeners.add(listener);
                            emitter.onTermination(() -> listeners.remove(listener));
                            emitter.emit(listener);
                        },
                        BackPressureStrategy.LATEST)
                .map(Listener::take);
    }

    void announce(List<Changes.Changed> changed) {
        if (!changed.isEmpty()) {
            listeners.forEach(listener -> listener.tell(changed));
        }
    }

    /** Keeps proxies from closing a quiet stream. */
    @Scheduled(every = "15s")
    void beat() {
        listeners.forEach(listener -> listener.tell(List.of()));
    }

    /** A graceful shutdown waits for every open response. */
    void stop(@Observes ShutdownDelayInitiatedEvent event) {
        listeners.forEach(listener -> listener.emitter.complete());
    }

    private static final class Listener {
        private final MultiEmitter<? super Listener> emitter;
        private final Map<String, Changes.Changed> untold = new LinkedHashMap<>();
        private boolean truncated;

        Listener(MultiEmitter<? super Listener> emitter) {
            this.emitter = emitter;
        }

        /** The emitter keeps one signal, and passes it on when the client is ready for more. */
        void tell(List<Changes.Changed> changed) {
            keep(changed);
            emitter.emit(this);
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
