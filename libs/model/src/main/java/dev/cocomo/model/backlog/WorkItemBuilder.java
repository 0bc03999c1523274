package dev.cocomo.model.backlog;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** Builds a {@link WorkItem}. Whatever is not set is absent. */
public final class WorkItemBuilder {
    private final String id;
    private @Nullable String module;
    private @Nullable Double points;
    private @Nullable Boolean done;
    private @Nullable Double hoursSpent;
    private @Nullable Boolean deleted;
    private @Nullable String parent;
    private @Nullable Long sequence;
    private @Nullable LocalDate created;
    private @Nullable LocalDate resolved;
    private @Nullable Boolean dropped;
    private @Nullable Boolean unsized;

    WorkItemBuilder(String id) {
        this.id = id;
    }

    public WorkItemBuilder module(@Nullable String value) {
        module = value;
        return this;
    }

    public WorkItemBuilder points(@Nullable Double value) {
        points = value;
        return this;
    }

    public WorkItemBuilder done(@Nullable Boolean value) {
        done = value;
        return this;
    }

    public WorkItemBuilder hoursSpent(@Nullable Double value) {
        hoursSpent = value;
        return this;
    }

    public WorkItemBuilder deleted(@Nullable Boolean value) {
        deleted = value;
        return this;
    }

    public WorkItemBuilder parent(@Nullable String value) {
        parent = value;
        return this;
    }

    public WorkItemBuilder sequence(@Nullable Long value) {
        sequence = value;
        return this;
    }

    public WorkItemBuilder created(@Nullable LocalDate value) {
        created = value;
        return this;
    }

    public WorkItemBuilder resolved(@Nullable LocalDate value) {
        resolved = value;
        return this;
    }

    public WorkItemBuilder dropped(@Nullable Boolean value) {
        dropped = value;
        return this;
    }

    public WorkItemBuilder unsized(@Nullable Boolean value) {
        unsized = value;
        return this;
    }

    public WorkItem build() {
        return new WorkItem(
                id, module, points, done, hoursSpent, deleted, parent, sequence, created, resolved, dropped, unsized);
    }
}
