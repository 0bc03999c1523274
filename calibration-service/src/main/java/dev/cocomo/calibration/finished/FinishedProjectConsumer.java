package dev.cocomo.calibration.finished;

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
class FinishedProjectConsumer {

    private static final String CHANNEL = "calibration-projects";

    private final Inbox inbox;

    FinishedProjectConsumer(Inboxes inboxes, FinishedProjects finished) {
        inbox = inboxes.open(Service.CALIBRATION, CHANNEL, finished);
    }

    @Incoming(CHANNEL)
    @Blocking
    void consume(ConsumerRecords<String, byte[]> records) {
        inbox.deliver(records);
    }
}
