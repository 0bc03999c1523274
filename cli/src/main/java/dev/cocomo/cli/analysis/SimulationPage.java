package dev.cocomo.cli.analysis;

import static dev.cocomo.formats.report.TextTable.figure;

import dev.cocomo.cli.input.Subject;
import dev.cocomo.cli.output.Columns;
import dev.cocomo.cli.output.Drawings;
import dev.cocomo.cli.output.Page;
import dev.cocomo.model.phase.Timeline;
import dev.cocomo.model.simulation.Chance;
import dev.cocomo.model.simulation.Contingency;
import dev.cocomo.model.simulation.Distribution;
import dev.cocomo.model.simulation.Influence;
import dev.cocomo.model.simulation.JointConfidence;
import dev.cocomo.model.simulation.RiskEffect;
import dev.cocomo.model.simulation.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A simulation for people to read. */
record SimulationPage(Subject subject, Simulation run) {
    private static final int MOST_INFLUENCES = 10;
    private static final int MOST_PAIRS = 5;

    private record Row<T>(String name, ToDoubleFunction<T> value) {}

    void write(Page page) {
        page.paragraph(figure(run.trials(), 0) + " trials with seed " + run.seed() + ". Uncertain inputs: "
                + run.uncertainInputs() + ". " + run.modelError().basis());
        percentiles(page);
        chances(page);
        contingency(page);
        jointConfidence(page);
        if (subject.hasCost()) {
            curve(page, "a cost in " + run.currency(), run.cost());
        } else {
            curve(page, "an effort in " + Columns.EFFORT, run.effortPm());
        }
        curve(page, "a schedule in " + Columns.SCHEDULE, run.scheduleMonths());
        page.table(
                new Columns<>("What a risk adds on average", RiskEffect::name)
                        .figure("Probability", "%", 0, risk -> 100 * risk.probability())
                        .effort(RiskEffect::meanEffortPm)
                        .cost(subject.money(), RiskEffect::meanCost)
                        .schedule(RiskEffect::meanScheduleMonths),
                run.risks());
        page.table(
                new Columns<>("What moves the effort", Influence::label)
                        .figure("Share", "%", 0, input -> 100 * input.share())
                        .figure(
                                "At its P10",
                                Columns.EFFORT,
                                1,
                                input -> input.atLow().effortPm())
                        .figure(
                                "At its P90",
                                Columns.EFFORT,
                                1,
                                input -> input.atHigh().effortPm()),
                run.sensitivity().stream().limit(MOST_INFLUENCES).toList());
    }

    private void percentiles(Page page) {
        Columns<Row<Distribution>> columns = new Columns<Row<Distribution>>("", Row::name)
                .effort(row -> row.value.applyAsDouble(run.effortPm()))
                .cost(subject.money(), row -> row.value.applyAsDouble(run.cost()))
                .schedule(row -> row.value.applyAsDouble(run.scheduleMonths()));
        page.table(
                withFinish(columns, row -> row.value.applyAsDouble(run.scheduleMonths())),
                List.of(
                        new Row<>("P10", Distribution::p10),
                        new Row<>("P50", Distribution::p50),
                        new Row<>("P80", Distribution::p80),
                        new Row<>("P90", Distribution::p90),
                        new Row<>("Mean", Distribution::mean),
                        new Row<>("Estimate", Distribution::estimate)));
    }

    private void contingency(Page page) {
        Contingency reserves = Objects.requireNonNull(run.contingency());
        page.table(
                new Columns<Row<Contingency.Reserve>>("Each by itself", Row::name)
                        .effort(row -> row.value.applyAsDouble(reserves.effortPm()))
                        .cost(subject.money(), row -> row.value.applyAsDouble(reserves.cost()))
                        .schedule(row -> row.value.applyAsDouble(reserves.scheduleMonths())),
                List.of(
                        new Row<>(
                                "At " + percent(reserves.confidence()) + " confidence",
                                Contingency.Reserve::atConfidence),
                        new Row<>("Contingency", Contingency.Reserve::contingency)));
    }

    private void jointConfidence(Page page) {
        JointConfidence joint = Objects.requireNonNull(run.jointConfidence());
        List<JointConfidence.Pair> curve = joint.curve();
        Columns<JointConfidence.Pair> columns = new Columns<JointConfidence.Pair>(
                        "Together", pair -> percent(joint.confidence()))
                .schedule(JointConfidence.Pair::scheduleMonths);
        columns = subject.hasCost()
                ? columns.cost(subject.money(), JointConfidence.Pair::cost)
                : columns.effort(JointConfidence.Pair::effortPm);
        page.paragraph("The chance of keeping that " + (subject.hasCost() ? "cost" : "effort")
                        + " and that schedule together is " + percent(joint.chanceAtSeparatePercentiles())
                        + ". Each of these pairs has the full confidence:")
                .table(
                        withFinish(columns, JointConfidence.Pair::scheduleMonths),
                        IntStream.range(0, curve.isEmpty() ? 0 : MOST_PAIRS)
                                .mapToObj(i -> curve.get(i * (curve.size() - 1) / (MOST_PAIRS - 1)))
                                .distinct()
                                .toList());
    }

    private <T> Columns<T> withFinish(Columns<T> columns, ToDoubleFunction<T> months) {
        Timeline timeline = subject.timeline();
        return timeline.finishDate() == null
                ? columns
                : columns.words(
                        "Finish",
                        row -> String.valueOf(
                                timeline.taking(months.applyAsDouble(row)).finishDate()));
    }

    private void chances(Page page) {
        List<String> lines = new ArrayList<>();
        Chance chance = run.chance();
        if (chance != null) {
            add(lines, "the budget", chance.withinBudget());
            add(lines, "the effort allowed", chance.withinEffort());
            add(lines, "the time allowed", chance.withinSchedule());
            add(lines, "all of these together", lines.size() > 1 ? chance.all() : null);
        }
        add(lines, "the estimated effort", run.effortPm().chanceWithinEstimate());
        page.list(lines);
    }

    private static void add(List<String> lines, String target, @Nullable Double chance) {
        if (chance != null) {
            lines.add("Chance of keeping within " + target + ": " + percent(chance) + ".");
        }
    }

    /** Rounding must not make a near certainty a certainty. */
    private static String percent(double share) {
        long rounded = Math.round(100 * share);
        return rounded == 100 && share < 1 ? "over 99%" : rounded == 0 && share > 0 ? "under 1%" : rounded + "%";
    }

    private static void curve(Page page, String axis, Distribution figure) {
        List<Distribution.Percentile> points = figure.curve();
        double from = points.get(0).value();
        double to = points.get(points.size() - 1).value();
        if (to > from) {
            page.paragraph("S-curve: the chance of keeping within " + axis)
                    .drawing(Drawings.curve(
                            from,
                            to,
                            value -> points.stream()
                                            .filter(point -> point.value() <= value)
                                            .count()
                                    / 100.0));
        }
    }
}
