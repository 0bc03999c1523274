package dev.cocomo.calibration.decision;

import dev.cocomo.calibration.archive.Downloads;
import dev.cocomo.calibration.job.JobInput;
import dev.cocomo.calibration.job.Jobs;
import dev.cocomo.calibration.job.Results;
import dev.cocomo.formats.json.ModelFile;
import dev.cocomo.kit.access.Caller;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.store.Page;
import dev.cocomo.model.calibration.Residual;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.StreamingOutput;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/api/v1/calibrations/{id}")
@Tag(name = "Calibrations", description = "Jobs that fit a model to an archive, and the decisions on them")
public class CalibrationResource {

    private final Jobs jobs;
    private final Results results;
    private final Decisions decisions;
    private final CalibrationViews views;
    private final Downloads downloads;
    private final Caller caller;

    CalibrationResource(
            Jobs jobs,
            Results results,
            Decisions decisions,
            CalibrationViews views,
            Downloads downloads,
            Caller caller) {
        this.jobs = jobs;
        this.results = results;
        this.decisions = decisions;
        this.views = views;
        this.downloads = downloads;
        this.caller = caller;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "Read a calibration's status and, once it has succeeded, its result")
    public CalibrationView getCalibration(String id) {
        return views.get(id);
    }

    @GET
    @Path("/residuals")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "List every project that a calibration used, with its held-out estimate")
    public Page<Residual> listResiduals(
            String id, @RestQuery @DefaultValue("0") int after, @RestQuery @DefaultValue("100") int limit) {
        return results.residuals(jobs.get(id), after, limit);
    }

    @GET
    @Path("/model")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "Download the fitted model, for cocomo estimate --model")
    public RestResponse<byte[]> getCalibratedModel(String id) {
        return Downloads.attachment(id + ".model.json", ModelFile.write(results.model(jobs.get(id))));
    }

    @GET
    @Path("/archive")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "Download the archive exactly as this calibration saw it")
    public RestResponse<StreamingOutput> getCalibratedArchive(String id) {
        JobInput input = jobs.get(id).input();
        return downloads.archive(input.archive() + "-" + input.archiveRevision(), input.archiveName(), input.chunks());
    }

    @POST
    @Path("/cancel")
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(summary = "Cancel a calibration that is queued or running")
    public CalibrationView cancelCalibration(String id) {
        return views.get(jobs.cancel(id).id());
    }

    @POST
    @Path("/accept")
    @RolesAllowed(Roles.ADMIN)
    @Operation(
            summary = "Make the result the next version of a model",
            description =
                    "The estimation service then creates the version and re-estimates the projects that follow it.")
    public CalibrationView acceptCalibration(
            String id,
            @RequestBody(content = @Content(example = "{\"model\": \"ours\", \"makeDefault\": true}"))
                    Acceptance acceptance) {
        decisions.accept(id, acceptance, caller.change("Accepted the calibration"));
        return views.get(id);
    }

    @POST
    @Path("/undo")
    @RolesAllowed(Roles.ADMIN)
    @Operation(
            summary = "Undo an acceptance",
            description =
                    "The model's earlier values and the earlier default come back, unless they have been changed since.")
    public CalibrationView undoCalibration(String id) {
        decisions.undo(id, caller.change("Undid the calibration"));
        return views.get(id);
    }
}
