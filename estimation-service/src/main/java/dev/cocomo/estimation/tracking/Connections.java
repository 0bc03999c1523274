package dev.cocomo.estimation.tracking;

import dev.cocomo.kit.Service;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Ids;
import dev.cocomo.kit.store.Page;
import dev.cocomo.kit.store.Store;
import dev.cocomo.kit.store.Stored;
import dev.cocomo.model.input.InvalidInputException;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The links to trackers. */
@Startup
@Singleton
public final class Connections {
    private final Documents<Connection> connections;

    Connections(Store store) {
        connections = store.open(Service.ESTIMATION, "tracker-connections", Connection.class);
    }

    Connection get(String id) {
        return connections.value(id).orElseThrow(() -> RefusedException.notFound("tracker connection", id));
    }

    /** In id order. */
    List<Connection> all() {
        return connections.scan("").map(Stored::value).toList();
    }

    public ConnectionView view(String id) {
        return ConnectionView.of(get(id));
    }

    public Page<ConnectionView> list(@Nullable String after, int limit) {
        return Page.of(
                connections.scan("", after).map(stored -> ConnectionView.of(stored.value())),
                limit,
                ConnectionView::id);
    }

    public ConnectionView put(String id, ConnectionSettings settings) {
        return save(id, settings, true);
    }

    public ConnectionView create(String id, ConnectionSettings settings) {
        return save(id, settings, false);
    }

    private ConnectionView save(String id, ConnectionSettings settings, boolean mayReplace) {
        Stored<Connection> saved = connections.update(Ids.check("id", id), current -> {
            if (current.isPresent() && !mayReplace) {
                throw new InvalidInputException("id", "is taken by another connection");
            }
            String secret = Optional.ofNullable(settings.secret())
                    .or(() -> current.map(Connection::secret).filter(known -> !known.isEmpty()))
                    .or(() -> settings.tracker().hasWebhooks() ? Optional.empty() : Optional.of(""))
                    .orElseThrow(() -> new InvalidInputException("secret", "is required for a new connection"));
            return new Connection(id, settings.tracker(), secret, settings.mapping());
        });
        return ConnectionView.of(saved.value());
    }

    /** A connection to several projects keeps its names, since they may still hold in the others. */
    void renameModules(String project, Map<String, String> newNames) {
        connections
                .scan("")
                .filter(stored ->
                        Set.copyOf(stored.value().mapping().projects().values()).equals(Set.of(project)))
                .forEach(stored -> connections.update(
                        stored.id(), current -> current.orElse(stored.value()).withModulesRenamed(newNames)));
    }

    /** Its work items stay in their projects. */
    public void delete(String id) {
        connections.delete(get(id).id());
    }
}
