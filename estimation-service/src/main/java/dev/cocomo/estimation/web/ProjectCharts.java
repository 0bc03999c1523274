package dev.cocomo.estimation.web;

import dev.cocomo.estimation.project.ProjectSummary;
import dev.cocomo.kit.page.CategoryChart;
import dev.cocomo.kit.page.Chart;
import dev.cocomo.kit.page.Formats;
import dev.cocomo.kit.page.XyChart;
import dev.cocomo.model.comparison.Comparison;
import dev.cocomo.model.comparison.Contribution;
import dev.cocomo.model.phase.Phase;
import dev.cocomo.model.phase.PhaseDistribution;
import dev.cocomo.model.phase.StaffingPlan;
import dev.cocomo.model.simulation.Distribution;
import dev.cocomo.model.simulation.Influence;
import dev.cocomo.model.simulation.JointConfidence;
import dev.cocomo.model.simulation.Simulation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The charts of a project's pages. */
final class ProjectCharts {
    static final List<Double> CONFIDENCES = List.of(0.5, 0.6, 0.7, 0.8, 0.9, 0.95);

    private static final int MOST_BARS = 12;

    private ProjectCharts() {}

    static Chart phases(PhaseDistribution distribution) {
        return new CategoryChart<>("Effort by phase", "PM", distribution.phases(), "Phase", Phase::name)
                .bars("In the estimate", phase -> phase.inEstimate() ? phase.effortPm() : null)
                .bars("On top of it", phase -> phase.inEstimate() ? null : phase.effortPm())
                .stacked()
                .horizontal();
    }

    static Chart activities(PhaseDistribution distribution) {
        Map<String, Double> effort = new LinkedHashMap<>();
        distribution.phases().stream()
                .flatMap(phase -> phase.activities().stream())
                .forEach(activity -> effort.merge(activity.name(), activity.effortPm(), Double::sum));
        return new CategoryChart<>(
                        "Effort by activity, over all phases",
                        "PM",
                        List.copyOf(effort.keySet()),
                        "Activity",
                        name -> name)
                .bars("Effort", effort::get)
                .horizontal();
    }

    /** A person-month worked within one month is one person, so the phases pile up to the month's staff. */
    static Chart staffing(StaffingPlan plan) {
        var chart = new CategoryChart<>("Staff by month", "people", plan.months(), "Month", ProjectCharts::nameOf);
        plan.months().stream()
                .flatMap(month -> month.effortPmByPhase().keySet().stream())
                .distinct()
                .forEach(phase ->
                        chart.bars(phase, month -> month.effortPmByPhase().get(phase)));
        return chart.stacked();
    }

    static Chart spending(StaffingPlan plan, String currency) {
        return new CategoryChart<>("Cumulative spending", currency, plan.months(), "Month", ProjectCharts::nameOf)
                .area("Spent by the month's end", StaffingPlan.PlanMonth::cumulativeCost);
    }

    private static String nameOf(StaffingPlan.PlanMonth month) {
        return month.month() == null ? "Month " + month.number() : Formats.month(month.month());
    }

    /** A project without labour rates has no cost to draw. */
    static List<Chart> uncertainty(Simulation run) {
        List<Chart> charts = new ArrayList<>();
        charts.add(curve("effort", "Effort (PM)", run.effortPm()));
        charts.add(curve("schedule", "Schedule (months)", run.scheduleMonths()));
        if (run.cost().estimate() > 0) {
            charts.add(curve("cost", "Cost (" + run.currency() + ")", run.cost()));
        }
        charts.add(contingency(run));
        JointConfidence joint = run.jointConfidence();
        if (joint != null && !joint.curve().isEmpty()) {
            charts.add(joint(run, joint));
        }
        double estimate = run.effortPm().estimate();
        List<Influence> largest = run.sensitivity().stream().limit(MOST_BARS).toList();
        charts.add(new CategoryChart<>("What moves effort most", "PM", largest, "Input", Influence::label)
                .bars("At its 10th percentile", input -> input.atLow().effortPm() - estimate)
                .bars("At its 90th percentile", input -> input.atHigh().effortPm() - estimate)
                .horizontal());
        return charts;
    }

    private static Chart contingency(Simulation run) {
        boolean priced = run.cost().estimate() > 0;
        Distribution figure = priced ? run.cost() : run.effortPm();
        return new CategoryChart<>(
                        "Contingency by confidence",
                        priced ? run.currency() : "PM",
                        CONFIDENCES,
                        "Confidence",
                        Formats::percent)
                .bars("On top of the estimate", level -> figure.at(level) - figure.estimate());
    }

    private static Chart joint(Simulation run, JointConfidence joint) {
        boolean priced = run.cost().estimate() > 0;
        String level = Formats.percent(joint.confidence());
        return new XyChart(
                        "Joint confidence of " + (priced ? "cost" : "effort") + " and date",
                        "Schedule (months)",
                        priced ? "Cost (" + run.currency() + ")" : "Effort (PM)")
                .curve(
                        "Both met in " + level + " of trials",
                        joint.curve().stream()
                                .map(pair -> new XyChart.Point(
                                        pair.finishDate() == null ? level : "By " + Formats.date(pair.finishDate()),
                                        pair.scheduleMonths(),
                                        priced ? pair.cost() : pair.effortPm()))
                                .toList())
                .points(
                        "Estimate",
                        List.of(new XyChart.Point(
                                "",
                                run.scheduleMonths().estimate(),
                                (priced ? run.cost() : run.effortPm()).estimate())));
    }

    private static Chart curve(String what, String axis, Distribution distribution) {
        return new XyChart("Chance of staying within a given " + what, axis, "Chance (%)")
                .curve(
                        "Simulation",
                        distribution.curve().stream()
                                .map(point -> new XyChart.Point("P" + point.percent(), point.value(), point.percent()))
                                .toList())
                .points(
                        "Estimate",
                        List.of(new XyChart.Point(
                                "", distribution.estimate(), distribution.chanceWithinEstimate() * 100)));
    }

    static Chart causes(Comparison comparison) {
        return new CategoryChart<>("Why effort changed", "PM", comparison.causes(), "Cause", Contribution::label)
                .bars("Change in effort", Contribution::effortPm)
                .horizontal();
    }

    static Chart history(List<ProjectSummary> newestFirst) {
        List<ProjectSummary> revisions = new ArrayList<>(newestFirst);
        Collections.reverse(revisions);
        return new CategoryChart<>("Effort by revision", "PM", revisions, "Revision", line -> "#" + line.revision())
                .area(
                        "Most likely",
                        line -> line.figures() == null ? null : line.figures().effortPm());
    }
}
