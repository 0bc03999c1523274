package dev.cocomo.model.tracking;

import static dev.cocomo.model.forecast.Stories.DAY_0;
import static dev.cocomo.model.forecast.Stories.day;
import static dev.cocomo.model.forecast.Stories.steady;
import static dev.cocomo.model.forecast.Stories.story;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cocomo.model.backlog.BacklogTotals;
import dev.cocomo.model.backlog.WorkItem;
import dev.cocomo.model.estimate.Totals;
import dev.cocomo.model.forecast.BacklogForecast;
import dev.cocomo.model.forecast.Experience;
import dev.cocomo.model.phase.Timeline;
import dev.cocomo.model.project.Actuals;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.Status;
import dev.cocomo.model.tracking.Progress.Health;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForecastTest {
    private static final Totals ESTIMATE = new Totals(100, 12, 1_000_000, 5, 0, 0);
    private static final double HOURS = 100;
    private static final Project PROJECT = Project.builder("P").startDate(DAY_0).build();

    private static Forecast inputs(Project project, int day, List<WorkItem> items) {
        return new Forecast(
                project,
                ESTIMATE,
                new Timeline(project.startDate(), project.span(), 32_000, ESTIMATE.scheduleMonths()),
                HOURS,
                BacklogTotals.of(items, day(day)));
    }

    private static Progress on(int day, List<WorkItem> items) {
        return inputs(PROJECT, day, items).on(day(day), null, Experience.NONE);
    }

    private static List<String> notes(int day, List<WorkItem> items) {
        return ProgressReport.of("p", 1, Tracking.NONE.with(on(day, items)), inputs(PROJECT, day, items))
                .notes();
    }

    private static List<WorkItem> backlog(double logged, double spentPm, double unlogged) {
        return List.of(
                story(1, logged, 0, 1).toBuilder().hoursSpent(spentPm * HOURS).build(),
                story(2, unlogged, 0, 1),
                story(3, 100 - logged - unlogged, 0, null));
    }

    @ParameterizedTest
    @CsvSource({
        // All finished work has hours: effort over the share done.
        "50, 50, 0, 100, GREEN",
        "50, 60, 0, 120, AMBER",
        "50, 65, 0, 130, RED",
        // Half of it has, at twice the estimate's rate: 50 + 0.75 x 150.
        "25, 50, 25, 162.5, RED",
        // A tenth is done, so its rate weighs half: 15 + 0.9 x 125.
        "10, 15, 0, 127.5, RED",
        // Nothing is logged, or a token hour is.
        "25, 0, 0, 100, GREEN",
        "1, 0.01, 74, 100.01, GREEN",
        "75, 0.01, 0, 100.01, GREEN"
    })
    void hoursCountAsFarAsTheyCoverTheFinishedWork(
            double logged, double spentPm, double unlogged, double effortPm, Health status) {
        Progress progress = on(2, backlog(logged, spentPm, unlogged));

        assertThat(progress.forecastEffortPm()).isCloseTo(effortPm, within(1e-6));
        assertThat(progress.forecastCost()).isCloseTo(effortPm * 10_000, within(0.01));
        assertThat(progress.status()).isEqualTo(status);
    }

    @Test
    void saysHowLittleIsLoggedAndWhyItIsRed() {
        assertThat(notes(2, backlog(1, 0.01, 74))).anyMatch(note -> note.contains("logged on 1% of the finished work"));
        assertThat(on(2, backlog(50, 65, 0)).statusReason())
                .isEqualTo("The forecast effort of 130 PM is 30% over the estimate's 100.");
    }

    @Test
    void hoursOnSubtasksCoverTheirStoryAndThoseOnDroppedWorkAreSpentOnce() {
        List<WorkItem> items = List.of(
                story(1, 50.0, 0, 1),
                WorkItem.builder("task")
                        .parent("S1")
                        .done(true)
                        .hoursSpent(40 * HOURS)
                        .build(),
                story(2, 50.0, 0, null),
                story(3, 99.0, 0, 1).toBuilder()
                        .dropped(true)
                        .hoursSpent(7 * HOURS)
                        .build());

        assertThat(on(2, items).hoursSpent()).isEqualTo(47 * HOURS);
        assertThat(on(2, items).forecastEffortPm()).isCloseTo(87, within(1e-9));
    }

    @Test
    void beforeAnyWorkTheEstimateLeadsAndSaysSo() {
        List<WorkItem> items = List.of(story(1, 5.0, -30, null));

        assertThat(on(-10, items).forecastFinishDate()).isEqualTo(LocalDate.of(2025, 12, 31));
        assertThat(on(19, items).forecastFinishDate()).isEqualTo(LocalDate.of(2026, 1, 20));
        assertThat(notes(19, items)).anyMatch(note -> note.startsWith("The COCOMO estimate leads"));
    }

    /** The estimate says a year and the pace 200 days, yet no one item moves the days left by a fifth. */
    @Test
    void theHistoryTakesOverSmoothly() {
        double previous = 365;
        for (int done = 1; done <= 25; done++) {
            LocalDate finish = on(2 * done, steady(100, done, 2)).forecastFinishDate();
            double left = (double) (finish.toEpochDay() - day(2L * done).toEpochDay());
            assertThat(left / previous).as("at %d", done).isBetween(0.8, 1.2);
            previous = left;
        }
        assertThat(on(50, steady(100, 25, 2)).forecast().finish())
                .isEqualTo(BacklogForecast.of(steady(100, 25, 2), day(50), null, Experience.NONE)
                        .finish());
    }

    @Test
    void aSilentProjectStallsAndIsRevisedEverMoreSeldom() {
        List<WorkItem> items = List.of(story(1, 99.0, 0, 30), story(2, 1.0, 0, null));
        List<Progress> revisions = new ArrayList<>(List.of(on(30, items)));
        for (int day = 31; day < 760; day++) {
            if (revisions.get(revisions.size() - 1).isDue(day(day))) {
                revisions.add(on(day, items));
            }
            Progress shown = revisions.get(revisions.size() - 1);
            assertThat(shown.forecast().finish().p10()).isAfterOrEqualTo(day(day));
            assertThat(shown.isStalled()).as("on day %d", day).isEqualTo(day >= 58);
        }
        assertThat(revisions)
                .hasSizeLessThan(30)
                .last()
                .extracting(Progress::status)
                .isEqualTo(Health.RED);
    }

    @Test
    void aProjectThatIsPausedOrOverDoesNotStall() {
        List<WorkItem> items = steady(40, 20, 3);
        Project finished = PROJECT.toBuilder()
                .status(Status.FINISHED)
                .actuals(new Actuals(90.0, null, day(300)))
                .build();
        Project paused = PROJECT.toBuilder().status(Status.ON_HOLD).build();

        Progress over = inputs(finished, 900, items).on(day(900), null, Experience.NONE);

        assertThat(List.of(over.forecastFinishDate(), over.forecastEffortPm(), over.status()))
                .isEqualTo(List.of(day(300), 90.0, Health.GREEN));
        assertThat(over.isDue(day(9000))).isFalse();
        assertThat(inputs(paused, 900, items)
                        .on(day(900), null, Experience.NONE)
                        .isStalled())
                .isFalse();
    }

    @Test
    void measuresGrowthAndOverrunAgainstTheBaseline() {
        var baseline = new Progress.Baseline("s", "Budget", 80, 85, 20);

        Progress progress = inputs(Project.builder("P").build(), 0, List.of(story(1, 100.0, 0, null)))
                .on(DAY_0, baseline, Experience.NONE);

        assertThat(progress.scopeGrowthPercent()).isCloseTo(25, within(1e-9));
        assertThat(progress.status()).isEqualTo(Health.AMBER);
        assertThat(progress.forecastFinishDate()).isNull();
    }
}
