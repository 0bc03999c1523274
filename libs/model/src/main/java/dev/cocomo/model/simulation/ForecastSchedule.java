package dev.cocomo.model.simulation;

import dev.cocomo.model.forecast.Finish;
import dev.cocomo.model.forecast.FinishForecast;
import dev.cocomo.model.phase.Timeline;
import dev.cocomo.model.tracking.Progress;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives a tracked project's trials the schedule of its forecast, which knows more than the estimate does. */
record ForecastSchedule(Timeline timeline, LocalDate start, LocalDate madeOn, Finish finish) {

    /** Empty without a forecast finish, or without a start date to count months from. */
    static Optional<ForecastSchedule> of(Timeline timeline, @Nullable Progress progress) {
        FinishForecast forecast = progress == null ? null : progress.forecast();
        return forecast == null || forecast.finish() == null || timeline.startDate() == null
                ? Optional.empty()
                : Optional.of(
                        new ForecastSchedule(timeline, timeline.startDate(), forecast.madeOn(), forecast.finish()));
    }

    /** Each trial keeps its rank, so that the dear ones are still the late ones. */
    void replace(double[] months) {
        double[] sorted = months.clone();
        Arrays.sort(sorted);
        int[] ties = new int[months.length];
        for (int trial = 0; trial < months.length; trial++) {
            int first = countBelow(sorted, months[trial]);
            LocalDate day = finish.dayAt((first + ties[first]++ + 0.5) / months.length, madeOn);
            months[trial] = timeline.scheduleMonthsUntil(day.isBefore(start) ? start : day);
        }
    }

    String note() {
        return "The project is tracked, so its schedule and its chance of meeting a date come from the forecast of "
                + madeOn + ", whose forecast finish is " + finish.p50() + ". Listed risks do not move it.";
    }

    private static int countBelow(double[] sorted, double value) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
