package dev.cocomo.calibration.page;

import dev.cocomo.calibration.imports.ImportReport;
import dev.cocomo.calibration.imports.Imports;
import dev.cocomo.formats.archive.ArchiveOptions;
import dev.cocomo.formats.archive.ArchiveReader;
import dev.cocomo.formats.archive.ArchiveReading;
import dev.cocomo.formats.sheet.Preview;
import dev.cocomo.formats.sheet.SheetView;
import dev.cocomo.formats.sheet.SizeColumns;
import dev.cocomo.kit.access.Caller;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.http.UploadForm;
import dev.cocomo.kit.limit.Limit;
import dev.cocomo.kit.limit.RouteKind;
import dev.cocomo.kit.store.Ids;
import dev.cocomo.model.calibration.ArchivedProject;
import dev.cocomo.model.input.Problem;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** Shows how a file would be read. Saving it is then a call of the API. */
@Path("/calibration/import")
@Produces(MediaType.TEXT_HTML)
public class ImportPage {
    @CheckedTemplate(basePath = "calibration")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance upload(String archive);

        static native TemplateInstance preview(
                @Nullable SheetView sheet,
                List<Problem> problems,
                @Nullable ImportReport report,
                List<ProjectView> sample,
                FileTotals totals);
    }

    /** Of all the projects in a file. */
    public record FileTotals(double sloc, double effortPm) {}

    private final Imports imports;
    private final ArchiveViews views;
    private final Caller caller;

    ImportPage(Imports imports, ArchiveViews views, Caller caller) {
        this.imports = imports;
        this.views = views;
        this.caller = caller;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    @Operation(hidden = true)
    public TemplateInstance upload(@RestQuery @DefaultValue("history") String archive) {
        return Templates.upload(archive);
    }

    @POST
    @Limit(RouteKind.ARCHIVE)
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(hidden = true)
    public TemplateInstance preview(MultipartFormDataInput input) throws IOException {
        UploadForm form = new UploadForm(input, ArchiveReader.MOST_BYTES);
        Map<String, String> options = new HashMap<>(form.fields());
        String archive = Ids.check("archive", Objects.requireNonNullElse(options.remove("archive"), ""));
        Preview<ArchiveReading> read = ArchiveReader.preview(form.file(), ArchiveOptions.from(options));
        ArchiveReading reading = read.content();
        if (reading == null) {
            return Templates.preview(read.sheet(), read.problems(), null, List.of(), new FileTotals(0, 0));
        }
        ImportReport report = imports.preview(archive, reading, caller.change("Previewed a file"));
        FileTotals totals = new FileTotals(
                reading.projects().stream()
                        .flatMap(one -> one.project().modules().stream())
                        .mapToDouble(module -> SizeColumns.lines(module.size()))
                        .sum(),
                reading.projects().stream()
                        .mapToDouble(ArchivedProject::actualEffortPm)
                        .sum());
        return Templates.preview(read.sheet(), List.of(), report, views.of(report.sample()), totals);
    }
}
