package dev.cocomo.model.simulation;

import dev.cocomo.model.parameters.ModelId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of a Monte Carlo run.
 *
 * @param chance present when a target was set
 * @param sensitivity the inputs that move effort most, largest first
 * @param samples the first trials, for a scatter chart
 */
public record Simulation(
        ModelId model,
        String currency,
        int trials,
        long seed,
        int uncertainInputs,
        ModelError modelError,
        Distribution effortPm,
        Distribution scheduleMonths,
        Distribution cost,
        @Nullable Chance chance,
        List<Influence> sensitivity,
        List<Outcome> samples,
        List<String> warnings) {

    public Simulation {
        sensitivity = List.copyOf(sensitivity);
        samples = List.copyOf(samples);
        warnings = List.copyOf(warnings);
    }
}
