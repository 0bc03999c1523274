package dev.cocomo.calibration.recalibration;

import dev.cocomo.calibration.archive.ArchiveSummary;
import dev.cocomo.calibration.archive.Recalibration;
import dev.cocomo.kit.access.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/archives/{id}/recalibration")
@Tag(name = "Calibrations")
public class RecalibrationResource {

    private final Recalibrator recalibrator;

    RecalibrationResource(Recalibrator recalibrator) {
        this.recalibrator = recalibrator;
    }

    @PUT
    @RolesAllowed(Roles.ADMIN)
    @Operation(
            summary =
                    "Have an archive recalibrate on a schedule or after some new projects, and perhaps accept by itself")
    public ArchiveSummary putRecalibration(
            String id,
            @RequestBody(
                            content =
                                    @Content(
                                            example =
                                                    "{\"afterNewProjects\": 5, \"autoAccept\": {\"model\": \"ours\"}}"))
                    Recalibration.Policy policy) {
        return ArchiveSummary.of(recalibrator.set(id, policy));
    }

    @DELETE
    @RolesAllowed(Roles.ADMIN)
    @Operation(summary = "Stop an archive recalibrating by itself")
    public void deleteRecalibration(String id) {
        recalibrator.set(id, null);
    }
}
