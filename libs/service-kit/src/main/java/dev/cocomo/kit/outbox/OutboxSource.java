package dev.cocomo.kit.outbox;

import java.time.Instant;
import java.util.List;

/** A collection whose documents stay marked until their events are on Kafka. */
public interface OutboxSource {
    /** Marks every document, unless these very topics are the ones that the collection has been published to. */
    void publishTo(String topicsIdentity);

    /** Some of the documents that were marked at or before {@code time} and still are. */
    List<Unsent> markedBy(Instant time, int limit);

    /**
     * Removes the marks of the versions that were sent.
     *
     * @return the present state of those that have changed since. They must be sent again even if another replica has
     *     done so, or the older version could be the last on the topic and the one that compaction keeps.
     */
    List<Unsent> clear(List<Unsent> sent);
}
