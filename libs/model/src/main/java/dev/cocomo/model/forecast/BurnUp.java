package dev.cocomo.model.forecast;

import dev.cocomo.model.backlog.Flow;
import dev.cocomo.model.backlog.Flow.Day;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The scope and the work done at the end of one day, with unsized items at the mean size. */
public record BurnUp(LocalDate date, double scope, double done) {
    private static final int MOST_STEPS = 100;

    /** At even steps from the first dated change to today. */
    static List<BurnUp> of(Flow flow, LocalDate today) {
        LocalDate first = Stream.of(flow.added(), flow.done(), flow.doneUndated())
                .flatMap(List::stream)
                .map(Day::date)
                .filter(Flow.UNDATED::isBefore)
                .min(LocalDate::compareTo)
                .orElse(today);
        long days = Math.max(0, today.toEpochDay() - first.toEpochDay());
        long steps = Math.min(days, MOST_STEPS);
        double size = flow.scope().meanSize();
        List<BurnUp> points = new ArrayList<>();
        LongStream.rangeClosed(0, steps)
                .mapToObj(step -> steps == 0 ? today : first.plusDays(days * step / steps))
                .map(date -> Standing.of(flow, date, null))
                .forEach(standing -> points.add(new BurnUp(
                        standing.today(),
                        Flow.sum(standing.added()).points(size),
                        standing.finished().points(size))));
        return points;
    }
}
