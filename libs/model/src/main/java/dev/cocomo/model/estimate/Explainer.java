package dev.cocomo.model.estimate;

import dev.cocomo.model.analogy.Correction;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.project.ApplicationPoints;
import dev.cocomo.model.project.CustomDriver;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.rating.Compliance;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.RatingTable;
import dev.cocomo.model.rating.ScaleFactor;
import dev.cocomo.model.risk.FiredRule;
import dev.cocomo.model.sizing.Sizing;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/** Sets out a {@link Calculation} step by step. It computes nothing itself. */
final class Explainer {
    private final Calculation working;
    private final Project project;
    private final Parameters parameters;
    private final Estimate estimate;
    private final Steps steps;

    Explainer(Calculation working) {
        this.working = working;
        project = working.project;
        parameters = working.model.parameters();
        estimate = working.estimate();
        steps = new Steps(parameters.aafWeights());
    }

    Explanation explain() {
        for (ProjectModule module : project.modules()) {
            steps.about(module.name());
            if (working.isComposed()) {
                Sizing.newApplicationPoints(
                        Objects.requireNonNullElse(module.size().applicationPoints(), ApplicationPoints.NONE), steps);
            } else {
                Sizing.measure(module.size(), parameters, steps);
            }
        }
        steps.about(null);
        exponents();
        baseEffort();
        customDrivers();
        for (int i = 0; i < working.shares.length; i++) {
            moduleEffort(
                    project.modules().get(i),
                    working.shares[i],
                    estimate.modules().get(i));
        }
        steps.about(null);
        totals();
        estimate.modules().forEach(this::moduleRatios);
        steps.about(null);
        row("optimistic", project.stage().optimisticFactor(), estimate.optimistic());
        row("pessimistic", project.stage().pessimisticFactor(), estimate.pessimistic());
        EstimateInterval interval = estimate.interval();
        ExpectedError error = ExpectedError.of(working.model.interval(), interval.origin(), project.stage());
        bound("interval low", error.effort().lowFactor(), error.schedule().lowFactor(), interval.low());
        bound("interval high", error.effort().highFactor(), error.schedule().highFactor(), interval.high());
        return new Explanation(estimate.model(), steps.list());
    }

    private void exponents() {
        Compliance.maturityLevel(project.processAreas())
                .ifPresent(level -> steps.step("EPML", level, "", "5 x the mean score of the process areas / 100"));
        for (ScaleFactor factor : ScaleFactor.values()) {
            String basis = ScaleFactors.isAnswered(project, factor)
                    ? "from EPML"
                    : project.rating(factor).toString();
            steps.from(factor + " " + basis, ScaleFactors.value(project, parameters, factor));
        }
        double sum = working.scaleFactorSum;
        steps.step("S", sum, "", "sum of the scale factors");
        steps.from("B", parameters.b()).from("S", sum).step("E", working.exponent, "", "B + S / 100");
        steps.from("D", parameters.d()).from("S", sum).step("F", working.scheduleExponent, "", "D + 0.2 x S / 100");
    }

    private void effortFactor() {
        Correction correction = working.correction;
        if (correction != null) {
            steps.from("driver residual", correction.driverResidual())
                    .from("neighbour residual", correction.neighbourResidual())
                    .step("analogy factor", correction.factor(), "", "exp(driver residual + neighbour residual)");
            steps.from("analogy factor", correction.factor());
        }
        steps.from("hours", Estimator.hoursPerPersonMonth(project, working.model))
                .step(
                        "effort factor",
                        working.effortFactor,
                        "",
                        correction == null ? "152 / hours" : "analogy factor x 152 / hours");
    }

    private void baseEffort() {
        effortFactor();
        if (!working.isComposed()) {
            sum(ModuleEstimate::sloc).step("total size", working.sloc, "SLOC", "sum of the modules' sizes");
            steps.from("A", parameters.a())
                    .from("total size", working.sloc)
                    .from("E", working.exponent)
                    .from("effort factor", working.effortFactor)
                    .effort("base effort", working.baseEffortPm, "A x (total size / 1000)^E x effort factor");
        }
    }

    private void customDrivers() {
        for (CustomDriver driver : project.ownDrivers()) {
            steps.from("share %", driver.sharePercent().likely())
                    .from("factor", driver.factor().likely())
                    .step(driver.name(), driver.multiplier(), "", "1 + share % / 100 x (factor - 1)");
        }
    }

    private void moduleEffort(ProjectModule module, Calculation.Share share, ModuleEstimate result) {
        steps.about(module.name());
        if (working.isComposed()) {
            steps.from("NOP", share.newApplicationPoints)
                    .from("PROD", share.productivity)
                    .from("effort factor", working.effortFactor)
                    .effort("share", share.basePm, "NOP / PROD x effort factor");
        } else {
            steps.from("base effort", working.baseEffortPm)
                    .from("size", share.sloc)
                    .from("total size", working.sloc)
                    .effort("share", share.basePm, "base effort x size / total size");
        }
        RatingTable<Driver> table = parameters.table(project.stage().table());
        for (Driver driver : project.stage().drivers()) {
            double multiplier = table.value(driver, module.rating(driver));
            if (multiplier != 1 || module.ratings().containsKey(driver)) {
                steps.from(driver + " " + module.rating(driver), multiplier);
            }
        }
        project.ownDrivers().forEach(driver -> steps.from(driver.name(), driver.multiplier()));
        steps.from("SCED " + project.schedule().likely(), working.scheduleMultiplier)
                .step("EAF", result.eaf(), "", "product of the effort multipliers; those not shown are 1");
        steps.from("share", share.basePm)
                .from("translation effort", share.translationPm)
                .effort("nominal effort", result.nominalEffortPm(), "share + translation effort");
        steps.from("share", share.basePm)
                .from("EAF", result.eaf())
                .from("translation effort", share.translationPm)
                .effort("effort", result.effortPm(), "share x EAF + translation effort");
        steps.from("effort", result.effortPm())
                .from("labour rate", module.laborRate())
                .step("cost", result.cost(), project.currency(), "effort x labour rate");
    }

    private void totals() {
        Totals likely = estimate.mostLikely();
        sum(ModuleEstimate::effortPm).effort("effort", likely.effortPm(), "sum of the modules' efforts");
        sum(ModuleEstimate::cost).step("cost", likely.cost(), project.currency(), "sum of the modules' costs");
        for (int i = 0; i < working.shares.length; i++) {
            steps.from(project.modules().get(i).name(), working.shares[i].basePm * working.shares[i].product);
        }
        steps.effort("PM_NS", working.unscheduledEffortPm, "sum of the modules' efforts without SCED and translation");
        steps.from("C", parameters.c())
                .from("PM_NS", working.unscheduledEffortPm)
                .from("F", working.scheduleExponent)
                .months("nominal schedule", working.nominalScheduleMonths, "C x PM_NS^F");
        steps.from("nominal schedule", working.nominalScheduleMonths)
                .from("SCED%", working.schedulePercent)
                .months("schedule", likely.scheduleMonths(), "nominal schedule x SCED% / 100");
        ratios(working.sloc, likely);
    }

    private void moduleRatios(ModuleEstimate module) {
        steps.about(module.name());
        ratios(
                module.sloc(),
                new Totals(
                        module.effortPm(),
                        working.scheduleMonths,
                        module.cost(),
                        module.staff(),
                        module.slocPerPm(),
                        module.costPerSloc()));
        for (FiredRule rule : module.risk().rules()) {
            steps.from(
                    rule.first() + " " + rule.firstRating() + " with " + rule.second() + " " + rule.secondRating(),
                    rule.score() * rule.categories().size());
        }
        steps.step(
                "risk", module.risk().total(), "", "sum of the rules that fired, each once per category, x 100 / 373");
    }

    private void ratios(double sloc, Totals totals) {
        steps.from("effort", totals.effortPm())
                .from("schedule", totals.scheduleMonths())
                .step("staff", totals.staff(), "people", "effort / schedule");
        steps.from("size", sloc)
                .from("effort", totals.effortPm())
                .step("productivity", totals.slocPerPm(), "SLOC per person-month", "size / effort");
        steps.from("cost", totals.cost())
                .from("size", sloc)
                .step("cost per line", totals.costPerSloc(), project.currency(), "cost / size");
    }

    private void row(String name, double factor, Totals row) {
        scaledEffort(name, factor, row);
        steps.from("schedule", estimate.mostLikely().scheduleMonths())
                .from("f", factor)
                .from("F", working.scheduleExponent)
                .months(name + " schedule", row.scheduleMonths(), "schedule x f^F");
        scaledCost(name, factor, row);
    }

    private void bound(String name, double factor, double scheduleFactor, Totals row) {
        scaledEffort(name, factor, row);
        steps.from("schedule", estimate.mostLikely().scheduleMonths())
                .from("g", scheduleFactor)
                .months(name + " schedule", row.scheduleMonths(), "schedule x g");
        scaledCost(name, factor, row);
    }

    private void scaledEffort(String name, double factor, Totals row) {
        steps.from("effort", estimate.mostLikely().effortPm())
                .from("f", factor)
                .effort(name + " effort", row.effortPm(), "effort x f");
    }

    private void scaledCost(String name, double factor, Totals row) {
        steps.from("cost", estimate.mostLikely().cost())
                .from("f", factor)
                .step(name + " cost", row.cost(), project.currency(), "cost x f");
    }

    private Steps sum(ToDoubleFunction<ModuleEstimate> figure) {
        estimate.modules().forEach(module -> steps.from(module.name(), figure.applyAsDouble(module)));
        return steps;
    }
}
