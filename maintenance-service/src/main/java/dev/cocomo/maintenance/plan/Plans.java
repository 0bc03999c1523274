package dev.cocomo.maintenance.plan;

import dev.cocomo.events.Change;
import dev.cocomo.events.ProjectState;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.audit.Audits;
import dev.cocomo.kit.inbox.EventHandler;
import dev.cocomo.kit.inbox.Received;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.retry.Retry;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.IfMatch;
import dev.cocomo.kit.store.Page;
import dev.cocomo.kit.store.Store;
import dev.cocomo.kit.store.Stored;
import dev.cocomo.kit.store.Write;
import dev.cocomo.maintenance.project.KnownProject;
import dev.cocomo.maintenance.project.KnownProjects;
import dev.cocomo.maintenance.project.ProjectEvent;
import dev.cocomo.model.maintenance.MaintenancePlan;
import dev.cocomo.model.maintenance.Projection;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Stored maintenance plans. Each is projected again whenever it or its project changes, and then published. */
@Startup
@Singleton
public final class Plans implements EventHandler {
    private final Documents<PlanState> documents;
    private final KnownProjects projects;
    private final Projector projector;

    /** @param created false if it replaced a plan */
    public record Saved(PlanState state, boolean created) {}

    Plans(Store store, Audits audits, KnownProjects projects, Projector projector) {
        documents = store.openPublished(Service.MAINTENANCE, "plans", PlanState.class, PlanState::events);
        audits.own(Service.MAINTENANCE, Audits.PLANS, documents);
        this.projects = projects;
        this.projector = projector;
    }

    /** A plan outlives its project, so that restoring the project restores it, but is hidden meanwhile. */
    public Optional<PlanState> find(String id) {
        return documents
                .value(id)
                .filter(state -> state.plan() != null)
                .filter(state -> state.projection() != null
                        || projects.find(id).filter(KnownProject::exists).isPresent())
                .map(this::dated);
    }

    /** Format 1 stored a projection without its timeline, so that one is worked out again as it is read. */
    private PlanState dated(PlanState state) {
        MaintenancePlan plan = state.plan();
        if (plan == null || state.projection() == null || state.projection().timeline() != null) {
            return state;
        }
        return projects.find(state.id())
                .filter(known -> known.revision() == state.projectRevision())
                .map(known -> projector.project(state, known))
                .orElse(state);
    }

    /** The plan of one module, or for null that of the whole project, with its projection. */
    public Optional<PlanState> find(String id, @Nullable String module) {
        return documents
                .value(id)
                .flatMap(state -> state.planOf(module)
                        .flatMap(plan -> projects.find(id)
                                .filter(KnownProject::exists)
                                .map(known -> plan.equals(state.plan())
                                        ? dated(state)
                                        : projector.project(state.showing(plan), known))));
    }

    /** Every plan of a project, the one that counts first. */
    public Optional<PlanState> stored(String id) {
        return documents.value(id).filter(state -> state.plans().findAny().isPresent());
    }

    /** Without a module, the plan that counts. */
    public PlanState get(String id, @Nullable String module) {
        return (module == null ? find(id) : find(id, module)).orElseThrow(() -> missing(id, module));
    }

    private static RefusedException missing(String id, @Nullable String module) {
        return module == null
                ? RefusedException.notFound("maintenance plan for the project", id)
                : RefusedException.notFound("maintenance plan for the module", module);
    }

    public Page<PlanSummary> list(@Nullable String afterId, int limit) {
        return Page.of(
                documents
                        .scan("", afterId)
                        .map(Stored::value)
                        .filter(state -> state.projection() != null)
                        .map(PlanSummary::of),
                limit,
                PlanSummary::id);
    }

    /** What a plan would give for a stored project. */
    public Projection preview(String id, MaintenancePlan plan) {
        return projector.project(projects.await(id), plan);
    }

    public Saved save(String id, MaintenancePlan plan, IfMatch condition, Change change) {
        return Retry.onConflict(id, () -> {
            KnownProject known = projects.await(id);
            Stored<PlanState> held = documents.find(id).orElse(null);
            if (held != null && Lives.of(held).present() != known.life()) {
                follow(Map.of(id, known));
                return Optional.empty();
            }
            PlanState state =
                    held == null ? new PlanState(id, 0, 0, change, null, null, null, List.of()) : held.value();
            condition.check(state.plans().findAny().isPresent(), state.revision());
            Projection projection = projector.project(known, plan);
            PlanState saving = state.saving(plan, change);
            PlanState next = state;
            if (!Objects.equals(saving.plan(), state.plan())
                    || !state.plans().toList().contains(plan)) {
                next = projector.project(saving, known);
                if (!documents.write(
                        held == null
                                ? Write.create(id, next).with(Lives.startingAt(known.life()))
                                : held.replaceWith(next))) {
                    return Optional.empty();
                }
            }
            PlanState saved = dated(caughtUp(next));
            return Optional.of(new Saved(
                    plan.equals(next.plan())
                            ? saved
                            : saved.showing(plan).projected(known.revision(), projection, null),
                    state.plan() == null
                            || (!plan.equals(next.plan())
                                    && state.planOf(plan.module()).isEmpty())));
        });
    }

    /** Without a module, the plan that counts. The others stay. */
    public void delete(String id, @Nullable String module, IfMatch condition, Change change) {
        documents.update(id, held -> {
            PlanState state = held.orElseThrow(() -> missing(id, module));
            MaintenancePlan gone = (module == null ? Optional.ofNullable(state.plan()) : state.planOf(module))
                    .orElseThrow(() -> missing(id, module));
            condition.check(true, state.revision());
            return state.without(gone, change);
        });
    }

    /** Projects are kept first and plans read after, and a save does the reverse, so one of them sees the other. */
    @Override
    public void handle(List<Received> batch) {
        projects.keep(
                batch.stream()
                        .filter(received -> received.is(ProjectState.TYPE))
                        .map(received -> received.body(ProjectEvent.class))
                        .toList(),
                this::follow);
    }

    /** The project may have changed between reading it and saving its plan. */
    private PlanState caughtUp(PlanState saved) {
        Optional<KnownProject> later =
                projects.find(saved.id()).filter(known -> known.revision() > saved.projectRevision());
        if (later.isEmpty()) {
            return saved;
        }
        follow(Map.of(saved.id(), later.get()));
        return documents
                .value(saved.id())
                .filter(state -> state.revision() == saved.revision())
                .orElse(saved);
    }

    private void follow(Map<String, KnownProject> known) {
        Retry.onConflicts(known.keySet(), pending -> {
            List<Write<PlanState>> writes = new ArrayList<>();
            for (Stored<PlanState> held : documents.findAll(pending).values()) {
                KnownProject project = Objects.requireNonNull(known.get(held.id()));
                if (held.value().projectRevision() < project.revision()) {
                    following(held, project).ifPresent(writes::add);
                }
            }
            return documents.writeAll(writes);
        });
    }

    private Optional<Write<PlanState>> following(Stored<PlanState> held, KnownProject project) {
        Lives lives = Lives.of(held);
        if (lives.present() == project.life()) {
            return held.value().plans().findAny().isEmpty()
                    ? Optional.empty()
                    : Optional.of(held.replaceWith(projector.follow(held.value(), project)));
        }
        PlanState turned = held.value().revisedTo(lives.plansOfOthers().getOrDefault(project.life(), Lives.Kept.NONE));
        Lives after = lives.turnedTo(project.life(), held.value());
        return Optional.of(held.replaceWith(projector.follow(turned, project))
                .with(held.memo().next(after)));
    }
}
