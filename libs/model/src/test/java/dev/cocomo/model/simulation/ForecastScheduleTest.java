package dev.cocomo.model.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cocomo.model.forecast.Finish;
import dev.cocomo.model.forecast.FinishForecast;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.CalendarSpan;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.ProjectRisk;
import dev.cocomo.model.tracking.Progress;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The project is estimated at under a year, and forecast to take about three. */
class ForecastScheduleTest {
    private static final LocalDate TODAY = LocalDate.of(2027, 9, 1);
    private static final Finish FINISH = new Finish(
            LocalDate.of(2029, 1, 10), LocalDate.of(2030, 1, 20), LocalDate.of(2031, 5, 5), LocalDate.of(2031, 12, 1));
    private static final FinishForecast FORECAST = new FinishForecast(
            TODAY, FINISH, null, new FinishForecast.Basis(FinishForecast.Method.HISTORY, 100, 0, 100), null, null);

    private static Chance chance(CalendarSpan span, FinishForecast forecast, LocalDate day) {
        Project project = Project.builder("Late")
                .startDate(LocalDate.of(2027, 1, 15))
                .calendar(span)
                .module(ProjectModule.of("Core", 10_000))
                .build();
        return MonteCarlo.simulate(
                        project,
                        Models.cocomo2000(),
                        new SimulationSettings(2000, 1, null, null, 45.0, null, day),
                        new Progress(9, 3, 0, 33, null, null, null, null, null, null, null, null, forecast, null))
                .chance();
    }

    @Test
    void eachOfTheForecastsDatesHasItsOwnChance() {
        for (CalendarSpan span : CalendarSpan.values()) {
            assertThat(chance(span, FORECAST, FINISH.p10()).withinSchedule()).isCloseTo(0.10, within(0.002));
            assertThat(chance(span, FORECAST, FINISH.p50()).withinSchedule()).isCloseTo(0.50, within(0.002));
            assertThat(chance(span, FORECAST, FINISH.p85()).withinSchedule()).isCloseTo(0.85, within(0.002));
            assertThat(chance(span, FORECAST, FINISH.p90()).withinSchedule()).isCloseTo(0.90, within(0.002));
            assertThat(chance(span, FORECAST, TODAY).withinSchedule()).isZero();
        }
    }

    @Test
    void aRiskIsNotSaidToDelayAForecastThatItDoesNotMove() {
        Project project = Project.builder("Late")
                .startDate(LocalDate.of(2027, 1, 15))
                .module(ProjectModule.of("Core", 10_000))
                .risks(List.of(new ProjectRisk("Strike", 1, Amount.of(1), Amount.of(2), List.of(), "")))
                .build();
        Progress progress = new Progress(9, 3, 0, 33, null, null, null, null, null, null, null, null, FORECAST, null);
        Simulation run = MonteCarlo.simulate(project, Models.cocomo2000(), SimulationSettings.of(100, 1), progress);
        assertThat(run.risks().get(0).meanScheduleMonths()).isZero();
    }

    @Test
    void cheapTrialsAreStillTheEarlyOnes() {
        Chance both = chance(CalendarSpan.ESTIMATED_PHASES, FORECAST, FINISH.p50());
        assertThat(both.all()).isBetween(both.withinEffort() * 0.5 + 0.02, 0.5);
    }

    @Test
    void workThatHasEndedMeetsADateOrDoesNot() {
        FinishForecast ended = FinishForecast.ended(TODAY, LocalDate.of(2027, 8, 20));
        assertThat(chance(CalendarSpan.WHOLE_MBASE, ended, LocalDate.of(2027, 8, 19))
                        .withinSchedule())
                .isZero();
        assertThat(chance(CalendarSpan.WHOLE_MBASE, ended, LocalDate.of(2027, 8, 20))
                        .withinSchedule())
                .isOne();
    }
}
