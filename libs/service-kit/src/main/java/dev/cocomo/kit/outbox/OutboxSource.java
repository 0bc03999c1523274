package dev.cocomo.kit.outbox;

import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;

/** A collection whose documents stay marked until their events are on Kafka. */
public interface OutboxSource {
    /** @param more whether others were left for the next batch */
    record Marked(List<Unsent> batch, boolean more) {}

    String name();

    /** Marks every document, unless these very topics are the ones that the collection has been published to. */
    void publishTo(String topicsIdentity);

    /** A batch of the documents that were marked at or before {@code time} and still are. */
    Marked markedBy(Instant time, int limit);

    /** Moves the mark of one version to a later time, and keeps the reason beside it. */
    void postpone(String id, long version, Instant until, String reason);

    /**
     * Removes the marks of the versions that were sent.
     *
     * @param resend takes the present state of each that has changed since, or declines it, which marks it again. It
     *     must be sent even if another replica has done so, or the older version could be the one that compaction keeps.
     */
    void clear(List<Unsent> sent, Predicate<Unsent> resend);
}
