package dev.cocomo.portfolio.settings;

import dev.cocomo.kit.access.Roles;
import dev.cocomo.kit.store.IfMatch;
import dev.cocomo.kit.store.Stored;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/portfolio/settings")
@Tag(name = "Portfolio")
public class SettingsResource {
    private static final String EXAMPLE = """
            {"reportingCurrency": "USD", "rates": {"EUR": 1.08}, "fiscalYearStartMonth": 4, "correlation": 0.3,
             "capacity": [{"staff": 120}, {"from": "2028-01", "staff": 150}], "snapshotSchedule": "monthly"}""";

    private final SavedSettings settings;

    SettingsResource(SavedSettings settings) {
        this.settings = settings;
    }

    @GET
    @RolesAllowed(Roles.VIEWER)
    @Operation(summary = "Read the rates, fiscal year, correlation, capacity and snapshot schedule")
    public RestResponse<Settings> getPortfolioSettings() {
        return answer(settings.read());
    }

    @PUT
    @RolesAllowed(Roles.ESTIMATOR)
    @Operation(summary = "Replace the portfolio's settings")
    public RestResponse<Settings> putPortfolioSettings(
            @RestHeader(HttpHeaders.IF_MATCH) @Nullable String ifMatch,
            @RequestBody(content = @Content(example = EXAMPLE)) Settings body) {
        return answer(settings.save(body, new IfMatch(ifMatch)));
    }

    private static RestResponse<Settings> answer(Stored<Settings> stored) {
        return RestResponse.ResponseBuilder.ok(stored.value())
                .header(HttpHeaders.ETAG, IfMatch.etag(stored.version()))
                .build();
    }
}
