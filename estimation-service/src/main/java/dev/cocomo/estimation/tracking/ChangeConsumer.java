package dev.cocomo.estimation.tracking;

import dev.cocomo.kit.Service;
import dev.cocomo.kit.inbox.Inbox;
import dev.cocomo.kit.inbox.Inboxes;
import io.quarkus.runtime.Startup;
import io.smallrye.reactive.messaging.annotations.Blocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

@Startup
@Singleton
class ChangeConsumer {
    private static final String CHANNEL = "estimation-changes";

    private final Inbox inbox;

    ChangeConsumer(Inboxes inboxes, ProjectChanges changes, Deliveries deliveries) {
        inbox = inboxes.open(Service.ESTIMATION, CHANNEL, changes);
        inboxes.deadLetters(Service.ESTIMATION.label()).onDiscard(deliveries::noteDiscarded);
    }

    @Incoming(CHANNEL)
    @Blocking
    void consume(ConsumerRecords<String, byte[]> records) {
        inbox.deliver(records);
    }
}
