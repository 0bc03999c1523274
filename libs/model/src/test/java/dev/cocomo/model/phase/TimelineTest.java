package dev.cocomo.model.phase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cocomo.model.Examples;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.project.CalendarSpan;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** At 32 KSLOC the waterfall phases take 20, 26, 48 and 26% of the schedule, and MBASE's 12.5, 37.5, 62.5 and 12.5%. */
class TimelineTest {
    private static final LocalDate NEW_YEAR = LocalDate.of(2027, 1, 1);

    @Test
    void theStartDateBeginsTheEstimatedPhasesAndRequirementsComeBefore() {
        Dates dates = new Timeline(NEW_YEAR, CalendarSpan.ESTIMATED_PHASES, 32_000, 10).dates(null);
        assertThat(dates.finishDate()).isEqualTo("2027-10-31");
        assertThat(dates.maintenanceStartDate()).isEqualTo("2027-11-01");
        assertThat(days(dates))
                .containsExactly(
                        "2026-11-01 2026-12-31",
                        "2027-01-01 2027-03-19",
                        "2027-03-20 2027-08-13",
                        "2027-08-14 2027-10-31");
    }

    @Test
    void aWholeLifeCycleBeginsOnTheStartDateAndEndsLater() {
        assertThat(new Timeline(NEW_YEAR, CalendarSpan.WHOLE_WATERFALL, 32_000, 10).finishDate())
                .isEqualTo("2027-12-31");
        Timeline mbase = new Timeline(NEW_YEAR, CalendarSpan.WHOLE_MBASE, 32_000, 8);
        assertThat(days(mbase.dates(null)))
                .containsExactly(
                        "2027-01-01 2027-01-31",
                        "2027-02-01 2027-04-30",
                        "2027-05-01 2027-09-30",
                        "2027-10-01 2027-10-31");
        assertThat(mbase.scheduleMonthsUntil(LocalDate.of(2028, 3, 31))).isEqualTo(12);
    }

    @Test
    void anAbsurdScheduleLosesNoWork() {
        double[] sum = {0};
        new Timeline(NEW_YEAR, CalendarSpan.ESTIMATED_PHASES, 32_000, 1e15)
                .spread(Lifecycle.MBASE, true, (month, phase, share) -> sum[0] += share);
        assertThat(sum[0]).isCloseTo(1.18, within(1e-9));
    }

    @Property(tries = 200, seed = "11")
    void staffingKeepsToTheTimelineInEitherLifeCycle(
            @ForAll long seed,
            @ForAll CalendarSpan span,
            @ForAll Lifecycle drawn,
            @ForAll @IntRange(max = 400) int day) {
        Estimate estimate = Examples.estimate(Examples.random(seed));
        Timeline timeline = new Timeline(
                NEW_YEAR.plusDays(day),
                span,
                estimate.sloc(),
                estimate.mostLikely().scheduleMonths());
        StaffingPlan plan = StaffingPlan.of(timeline, estimate.mostLikely(), drawn);
        assertThat(plan.finishDate()).isEqualTo(timeline.finishDate());
        assertThat(plan.effortPm()).isCloseTo(Phases.of(estimate, drawn).total().effortPm(), within(1e-6));
        for (Dates.PhaseDates phase : timeline.dates(drawn, null).phases()) {
            List<YearMonth> worked = plan.months().stream()
                    .filter(month -> month.effortPmByPhase().containsKey(phase.name()))
                    .map(StaffingPlan.PlanMonth::month)
                    .toList();
            assertThat(worked).contains(YearMonth.from(phase.startDate())).endsWith(YearMonth.from(phase.finishDate()));
        }
        assertThat(timeline.dates(null).phases())
                .extracting(Dates.PhaseDates::finishDate)
                .contains(timeline.finishDate());
        assertThat(timeline.taking(timeline.scheduleMonthsUntil(timeline.finishDate()))
                        .finishDate())
                .isEqualTo(timeline.finishDate());
    }

    private static List<String> days(Dates dates) {
        return dates.phases().stream()
                .map(phase -> phase.startDate() + " " + phase.finishDate())
                .toList();
    }
}
