package dev.cocomo.estimation.tracking;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cocomo.estimation.project.Edit;
import dev.cocomo.kit.inbox.Received;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** An event that edits what was typed in a project. */
record EditEvent(Received received, Instant time, List<Step> steps) {

    /**
     * One replacement.
     *
     * @param part what it replaces, as a path: each path lies inside every shorter one that it starts with
     */
    record Step(String part, Edit edit) {}

    /** CloudEvents with the same source and id are one event. */
    String identity() {
        return UUID.nameUUIDFromBytes(
                        (received.event().getSource() + " " + received.event().getId()).getBytes(UTF_8))
                .toString();
    }
}
