package dev.cocomo.model.simulation;

import dev.cocomo.model.input.WhenOmitted;
import dev.cocomo.model.parameters.ModelId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of a Monte Carlo run.
 *
 * @param chance present when a target was set
 * @param sensitivity the inputs that move effort most, largest first
 * @param samples the first trials, for a scatter chart
 * @param correlation that was used between the uncertain inputs
 * @param jointConfidence present in every result of {@link MonteCarlo}
 * @param risks those of the register, the costliest first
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
        List<String> warnings,
        @WhenOmitted("0") double correlation,
        @Nullable Contingency contingency,
        @Nullable JointConfidence jointConfidence,
        List<RiskEffect> risks) {

    public Simulation {
        sensitivity = List.copyOf(sensitivity);
        samples = List.copyOf(samples);
        warnings = List.copyOf(warnings);
        risks = List.copyOf(risks);
    }

    /** A result without correlation, risks or a joint curve. */
    public Simulation(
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
        this(
                model,
                currency,
                trials,
                seed,
                uncertainInputs,
                modelError,
                effortPm,
                scheduleMonths,
                cost,
                chance,
                sensitivity,
                samples,
                warnings,
                0,
                null,
                null,
                List.of());
    }

    /** Always present: a result that was given none has it at the usual confidence. */
    @Override
    public Contingency contingency() {
        return contingency != null
                ? contingency
                : Contingency.of(SimulationSettings.USUAL_CONFIDENCE, effortPm, scheduleMonths, cost);
    }
}
