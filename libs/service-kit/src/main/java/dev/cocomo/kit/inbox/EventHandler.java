package dev.cocomo.kit.inbox;

import java.util.List;

/** Applies events. It knows nothing of Kafka. */
@FunctionalInterface
public interface EventHandler {

    /**
     * Applies a batch durably before it returns. Any event can arrive again, so doing it twice must change nothing more.
     *
     * <p>After an outage the whole batch is tried again. After any other exception it is split until the event at fault
     * is alone, and that one is set aside; {@link Received#reject} gets there sooner.
     */
    void handle(List<Received> batch);
}
