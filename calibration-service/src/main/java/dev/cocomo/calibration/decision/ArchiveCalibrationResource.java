package dev.cocomo.calibration.decision;

import dev.cocomo.calibration.job.CalibrationRequest;
import dev.cocomo.calibration.job.Job;
import dev.cocomo.calibration.job.Jobs;
import dev.cocomo.kit.access.Caller;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.store.Page;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/archives/{id}/calibrations")
@Tag(name = "Calibrations")
public class ArchiveCalibrationResource {

    private final Jobs jobs;
    private final CalibrationViews views;
    private final Caller caller;

    ArchiveCalibrationResource(Jobs jobs, CalibrationViews views, Caller caller) {
        this.jobs = jobs;
        this.views = views;
        this.caller = caller;
    }

    @POST
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(
            summary = "Start a calibration (202); its Location gives progress and the result",
            description = "A repeat with the same Idempotency-Key gets the same job.")
    public RestResponse<CalibrationView> startCalibration(
            String id,
            @RestHeader("Idempotency-Key") @Nullable String key,
            @RequestBody(content = @Content(example = "{\"method\": \"constant\"}")) CalibrationRequest request) {
        Job job = jobs.submit(id, request, key, caller.change("Started the calibration"));
        return RestResponse.ResponseBuilder.accepted(views.get(job.id()))
                .header(HttpHeaders.LOCATION, "/api/v1/calibrations/" + job.id())
                .build();
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "List an archive's calibrations, newest first, without residuals")
    public Page<CalibrationView> listCalibrations(
            String id, @RestQuery @Nullable String after, @RestQuery @DefaultValue("20") int limit) {
        return views.ofArchive(id, after, limit);
    }
}
