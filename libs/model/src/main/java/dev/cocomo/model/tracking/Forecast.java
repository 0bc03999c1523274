package dev.cocomo.model.tracking;

import dev.cocomo.model.backlog.BacklogTotals;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.estimate.Totals;
import dev.cocomo.model.forecast.Experience;
import dev.cocomo.model.forecast.FinishForecast;
import dev.cocomo.model.forecast.Plan;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.phase.CalendarMonths;
import dev.cocomo.model.phase.Timeline;
import dev.cocomo.model.project.Actuals;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.Status;
import dev.cocomo.model.tracking.Progress.Baseline;
import dev.cocomo.model.tracking.Verdict.Measure;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a tracked project is heading, from its estimate and its backlog.
 *
 * @param estimate the most likely one, with the tracked points
 */
public record Forecast(Project project, Totals estimate, Timeline timeline, double hoursPerPm, BacklogTotals backlog) {
    public static Forecast of(Project typed, Estimate estimate, Model model, BacklogTotals backlog) {
        return new Forecast(
                typed,
                estimate.mostLikely(),
                Timeline.of(typed, estimate),
                Estimator.hoursPerPersonMonth(typed, model),
                backlog);
    }

    public Progress on(LocalDate today, @Nullable Baseline baseline, Experience experience) {
        FinishForecast finish = finish(today, experience);
        LocalDate likely = finish.finish() == null ? null : finish.finish().p50();
        Double effortPm = effortPm();
        Optional<Verdict> verdict = verdict(baseline, effortPm, likely, finish.stalledSince());
        return new Progress(
                backlog.points(),
                backlog.pointsDone(),
                backlog.hoursSpent(),
                backlog.requireFlow().shareDone() * 100,
                baseline == null || baseline.points() == 0 ? null : (backlog.points() / baseline.points() - 1) * 100,
                effortPm,
                effortPm == null ? null : estimate.cost() * effortPm / estimate.effortPm(),
                likely,
                verdict.map(Verdict::health).orElse(null),
                backlog.asOf().equals(Instant.EPOCH) ? null : LocalDate.ofInstant(backlog.asOf(), ZoneOffset.UTC),
                baseline,
                verdict.map(Verdict::reason).orElse(null),
                finish,
                spentEffortPm());
    }

    private double spentEffortPm() {
        return effort().map(EffortForecast::spentPm)
                .orElseGet(() -> backlog.hoursSpent() > 0
                        ? backlog.hoursSpent() / hoursPerPm
                        : backlog.requireFlow().shareDone() * estimate.effortPm());
    }

    /** Absent without work, or without an estimate to weigh its hours against. */
    Optional<EffortForecast> effort() {
        return estimate.effortPm() == 0
                        || backlog.requireFlow().scope().items() == 0
                        || project.status() == Status.CANCELLED
                ? Optional.empty()
                : Optional.of(EffortForecast.of(backlog, estimate.effortPm(), hoursPerPm));
    }

    private @Nullable Double effortPm() {
        Actuals actuals = project.actuals();
        Double actual = project.status() == Status.FINISHED && actuals != null ? actuals.effortPm() : null;
        return effort().map(effort -> actual == null ? effort.effortPm() : actual)
                .orElse(null);
    }

    private FinishForecast finish(LocalDate today, Experience experience) {
        return switch (project.status()) {
            case CANCELLED -> FinishForecast.ended(today, null);
            case FINISHED -> FinishForecast.ended(today, finishedOn());
            case PLANNED, ACTIVE, ON_HOLD -> FinishForecast.of(backlog, today, plan(today), experience);
        };
    }

    private Plan plan(LocalDate today) {
        LocalDate start = project.startDate();
        LocalDate finish = timeline.finishDate();
        Double days = start == null || finish == null || estimate.effortPm() == 0
                ? null
                : finish.toEpochDay() - start.toEpochDay() + 1.0;
        boolean paused = project.allPauses().stream().anyMatch(pause -> pause.covers(today));
        return new Plan(start, days, paused || project.status() == Status.ON_HOLD);
    }

    private @Nullable LocalDate finishedOn() {
        Actuals actuals = project.actuals();
        if (actuals != null && actuals.finishDate() != null) {
            return actuals.finishDate();
        }
        return actuals != null && actuals.scheduleMonths() != null && project.startDate() != null
                ? timeline.taking(actuals.scheduleMonths()).finishDate()
                : FinishForecast.lastFinished(backlog.requireFlow());
    }

    private Optional<Verdict> verdict(
            @Nullable Baseline baseline,
            @Nullable Double effortPm,
            @Nullable LocalDate finish,
            @Nullable LocalDate stalledSince) {
        Baseline plan =
                baseline == null || baseline.effortPm() == 0 || baseline.scheduleMonths() == 0 ? null : baseline;
        double plannedMonths = (plan == null ? timeline : timeline.taking(plan.scheduleMonths())).months();
        List<Measure> measures = new ArrayList<>();
        if (effortPm != null) {
            measures.add(new Measure("effort", "PM", effortPm, plan == null ? estimate.effortPm() : plan.effortPm()));
        }
        LocalDate start = project.startDate();
        if (finish != null && start != null && plannedMonths > 0) {
            measures.add(new Measure("duration", "months", CalendarMonths.between(start, finish), plannedMonths));
        }
        return Verdict.of(measures, plan == null ? "the estimate" : "the baseline", stalledSince);
    }
}
