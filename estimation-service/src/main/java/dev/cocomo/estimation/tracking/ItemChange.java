package dev.cocomo.estimation.tracking;

import dev.cocomo.model.backlog.WorkItem;
import java.time.Instant;
import java.util.function.Consumer;

/** An item's state, the time it held, and whom to tell if it cannot be taken. */
record ItemChange(WorkItem item, Instant time, Consumer<String> onRefusal) {}
