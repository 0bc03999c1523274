package dev.cocomo.estimation.project;

import dev.cocomo.events.Change;
import dev.cocomo.events.ProjectState;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.store.IfMatch;
import dev.cocomo.kit.store.Page;
import dev.cocomo.model.tracking.Tracking;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The revisions of a project, deleted or not. */
@Singleton
public final class History {
    private final ProjectStore store;
    private final Projects projects;

    History(ProjectStore store, Projects projects) {
        this.store = store;
        this.projects = projects;
    }

    /** Newest first, from just before the revision {@code after}. */
    public Page<ProjectSummary> list(String id, @Nullable Long after, int limit) {
        ProjectState newest = store.find(id).orElseThrow(() -> RefusedException.notFound("project", id));
        Stream<ProjectState> revisions = after == null || after > newest.revision()
                ? Stream.concat(Stream.of(newest), store.revisionsBefore(id, newest.revision()))
                : store.revisionsBefore(id, after);
        return Page.of(revisions.map(ProjectSummary::of), limit, line -> Long.toString(line.revision()));
    }

    public ProjectState get(String id, long revision) {
        return store.revision(id, revision)
                .orElseThrow(() -> RefusedException.notFound("revision " + revision + " of project", id));
    }

    /** A revision that has a project and an estimate. */
    public ProjectState getLive(String id, long revision) {
        ProjectState state = get(id, revision);
        if (state.deleted()) {
            throw RefusedException.conflict("Revision " + revision + " is a deletion; choose another");
        }
        return state;
    }

    /**
     * Makes what was typed in an old revision the newest. Its backlog and the model it follows stay as they are now,
     * even if the id has been another project's meanwhile.
     */
    public ProjectState restore(String id, long revision, IfMatch condition, Change change) {
        ProjectState old = getLive(id, revision);
        return projects.edit(id, change, draft -> {
            condition.check(true, draft.revision());
            return draft.with(old.typedProject()).with(lastTracking(old, draft));
        });
    }

    private Tracking lastTracking(ProjectState old, Draft now) {
        Predicate<Tracking> isItsOwn =
                tracking -> Objects.equals(tracking.life(), old.tracking().life());
        return isItsOwn.test(now.tracking())
                ? now.tracking()
                : store.revisionsBefore(old.id(), now.revision())
                        .map(ProjectState::tracking)
                        .filter(isItsOwn)
                        .findFirst()
                        .orElse(old.tracking());
    }
}
