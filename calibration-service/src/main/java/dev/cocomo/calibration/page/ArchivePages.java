package dev.cocomo.calibration.page;

import dev.cocomo.calibration.archive.Archive;
import dev.cocomo.calibration.archive.ArchiveSummary;
import dev.cocomo.calibration.archive.Archives;
import dev.cocomo.kit.access.Caller;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.store.Page;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/calibration")
@Produces(MediaType.TEXT_HTML)
public class ArchivePages {
    private static final int ROWS = 50;

    @CheckedTemplate(basePath = "calibration")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance archives(Page<ArchiveSummary> archives);

        static native TemplateInstance runs(ArchiveSummary archive, Runs runs);

        static native TemplateInstance projects(ArchiveSummary archive, Page<ProjectView> projects, int after);

        static native TemplateInstance project(ArchiveSummary archive, ProjectView one, List<Setting> copy);

        static native TemplateInstance result(ArchiveViews.Run run);
    }

    private final Archives archives;
    private final ArchiveViews views;
    private final Caller caller;

    ArchivePages(Archives archives, ArchiveViews views, Caller caller) {
        this.archives = archives;
        this.views = views;
        this.caller = caller;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    @Operation(hidden = true)
    public TemplateInstance archives(@RestQuery @Nullable String after) {
        return Templates.archives(
                Page.of(archives.list(after), ROWS, Archive::id).map(ArchiveSummary::of));
    }

    @GET
    @Path("/archives/{id}")
    @RolesAllowed(Roles.VIEWER)
    @Operation(hidden = true)
    public TemplateInstance runs(String id, @RestQuery @Nullable String after) {
        return Templates.runs(summary(id), views.runs(id, after));
    }

    @POST
    @Path("/archives/{id}/runs")
    @Produces(MediaType.APPLICATION_JSON)
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(hidden = true)
    public void start(String id, Order order) {
        views.start(id, order, caller.change("Started the calibration"));
    }

    @GET
    @Path("/archives/{id}/projects")
    @RolesAllowed(Roles.VIEWER)
    @Operation(hidden = true)
    public TemplateInstance projects(String id, @RestQuery @DefaultValue("0") int after) {
        return Templates.projects(summary(id), views.projects(id, after, ROWS), after);
    }

    @GET
    @Path("/archives/{id}/projects/{project}")
    @RolesAllowed(Roles.VIEWER)
    @Operation(hidden = true)
    public TemplateInstance project(String id, String project) {
        return Templates.project(summary(id), views.project(id, project), views.asNewProject(id, project));
    }

    @GET
    @Path("/results/{id}")
    @RolesAllowed(Roles.VIEWER)
    @Operation(hidden = true)
    public TemplateInstance result(String id) {
        return Templates.result(views.run(id));
    }

    private ArchiveSummary summary(String id) {
        return ArchiveSummary.of(archives.get(id));
    }
}
