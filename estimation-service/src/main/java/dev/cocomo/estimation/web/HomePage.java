package dev.cocomo.estimation.web;

import dev.cocomo.events.ProjectState;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.settings.DemoSettings;
import dev.cocomo.kit.store.Page;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The list of projects, or the ways to a first one. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Roles.VIEWER)
class HomePage {
    private final Workbench workbench;
    private final boolean demo;

    @CheckedTemplate(basePath = "workbench")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance home(Page<ProjectState> projects, String search, boolean further, boolean demo);
    }

    HomePage(Workbench workbench, DemoSettings demo) {
        this.workbench = workbench;
        this.demo = demo.available();
    }

    @GET
    @Operation(hidden = true)
    public TemplateInstance home(@RestQuery @DefaultValue("") String search, @RestQuery @Nullable String after) {
        return Templates.home(workbench.find(search, after), search, after != null, demo);
    }
}
