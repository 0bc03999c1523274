package dev.cocomo.maintenance.page;

import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.store.Page;
import dev.cocomo.model.maintenance.MaintenancePlan;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/maintenance")
@Produces(MediaType.TEXT_HTML)
public class PlanPages {
    @CheckedTemplate(basePath = "maintenance")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance plans(Page<PlanViews.Line> lines);

        static native TemplateInstance plan(PlanView view);
    }

    private final PlanViews views;

    PlanPages(PlanViews views) {
        this.views = views;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    @Operation(hidden = true)
    public TemplateInstance plans(@RestQuery @Nullable String after) {
        return Templates.plans(views.list(after));
    }

    @GET
    @Path("/{id}")
    @RolesAllowed(Roles.VIEWER)
    @Operation(hidden = true)
    public TemplateInstance plan(String id, @RestQuery @DefaultValue("") String module) {
        return Templates.plan(views.saved(id, module.isEmpty() ? null : module));
    }

    /** The page as it would be with this plan; nothing is stored. */
    @POST
    @Path("/{id}")
    @RolesAllowed(Roles.VIEWER)
    @Operation(hidden = true)
    public TemplateInstance draft(String id, MaintenancePlan plan) {
        return Templates.plan(views.draft(id, plan));
    }
}
