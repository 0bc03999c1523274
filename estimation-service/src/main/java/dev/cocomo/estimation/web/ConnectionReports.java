package dev.cocomo.estimation.web;

import dev.cocomo.estimation.project.Projects;
import dev.cocomo.estimation.tracking.ConnectionView;
import dev.cocomo.estimation.tracking.Connections;
import dev.cocomo.estimation.tracking.Deliveries;
import dev.cocomo.estimation.tracking.Resyncs;
import dev.cocomo.events.ProjectState;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.formats.tracker.Mapping;
import dev.cocomo.kit.store.Stored;
import dev.cocomo.model.project.ProjectModule;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Checks a connection's mapping against the projects as they are now. */
@Singleton
final class ConnectionReports {
    private static final int GAPS_SHOWN = 10;

    private final Connections connections;
    private final Projects projects;
    private final Resyncs resyncs;
    private final Deliveries deliveries;

    ConnectionReports(Connections connections, Projects projects, Resyncs resyncs, Deliveries deliveries) {
        this.connections = connections;
        this.projects = projects;
        this.resyncs = resyncs;
        this.deliveries = deliveries;
    }

    ConnectionReport of(String id) {
        ConnectionView connection = connections.view(id);
        List<String> gaps = new ArrayList<>(gaps(connection.mapping()));
        deliveries.latestWarning(id).ifPresent(warning -> gaps.add(0, warning));
        return new ConnectionReport(connection, gaps, resyncs.latest(id).orElse(null));
    }

    private List<String> gaps(Mapping mapping) {
        List<String> gaps = new ArrayList<>();
        Set<String> wanted = new TreeSet<>(mapping.modules().values());
        if (mapping.defaultModule() != null) {
            wanted.add(mapping.defaultModule());
        }
        if (wanted.isEmpty()) {
            gaps.add("No module is mapped, so points count towards progress but add no lines.");
        }
        Set<String> ids = new TreeSet<>(mapping.projects().values());
        Map<String, Stored<ProjectState>> states = projects.findAll(ids);
        Set<String> absent = new TreeSet<>(wanted);
        for (String id : ids) {
            Stored<ProjectState> state = states.get(id);
            if (state == null || state.value().deleted()) {
                gaps.add("There is no project " + Excerpt.of(id) + ", so its events are set aside.");
                continue;
            }
            for (ProjectModule module : state.value().typedProject().modules()) {
                absent.remove(module.name());
                if (wanted.contains(module.name()) && module.size().slocPerPoint() == null) {
                    gaps.add("Module " + Excerpt.of(module.name()) + " of " + id
                            + " has no lines per point, so its points add no lines.");
                }
            }
        }
        absent.forEach(module -> gaps.add("No mapped project has a module " + Excerpt.of(module) + "."));
        return gaps.stream().limit(GAPS_SHOWN).toList();
    }
}
