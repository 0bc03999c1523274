package dev.cocomo.portfolio.page;

import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.store.Stored;
import dev.cocomo.portfolio.Portfolio;
import dev.cocomo.portfolio.api.Ordering;
import dev.cocomo.portfolio.api.Selection;
import dev.cocomo.portfolio.comparison.PortfolioComparison;
import dev.cocomo.portfolio.ledger.Filter;
import dev.cocomo.portfolio.listing.Listing;
import dev.cocomo.portfolio.settings.SavedSettings;
import dev.cocomo.portfolio.settings.Settings;
import dev.cocomo.portfolio.snapshot.Portfolios;
import dev.cocomo.portfolio.snapshot.Snapshots;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/portfolio")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Roles.VIEWER)
public class PortfolioPages {
    private static final int CHANGES_A_PAGE = 50;

    @CheckedTemplate(basePath = "portfolio")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance overview(Overview page);

        static native TemplateInstance projects(ProjectTable page);

        static native TemplateInstance snapshots(SnapshotList page);

        static native TemplateInstance comparison(ComparisonSheet page);

        static native TemplateInstance settings(SettingsForm page);
    }

    private final Portfolios portfolios;
    private final Snapshots snapshots;
    private final SavedSettings settings;
    private final Headings headings;
    private final UriInfo uri;

    PortfolioPages(Portfolios portfolios, Snapshots snapshots, SavedSettings settings, Headings headings, UriInfo uri) {
        this.headings = headings;
        this.portfolios = portfolios;
        this.snapshots = snapshots;
        this.settings = settings;
        this.uri = uri;
    }

    @GET
    @Operation(hidden = true)
    public TemplateInstance overview(
            @BeanParam Selection selection, @RestQuery @DefaultValue(Portfolios.NOW) String snapshot) {
        Portfolio portfolio = selection.in(portfolios, snapshot);
        return Templates.overview(Overview.of(() -> headings.of(portfolio, snapshot), Address.of(uri), portfolio));
    }

    @GET
    @Path("/projects")
    @Operation(hidden = true)
    public TemplateInstance projects(
            @BeanParam Selection selection,
            @RestQuery @DefaultValue(Portfolios.NOW) String snapshot,
            @BeanParam Ordering ordering) {
        Portfolio portfolio = selection.in(portfolios, snapshot);
        Listing listing = ordering.of(portfolio, "-effortPm");
        return Templates.projects(ProjectTable.of(headings.of(portfolio, snapshot), listing));
    }

    @GET
    @Path("/snapshots")
    @Operation(hidden = true)
    public TemplateInstance snapshots() {
        return Templates.snapshots(SnapshotList.of(headingOfAll(), snapshots.all()));
    }

    @GET
    @Path("/comparison")
    @Operation(hidden = true)
    public TemplateInstance comparison(
            @BeanParam Selection selection,
            @RestQuery @DefaultValue(Portfolios.NOW) String from,
            @RestQuery @DefaultValue(Portfolios.NOW) String to,
            @RestQuery @Nullable String after) {
        Portfolio later = selection.in(portfolios, to);
        PortfolioComparison comparison =
                PortfolioComparison.of(selection.in(portfolios, from), later, after, CHANGES_A_PAGE);
        List<String> cautions = Stream.of(from, to)
                .distinct()
                .filter(side -> !side.equals(Portfolios.NOW))
                .flatMap(side -> portfolios.caution(side).stream())
                .toList();
        return Templates.comparison(new ComparisonSheet(
                headings.of(later, Portfolios.NOW), nameOf(from), nameOf(to), cautions, comparison));
    }

    @GET
    @Path("/settings")
    @Operation(hidden = true)
    public TemplateInstance settings() {
        Stored<Settings> stored = settings.read();
        return Templates.settings(new SettingsForm(headingOfAll(), stored.value(), stored.version()));
    }

    private Heading headingOfAll() {
        return headings.of(portfolios.at(Portfolios.NOW, Filter.ALL), Portfolios.NOW);
    }

    private String nameOf(String snapshot) {
        return snapshot.equals(Portfolios.NOW) ? "Now" : snapshots.get(snapshot).name();
    }
}
