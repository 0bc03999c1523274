package dev.cocomo.estimation.web;

import dev.cocomo.estimation.project.Comparisons;
import dev.cocomo.estimation.project.Comparisons.ProjectComparison;
import dev.cocomo.estimation.project.ProjectSummary;
import dev.cocomo.estimation.project.Projects;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.page.Chart;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Any two projects side by side. */
@Path("/comparison")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Roles.VIEWER)
class ComparisonPage {
    private static final int SUGGESTED = 200;

    private final Workbench workbench;
    private final Projects projects;
    private final Comparisons comparisons;

    public record Rate(double exchangeRate) {}

    public record Pair(ProjectComparison found, List<ProjectView> sides, Chart chart) {
        public String currencies() {
            return sides.get(0).currency() + "/" + sides.get(1).currency();
        }
    }

    @CheckedTemplate(basePath = "workbench")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance twoProjects(
                String from, String to, List<ProjectSummary> projects, @Nullable Pair pair);
    }

    ComparisonPage(Workbench workbench, Projects projects, Comparisons comparisons) {
        this.workbench = workbench;
        this.projects = projects;
        this.comparisons = comparisons;
    }

    @GET
    @Operation(hidden = true)
    public TemplateInstance compare(
            @RestQuery @DefaultValue("") String from,
            @RestQuery @DefaultValue("") String to,
            @RestQuery @DefaultValue("") String exchangeRate,
            @RestQuery @Nullable String rateOf) {
        Pair pair = null;
        if (!from.isBlank() && !to.isBlank()) {
            pair = pair(comparisons.ofProjects(from.strip(), to.strip(), null));
            // A rate that was typed for other currencies is dropped when another project is chosen.
            if (!exchangeRate.isBlank() && (rateOf == null || rateOf.equals(pair.currencies()))) {
                pair = pair(comparisons.ofProjects(
                        from.strip(),
                        to.strip(),
                        new Asked(Map.of("exchangeRate", exchangeRate))
                                .as(Rate.class)
                                .exchangeRate()));
            }
        }
        return Templates.twoProjects(from, to, projects.list(null, SUGGESTED).items(), pair);
    }

    private Pair pair(ProjectComparison found) {
        return new Pair(
                found,
                List.of(
                        workbench.view(found.from(), found.fromRevision()),
                        workbench.view(found.to(), found.toRevision())),
                ProjectCharts.causes(found.comparison()));
    }
}
