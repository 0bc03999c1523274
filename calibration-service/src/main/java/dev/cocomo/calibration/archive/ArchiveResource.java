package dev.cocomo.calibration.archive;

import dev.cocomo.kit.access.Caller;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.limit.Limit;
import dev.cocomo.kit.limit.RouteKind;
import dev.cocomo.kit.store.IfMatch;
import dev.cocomo.kit.store.Page;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.StreamingOutput;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/archives")
@Tag(name = "Archives", description = "Finished projects with their actual effort and schedule")
public class ArchiveResource {

    /** What an archive is called. */
    public record Naming(String name) {}

    private final Archives archives;
    private final ArchiveEditor editor;
    private final Downloads downloads;
    private final Caller caller;

    ArchiveResource(Archives archives, ArchiveEditor editor, Downloads downloads, Caller caller) {
        this.archives = archives;
        this.editor = editor;
        this.downloads = downloads;
        this.caller = caller;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "List archives in id order")
    public Page<ArchiveSummary> listArchives(
            @RestQuery @Nullable String after, @RestQuery @DefaultValue("50") int limit) {
        return Page.of(archives.list(after), limit, Archive::id).map(ArchiveSummary::of);
    }

    @GET
    @Path("/{id}")
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "Read an archive's name, revision and counts")
    public RestResponse<ArchiveSummary> getArchive(String id) {
        return answer(RestResponse.Status.OK, archives.get(id));
    }

    @PUT
    @Path("/{id}")
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(summary = "Create (201) or rename (200) an archive")
    public RestResponse<ArchiveSummary> putArchive(
            String id,
            @RestHeader("If-Match") @Nullable String ifMatch,
            @RequestBody(content = @Content(example = "{\"name\": \"Payments, 2020 to 2025\"}")) Naming naming) {
        var edited = editor.name(id, naming.name(), new IfMatch(ifMatch), caller.change("Named the archive"));
        return answer(edited.outcome() ? RestResponse.Status.CREATED : RestResponse.Status.OK, edited.archive());
    }

    @DELETE
    @Path("/{id}")
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(summary = "Delete an archive", description = "Its calibrations stay, with the projects that they used.")
    public void deleteArchive(String id, @RestHeader("If-Match") @Nullable String ifMatch) {
        archives.delete(id, new IfMatch(ifMatch), caller.change("Deleted the archive"));
    }

    @GET
    @Path("/{id}/file")
    @Limit(RouteKind.COMPUTATION)
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "Save an archive as a file, which an import loads again")
    public RestResponse<StreamingOutput> getArchiveFile(String id) {
        Archive archive = archives.get(id);
        return downloads.archive(id, archive.name(), archive.chunks());
    }

    private static RestResponse<ArchiveSummary> answer(RestResponse.Status status, Archive archive) {
        return RestResponse.ResponseBuilder.create(status, ArchiveSummary.of(archive))
                .header(HttpHeaders.ETAG, IfMatch.etag(archive.revision()))
                .build();
    }
}
