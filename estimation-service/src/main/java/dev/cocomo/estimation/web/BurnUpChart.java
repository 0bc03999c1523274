package dev.cocomo.estimation.web;

import dev.cocomo.kit.page.XyChart;
import dev.cocomo.kit.page.XyChart.Point;
import dev.cocomo.model.forecast.BacklogForecast;
import dev.cocomo.model.forecast.BurnUp;
import dev.cocomo.model.forecast.Finish;
import dev.cocomo.model.phase.Timeline;
import dev.cocomo.model.tracking.Progress.Baseline;
import java.time.LocalDate;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Scope and work done over time, with the forecast's fan. */
final class BurnUpChart {
    private BurnUpChart() {}

    static XyChart of(BacklogForecast forecast) {
        List<BurnUp> history = forecast.burnUp();
        boolean sized = forecast.points() > 0;
        XyChart chart = XyChart.overTime("Burn-up", sized ? "Points" : "Items")
                .curve("Scope", line(history, BurnUp::scope))
                .curve("Done", line(history, BurnUp::done));
        Finish finish = forecast.finish();
        if (finish != null && finish.p50().isAfter(forecast.asOf())) {
            BurnUp now = history.get(history.size() - 1);
            // Work from before the start is outside the forecast, which can put its line below what is done.
            double line = Math.max(now.done(), now.scope() * forecast.basis().scopePercent() / 100);
            Point from = Point.on("", now.date(), now.done());
            chart.dashed("Forecast", List.of(from, Point.on("Forecast finish", finish.p50(), line)))
                    .region(
                            "80% range",
                            List.of(
                                    from,
                                    Point.on("10% by", finish.p10(), line),
                                    Point.on("90% by", finish.p90(), line)))
                    .endingBy(finish.p50()
                            .plusDays(finish.p50().toEpochDay()
                                    - history.get(0).date().toEpochDay()));
        }
        return chart;
    }

    /** With the plan as a straight line: the baseline's, or else that of the present estimate. */
    static XyChart of(BacklogForecast forecast, Timeline timeline, @Nullable Baseline baseline) {
        XyChart chart = of(forecast);
        Timeline plan = baseline == null ? timeline : timeline.taking(baseline.scheduleMonths());
        LocalDate start = plan.startDate();
        LocalDate finish = plan.finishDate();
        if (start == null || finish == null || plan.months() == 0) {
            return chart;
        }
        double points = baseline == null || baseline.points() == 0
                ? forecast.burnUp().get(forecast.burnUp().size() - 1).scope()
                : baseline.points();
        return chart.dashed(
                baseline == null ? "Estimate" : "Baseline",
                List.of(Point.on("", start, 0), Point.on("", finish, points)));
    }

    private static List<Point> line(List<BurnUp> history, ToDoubleFunction<BurnUp> figure) {
        return history.stream()
                .map(day -> Point.on("", day.date(), figure.applyAsDouble(day)))
                .toList();
    }
}
