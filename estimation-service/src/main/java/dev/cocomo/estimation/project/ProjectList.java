package dev.cocomo.estimation.project;

import dev.cocomo.events.ProjectState;
import dev.cocomo.kit.listing.Folding;
import dev.cocomo.kit.listing.Order;
import dev.cocomo.kit.listing.Position;
import dev.cocomo.kit.store.Page;
import dev.cocomo.kit.store.Stored;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Searches, sorts and pages the projects. The index chooses a page's projects, and the store gives what is shown. */
@Singleton
public final class ProjectList {
    private static final Order BY_ID = new Order(IndexEntry.BY_ID, false);

    private final Projects projects;
    private final ProjectIndex index;

    ProjectList(Projects projects, ProjectIndex index) {
        this.projects = projects;
        this.index = index;
    }

    /** By id, unless {@code sort} names another order. */
    public static Order order(@Nullable String sort) {
        return sort == null || sort.isEmpty() ? BY_ID : Order.parse(sort, IndexEntry.FIELDS);
    }

    /**
     * @param search text that the id, the name or a tag, as {@code name:value}, must contain in any letter case, with or without accents
     * @param line what to keep of each project, which can be large
     */
    public <T> Page<T> page(
            String search, Order order, @Nullable String after, int limit, Function<ProjectState, T> line) {
        Page.checkLimit(limit);
        String wanted = Folding.of(search.strip());
        boolean byId = order.equals(BY_ID);
        if (byId && wanted.isEmpty()) {
            return projects.list(after, limit, line);
        }
        Position past = after == null || after.isEmpty()
                ? null
                : byId ? new Position("", after, 0, after) : Position.parse(after);
        Function<IndexEntry, Position> position = entry -> entry.positionBy(order.field());
        List<IndexEntry> first =
                order.first(index.current().filter(entry -> entry.has(wanted)), position, past, limit + 1);
        Page<String> ids = Page.of(
                        first.stream(),
                        limit,
                        entry -> byId ? entry.id() : position.apply(entry).cursor())
                .map(IndexEntry::id);
        Map<String, T> lines = new HashMap<>();
        projects.findEach(ids.items())
                .map(Stored::value)
                .filter(state -> !state.deleted())
                .forEach(state -> lines.put(state.id(), line.apply(state)));
        return new Page<>(
                ids.items().stream().filter(lines::containsKey).map(lines::get).toList(), ids.next());
    }
}
