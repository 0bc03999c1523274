package dev.cocomo.estimation.backlog;

import java.time.Instant;
import java.util.function.Consumer;

/** An item's state, the time it held, and whom to tell if it cannot be taken. */
public record ItemChange(WorkItem item, Instant time, Consumer<String> onRefusal) {}
