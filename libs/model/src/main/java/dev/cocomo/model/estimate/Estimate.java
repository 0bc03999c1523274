package dev.cocomo.model.estimate;

import dev.cocomo.model.analogy.Correction;
import dev.cocomo.model.parameters.ModelId;
import dev.cocomo.model.project.Stage;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a model says about a project. Every figure is finite and unrounded.
 *
 * @param sloc equivalent new lines of all modules, after REVL
 * @param exponent E, the power of size in the effort equation
 * @param nominalEffortPm effort before the multipliers
 * @param nominalScheduleMonths the schedule when SCED is Nominal
 * @param totalRisk the sum of the modules' risk totals
 * @param interval the 80% interval; one that is missing or has no error for the schedule is completed
 * @param analogy present when the model corrects its estimates by similar finished projects
 * @param subsystems the subtotals of the modules that are grouped, in order of first appearance
 */
public record Estimate(
        ModelId model,
        Stage stage,
        String currency,
        double sloc,
        double scaleFactorSum,
        double exponent,
        double nominalEffortPm,
        double nominalScheduleMonths,
        double totalRisk,
        Totals optimistic,
        Totals mostLikely,
        Totals pessimistic,
        @Nullable EstimateInterval interval,
        @Nullable Correction analogy,
        List<ModuleEstimate> modules,
        List<String> warnings,
        List<Subtotal> subsystems) {

    public Estimate {
        interval = EstimateInterval.completed(interval, stage, sloc, mostLikely);
        modules = List.copyOf(modules);
        warnings = List.copyOf(warnings);
        subsystems = List.copyOf(subsystems);
    }

    /** An estimate without subsystems. */
    public Estimate(
            ModelId model,
            Stage stage,
            String currency,
            double sloc,
            double scaleFactorSum,
            double exponent,
            double nominalEffortPm,
            double nominalScheduleMonths,
            double totalRisk,
            Totals optimistic,
            Totals mostLikely,
            Totals pessimistic,
            @Nullable EstimateInterval interval,
            @Nullable Correction analogy,
            List<ModuleEstimate> modules,
            List<String> warnings) {
        this(
                model,
                stage,
                currency,
                sloc,
                scaleFactorSum,
                exponent,
                nominalEffortPm,
                nominalScheduleMonths,
                totalRisk,
                optimistic,
                mostLikely,
                pessimistic,
                interval,
                analogy,
                modules,
                warnings,
                List.of());
    }

    /** Always present. */
    @Override
    public EstimateInterval interval() {
        return Objects.requireNonNull(interval);
    }

    /** Where the interval comes from, in words. */
    public String intervalBasis() {
        return interval().basis(stage);
    }

    public Estimate plusWarnings(List<String> more) {
        return more.isEmpty()
                ? this
                : new Estimate(
                        model,
                        stage,
                        currency,
                        sloc,
                        scaleFactorSum,
                        exponent,
                        nominalEffortPm,
                        nominalScheduleMonths,
                        totalRisk,
                        optimistic,
                        mostLikely,
                        pessimistic,
                        interval,
                        analogy,
                        modules,
                        Stream.concat(warnings.stream(), more.stream()).toList(),
                        subsystems);
    }
}
