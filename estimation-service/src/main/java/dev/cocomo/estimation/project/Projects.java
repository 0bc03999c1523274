package dev.cocomo.estimation.project;

import com.google.common.collect.Maps;
import dev.cocomo.events.Change;
import dev.cocomo.events.ProjectState;
import dev.cocomo.kit.problem.Outage;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.retry.Retry;
import dev.cocomo.kit.store.Ids;
import dev.cocomo.kit.store.Page;
import dev.cocomo.kit.store.Stored;
import dev.cocomo.kit.store.Write;
import dev.cocomo.model.input.InvalidInputException;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The one way to change a project: each edit is estimated, stored as a revision and published. */
@Singleton
public final class Projects {
    private static final Logger LOG = Logger.getLogger(Projects.class);

    private final ProjectStore store;
    private final ModelSource models;
    private final BacklogSource backlogs;
    private final Event<Revised> revisions;

    /** A revision has been stored. Observers run before the edit returns, but a crash can come between. */
    public record Revised(@Nullable ProjectState before, ProjectState after) {}

    Projects(ProjectStore store, ModelSource models, BacklogSource backlogs, Event<Revised> revisions) {
        this.backlogs = backlogs;
        this.revisions = revisions;
        this.store = store;
        this.models = models;
    }

    /** The present state of a project that exists and is not deleted. */
    public ProjectState get(String id) {
        return store.find(id)
                .filter(state -> !state.deleted())
                .orElseThrow(() -> RefusedException.notFound("project", id));
    }

    /** The newest revision, which may be a deletion. */
    public Optional<ProjectState> find(String id) {
        return store.find(id);
    }

    /** The newest revisions of those that have ever existed, in the form that {@link #editAll} takes back. */
    public Map<String, Stored<ProjectState>> findAll(Collection<String> ids) {
        return store.findAll(ids);
    }

    /** The same in parts that fit in memory, however large the projects are. Each part comes with its ids. */
    public void findInParts(Collection<String> ids, BiConsumer<Set<String>, Map<String, Stored<ProjectState>>> work) {
        store.findInParts(ids, work);
    }

    /** The same again, read as the stream is consumed. */
    public Stream<Stored<ProjectState>> findEach(Collection<String> ids) {
        return store.findEach(ids);
    }

    /** The newest revision of every project, deletions included, in id order. */
    public Stream<Stored<ProjectState>> scan(@Nullable String afterId) {
        return store.scan(afterId);
    }

    /** How many projects {@link #scan} gives. */
    public long count() {
        return store.count();
    }

    /** In id order. */
    public Page<ProjectSummary> list(@Nullable String afterId, int limit) {
        return list(afterId, limit, ProjectSummary::of);
    }

    <T> Page<T> list(@Nullable String afterId, int limit, Function<ProjectState, T> line) {
        return Page.of(
                        store.scan(afterId)
                                .map(Stored::value)
                                .filter(state -> !state.deleted())
                                .map(state -> Map.entry(state.id(), line.apply(state))),
                        limit,
                        Map.Entry::getKey)
                .map(Map.Entry::getValue);
    }

    /** Returns the state after the edit, or throws the reason it was refused. */
    public ProjectState edit(String id, Change change, Edit edit) {
        return attempt(id, change, edit).orThrow();
    }

    public Outcome attempt(String id, Change change, Edit edit) {
        return Objects.requireNonNull(editAll(Map.of(id, edit), change).get(id));
    }

    /** Edits a batch of projects, of up to about 1,000, in a few round trips. Each is saved or refused alone. */
    public Map<String, Outcome> editAll(Map<String, Edit> edits, Change change) {
        return editAll(edits, Map.of(), change);
    }

    /** Brings projects that have just been read up to the models they follow. */
    public Map<String, Outcome> reestimate(List<Stored<ProjectState>> states, Change change) {
        Map<String, Edit> edits = new LinkedHashMap<>();
        Map<String, Stored<ProjectState>> known = new HashMap<>();
        for (Stored<ProjectState> state : states) {
            edits.put(state.id(), Edit.REESTIMATE);
            known.put(state.id(), state);
        }
        return editAll(edits, known, change);
    }

    /** The same, reading only the projects that are not in {@code read}. One that has changed since is read again. */
    public Map<String, Outcome> editAll(
            Map<String, Edit> edits, Map<String, Stored<ProjectState>> read, Change change) {
        Map<String, Stored<ProjectState>> known = new HashMap<>(read);
        Map<String, Outcome> outcomes = new LinkedHashMap<>();
        Reviser reviser = new Reviser(models::resolve, backlogs, change);
        Retry.onConflicts(edits.keySet(), pending -> {
            known.putAll(store.findAll(
                    pending.stream().filter(id -> !known.containsKey(id)).toList()));
            Set<String> lost = saveRound(Maps.filterKeys(edits, pending::contains), known, reviser, outcomes);
            lost.forEach(known::remove);
            return lost;
        });
        // The background re-estimation may have passed these projects between the look-up of the model and the save.
        if (reviser.usedAnOutdatedModel()) {
            reestimate(
                    outcomes.values().stream()
                            .filter(Outcome.Saved.class::isInstance)
                            .map(Outcome::orThrow)
                            .map(state -> new Stored<>(state.id(), state.revision(), state))
                            .toList(),
                    new Change(change.by(), change.at(), Change.Cause.MODEL, "The model changed during the last edit"));
        }
        return outcomes;
    }

    private Set<String> saveRound(
            Map<String, Edit> edits,
            Map<String, Stored<ProjectState>> known,
            Reviser reviser,
            Map<String, Outcome> outcomes) {
        List<Stored<ProjectState>> replaced = new ArrayList<>();
        List<Write<ProjectState>> next = new ArrayList<>();
        List<Write<ProjectState>> memos = new ArrayList<>();
        edits.forEach((id, edit) -> {
            Stored<ProjectState> current = known.get(id);
            try {
                Draft draft = edit.apply(Draft.of(Ids.check("id", id), current));
                Outcome outcome = reviser.revise(current == null ? null : current.value(), draft);
                if (outcome instanceof Outcome.Saved saved) {
                    Write<ProjectState> write =
                            current == null ? Write.create(id, saved.state()) : current.replaceWith(saved.state());
                    next.add(write.with(draft.memo()).checked());
                    if (current != null) {
                        replaced.add(current);
                    }
                } else if (current != null
                        && draft.memo().version() != current.memo().version()) {
                    memos.add(current.replaceMemo(draft.memo()).checked());
                }
                outcomes.put(id, outcome);
            } catch (RuntimeException e) {
                outcomes.put(id, refusal(id, e));
            }
        });
        Set<String> lost = store.save(replaced, next, memos);
        for (Write<ProjectState> write : next) {
            if (!lost.contains(write.id())) {
                Stored<ProjectState> before = known.get(write.id());
                revisions.fire(new Revised(before == null ? null : before.value(), write.value()));
            }
        }
        return lost;
    }

    /** Whatever goes wrong with one project is that project's alone, unless it is an outage. */
    private static Outcome refusal(String id, RuntimeException failure) {
        if (Outage.caused(failure)) {
            throw failure;
        }
        if (!(failure instanceof InvalidInputException || failure instanceof RefusedException)) {
            LOG.errorf(failure, "Cannot revise the project '%s'", id);
        }
        return new Outcome.Refused(failure);
    }
}
