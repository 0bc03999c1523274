package dev.cocomo.estimation.web;

import dev.cocomo.estimation.files.ImportMode;
import dev.cocomo.estimation.files.ImportPreviews;
import dev.cocomo.estimation.project.ProjectSummary;
import dev.cocomo.estimation.project.Projects;
import dev.cocomo.formats.project.ProjectReader;
import dev.cocomo.formats.project.ReadOptions;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.http.UploadForm;
import dev.cocomo.kit.limit.Limit;
import dev.cocomo.kit.limit.RouteKind;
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
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;

/** Shows how a file would be read, and what it would do. Importing it is then a call of the API. */
@Path("/import")
@Produces(MediaType.TEXT_HTML)
class ProjectImportPage {
    private static final int SUGGESTED = 100;

    private final ImportPreviews previews;
    private final Projects projects;

    @CheckedTemplate(basePath = "workbench")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance importFile(String id, List<ProjectSummary> projects);

        static native TemplateInstance importPreview(ImportPreviews.Outlook outlook, boolean adding);
    }

    ProjectImportPage(ImportPreviews previews, Projects projects) {
        this.previews = previews;
        this.projects = projects;
    }

    /** @param id a project to add modules to */
    @GET
    @RolesAllowed(Roles.VIEWER)
    @Operation(hidden = true)
    public TemplateInstance upload(@RestQuery @DefaultValue("") String id) {
        return Templates.importFile(id, projects.list(null, SUGGESTED).items());
    }

    @POST
    @Limit(RouteKind.FILE)
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(hidden = true)
    public TemplateInstance preview(MultipartFormDataInput input) throws IOException {
        UploadForm form = new UploadForm(input, ProjectReader.MOST_BYTES);
        Map<String, String> fields = form.fields();
        ImportMode mode = Objects.requireNonNullElse(ImportMode.parse(fields.get("mode")), ImportMode.CREATE);
        return Templates.importPreview(
                previews.preview(form.file(), fields.get("id"), mode, ReadOptions.from(fields::get)),
                mode == ImportMode.ADD_MODULES);
    }
}
