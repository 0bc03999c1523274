package dev.cocomo.model.simulation;

import dev.cocomo.model.equation.Effort;
import dev.cocomo.model.equation.Schedule;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.estimate.ScaleFactors;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.RatingRange;
import dev.cocomo.model.rating.RatingTable;
import dev.cocomo.model.rating.ScaleFactor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A project, prepared so that a trial works out only what is uncertain in it. */
final class TrialProject {
    final UncertainInput[] inputs;

    /** The modules that have an uncertain input or a risk of their own. */
    final TrialModule[] modules;

    final TrialRisks risks;

    private final Parameters parameters;
    private final RatingTable<ScaleFactor> scaleFactors;
    private final RatingTable<Driver> multipliers;
    private final boolean composed;
    private final double effortFactor;
    private final ScaleFactor[] uncertainFactors;
    private final double certainFactorSum;
    private final boolean scheduleIsCertain;
    private final double likelyScheduleStep;
    private final TrialDrivers customDrivers;
    private final Draw certainSums = new Draw(0, 0);

    TrialProject(Project given, Model model) {
        Project project = given.resolved();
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
        customDrivers = new TrialDrivers(project.ownDrivers(), found);
        risks = new TrialRisks(project.riskRegister());
        List<TrialModule> varying = new ArrayList<>();
        for (int i = 0; i < project.modules().size(); i++) {
            TrialModule module = new TrialModule(project, i, parameters, found, risks);
            if (module.first == module.end && module.risks.length == 0) {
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
        return customDrivers.end;
    }

    /** Every input at its likely value, and no risk. */
    Draw likelyDraw() {
        Draw draw = new Draw(inputs.length, risks.count());
        Arrays.setAll(draw.values, i -> inputs[i].likely);
        return draw;
    }

    Outcome outcome(Draw draw) {
        sumModules(draw);
        finish(draw);
        return draw.outcome();
    }

    /** Sums the modules at the draw's values. */
    void sumModules(Draw draw) {
        draw.copySums(certainSums);
        for (TrialModule module : modules) {
            module.addTo(draw, 1);
        }
    }

    /** Works out effort, schedule and cost from the draw's sums, before the model's own error. */
    void finish(Draw draw) {
        double factorSum = certainFactorSum;
        for (int i = 0; i < uncertainFactors.length; i++) {
            factorSum += scaleFactors.valueAt(uncertainFactors[i], draw.values[i]);
        }
        double step = scheduleIsCertain ? likelyScheduleStep : draw.values[uncertainFactors.length];
        double perWeight = effortFactor * draw.projectRiskFactor * customDrivers.multiplier(draw);
        if (!composed) {
            double nominalPm = Effort.nominal(parameters.a(), draw.sloc, parameters.effortExponent(factorSum));
            perWeight *= Effort.share(nominalPm, 1, draw.sloc);
        }
        double unscheduledPm = perWeight * draw.weight;
        double sced = multipliers.valueAt(Driver.SCED, step);
        draw.effortPm = Effort.adjusted(unscheduledPm, sced, draw.translationPm * draw.projectRiskFactor);
        draw.cost = Effort.adjusted(perWeight * draw.weightedRate, sced, draw.translationCost * draw.projectRiskFactor);
        draw.scheduleMonths = draw.delayFactor
                * Schedule.required(
                        Schedule.nominal(parameters.c(), unscheduledPm, parameters.scheduleExponent(factorSum)),
                        RatingTable.interpolate(parameters.schedulePercent(), step));
    }
}
