package dev.cocomo.portfolio.api;

import dev.cocomo.portfolio.Portfolio;
import dev.cocomo.portfolio.ledger.Follow;
import dev.cocomo.portfolio.scenario.Scenario;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;

/** The parameters that show a view as it would be in a scenario. */
public class Supposing {
    @RestQuery
    @Parameter(description = "The id of a project to drop, as in a scenario")
    List<String> drop = List.of();

    @RestQuery
    @Parameter(description = "id:months, to delay or pause a project as in a scenario")
    List<String> delay = List.of();

    /** Reads drops, and delays written as {@code id:months}. */
    public static Scenario scenario(List<String> drops, List<String> delays) {
        Map<String, Integer> months = new HashMap<>();
        for (String text : delays) {
            String[] parts = (text + ":").split(":", -1);
            months.put(parts[0], Objects.requireNonNullElse(Parameters.wholeNumber("delay", parts[1]), 0));
        }
        Set<String> dropped = new HashSet<>(drops);
        return new Scenario(dropped, months);
    }

    public boolean isGiven() {
        return !drop.isEmpty() || !delay.isEmpty();
    }

    public Portfolio applyTo(Portfolio portfolio, Follow follow) {
        return isGiven() ? scenario(drop, delay).appliedTo(portfolio, follow) : portfolio;
    }
}
