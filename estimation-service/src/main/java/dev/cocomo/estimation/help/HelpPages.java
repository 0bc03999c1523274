package dev.cocomo.estimation.help;

import dev.cocomo.kit.access.Roles;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;

/** Serves the manual, and opens it at the section that explains a page of any service. */
@Path("/help")
@RolesAllowed(Roles.VIEWER)
class HelpPages {
    private record Section(String pages, String place) {}

    /** The first that matches the start of a page's path. */
    private static final List<Section> SECTIONS = List.of(
            new Section("/projects/[^/]+/(phases|staffing)", "model.md#phases"),
            new Section("/projects/[^/]+/uncertainty", "uncertainty.md"),
            new Section("/projects/[^/]+/planning", "uncertainty.md#planning-questions"),
            new Section("/projects/[^/]+/progress", "forecast.md#a-tracked-project"),
            new Section("/projects/[^/]+/explanation", "model.md#equations"),
            new Section("/projects/[^/]+/(snapshots|history|comparison)", "projects.md#history"),
            new Section("/projects/[^/]+/report", "workbench.md#views"),
            new Section("/projects/", "workbench.md#the-form"),
            new Section("/comparison", "workbench.md#save-as-and-comparing-projects"),
            new Section("/import", "tables.md#saying-it-yourself"),
            new Section("/models", "projects.md#models"),
            new Section("/forecast", "trackers.md#from-an-export-to-a-forecast"),
            new Section("/backtest", "forecast.md#backtests"),
            new Section("/trackers", "trackers.md#connecting-a-tracker"),
            new Section("/calibration/results", "calibration.md#reading-a-result"),
            new Section("/calibration/import", "calibration.md#importing"),
            new Section("/calibration", "calibration.md"),
            new Section("/maintenance", "maintenance.md"),
            new Section("/portfolio/scenario", "scenarios.md"),
            new Section("/portfolio/settings", "portfolio.md#settings"),
            new Section("/portfolio/(snapshots|comparison)", "portfolio.md#snapshots"),
            new Section("/portfolio", "portfolio.md"),
            new Section("/$", "workbench.md"));

    @CheckedTemplate(basePath = "help")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance chapter(Manual.Chapter chapter);
    }

    @GET
    @Operation(hidden = true)
    public Response section(@RestQuery @DefaultValue("") String page) {
        String place = SECTIONS.stream()
                .filter(section -> page.matches(section.pages() + ".*"))
                .map(section -> "docs/" + section.place())
                .findFirst()
                .orElse(Manual.CONTENTS);
        // As text, the address stays relative, and so is right behind a proxy.
        return Response.status(Response.Status.SEE_OTHER)
                .header(HttpHeaders.LOCATION, "/help/" + place)
                .build();
    }

    @GET
    @Path("/{path:.+}")
    @Operation(hidden = true)
    public Response read(String path) {
        if (path.endsWith(".md")) {
            return Response.ok(
                            Templates.chapter(Manual.chapter(path)).render(),
                            MediaType.TEXT_HTML_TYPE.withCharset("UTF-8"))
                    .build();
        }
        return Response.ok(Manual.file(path), path.endsWith(".png") ? "image/png" : "text/plain;charset=UTF-8")
                .build();
    }
}
