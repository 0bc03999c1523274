package dev.cocomo.calibration.archive;

import dev.cocomo.events.Change;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Ids;
import dev.cocomo.kit.store.IfMatch;
import dev.cocomo.kit.store.Page;
import dev.cocomo.kit.store.Store;
import dev.cocomo.kit.store.Stored;
import dev.cocomo.model.calibration.ArchivedProject;
import dev.cocomo.model.input.Checks;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds and changes archives. */
@Singleton
public final class Archives {

    private static final int LOCKS = 64;

    /** An archive after an edit, and what the edit had to say. */
    public record Edited<T>(Archive archive, T outcome) {}

    private final Documents<Archive> heads;
    private final Shelf shelf;
    /** Only an economy: without it a stream of small edits could make a large import start over many times. */
    private final List<Object> locks = Stream.generate(Object::new).limit(LOCKS).toList();

    Archives(Store store, Shelf shelf) {
        this.heads = store.open(Service.CALIBRATION, "archives", Archive.class);
        this.shelf = shelf;
    }

    public Optional<Archive> find(String id) {
        return heads.value(id).filter(archive -> !archive.deleted());
    }

    public Archive get(String id) {
        return find(id).orElseThrow(() -> RefusedException.notFound("archive", id));
    }

    /** In id order, from just after an id. */
    public Stream<Archive> list(@Nullable String after) {
        return heads.scan("", after).map(Stored::value).filter(archive -> !archive.deleted());
    }

    /** A draft that will never be saved, for reading or for a preview. The archive need not exist. */
    public ArchiveDraft draft(String id, Change change) {
        return new ArchiveDraft(shelf, heads.value(Ids.check("id", id)).orElseGet(() -> absent(id, 0, change)));
    }

    public ArchivedProject project(String id, String projectId) {
        return new ArchiveDraft(shelf, get(id)).require(projectId);
    }

    /** In the order that they were added. The cursor is the number of projects before the page. */
    public Page<ArchivedProject> projects(String id, int after, int limit) {
        new Checks()
                .between("after", after, 0, Integer.MAX_VALUE)
                .between("limit", limit, 1, Page.MAX_LIMIT)
                .done();
        Archive archive = get(id);
        List<ArchivedProject> found = shelf.projects(archive.chunks(), after, limit);
        int end = after + found.size();
        return new Page<>(found, end < archive.projectCount() ? Integer.toString(end) : null);
    }

    /** Creates the archive if need be. The edit runs again if another replica changes the archive meanwhile. */
    public <T> Edited<T> edit(String id, Change change, Function<ArchiveDraft, T> edit) {
        Ids.check("id", id);
        List<T> outcomes = new ArrayList<>();
        synchronized (locks.get(Math.floorMod(id.hashCode(), LOCKS))) {
            Stored<Archive> saved = heads.update(id, found -> {
                ArchiveDraft draft = new ArchiveDraft(shelf, found.orElseGet(() -> absent(id, 0, change)));
                outcomes.add(edit.apply(draft));
                return draft.shelve(change);
            });
            return new Edited<>(saved.value(), outcomes.get(outcomes.size() - 1));
        }
    }

    /** Changes what is not part of a revision, which is the standing order to recalibrate. */
    public Archive amend(String id, UnaryOperator<Archive> amendment) {
        return heads.update(
                        id,
                        found -> amendment.apply(found.filter(archive -> !archive.deleted())
                                .orElseThrow(() -> RefusedException.notFound("archive", id))))
                .value();
    }

    /** Leaves a tombstone, so that revisions never repeat and a slow writer cannot bring the archive back. */
    public void delete(String id, IfMatch condition, Change change) {
        amend(id, archive -> {
            condition.check(true, archive.revision());
            return absent(id, archive.revision() + 1, change);
        });
    }

    private static Archive absent(String id, long revision, Change change) {
        return new Archive(id, id, revision, true, List.of(), 0, null, change);
    }
}
