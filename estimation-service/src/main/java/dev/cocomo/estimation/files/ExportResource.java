package dev.cocomo.estimation.files;

import dev.cocomo.estimation.project.History;
import dev.cocomo.estimation.project.Projects;
import dev.cocomo.events.ProjectState;
import dev.cocomo.formats.report.BasisOfEstimate;
import dev.cocomo.formats.report.Dossier;
import dev.cocomo.formats.report.Export;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.limit.Limit;
import dev.cocomo.kit.limit.RouteKind;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.simulation.SimulationSettings;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Files")
class ExportResource {
    private final Projects projects;
    private final History history;
    private final Dossiers dossiers;

    ExportResource(Projects projects, History history, Dossiers dossiers) {
        this.dossiers = dossiers;
        this.projects = projects;
        this.history = history;
    }

    @GET
    @Path("/projects/{id}/exports/{file}")
    @Limit(value = RouteKind.COMPUTATION, pathEnding = ".xlsx")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "Download report.txt, Main.csv, Phases.csv, estimate.xlsx or project.json")
    @APIResponse(responseCode = "200", description = "The file", content = @Content(mediaType = "*/*"))
    public Response exportProject(String id, String file, @RestQuery @Nullable Long revision) {
        Export export = named(file);
        ProjectState state = state(id, revision);
        Dossier dossier = export == Export.BASIS_OF_ESTIMATE
                ? dossiers.forReview(state, null, SimulationSettings.DEFAULT)
                : dossiers.of(state);
        return file(export, dossier, "attachment", id).build();
    }

    @GET
    @Path("/projects/{id}/exports/basis-of-estimate.html")
    @Limit(RouteKind.COMPUTATION)
    @RolesAllowed(Roles.VIEWER)
    @Operation(
            summary = "Write a project's Basis of Estimate",
            description =
                    "One printable HTML file with no scripts and no outside links. `baseline` is the id of the"
                            + " snapshot to explain the change from, by default the baseline of the project's progress. `confidence` is that of the contingency, by default 0.7.")
    @APIResponse(responseCode = "200", description = "The file", content = @Content(mediaType = "text/html"))
    public Response exportBasisOfEstimate(
            String id,
            @RestQuery @Nullable Long revision,
            @RestQuery @Nullable String baseline,
            @RestQuery @Nullable String confidence,
            @RestQuery boolean download) {
        Dossier dossier = dossiers.forReview(
                state(id, revision), baseline == null || baseline.isEmpty() ? null : baseline, settings(confidence));
        return file(Export.BASIS_OF_ESTIMATE, dossier, download ? "attachment" : "inline", id)
                .header("Content-Security-Policy", BasisOfEstimate.POLICY + "; frame-ancestors 'none'")
                .build();
    }

    private static SimulationSettings settings(@Nullable String confidence) {
        try {
            return confidence == null
                    ? SimulationSettings.DEFAULT
                    : SimulationSettings.DEFAULT.withConfidence(Double.parseDouble(confidence));
        } catch (NumberFormatException e) {
            throw new InvalidInputException("confidence", "must be a fraction such as 0.8");
        }
    }

    private ProjectState state(String id, @Nullable Long revision) {
        return revision == null ? projects.get(id) : history.getLive(id, revision);
    }

    private static Response.ResponseBuilder file(Export export, Dossier dossier, String disposition, String id) {
        return Response.ok(export.of(dossier), export.mediaType())
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        disposition + "; filename=\"" + id + "-" + export.fileName() + "\"");
    }

    private static Export named(String fileName) {
        return Arrays.stream(Export.values())
                .filter(export -> export.fileName().equalsIgnoreCase(fileName))
                .findFirst()
                .orElseThrow(() -> new RefusedException(
                        RefusedException.Reason.NOT_FOUND,
                        "The exports are "
                                + Arrays.stream(Export.values())
                                        .map(Export::fileName)
                                        .collect(Collectors.joining(", "))));
    }
}
