package dev.cocomo.estimation.tracking;

import dev.cocomo.formats.tracker.Mapping;
import dev.cocomo.formats.tracker.Tracker;

/** A connection without its secret. {@code webhookPath} is what to give the tracker, after this server's address. */
public record ConnectionView(String id, Tracker tracker, Mapping mapping, String webhookPath) {
    static ConnectionView of(Connection connection) {
        return new ConnectionView(
                connection.id(), connection.tracker(), connection.mapping(), "/api/v1/webhooks/" + connection.id());
    }
}
