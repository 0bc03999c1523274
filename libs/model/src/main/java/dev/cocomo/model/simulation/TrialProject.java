package dev.cocomo.model.simulation;

import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.estimate.ScaleFactors;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Rating;
import dev.cocomo.model.rating.RatingRange;
import dev.cocomo.model.rating.RatingTable;
import dev.cocomo.model.rating.ScaleFactor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The estimator's equations for a project, rearranged over running sums so that a trial allocates nothing. */
final class TrialProject {
    final UncertainInput[] inputs;

    /** The modules that have an uncertain input. */
    final TrialModule[] modules;

    private final Parameters parameters;
    private final RatingTable<ScaleFactor> scaleFactors;
    private final RatingTable<Driver> multipliers;
    private final boolean composed;
    private final double effortFactor;
    private final ScaleFactor[] uncertainFactors;
    private final double certainFactorSum;
    private final boolean scheduleIsCertain;
    private final double likelyScheduleStep;
    private final double[] scheduleFractions = new double[Rating.STEPS];
    private final Draw certainSums = new Draw(0);

    TrialProject(Project project, Model model) {
        parameters = model.parameters();
        scaleFactors = parameters.scaleFactorTable();
        multipliers = parameters.table(project.stage().table());
        composed = project.stage() == Stage.APPLICATION_COMPOSITION;
        effortFactor = Estimator.effortFactor(project, model);
        List<UncertainInput> found = new ArrayList<>();
        List<ScaleFactor> uncertain = new ArrayList<>();
        double sum = 0;
        for (ScaleFactor factor : ScaleFactor.values()) {
            RatingRange range = project.scaleFactors().getOrDefault(factor, RatingRange.NOMINAL);
            if (range.isPlain() || ScaleFactors.isAnswered(project, factor)) {
                sum += ScaleFactors.value(project, parameters, factor);
            } else {
                uncertain.add(factor);
                found.add(UncertainInput.of("scaleFactors." + factor, factor.name(), range));
            }
        }
        uncertainFactors = uncertain.toArray(new ScaleFactor[0]);
        certainFactorSum = sum;
        scheduleIsCertain = project.schedule().isPlain();
        likelyScheduleStep = project.schedule().likely().step();
        if (!scheduleIsCertain) {
            found.add(UncertainInput.of("schedule", "SCED", project.schedule()));
        }
        Arrays.setAll(
                scheduleFractions,
                step -> RatingTable.interpolate(parameters.schedulePercent(), Rating.atStep(step)) / 100);
        List<TrialModule> varying = new ArrayList<>();
        for (int i = 0; i < project.modules().size(); i++) {
            TrialModule module = new TrialModule(project, i, parameters, found);
            if (module.first == module.end) {
                module.addTo(certainSums, 1);
            } else {
                varying.add(module);
            }
        }
        modules = varying.toArray(new TrialModule[0]);
        inputs = found.toArray(new UncertainInput[0]);
    }

    /** How many inputs belong to the project as a whole. They come first. */
    int projectInputs() {
        return uncertainFactors.length + (scheduleIsCertain ? 0 : 1);
    }

    /** Sums the modules at the draw's values. */
    void sumModules(Draw draw) {
        draw.copySums(certainSums);
        for (TrialModule module : modules) {
            module.addTo(draw, 1);
        }
    }

    /** Works out effort, schedule and cost from the draw's sums, with all of the effort multiplied by an error. */
    void finish(Draw draw, double error) {
        double factorSum = certainFactorSum;
        for (int i = 0; i < uncertainFactors.length; i++) {
            factorSum += scaleFactors.valueAt(uncertainFactors[i], draw.values[i]);
        }
        double step = scheduleIsCertain ? likelyScheduleStep : draw.values[uncertainFactors.length];
        double perWeight = effortFactor * error;
        if (!composed) {
            perWeight *= draw.sloc > 0
                    ? parameters.a() * Math.pow(draw.sloc / 1000, parameters.effortExponent(factorSum)) / draw.sloc
                    : 0;
        }
        double unscheduledPm = perWeight * draw.weight;
        double multiplier = multipliers.valueAt(Driver.SCED, step);
        draw.effortPm = unscheduledPm * multiplier + draw.translationPm * error;
        draw.cost = perWeight * draw.weightedRate * multiplier + draw.translationCost * error;
        draw.scheduleMonths = unscheduledPm > 0
                ? parameters.c()
                        * Math.pow(unscheduledPm, parameters.scheduleExponent(factorSum))
                        * scheduleFraction(step)
                : 0;
    }

    private double scheduleFraction(double step) {
        int below = (int) step;
        double base = scheduleFractions[below];
        return step == below ? base : base + (scheduleFractions[below + 1] - base) * (step - below);
    }
}
