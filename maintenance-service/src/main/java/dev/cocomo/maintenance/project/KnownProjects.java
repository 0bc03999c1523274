package dev.cocomo.maintenance.project;

import dev.cocomo.kit.Service;
import dev.cocomo.kit.audit.Audits;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.retry.Retry;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Ids;
import dev.cocomo.kit.store.Store;
import dev.cocomo.kit.store.Stored;
import dev.cocomo.kit.store.Write;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The newest revision of every project, so that a plan can be made for any of them. It can be rebuilt from the topic. */
@Singleton
public final class KnownProjects {
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    private final Documents<KnownProject> documents;
    private final Documents<Revision> revisions;

    /** The rest of a stored project is passed over. */
    record Revision(long revision) {}

    KnownProjects(Store store, Audits audits) {
        documents = store.open(Service.MAINTENANCE, "projects", KnownProject.class);
        revisions = documents.as(Revision.class);
        audits.hold(
                Service.MAINTENANCE,
                Audits.PROJECTS,
                each -> revisions
                        .scan("")
                        .forEach(held -> each.accept(held.id(), held.value().revision())));
    }

    /** Deleted ones too. */
    public Optional<KnownProject> find(String id) {
        return documents.value(id);
    }

    /** A project that exists. One that was saved a moment ago may still be on its way, so this waits a little. */
    public KnownProject await(String id) {
        Ids.check("id", id);
        return Retry.awaiting(PATIENCE, () -> find(id).filter(KnownProject::exists))
                .orElseThrow(() -> new RefusedException(
                        RefusedException.Reason.NOT_FOUND,
                        "There is no project '" + id + "'. If it has only just been saved, try again shortly."));
    }

    /** Those that exist, in id order. */
    public Stream<KnownProject> scan(@Nullable String afterId) {
        return documents.scan("", afterId).map(Stored::value).filter(KnownProject::exists);
    }

    /** Keeps the highest revision of each project, and hands on what is then known of each, in parts. */
    public void keep(List<ProjectEvent> events, Consumer<Map<String, KnownProject>> then) {
        Map<String, KnownProject> arrived = new HashMap<>();
        for (ProjectEvent event : events) {
            arrived.merge(event.id(), event.toKnown(), (a, b) -> a.revision() >= b.revision() ? a : b);
        }
        Retry.onConflicts(arrived.keySet(), pending -> {
            Set<String> lost = new HashSet<>();
            revisions.findInParts(pending, (part, stored) -> {
                Map<String, KnownProject> newest = new HashMap<>();
                List<Write<KnownProject>> writes = new ArrayList<>();
                List<String> overtaken = new ArrayList<>();
                for (String id : part) {
                    KnownProject project = Objects.requireNonNull(arrived.get(id));
                    Stored<Revision> held = stored.get(id);
                    if (held != null && held.value().revision() >= project.revision()) {
                        overtaken.add(id);
                    } else {
                        newest.put(id, project);
                        writes.add(new Write<>(id, held == null ? 0 : held.version(), project));
                    }
                }
                lost.addAll(documents.writeAll(writes));
                newest.keySet().removeAll(lost);
                documents.findAll(overtaken).forEach((id, held) -> newest.put(id, held.value()));
                then.accept(newest);
            });
            return lost;
        });
    }
}
