package dev.cocomo.portfolio.api;

import dev.cocomo.portfolio.Portfolio;
import dev.cocomo.portfolio.ledger.Follow;
import dev.cocomo.portfolio.scenario.SavedScenarios;
import dev.cocomo.portfolio.scenario.Scenario;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The parameters that show a view as it would be in a scenario. */
public class Supposing {
    @RestQuery
    @Parameter(description = "The id of a project to drop, as in a scenario")
    List<String> drop = List.of();

    @RestQuery
    @Parameter(description = "id:months, to delay or pause a project as in a scenario")
    List<String> delay = List.of();

    @RestQuery
    @Parameter(description = "The id of a saved scenario, on top of which drop and delay are laid")
    @Nullable
    String saved;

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
        return saved != null || !drop.isEmpty() || !delay.isEmpty();
    }

    public Portfolio applyTo(Portfolio portfolio, Follow follow, SavedScenarios scenarios) {
        if (!isGiven()) {
            return portfolio;
        }
        Scenario asked = scenario(drop, delay);
        return (saved == null
                        ? asked
                        : scenarios
                                .get(saved)
                                .stillSupposed()
                                .possibleIn(portfolio)
                                .overlaidWith(asked))
                .appliedTo(portfolio, follow);
    }
}
