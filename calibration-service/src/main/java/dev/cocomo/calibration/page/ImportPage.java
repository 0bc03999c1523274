package dev.cocomo.calibration.page;

import dev.cocomo.calibration.imports.ImportReport;
import dev.cocomo.calibration.imports.Imports;
import dev.cocomo.formats.archive.ArchiveOptions;
import dev.cocomo.kit.access.Caller;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.limit.Limit;
import dev.cocomo.kit.limit.RouteKind;
import dev.cocomo.kit.store.Ids;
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
import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** Shows how a file would be read. Saving it is then a call of the API. */
@Path("/calibration/import")
@Produces(MediaType.TEXT_HTML)
public class ImportPage {
    @CheckedTemplate(basePath = "calibration")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance upload(String archive);

        static native TemplateInstance preview(ImportReport report, List<ProjectView> sample);
    }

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
    public TemplateInstance preview(MultipartFormDataInput form) throws IOException {
        Map<String, String> options = new HashMap<>();
        byte[] content = {};
        for (var field : form.getValues().entrySet()) {
            FormValue value = field.getValue().iterator().next();
            if (value.isFileItem()) {
                try (InputStream file = value.getFileItem().getInputStream()) {
                    content = Imports.content(file);
                }
            } else {
                options.put(field.getKey(), value.getValue());
            }
        }
        String archive = Ids.check("archive", Objects.requireNonNullElse(options.remove("archive"), ""));
        ImportReport report =
                imports.preview(archive, content, ArchiveOptions.from(options), caller.change("Previewed a file"));
        return Templates.preview(report, views.of(report.sample()));
    }
}
