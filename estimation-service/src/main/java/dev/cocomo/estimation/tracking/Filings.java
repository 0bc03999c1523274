package dev.cocomo.estimation.tracking;

import dev.cocomo.formats.tracker.ItemIds;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Store;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The id prefixes in use in each backlog, so that a webhook can look for its issue without a scan. */
@Singleton
final class Filings {
    private static final int MOST_PREFIXES = 5_000;

    private final Documents<Prefixes> prefixes;
    private final Connections connections;
    private final Backlogs backlogs;

    public record Prefixes(List<String> used) {}

    Filings(Store store, Connections connections, Backlogs backlogs) {
        this.prefixes = store.open(Service.ESTIMATION, "backlog-prefixes", Prefixes.class);
        this.connections = connections;
        this.backlogs = backlogs;
    }

    Filing of(Connection connection, String source, BacklogId backlog) {
        String project = backlog.project();
        List<Connection> all = connections.all();
        // Two connections to one source hear of a new issue at once, and must give it the same id.
        String home = all.stream()
                .filter(other -> other.tracker() == connection.tracker()
                        && other.project(source).equals(Optional.of(project)))
                .map(Connection::id)
                .findFirst()
                .orElse(connection.id());
        Map<String, Connection> byId = all.stream().collect(Collectors.toMap(Connection::id, Function.identity()));
        String own = ItemIds.prefix(home, source);
        List<String> sure = new ArrayList<>(List.of(own));
        List<String> doubtful = new ArrayList<>();
        for (String prefix : use(backlog, List.of(own))) {
            String name = ItemIds.connectionOf(prefix);
            Connection owner = byId.get(name);
            if (prefix.equals(own) || (owner != null && owner.tracker() != connection.tracker())) {
                continue;
            }
            if (prefix.equals(ItemIds.prefix(name, source))) {
                sure.add(prefix);
            } else if (prefix.equals(ItemIds.prefix(ItemIds.FILE, ""))
                    || (owner != null && isUnmapped(prefix, all, project))) {
                doubtful.add(prefix);
            }
        }
        return new Filing(home, source, sure, doubtful);
    }

    private static boolean isUnmapped(String prefix, List<Connection> all, String project) {
        String name = ItemIds.connectionOf(prefix);
        return all.stream()
                .flatMap(connection -> connection.sourcesOf(project).stream())
                .noneMatch(source -> prefix.equals(ItemIds.prefix(name, source)));
    }

    /** Notes that items are about to be filed under these, and returns all that are in use. */
    List<String> use(BacklogId backlog, Collection<String> wanted) {
        Optional<Prefixes> known = prefixes.value(backlog.key());
        if (known.isPresent() && known.get().used().containsAll(wanted)) {
            return known.get().used();
        }
        // A backlog of format 1 has no such list yet.
        List<String> found = known.isPresent()
                ? List.of()
                : backlogs.items(backlog, "", null)
                        .flatMap(stored -> ItemIds.prefixOf(stored.item().id()).stream())
                        .distinct()
                        .limit(MOST_PREFIXES)
                        .toList();
        return prefixes.update(
                        backlog.key(),
                        current -> new Prefixes(
                                Stream.of(current.map(Prefixes::used).orElse(found), wanted)
                                        .flatMap(Collection::stream)
                                        .distinct()
                                        .toList()))
                .value()
                .used();
    }
}
