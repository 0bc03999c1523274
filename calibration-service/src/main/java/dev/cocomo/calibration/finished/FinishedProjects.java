package dev.cocomo.calibration.finished;

import dev.cocomo.calibration.CalibrationSettings;
import dev.cocomo.calibration.archive.ArchiveDraft;
import dev.cocomo.calibration.archive.Archives;
import dev.cocomo.events.ProjectState;
import dev.cocomo.formats.archive.Digests;
import dev.cocomo.formats.json.Json;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.inbox.EventHandler;
import dev.cocomo.kit.inbox.Received;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Ids;
import dev.cocomo.kit.store.Store;
import dev.cocomo.kit.store.Stored;
import dev.cocomo.kit.store.Write;
import dev.cocomo.model.calibration.ArchivedProject;
import dev.cocomo.model.project.Actuals;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.Status;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Archives each project that is marked finished, once, and keeps it in step while its actuals are corrected. */
@Singleton
final class FinishedProjects implements EventHandler {

    private static final String REOPENED = "The project is no longer marked finished.";

    /**
     * The last word heard on a project that has been finished. It outlives the archived project, so that a replay or a
     * re-estimate does not bring back one that was deleted from the archive.
     *
     * @param source a digest of the finished project; empty while it is reopened
     */
    record Heard(long revision, String source) {}

    /** Enough of a revision to pass over the many that are not of finished projects. */
    record Glance(String id, @Nullable Typed project) {
        record Typed(Status status) {}

        boolean finished() {
            return project != null && project.status() == Status.FINISHED;
        }
    }

    private final Archives archives;
    private final Documents<Heard> heard;
    private final String archive;

    FinishedProjects(Archives archives, Store store, CalibrationSettings settings) {
        this.archives = archives;
        this.heard = store.open(Service.CALIBRATION, "finished", Heard.class);
        this.archive = Ids.check("cocomo.calibration.finished-archive", settings.finishedArchive());
    }

    @Override
    public void handle(List<Received> batch) {
        Map<Received, Glance> glances = new LinkedHashMap<>();
        batch.stream()
                .filter(received -> received.is(ProjectState.TYPE))
                .forEach(received -> glances.put(received, received.body(Glance.class)));
        Map<String, Stored<Heard>> known =
                heard.findAll(glances.values().stream().map(Glance::id).collect(Collectors.toSet()));
        Set<String> everFinished = new HashSet<>(known.keySet());
        glances.values().stream().filter(Glance::finished).forEach(glance -> everFinished.add(glance.id()));
        Map<String, ProjectState> newest = new LinkedHashMap<>();
        glances.forEach((received, glance) -> {
            // A deletion has no project, and does not rewrite history.
            if (glance.project() != null && everFinished.contains(glance.id())) {
                ProjectState state = received.body(ProjectState.class);
                newest.merge(state.id(), state, (one, other) -> one.revision() > other.revision() ? one : other);
            }
        });
        List<ProjectState> changed = new ArrayList<>();
        List<Write<Heard>> writes = new ArrayList<>();
        for (ProjectState state : newest.values()) {
            Stored<Heard> last = known.get(state.id());
            Heard now = new Heard(state.revision(), source(state));
            if (last == null
                    ? isFinished(state)
                    : state.revision() > last.value().revision()) {
                writes.add(last == null ? Write.create(state.id(), now) : last.replaceWith(now));
                if (last == null || !last.value().source().equals(now.source())) {
                    changed.add(state);
                }
            }
        }
        // The archive comes first: after a crash between the two, it already knows these sources.
        archive(changed);
        heard.writeAll(writes);
    }

    private static boolean isFinished(ProjectState state) {
        return state.typedProject().status() == Status.FINISHED;
    }

    private static String source(ProjectState state) {
        return isFinished(state) ? Digests.of(Json.write(state.estimatedProject())) : "";
    }

    private void archive(List<ProjectState> states) {
        if (states.isEmpty()) {
            return;
        }
        archives.edit(archive, states.get(states.size() - 1).change().because("Took in finished projects"), draft -> {
            if (!draft.exists()) {
                draft.rename("Finished projects");
            }
            states.forEach(state -> apply(state, draft));
            return states.size();
        });
    }

    private static void apply(ProjectState state, ArchiveDraft draft) {
        Optional<ArchivedProject> old = draft.find(state.id());
        String reason = old.map(ArchivedProject::excludedBecause).orElse(null);
        String source = source(state);
        if (!isFinished(state)) {
            old.ifPresent(one -> draft.put(one.withExclusion(Objects.requireNonNullElse(reason, REOPENED)), source));
        } else if (!draft.cameFrom(state.id(), source)) {
            draft.put(
                    new ArchivedProject(state.id(), dated(state, old), REOPENED.equals(reason) ? null : reason),
                    source);
        }
    }

    /** Without a finish date, the day that it was first marked finished stands in. */
    private static Project dated(ProjectState state, Optional<ArchivedProject> old) {
        Project project = state.estimatedProject();
        Actuals actuals = Objects.requireNonNull(project.actuals());
        LocalDate marked = old.map(one -> one.actuals().finishDate())
                .orElseGet(() -> LocalDate.ofInstant(state.change().at(), ZoneOffset.UTC));
        if (actuals.finishDate() != null
                || (project.startDate() != null && project.startDate().isAfter(marked))) {
            return project;
        }
        return project.toBuilder()
                .actuals(new Actuals(actuals.effortPm(), actuals.scheduleMonths(), marked))
                .build();
    }
}
