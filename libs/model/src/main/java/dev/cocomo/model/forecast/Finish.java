package dev.cocomo.model.forecast;

import dev.cocomo.model.equation.Interpolation;
import java.time.LocalDate;

/** The days by which the work is done with a chance of 10, 50, 85 and 90%. */
public record Finish(LocalDate p10, LocalDate p50, LocalDate p85, LocalDate p90) {
    private static final double[] LOG_ODDS = {logOdds(0.10), logOdds(0.50), logOdds(0.85), logOdds(0.90)};
    private static final double MOST_DAYS = 36_525;

    /**
     * The day by which the work is done with any chance between 0 and 1. The log of the days left is linear in the log of
     * the odds between two dates. Below them it keeps the slope from 10 to 50%, and above them that from 50 to 90%.
     */
    public LocalDate dayAt(double chance, LocalDate madeOn) {
        long origin = Math.min(madeOn.toEpochDay(), p10.toEpochDay() - 1);
        LocalDate[] days = {p10, p50, p85, p90};
        double odds = logOdds(chance);
        int from = odds <= LOG_ODDS[1] ? 0 : odds > LOG_ODDS[2] && odds <= LOG_ODDS[3] ? 2 : 1;
        int to = odds > LOG_ODDS[3] ? 3 : from + 1;
        double logDays = Interpolation.linear(
                Math.log((double) (days[from].toEpochDay() - origin)),
                Math.log((double) (days[to].toEpochDay() - origin)),
                (odds - LOG_ODDS[from]) / (LOG_ODDS[to] - LOG_ODDS[from]));
        return LocalDate.ofEpochDay(origin
                + (long) Math.max(1, Math.min(MOST_DAYS, Math.ceil(Math.exp(logDays) - 1e-6))));
    }

    private static double logOdds(double chance) {
        return Math.log(chance / (1 - chance));
    }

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
