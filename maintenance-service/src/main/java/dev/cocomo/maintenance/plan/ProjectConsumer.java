package dev.cocomo.maintenance.plan;

import dev.cocomo.kit.Service;
import dev.cocomo.kit.inbox.Inbox;
import dev.cocomo.kit.inbox.Inboxes;
import io.quarkus.runtime.Startup;
import io.smallrye.common.annotation.Blocking;
import jakarta.inject.Singleton;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** A new model reaches a plan this way too, as the revision in which its project was re-estimated. */
@Startup
@Singleton
class ProjectConsumer {
    private static final String CHANNEL = "maintenance-projects";

    private final Inbox inbox;

    ProjectConsumer(Inboxes inboxes, Plans plans) {
        inbox = inboxes.open(Service.MAINTENANCE, CHANNEL, plans);
    }

    @Incoming(CHANNEL)
    @Blocking
    void consume(ConsumerRecords<String, byte[]> records) {
        inbox.deliver(records);
    }
}
