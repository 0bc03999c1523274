package dev.cocomo.estimation.tracking;

import java.time.Instant;
import java.util.List;

/**
 * One call from a tracker, and what became of it.
 *
 * @param id the tracker's id for the delivery, or else a hash of its body
 * @param events the changes that it was turned into
 */
public record Delivery(String id, Instant at, Fate outcome, String detail, List<SentEvent> events) {

    public enum Fate {
        /** Durable, and waiting to be applied. */
        QUEUED,
        APPLIED,
        SET_ASIDE,
        DUPLICATE,
        /** A ping, another kind of event, or an issue of a project that is not mapped. */
        IGNORED,
        UNREADABLE,
        /** The signature or token was wrong. */
        REFUSED
    }

    public record SentEvent(String id, String project, String item, Instant time) {}

    Delivery as(Fate fate, String why) {
        return new Delivery(id, at, fate, why, events);
    }
}
