package dev.cocomo.estimation.project;

import com.google.common.collect.Sets;
import dev.cocomo.events.ProjectState;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.audit.Audits;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Ids;
import dev.cocomo.kit.store.Store;
import dev.cocomo.kit.store.Stored;
import dev.cocomo.kit.store.Write;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the revisions of every project. The newest is one document, whose version is the revision. It is copied to the
 * history before it is replaced, so a crash between the two writes leaves only a copy that is true anyway.
 */
@Startup
@Singleton
final class ProjectStore {
    private final Documents<ProjectState> newest;
    private final Documents<ProjectState> history;

    ProjectStore(Store store, Audits audits) {
        newest = store.openPublished(
                Service.ESTIMATION,
                "projects",
                ProjectState.class,
                stored -> List.of(stored.value().toEvent()));
        audits.own(Service.ESTIMATION, Audits.PROJECTS, newest);
        history = store.openPacked(Service.ESTIMATION, "project-revisions", ProjectState.class);
    }

    /** The newest revision, which may be a deletion. */
    Optional<ProjectState> find(String id) {
        return newest.value(id);
    }

    Map<String, Stored<ProjectState>> findAll(Collection<String> ids) {
        return newest.findAll(ids);
    }

    void findInParts(Collection<String> ids, BiConsumer<Set<String>, Map<String, Stored<ProjectState>>> work) {
        newest.findInParts(ids, work);
    }

    Stream<Stored<ProjectState>> findEach(Collection<String> ids) {
        return newest.findEach(ids);
    }

    /** The newest revision of every project, deletions included, in id order. */
    Stream<Stored<ProjectState>> scan(@Nullable String afterId) {
        return newest.scan("", afterId);
    }

    /** How many projects {@link #scan} gives. */
    long count() {
        return newest.count();
    }

    /** The revisions that are stored but not yet published. */
    Map<String, Long> unsentRevisions() {
        return newest.unsentVersions();
    }

    Optional<ProjectState> revision(String id, long revision) {
        // In this order, a revision that is being replaced is found in one place or the other.
        return find(id).filter(state -> state.revision() == revision)
                .or(() -> history.value(Ids.numbered(id, revision)));
    }

    /** The revisions that came before one, newest first. */
    Stream<ProjectState> revisionsBefore(String id, long revision) {
        return history.scanBackwards(id + "/", Ids.numbered(id, revision)).map(Stored::value);
    }

    /** Takes revisions other than the newest out of the history. */
    void forget(String id, List<Long> revisions) {
        history.deleteAll(
                revisions.stream().map(revision -> Ids.numbered(id, revision)).toList());
    }

    /** Returns the ids of the projects that were not saved because another writer came first. */
    Set<String> save(
            List<Stored<ProjectState>> replaced, List<Write<ProjectState>> next, List<Write<ProjectState>> memos) {
        history.writeAll(replaced.stream()
                .map(stored -> stored.copyTo(Ids.numbered(stored.id(), stored.version())))
                .toList());
        return Sets.union(newest.writeAll(next), newest.writeMemos(memos));
    }
}
