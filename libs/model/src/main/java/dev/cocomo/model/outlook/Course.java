package dev.cocomo.model.outlook;

import dev.cocomo.model.phase.CalendarMonths;
import dev.cocomo.model.phase.MonthlySpread;
import dev.cocomo.model.phase.Timeline;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;

/**
 * When a project's development is done. Moments are in months from the beginning of {@code firstMonth}.
 *
 * @param end when maintenance begins
 */
public record Course(YearMonth firstMonth, List<Stretch> stretches, double end) {

    /** A share of the effort, and equally of the cost, with level staffing. */
    public record Stretch(double from, double to, double share) {
        double shareBefore(double moment) {
            if (moment <= from) {
                return 0;
            }
            return moment >= to ? share : share * (moment - from) / (to - from);
        }
    }

    /** Phase by phase, from a day. */
    public static Course of(Timeline timeline, LocalDate start) {
        Timeline placed = new Timeline(start, timeline.span(), timeline.sloc(), timeline.scheduleMonths());
        List<Stretch> stretches = new ArrayList<>(4);
        placed.estimatedPhases((from, to, share) -> stretches.add(new Stretch(from, to, share)));
        return new Course(YearMonth.from(start), stretches, placed.end());
    }

    /** The moment at which a day begins. */
    public double momentOf(LocalDate day) {
        return CalendarMonths.since(firstMonth, day);
    }

    public double shareBefore(LocalDate day) {
        double moment = momentOf(day);
        double share = 0;
        for (Stretch stretch : stretches) {
            share += stretch.shareBefore(moment);
        }
        return moment >= end ? 1 : Math.min(1, share);
    }

    /** The share of each month, from {@code firstMonth}. Some of the last may be 0. */
    public double[] monthlyShares() {
        double[] shares = new double[(int) Math.min(end, CalendarMonths.MOST) + 2];
        for (Stretch stretch : stretches) {
            MonthlySpread.level(
                    "", stretch.share, stretch.from, stretch.to, (month, phase, share) -> shares[month] += share);
        }
        return shares;
    }

    /** With nothing done for some months from a day on. What came before it stays. */
    public Course paused(LocalDate day, double months) {
        double moment = momentOf(day);
        if (moment >= end) {
            return this;
        }
        List<Stretch> all = new ArrayList<>(stopped(day).stretches);
        for (Stretch stretch : stretches) {
            if (stretch.to > moment || stretch.from >= moment) {
                all.add(new Stretch(
                        Math.max(stretch.from, moment) + months,
                        stretch.to + months,
                        stretch.share - stretch.shareBefore(moment)));
            }
        }
        return new Course(firstMonth, all, end + months);
    }

    /** Only what comes before a day. */
    public Course stopped(LocalDate day) {
        double moment = momentOf(day);
        List<Stretch> past = new ArrayList<>();
        for (Stretch stretch : stretches) {
            if (stretch.from < moment) {
                past.add(new Stretch(stretch.from, Math.min(stretch.to, moment), stretch.shareBefore(moment)));
            }
        }
        return new Course(firstMonth, past, end);
    }

    /** The same shape, with shares that come to 1. Some work must be done in it. */
    Course whole() {
        double sum = stretches.stream().mapToDouble(Stretch::share).sum();
        return new Course(
                firstMonth,
                stretches.stream()
                        .map(stretch -> new Stretch(stretch.from, stretch.to, stretch.share / sum))
                        .toList(),
                end);
    }
}
