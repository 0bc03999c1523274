package dev.cocomo.estimation.web;

import dev.cocomo.estimation.files.Dossiers;
import dev.cocomo.estimation.project.Snapshot;
import dev.cocomo.estimation.project.Snapshots;
import dev.cocomo.formats.report.BasisOfEstimate;
import dev.cocomo.formats.report.FullReport;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.page.Chart;
import dev.cocomo.model.project.Basis;
import dev.cocomo.model.simulation.SimulationSettings;
import dev.cocomo.model.tracking.Progress;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** The report of all values, and the page on which a Basis of Estimate is prepared. */
@Path("/projects")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Roles.VIEWER)
class ReportPages {
    private static final int MOST_SNAPSHOTS = 100;

    private final Workbench workbench;
    private final Dossiers dossiers;
    private final Snapshots snapshots;

    @CheckedTemplate(basePath = "workbench")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance report(ProjectView view, List<FullReport.Part> parts, Chart staffing);

        static native TemplateInstance basis(
                ProjectView view, Basis basis, List<String> missing, List<Snapshot> snapshots, String baseline);
    }

    ReportPages(Workbench workbench, Dossiers dossiers, Snapshots snapshots) {
        this.workbench = workbench;
        this.dossiers = dossiers;
        this.snapshots = snapshots;
    }

    @GET
    @Path("/{id}/report")
    @Operation(hidden = true)
    public TemplateInstance report(String id) {
        ProjectView view = workbench.view(id);
        return Templates.report(
                view,
                FullReport.parts(dossiers.of(view.state())),
                ProjectCharts.staffing(view.subject().staffing(null)));
    }

    @GET
    @Path("/{id}/basis")
    @Operation(hidden = true)
    public TemplateInstance basis(String id) {
        ProjectView view = workbench.view(id);
        Progress progress = view.state().tracking().progress();
        return Templates.basis(
                view,
                Objects.requireNonNullElse(view.project().basis(), Basis.NONE),
                BasisOfEstimate.missing(dossiers.forReview(view.state(), null, SimulationSettings.DEFAULT)),
                snapshots.list(id, null, MOST_SNAPSHOTS).items(),
                progress == null || progress.baseline() == null
                        ? ""
                        : progress.baseline().snapshot());
    }
}
