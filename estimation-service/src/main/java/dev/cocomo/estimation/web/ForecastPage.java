package dev.cocomo.estimation.web;

import dev.cocomo.estimation.tracking.FileBacklogs;
import dev.cocomo.events.Change;
import dev.cocomo.formats.tracker.ExportForecast;
import dev.cocomo.formats.tracker.IssueExport;
import dev.cocomo.kit.access.Caller;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.http.Uploads;
import dev.cocomo.kit.limit.Limit;
import dev.cocomo.kit.limit.RouteKind;
import dev.cocomo.kit.page.Chart;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Problem;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Size;
import dev.cocomo.model.project.Status;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jspecify.annotations.Nullable;

/** The browser keeps the export, and sends it again with each correction. */
@Path("/forecast")
@Produces(MediaType.TEXT_HTML)
@Blocking
public class ForecastPage {
    private static final String MODULE = "Backlog";
    private static final int PROBLEMS_SHOWN = 10;

    private final FileBacklogs files;
    private final Workbench workbench;
    private final Caller caller;

    @CheckedTemplate(basePath = "forecast")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance index();

        static native TemplateInstance answer(
                @Nullable ExportForecast answer, @Nullable Chart burnUp, List<Problem> problems, Corrections form);
    }

    public record Created(String id) {}

    ForecastPage(FileBacklogs files, Workbench workbench, Caller caller) {
        this.files = files;
        this.workbench = workbench;
        this.caller = caller;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    public TemplateInstance page() {
        return Templates.index();
    }

    /** A refused file is shown with the means to correct it. */
    @POST
    @Path("/answer")
    @Limit(RouteKind.FILE)
    @RolesAllowed(Roles.VIEWER)
    public TemplateInstance answer(UriInfo uri, InputStream body) {
        byte[] export = Uploads.read(body, IssueExport.MAX_BYTES);
        Map<String, List<String>> given = uri.getQueryParameters();
        try {
            ExportForecast answer = files.forecast(export, given);
            Chart burnUp = answer.forecast().burnUp().size() < 2 ? null : BurnUpChart.of(answer.forecast());
            return Templates.answer(answer, burnUp, List.of(), Corrections.of(answer.reading(), given));
        } catch (InvalidInputException e) {
            return Templates.answer(
                    null,
                    null,
                    e.problems().stream().limit(PROBLEMS_SHOWN).toList(),
                    Corrections.ofRefused(export, given));
        }
    }

    @POST
    @Path("/project")
    @Produces(MediaType.APPLICATION_JSON)
    @Limit(RouteKind.FILE)
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(hidden = true)
    public Created create(UriInfo uri, InputStream body) {
        Map<String, List<String>> given = uri.getQueryParameters();
        Project project = Project.builder(Corrections.text(given, "name"))
                .status(Status.ACTIVE)
                .startDate(FileBacklogs.date(given, "startDate"))
                .module(ProjectModule.of(MODULE, Size.ZERO.withSlocPerPoint(slocPerPoint(given))))
                .build();
        Change change = caller.change("Created from a tracker's export");
        byte[] export = Uploads.read(body, IssueExport.MAX_BYTES);
        return new Created(files.load(export, given, MODULE, () -> workbench.create(project, change), change));
    }

    private static @Nullable Amount slocPerPoint(Map<String, List<String>> given) {
        String text = Corrections.text(given, "slocPerPoint");
        if (!text.matches("(\\d{1,6}(\\.\\d+)?)?")) {
            throw new InvalidInputException("slocPerPoint", "must be a number of lines, such as 50");
        }
        return text.isEmpty() ? null : Amount.of(Double.parseDouble(text));
    }
}
