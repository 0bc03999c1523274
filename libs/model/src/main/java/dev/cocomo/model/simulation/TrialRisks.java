package dev.cocomo.model.simulation;

import dev.cocomo.model.input.Words;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.ProjectRisk;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;

/** The risk register. Each risk is drawn once in a trial, for all that it touches, and factors that meet multiply. */
final class TrialRisks {
    private final List<ProjectRisk> register;
    private final Map<String, List<Integer>> byModule = new HashMap<>();

    TrialRisks(List<ProjectRisk> register) {
        this.register = register;
        for (int i = 0; i < register.size(); i++) {
            for (String module : register.get(i).modules()) {
                byModule.computeIfAbsent(module, name -> new ArrayList<>()).add(i);
            }
        }
    }

    int count() {
        return register.size();
    }

    /** The places in the register of the risks that name a module. */
    int[] naming(String module) {
        return byModule.getOrDefault(module, List.of()).stream()
                .mapToInt(Integer::intValue)
                .toArray();
    }

    void draw(Draw draw, SplittableRandom random) {
        draw.projectRiskFactor = 1;
        draw.delayFactor = 1;
        for (int i = 0; i < register.size(); i++) {
            ProjectRisk risk = register.get(i);
            boolean occurs = random.nextDouble() < risk.probability();
            // One draw says how bad it is, for cost and delay alike.
            double severity = random.nextDouble();
            draw.riskFactors[i] = 1;
            if (occurs) {
                occur(draw, i, quantile(risk.costFactor(), severity), quantile(risk.scheduleFactor(), severity));
            }
        }
    }

    /** Takes each risk alone at its mean factors, so the ranking does not depend on the seed. */
    List<RiskEffect> effects(TrialProject project) {
        Outcome without = project.outcome(project.likelyDraw());
        List<RiskEffect> effects = new ArrayList<>();
        for (int i = 0; i < register.size(); i++) {
            ProjectRisk risk = register.get(i);
            Draw draw = project.likelyDraw();
            occur(draw, i, mean(risk.costFactor()), mean(risk.scheduleFactor()));
            Outcome with = project.outcome(draw);
            double probability = risk.probability();
            effects.add(new RiskEffect(
                    risk.name(),
                    probability,
                    probability * (with.effortPm() - without.effortPm()),
                    probability * (with.cost() - without.cost()),
                    probability * (with.scheduleMonths() - without.scheduleMonths())));
        }
        effects.sort(Comparator.comparingDouble(RiskEffect::meanCost)
                .thenComparingDouble(RiskEffect::meanEffortPm)
                .thenComparingDouble(RiskEffect::meanScheduleMonths)
                .reversed());
        return effects;
    }

    /** A module may have been removed since a risk named it. */
    List<String> warnings(Project project) {
        Set<String> known = project.modules().stream().map(ProjectModule::name).collect(Collectors.toSet());
        return register.stream()
                .flatMap(risk -> risk.modules().stream()
                        .filter(name -> !known.contains(name))
                        .limit(1)
                        .map(name -> "The risk " + Words.quoted(risk.name()) + " names the module " + Words.quoted(name)
                                + ", which the project does not have, so that part of its cost is not counted."))
                .toList();
    }

    private void occur(Draw draw, int index, double costFactor, double scheduleFactor) {
        draw.riskFactors[index] = costFactor;
        draw.projectRiskFactor *= register.get(index).modules().isEmpty() ? costFactor : 1;
        draw.delayFactor *= scheduleFactor;
    }

    private static double quantile(Amount factor, double fraction) {
        return factor.isPlain()
                ? factor.likely()
                : new UncertainInput("", "", factor.low(), factor.likely(), factor.high()).quantile(fraction);
    }

    private static double mean(Amount factor) {
        return (factor.low() + factor.likely() + factor.high()) / 3;
    }
}
