package dev.cocomo.portfolio.api;

import dev.cocomo.portfolio.demand.Window;
import dev.cocomo.portfolio.ledger.Follow;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The parameters that choose the months of a view of demand. */
public class Months {
    @RestQuery
    @Parameter(description = "The first month to show, such as 2027-01")
    @Nullable
    String from;

    @RestQuery
    @Parameter(description = "The last month to show")
    @Nullable
    String to;

    @RestQuery
    @Parameter(description = "People available, in place of the line in the settings")
    @Nullable
    String capacity;

    @RestQuery
    @Parameter(description = "plan, as when left out, for the estimates; forecast for each project's outlook")
    @Nullable
    String follow;

    public Window window() {
        return new Window(
                Parameters.month("from", from),
                Parameters.month("to", to),
                Parameters.number("capacity", capacity),
                Parameters.follow(follow, Follow.PLAN));
    }
}
