package dev.cocomo.estimation.model;

import dev.cocomo.kit.Service;
import dev.cocomo.kit.inbox.Inbox;
import dev.cocomo.kit.inbox.Inboxes;
import io.quarkus.runtime.Startup;
import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

@Startup
@Singleton
class CalibrationConsumer {
    private static final String CHANNEL = "estimation-calibrations";

    private final Inbox inbox;

    CalibrationConsumer(Inboxes inboxes, Adoptions adoptions) {
        inbox = inboxes.open(Service.ESTIMATION, CHANNEL, adoptions);
    }

    @Incoming(CHANNEL)
    @Blocking
    void consume(ConsumerRecords<String, byte[]> records) {
        inbox.deliver(records);
    }
}
