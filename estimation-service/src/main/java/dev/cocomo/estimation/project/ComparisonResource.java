package dev.cocomo.estimation.project;

import dev.cocomo.estimation.project.Comparisons.RevisionComparison;
import dev.cocomo.kit.access.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@RolesAllowed(Roles.VIEWER)
class ComparisonResource {
    private final Comparisons comparisons;

    ComparisonResource(Comparisons comparisons) {
        this.comparisons = comparisons;
    }

    @GET
    @Path("/projects/{id}/comparison")
    @Tag(name = "History")
    @Operation(
            summary = "Divide the change between two states of a project among its causes",
            description = "`from` and `to` are each a revision number, a snapshot id or `current`.")
    public RevisionComparison compareRevisions(
            String id, @RestQuery @Nullable String from, @RestQuery @DefaultValue(Comparisons.CURRENT) String to) {
        return comparisons.ofProject(id, from, to);
    }

    @GET
    @Path("/project-comparisons")
    @Tag(name = "Projects")
    @Operation(
            summary = "Divide the difference between two projects among its causes",
            description =
                    "`from` and `to` are ids. `exchangeRate` is one unit of the currency of `from` in that of `to`.")
    public Comparisons.ProjectComparison compareProjects(
            @RestQuery @Nullable String from,
            @RestQuery @Nullable String to,
            @RestQuery @Nullable Double exchangeRate) {
        return comparisons.ofProjects(from, to, exchangeRate);
    }
}
