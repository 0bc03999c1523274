package dev.cocomo.estimation.tracking;

import com.google.common.collect.Iterators;
import com.google.common.collect.Streams;
import dev.cocomo.estimation.project.Projects;
import dev.cocomo.events.ProjectState;
import dev.cocomo.kit.store.Stored;
import jakarta.inject.Singleton;
import java.util.stream.Stream;

/** Finds the projects that have a backlog, without reading the many that have none. */
@Singleton
final class TrackedProjects {
    private static final int PROJECTS_A_READ = 100;

    private final Backlogs backlogs;
    private final Projects projects;

    TrackedProjects(Backlogs backlogs, Projects projects) {
        this.backlogs = backlogs;
        this.projects = projects;
    }

    Stream<ProjectState> scan() {
        return Streams.stream(Iterators.partition(backlogs.ids().iterator(), PROJECTS_A_READ))
                .flatMap(ids -> projects.findEach(
                                ids.stream().map(BacklogId::project).toList())
                        .map(Stored::value)
                        .filter(state -> !state.deleted() && ids.contains(BacklogId.of(state))));
    }
}
