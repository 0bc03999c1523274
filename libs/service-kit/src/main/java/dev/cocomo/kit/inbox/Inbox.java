package dev.cocomo.kit.inbox;

import dev.cocomo.kit.Batches;
import dev.cocomo.kit.event.Records;
import dev.cocomo.kit.problem.Outage;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.retry.Retry;
import dev.cocomo.model.input.InvalidInputException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jboss.logging.Logger;

/** Feeds one consumer's records to its handler: it waits out outages and sets aside only what can never succeed. */
public final class Inbox {
    private static final Logger LOG = Logger.getLogger(Inbox.class);

    private final String name;
    private final EventHandler handler;
    private final DeadLetters deadLetters;
    private final Deliveries deliveries;
    private final BooleanSupplier stopping;

    /** A record that can never apply. */
    record Refusal(ConsumerRecord<String, byte[]> record, String reason) {}

    Inbox(String name, EventHandler handler, DeadLetters deadLetters, Deliveries deliveries, BooleanSupplier stopping) {
        this.deliveries = deliveries;
        this.name = name;
        this.handler = handler;
        this.deadLetters = deadLetters;
        this.stopping = stopping;
    }

    String name() {
        return name;
    }

    /** Returns when every record has been applied or set aside, so that its offset may be committed. */
    public void deliver(Iterable<ConsumerRecord<String, byte[]>> records) {
        Iterator<ConsumerRecord<String, byte[]>> rest = records.iterator();
        while (rest.hasNext()) {
            List<ConsumerRecord<String, byte[]>> batch =
                    Batches.next(rest, Integer.MAX_VALUE, ConsumerRecord::serializedValueSize);
            deliveries.observe(
                    name, batch, () -> Retry.throughOutage(name, stopping, () -> deadLetters.keep(name, apply(batch))));
        }
    }

    /** Returns the records that can never apply, and throws on an outage. */
    List<Refusal> apply(List<ConsumerRecord<String, byte[]>> records) {
        List<Refusal> refused = new ArrayList<>();
        List<Received> batch = new ArrayList<>(records.size());
        for (ConsumerRecord<String, byte[]> record : records) {
            try {
                batch.add(new Received(record, Records.read(record.headers(), record.value())));
            } catch (InvalidInputException e) {
                refused.add(new Refusal(record, String.valueOf(e.getMessage())));
            }
        }
        handleOrSplit(batch);
        for (Received received : batch) {
            String reason = received.rejection();
            if (reason != null) {
                refused.add(new Refusal(received.record(), reason));
            }
        }
        return refused;
    }

    private void handleOrSplit(List<Received> batch) {
        if (batch.isEmpty()) {
            return;
        }
        try {
            handler.handle(batch);
        } catch (RuntimeException e) {
            // While the process stops, closed clients throw all sorts; none of it is the event's fault.
            if (Outage.caused(e) || stopping.getAsBoolean()) {
                throw e;
            }
            if (batch.size() == 1) {
                batch.get(0).reject(reason(e));
            } else {
                handleOrSplit(batch.subList(0, batch.size() / 2));
                handleOrSplit(batch.subList(batch.size() / 2, batch.size()));
            }
        }
    }

    private String reason(RuntimeException failure) {
        if (failure instanceof InvalidInputException || failure instanceof RefusedException) {
            return String.valueOf(failure.getMessage());
        }
        LOG.errorf(failure, "%s could not apply an event", name);
        return "unexpected failure: " + failure;
    }
}
