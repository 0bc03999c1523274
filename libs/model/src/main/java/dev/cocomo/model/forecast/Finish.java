package dev.cocomo.model.forecast;

import java.time.LocalDate;

/** The days by which the work is done with a chance of 10, 50, 85 and 90%. */
public record Finish(LocalDate p10, LocalDate p50, LocalDate p85, LocalDate p90) {
    static Finish on(LocalDate day) {
        return new Finish(day, day, day, day);
    }

    static Finish after(LocalDate day, Quantiles logDays) {
        return new Finish(
                day.plusDays(Constants.wholeDays(logDays.p10())),
                day.plusDays(Constants.wholeDays(logDays.p50())),
                day.plusDays(Constants.wholeDays(logDays.p85())),
                day.plusDays(Constants.wholeDays(logDays.p90())));
    }
}
