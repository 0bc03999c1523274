package dev.cocomo.standalone.demo;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.model.backlog.WorkItem;
import dev.cocomo.model.estimate.Totals;
import dev.cocomo.standalone.demo.Organisation.Entry;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DemoBacklogsTest {
    private static final Totals BUDGET = Totals.of(30_000, 170, 16, 0);

    /** Every day of the week and of the month, and a leap day. */
    private static Stream<LocalDate> days() {
        return LocalDate.of(2024, 2, 10).datesUntil(LocalDate.of(2024, 3, 12));
    }

    @Test
    void onAnyDayEachTeamHasAPossibleHistoryAndOnlyOneHasStalled() {
        List<Entry> tracked = Organisation.read().projects().stream()
                .filter(entry -> entry.backlog() != null)
                .toList();
        days().forEach(today -> assertThat(tracked)
                .filteredOn(entry -> daysOfSilence(entry, today) >= 14)
                .extracting(Entry::id)
                .as("on %s", today)
                .containsExactly("delivery-slots"));
    }

    private static long daysOfSilence(Entry entry, LocalDate today) {
        List<WorkItem> items = entry.backlog().on(today, entry.project(), BUDGET);
        List<WorkItem> done = items.stream().filter(WorkItem::isDone).toList();
        assertThat(items.stream().map(WorkItem::id))
                .doesNotHaveDuplicates()
                .containsAll(entry.backlog().atStart(entry.project(), today).stream()
                        .map(WorkItem::id)
                        .toList());
        assertThat(done).hasSizeBetween(items.size() / 5, items.size() * 4 / 5);
        assertThat(done)
                .allMatch(item -> !item.resolved().isBefore(item.created()), "filed before it was done")
                .allMatch(item -> item.resolved().isBefore(today), "done before today")
                .allMatch(item -> item.resolved().getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0, "done on a weekday");
        return ChronoUnit.DAYS.between(
                done.stream()
                        .map(WorkItem::resolved)
                        .max(Comparator.naturalOrder())
                        .orElseThrow(),
                today);
    }
}
