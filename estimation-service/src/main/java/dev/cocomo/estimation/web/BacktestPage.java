package dev.cocomo.estimation.web;

import dev.cocomo.estimation.tracking.Backtests;
import dev.cocomo.kit.access.Roles;
import dev.cocomo.model.forecast.Backtest;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** How forecasts would have fared on the tracked projects that have finished. */
@Path("/backtest")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Roles.VIEWER)
class BacktestPage {
    private final Backtests backtests;

    @CheckedTemplate(basePath = "workbench")
    static final class Templates {
        private Templates() {}

        static native TemplateInstance backtest(Backtest backtest);
    }

    BacktestPage(Backtests backtests) {
        this.backtests = backtests;
    }

    @GET
    @Operation(hidden = true)
    public TemplateInstance backtest() {
        return Templates.backtest(backtests.run());
    }
}
