package dev.cocomo.estimation.files;

import dev.cocomo.estimation.project.EditRequest;
import dev.cocomo.formats.project.ProjectReader;
import dev.cocomo.kit.access.Caller;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.http.Uploads;
import dev.cocomo.kit.limit.Limit;
import dev.cocomo.kit.limit.RouteKind;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Files", description = "Projects from and to files. The body is the file's bytes, not a form.")
class ImportResource {
    private static final String CLOC = """
            {"header": {"cloc_version": "2.00"},
             "Java": {"nFiles": 140, "blank": 2900, "comment": 1800, "code": 21000},
             "SUM": {"nFiles": 140, "blank": 2900, "comment": 1800, "code": 21000}}""";

    private static final String MODULES = """
            Module,SLOC,Labor rate,RELY
            Ledger,20000,9000,VH
            Reports,6000,8000,N""";

    private static final String NDJSON = "application/(x-)?(ndjson|jsonl).*";
    private static final String LINES = """
            {"id": "a", "name": "A", "modules": [{"name": "Core", "size": {"newSloc": 10000}}]}
            {"id": "b", "name": "B", "modules": [{"name": "Core", "size": {"newSloc": 25000}}]}""";

    private final ProjectImports imports;
    private final FileEstimates estimates;
    private final CodeCounts counts;
    private final Caller caller;

    ImportResource(ProjectImports imports, FileEstimates estimates, CodeCounts counts, Caller caller) {
        this.imports = imports;
        this.estimates = estimates;
        this.counts = counts;
        this.caller = caller;
    }

    @POST
    @Path("/project-imports")
    @Limit(value = RouteKind.PROJECT_LINES, contentType = NDJSON)
    @Limit(RouteKind.FILE)
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(summary = "Import NDJSON, a project file, an .est file, a table of modules or a code counter's report")
    public ImportResult importProjects(
            @HeaderParam("Content-Type") @Parameter(hidden = true) @Nullable String type,
            @RestQuery @Parameter(description = "For a file with one project") @Nullable String id,
            @RestQuery
                    @Parameter(
                            description =
                                    "create, replace or add-modules. Default: replace if an id is given, else create")
                    @Nullable
                    String mode,
            @BeanParam FileOptions options,
            @RequestBody(content = @Content(mediaType = "application/x-ndjson", example = LINES)) InputStream body)
            throws IOException {
        boolean ndjson = type != null && type.toLowerCase(Locale.ROOT).matches(NDJSON);
        return imports.importFile(
                body,
                ndjson,
                id,
                ImportMode.parse(mode),
                options.toReadOptions(),
                caller.change("Imported from a file"));
    }

    @POST
    @Path("/file-estimates")
    @Limit(RouteKind.FILE)
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "Estimate the project in a file; nothing is stored")
    public FileEstimates.FileEstimate estimateFile(
            @BeanParam FileOptions options,
            @RequestBody(content = @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM, example = MODULES))
                    InputStream body) {
        return estimates.estimate(Uploads.read(body, ProjectReader.MOST_BYTES), options.toReadOptions());
    }

    @POST
    @Path("/projects/{id}/code-counts")
    @Limit(RouteKind.FILE)
    @RolesAllowed({Roles.ESTIMATOR, Roles.PUBLISHER})
    @Operation(summary = "Set module sizes from a report of cloc, gocloc, scc, tokei, UCC or SonarQube")
    public CodeCounts.Applied applyCodeCount(
            String id,
            @RestQuery @Parameter(description = "The module that takes the report's total") @Nullable String module,
            @BeanParam FileOptions options,
            @BeanParam EditRequest request,
            @RequestBody(content = @Content(mediaType = MediaType.APPLICATION_OCTET_STREAM, example = CLOC))
                    InputStream body) {
        return counts.apply(
                id,
                Uploads.read(body, ProjectReader.MOST_BYTES),
                module,
                options.toReadOptions(),
                request.condition(),
                request.change(caller, "Set sizes from a code count"));
    }
}
