package dev.cocomo.portfolio.page;

import dev.cocomo.kit.access.Roles;
import dev.cocomo.portfolio.Portfolio;
import dev.cocomo.portfolio.api.Ordering;
import dev.cocomo.portfolio.api.Selection;
import dev.cocomo.portfolio.scenario.SavedScenarios;
import dev.cocomo.portfolio.scenario.ScenarioComparison;
import dev.cocomo.portfolio.scenario.ScenarioReport.ScenarioHeader;
import dev.cocomo.portfolio.snapshot.Portfolios;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;

@Path("/portfolio")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Roles.VIEWER)
public class ScenarioPages {
    @CheckedTemplate(basePath = "portfolio")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance scenario(ScenarioBoard page);

        static native TemplateInstance scenarios(ScenarioList page);
    }

    private final Portfolios portfolios;
    private final SavedScenarios scenarios;
    private final Headings headings;

    ScenarioPages(Portfolios portfolios, SavedScenarios scenarios, Headings headings) {
        this.portfolios = portfolios;
        this.scenarios = scenarios;
        this.headings = headings;
    }

    @GET
    @Path("/scenario")
    @Operation(hidden = true)
    public TemplateInstance scenario(
            @BeanParam Selection selection,
            @RestQuery @DefaultValue(Portfolios.NOW) String snapshot,
            @BeanParam Ordering ordering) {
        Portfolio portfolio = selection.in(portfolios, snapshot);
        Heading heading = headings.of(portfolio, snapshot);
        String saved = heading.at().one("saved");
        return Templates.scenario(ScenarioBoard.of(
                heading,
                portfolio,
                ordering.of(portfolio, "-outlook.toComeEffortPm"),
                saved.isEmpty() ? null : scenarios.get(saved)));
    }

    /** One that has been deleted since it was chosen is passed over. */
    @GET
    @Path("/scenarios")
    @Operation(hidden = true)
    public TemplateInstance scenarios(
            @BeanParam Selection selection,
            @RestQuery @DefaultValue(Portfolios.NOW) String snapshot,
            @RestQuery List<String> compare) {
        Portfolio portfolio = selection.in(portfolios, snapshot);
        Heading heading = headings.of(portfolio, snapshot);
        List<ScenarioHeader> all = scenarios.list();
        List<String> chosen =
                all.stream().map(ScenarioHeader::id).filter(compare::contains).toList();
        return Templates.scenarios(new ScenarioList(
                heading,
                all,
                ScenarioComparison.of(scenarios, chosen, portfolio, heading.at().window())));
    }
}
