package dev.cocomo.estimation.comparison;

import dev.cocomo.estimation.comparison.Comparisons.RevisionComparison;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.model.comparison.ModelComparison;
import dev.cocomo.model.parameters.ModelChoice;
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
public class ComparisonResource {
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
    @Path("/models/{model}/comparison")
    @Tag(name = "Models")
    @Operation(summary = "List the values in which a model differs from another, by default the organisation's")
    public ModelComparison compareModels(String model, @RestQuery @DefaultValue("default") String from) {
        return comparisons.ofModels(ModelChoice.parse(from), ModelChoice.parse(model));
    }
}
