package dev.cocomo.estimation.web;

import dev.cocomo.estimation.project.Comparisons;
import dev.cocomo.estimation.project.History;
import dev.cocomo.estimation.project.ProjectSummary;
import dev.cocomo.estimation.project.Snapshot;
import dev.cocomo.estimation.project.Snapshots;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.page.Chart;
import dev.cocomo.kit.store.Page;
import dev.cocomo.model.comparison.Comparison;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A project's revisions and snapshots, and any two of them side by side. */
@Path("/projects")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Roles.VIEWER)
class HistoryPages {
    private static final int PAGE = 50;

    private final Workbench workbench;
    private final History history;
    private final Snapshots snapshots;
    private final Comparisons comparisons;

    @CheckedTemplate(basePath = "workbench")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance history(ProjectView view, Page<ProjectSummary> revisions, Chart chart);

        static native TemplateInstance deleted(ProjectSummary deletion, long lastRevision);

        static native TemplateInstance snapshots(ProjectView view, Page<Snapshot> snapshots);

        static native TemplateInstance comparison(
                ProjectView view, List<ProjectView> sides, List<String> titles, Comparison comparison, Chart chart);
    }

    HistoryPages(Workbench workbench, History history, Snapshots snapshots, Comparisons comparisons) {
        this.workbench = workbench;
        this.history = history;
        this.snapshots = snapshots;
        this.comparisons = comparisons;
    }

    @GET
    @Path("/{id}/history")
    @Operation(hidden = true)
    public TemplateInstance history(String id, @RestQuery @Nullable Long after) {
        ProjectSummary newest = history.list(id, null, 1).items().get(0);
        if (newest.figures() == null) {
            return Templates.deleted(newest, newest.revision() - 1);
        }
        Page<ProjectSummary> revisions = history.list(id, after, PAGE);
        return Templates.history(workbench.view(id), revisions, ProjectCharts.history(revisions.items()));
    }

    @GET
    @Path("/{id}/snapshots")
    @Operation(hidden = true)
    public TemplateInstance snapshots(String id, @RestQuery @Nullable String after) {
        return Templates.snapshots(workbench.view(id), snapshots.list(id, after, PAGE));
    }

    @GET
    @Path("/{id}/comparison")
    @Operation(hidden = true)
    public TemplateInstance comparison(
            String id,
            @RestQuery @DefaultValue("1") String from,
            @RestQuery @DefaultValue(Comparisons.CURRENT) String to) {
        Comparisons.RevisionComparison found = comparisons.ofProject(id, from, to);
        return Templates.comparison(
                workbench.view(id),
                List.of(workbench.view(id, found.fromRevision()), workbench.view(id, found.toRevision())),
                List.of(comparisons.titleOf(id, from), comparisons.titleOf(id, to)),
                found.comparison(),
                ProjectCharts.causes(found.comparison()));
    }
}
