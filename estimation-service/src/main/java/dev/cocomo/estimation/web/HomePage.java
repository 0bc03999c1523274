package dev.cocomo.estimation.web;

import dev.cocomo.estimation.project.ProjectList;
import dev.cocomo.events.ProjectState;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.listing.Order;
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
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The list of projects, or the ways to a first one. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Roles.VIEWER)
class HomePage {
    private static final int ROWS = 50;

    private final ProjectList projects;
    private final boolean demo;

    @CheckedTemplate(basePath = "workbench")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance home(
                Page<ProjectState> projects,
                String search,
                String sort,
                List<Order.Column> columns,
                boolean further,
                boolean demo);
    }

    HomePage(ProjectList projects, DemoSettings demo) {
        this.projects = projects;
        this.demo = demo.available();
    }

    @GET
    @Operation(hidden = true)
    public TemplateInstance home(
            @RestQuery @DefaultValue("") String search,
            @RestQuery @DefaultValue("") String sort,
            @RestQuery @Nullable String after) {
        Order order = ProjectList.order(sort);
        List<Order.Column> columns = List.of(
                order.column("Project", "name", true),
                order.column("Status", "status", true),
                order.column("Size (SLOC)", "sloc", false),
                order.column("Effort (PM)", "effortPm", false),
                order.column("Schedule (months)", "scheduleMonths", false),
                order.column("Staff", "staff", false),
                order.column("Cost", "cost", false),
                order.column("Changed", "changedAt", false));
        return Templates.home(
                projects.page(search, order, after, ROWS, state -> state), search, sort, columns, after != null, demo);
    }
}
