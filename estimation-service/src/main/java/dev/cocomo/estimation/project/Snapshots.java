package dev.cocomo.estimation.project;

import dev.cocomo.events.Change;
import dev.cocomo.events.ProjectState;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.IfMatch;
import dev.cocomo.kit.store.Page;
import dev.cocomo.kit.store.Store;
import dev.cocomo.kit.store.Stored;
import dev.cocomo.kit.store.Write;
import dev.cocomo.model.input.InvalidInputException;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Named states of projects, to compare with and revert to. */
@Startup
@Singleton
public final class Snapshots {
    private static final int LONGEST_NAME = 200;

    private final Documents<Snapshot> snapshots;
    private final Projects projects;
    private final History history;

    Snapshots(Store store, Projects projects, History history) {
        this.snapshots = store.open(Service.ESTIMATION, "project-snapshots", Snapshot.class);
        this.projects = projects;
        this.history = history;
    }

    public Snapshot take(String project, String name, Change change) {
        if (name.isBlank() || name.length() > LONGEST_NAME) {
            throw new InvalidInputException("name", "must be 1 to " + LONGEST_NAME + " characters");
        }
        return name(projects.get(project), name.strip(), change);
    }

    /** Newest first. */
    public Page<Snapshot> list(String project, @Nullable String after, int limit) {
        projects.get(project);
        var found = snapshots.scanBackwards(key(project, ""), after == null ? null : key(project, after));
        return Page.of(found.map(Stored::value), limit, Snapshot::id);
    }

    /** The revisions of a project that have a name. */
    public Set<Long> namedRevisions(String project) {
        return snapshots
                .scan(key(project, ""))
                .map(stored -> stored.value().revision())
                .collect(Collectors.toSet());
    }

    public Snapshot get(String project, String id) {
        return snapshots.value(key(project, id)).orElseThrow(() -> RefusedException.notFound("snapshot", id));
    }

    public void delete(String project, String id) {
        snapshots.delete(key(project, get(project, id).id()));
    }

    /** Restores a snapshot, having first kept the state that it replaces as a snapshot too. */
    public ProjectState revert(String project, String id, IfMatch condition, Change change) {
        Snapshot target = get(project, id);
        ProjectState present = projects.get(project);
        condition.check(true, present.revision());
        Snapshot kept = name(present, "Revision " + present.revision() + ", before a revert", change);
        try {
            return history.restore(project, target.revision(), IfMatch.revision(present.revision()), change);
        } catch (InvalidInputException | RefusedException e) {
            snapshots.delete(key(project, kept.id()));
            throw e;
        }
    }

    private Snapshot name(ProjectState state, String name, Change change) {
        // The id sorts by time, and its random end keeps two replicas from making the same one.
        String id = String.format(
                Locale.ROOT,
                "s%011x%s",
                change.at().toEpochMilli(),
                UUID.randomUUID().toString().substring(0, 8));
        Snapshot snapshot = new Snapshot(
                id,
                name,
                state.revision(),
                change.by(),
                change.at(),
                ProjectSummary.of(state).figures());
        snapshots.write(Write.create(key(state.id(), id), snapshot));
        return snapshot;
    }

    private static String key(String project, String id) {
        return project + "/" + id;
    }
}
