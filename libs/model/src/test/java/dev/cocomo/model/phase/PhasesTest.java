package dev.cocomo.model.phase;

import static dev.cocomo.model.Examples.assertSame;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cocomo.model.Examples;
import dev.cocomo.model.estimate.Estimate;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PhasesTest {
    @Property(tries = 200, seed = "5")
    void phasesAndActivitiesAddUpAtEverySize(@ForAll @IntRange(max = 700_000) int sloc, @ForAll Lifecycle lifecycle) {
        List<Phase> phases = Phases.of(sloc, 100, 10, 5000, lifecycle).phases();

        assertSame(
                phases.stream()
                        .filter(Phase::inEstimate)
                        .mapToDouble(Phase::effortPm)
                        .sum(),
                100);
        assertSame(
                phases.stream()
                        .filter(Phase::inEstimate)
                        .mapToDouble(Phase::scheduleMonths)
                        .sum(),
                10);
        for (Phase phase : phases) {
            assertSame(phase.activities().stream().mapToDouble(Activity::cost).sum(), phase.cost());
        }
        assertSame(
                Phases.maintenance(sloc, 100, 12, 0, lifecycle).stream()
                        .mapToDouble(Activity::effortPm)
                        .sum(),
                100);
    }

    @Property(tries = 50, seed = "6")
    void modulesAddUpToTheProjectInEveryPhase(
            @ForAll long seed, @ForAll Lifecycle lifecycle, @ForAll @IntRange(max = 3) int index) {
        Estimate estimate = Examples.estimate(Examples.random(seed));
        Phase whole = Phases.of(estimate, lifecycle).phases().get(index);
        List<Phase> parts = estimate.modules().stream()
                .map(module -> Phases.of(estimate, module, lifecycle).phases().get(index))
                .toList();

        assertSame(parts.stream().mapToDouble(Phase::effortPm).sum(), whole.effortPm());
        assertSame(parts.stream().mapToDouble(Phase::staff).sum(), whole.staff());
        assertSame(parts.stream().mapToDouble(Phase::cost).sum(), whole.cost());
    }

    @Property(tries = 100, seed = "7")
    void thePlanAddsUpToEachPhase(
            @ForAll long seed, @ForAll Lifecycle lifecycle, @ForAll @IntRange(max = 400) int day) {
        Estimate estimate = Examples.estimate(Examples.random(seed));
        StaffingPlan plan = StaffingPlan.of(estimate, LocalDate.of(2027, 1, 1).plusDays(day), lifecycle);
        PhaseDistribution phases = Phases.of(estimate, lifecycle);

        for (Phase phase : phases.phases()) {
            assertSame(
                    plan.months().stream()
                            .mapToDouble(month -> month.effortPmByPhase().getOrDefault(phase.name(), 0.0))
                            .sum(),
                    phase.effortPm());
        }
        assertSame(
                plan.months().stream().mapToDouble(StaffingPlan.PlanMonth::cost).sum(),
                phases.total().cost());
        assertThat(plan.months().get(plan.months().size() - 1).month()).isEqualTo(YearMonth.from(plan.finishDate()));
    }

    @Test
    void aPlanThatStartsMidMonthBeginsWithHalfAMonth() {
        // Over 8 months MBASE has 1 of inception at 6 people, 3 at 8, 5 at 15.2 and 1 at 12.
        StaffingPlan plan = StaffingPlan.of(1, 100, 8, 0, LocalDate.of(2027, 4, 16), Lifecycle.MBASE);

        Examples.assertPrinted(
                "3.0 7.0 8.0 8.0 11.6 15.2 15.2 15.2 15.2 13.6 6.0",
                plan.months().stream()
                        .mapToDouble(StaffingPlan.PlanMonth::staff)
                        .toArray());
        assertThat(plan.finishDate()).isEqualTo("2028-02-15");
    }

    @Test
    void effortWithNoScheduleOrAnAbsurdOneIsStillAllThere() {
        assertSame(
                StaffingPlan.ofEstimatedPhases(0, 5, 0, 0, null, Lifecycle.WATERFALL)
                        .months()
                        .get(0)
                        .effortPm(),
                5);
        StaffingPlan endless = StaffingPlan.ofEstimatedPhases(1e12, 5, 1e15, 0, null, Lifecycle.WATERFALL);
        assertThat(endless.months()).hasSize(CalendarMonths.MOST);
        assertSame(endless.effortPm(), 5);
    }

    @Test
    void aYearRunsFromNewYearToNewYearsEve() {
        assertThat(CalendarMonths.between(LocalDate.of(2027, 1, 1), LocalDate.of(2027, 12, 31)))
                .isEqualTo(12);
        assertThat(CalendarMonths.finish(LocalDate.of(2027, 1, 1), 12)).isEqualTo("2027-12-31");
    }
}
