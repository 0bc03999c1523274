package dev.cocomo.model.backlog;

import dev.cocomo.model.input.WrittenAsText;
import java.time.LocalDate;
import java.util.List;

/**
 * How work entered and left a backlog, day by day. It is all that a forecast needs, however many items there are.
 *
 * @param logged the finished work that has hours
 * @param added by the day of creation, which is {@link #UNDATED} where that is not known
 * @param done by the day of resolution
 * @param doneUndated finished work without such a day, by the day of the report that it was done
 */
public record Flow(
        int itemsDone, long microHoursDropped, Work logged, List<Day> added, List<Day> done, List<Day> doneUndated) {
    /** Earlier than any date that an item may have. */
    public static final LocalDate UNDATED = LocalDate.of(1899, 12, 31);

    public static final Flow EMPTY = new Flow(0, 0, Work.NONE, List.of(), List.of(), List.of());

    /** Lists of these are in order of date. Every batch of events stores hundreds, so each is five numbers in a row. */
    @WrittenAsText
    public record Day(LocalDate date, Work work) {
        public static Day parse(String text) {
            String[] numbers = text.split(" ", -1);
            return new Day(
                    LocalDate.ofEpochDay(Long.parseLong(numbers[0])),
                    new Work(
                            Integer.parseInt(numbers[1]),
                            Integer.parseInt(numbers[2]),
                            Long.parseLong(numbers[3]),
                            Long.parseLong(numbers[4])));
        }

        @Override
        public String toString() {
            return date.toEpochDay() + " " + work.items() + " " + work.unsized() + " " + work.microPoints() + " "
                    + work.squares();
        }
    }

    public static Work sum(List<Day> days) {
        Work sum = Work.NONE;
        for (Day day : days) {
            sum = sum.plus(day.work());
        }
        return sum;
    }

    public Work scope() {
        return sum(added);
    }

    public Work finished() {
        return sum(done).plus(sum(doneUndated));
    }

    /** The work of which it is not known when it was added. */
    public Work uncreated() {
        return !added.isEmpty() && added.get(0).date().equals(UNDATED)
                ? added.get(0).work()
                : Work.NONE;
    }

    /** The share of the scope that is done, with unsized items at the mean size. */
    public double shareDone() {
        Work scope = scope();
        return scope.items() == 0 ? 0 : finished().points(scope.meanSize()) / scope.points(scope.meanSize());
    }

    /** The share of the finished work that has hours. */
    public double shareLogged() {
        double size = scope().meanSize();
        return logged.items() == 0 ? 0 : logged.points(size) / finished().points(size);
    }

    public double hoursDropped() {
        return microHoursDropped / ItemState.MILLION;
    }

    /** The latest day on which anything was added or done. */
    public LocalDate lastDay() {
        LocalDate last = UNDATED;
        for (List<Day> days : List.of(added, done, doneUndated)) {
            if (!days.isEmpty() && days.get(days.size() - 1).date().isAfter(last)) {
                last = days.get(days.size() - 1).date();
            }
        }
        return last;
    }
}
