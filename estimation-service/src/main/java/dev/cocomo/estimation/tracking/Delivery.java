package dev.cocomo.estimation.tracking;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One call from a tracker, and what became of it.
 *
 * @param id the tracker's id for the delivery, or else a hash of its body
 * @param events the changes that it was turned into
 * @param warning a fault of the connection's mapping that the delivery showed
 */
public record Delivery(
        String id,
        Instant at,
        Fate outcome,
        String detail,
        List<SentEvent> events,
        @Nullable String warning) {

    /** One that led to no change. */
    static Delivery fruitless(String id, Instant at, Fate outcome, String detail) {
        return new Delivery(id, at, outcome, detail, List.of(), null);
    }

    public enum Fate {
        /** Durable, and waiting to be applied. */
        QUEUED,
        APPLIED,
        SET_ASIDE,
        /** It was set aside, and then an admin gave it up. */
        DISCARDED,
        DUPLICATE,
        /** A ping, another kind of event, or an issue of a project that is not mapped. */
        IGNORED,
        UNREADABLE,
        /** The signature or token was wrong. */
        REFUSED
    }

    public record SentEvent(String id, String project, String item, Instant time) {
        static String idOf(String connection, String delivery, int index) {
            return connection + "/" + delivery + "/" + index;
        }

        static String connectionOf(String id) {
            return id.substring(0, Math.max(0, id.indexOf('/')));
        }
    }

    boolean awaits(String event) {
        return outcome == Fate.QUEUED
                && events.stream().anyMatch(sent -> sent.id().equals(event));
    }

    Delivery as(Fate fate, String why) {
        return new Delivery(id, at, fate, why, events, warning);
    }
}
