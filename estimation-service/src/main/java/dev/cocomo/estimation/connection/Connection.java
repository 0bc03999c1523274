package dev.cocomo.estimation.connection;

import dev.cocomo.estimation.tracker.Tracker;

/** A link to one tracker, as it is stored. Only {@link ConnectionView} leaves the service. */
public record Connection(String id, Tracker tracker, String secret, Mapping mapping) {
    @Override
    public String toString() {
        return "connection " + id;
    }
}
