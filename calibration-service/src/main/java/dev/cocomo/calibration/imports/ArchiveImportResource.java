package dev.cocomo.calibration.imports;

import dev.cocomo.events.Change;
import dev.cocomo.formats.archive.ArchiveOptions;
import dev.cocomo.formats.archive.ArchiveReader;
import dev.cocomo.kit.access.Caller;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.limit.Limit;
import dev.cocomo.kit.limit.RouteKind;
import dev.cocomo.model.input.InvalidInputException;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;

@Path("/api/v1/archives/{id}/imports")
@Tag(name = "Archives")
public class ArchiveImportResource {

    private final Imports imports;
    private final Caller caller;

    ArchiveImportResource(Imports imports, Caller caller) {
        this.imports = imports;
        this.caller = caller;
    }

    @POST
    @Limit(RouteKind.ARCHIVE)
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(
            summary = "Import finished projects from CSV, TSV, XLSX, ODS, ARFF or an archive file",
            description = "Creates the archive if need be. With preview=true nothing is saved. These query parameters"
                    + " override a guess: nameColumn, sizeColumn, sizeUnit, effortColumn, effortUnit, scheduleColumn,"
                    + " scheduleUnit, dateColumn, hoursPerPersonMonth, language, slocPerFunctionPoint, ratingNumbers,"
                    + " drivers, tagColumns, encoding, separator, decimalMark, dateOrder, sheet, headerRow,"
                    + " skipRows and columns.")
    public ImportReport importIntoArchive(
            String id,
            @RestQuery @DefaultValue("false") String preview,
            UriInfo uri,
            @RequestBody(
                            content =
                                    @Content(
                                            mediaType = "text/csv",
                                            example = "name,ksloc,effort,RELY\nLedger,20,85,H\nKiosk,8,27,N"))
                    InputStream file)
            throws IOException {
        if (!preview.matches("(?i)true|false")) {
            throw new InvalidInputException("preview", "must be true or false");
        }
        Map<String, String> given = new HashMap<>();
        uri.getQueryParameters().forEach((name, values) -> given.put(name, String.join(",", values)));
        // A bare "?preview" asks for one too; saving would be the harmful reading.
        boolean previewed = given.remove("preview") != null
                && !"false".equalsIgnoreCase(uri.getQueryParameters().getFirst("preview"));
        ArchiveOptions options = ArchiveOptions.from(given);
        Change change = caller.change("Imported a file");
        return previewed
                ? imports.preview(id, ArchiveReader.read(Imports.content(file), options), change)
                : imports.save(id, Imports.content(file), options, change);
    }
}
