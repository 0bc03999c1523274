package dev.cocomo.model.outlook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cocomo.model.forecast.FinishForecast;
import dev.cocomo.model.outlook.Concern.ConcernKind;
import dev.cocomo.model.phase.Timeline;
import dev.cocomo.model.project.Actuals;
import dev.cocomo.model.project.CalendarSpan;
import dev.cocomo.model.project.Status;
import dev.cocomo.model.tracking.Progress;
import dev.cocomo.model.tracking.Progress.Health;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/**
 * 100 person-months at 10,000 each, over 10 months. At 32 KSLOC the phases take 17, 58 and 25% of the effort in 2.6,
 * 4.8 and 2.6 months, so after 5 months 17 + 58 / 2 = 46 are spent.
 */
class ProjectFactsTest {
    private static final LocalDate TODAY = LocalDate.of(2027, 6, 1);
    private static final Offset<Double> CLOSE = within(1e-9);

    private static ProjectFacts facts(Status status, String start, Actuals actuals, Progress progress) {
        Timeline plan =
                new Timeline(start == null ? null : LocalDate.parse(start), CalendarSpan.ESTIMATED_PHASES, 32_000, 10);
        return new ProjectFacts(status, plan, 100, 1e6, actuals, progress);
    }

    private static Progress tracked(double percent, double hours, Double effortPm, String finish) {
        return new Progress(
                100,
                percent,
                hours,
                percent,
                null,
                effortPm,
                null,
                finish == null ? null : LocalDate.parse(finish),
                null);
    }

    private static void assertOutlook(ProjectFacts facts, OutlookBasis basis, double spent, double toCome) {
        ProjectOutlook outlook = facts.outlook(TODAY);
        assertThat(outlook.basis()).isEqualTo(basis);
        assertThat(new double[] {
                    outlook.spentEffortPm(),
                    outlook.toComeEffortPm(),
                    outlook.spentCost() / 1e4,
                    outlook.toComeCost() / 1e4
                })
                .containsExactly(new double[] {spent, toCome, spent, toCome}, CLOSE);
    }

    private static List<ConcernKind> concerns(ProjectFacts facts) {
        return Concern.about(facts, TODAY).stream().map(Concern::kind).toList();
    }

    @Test
    void aFinishedProjectCountsAtItsActualsOverItsActualMonths() {
        ProjectFacts facts =
                facts(Status.FINISHED, "2025-01-01", new Actuals(171.0, null, LocalDate.of(2026, 8, 31)), null);

        assertOutlook(facts, OutlookBasis.ACTUALS, 171, 0);
        assertThat(facts.course(TODAY).end()).isCloseTo(20, CLOSE);
        assertThat(facts.course(TODAY).monthlyShares()[0]).isCloseTo(0.17 / 5.2, CLOSE);
    }

    @Test
    void aFinishedProjectWithoutActualsIsAllSpentAndNeedsNobodyFromToday() {
        ProjectFacts facts = facts(Status.FINISHED, "2027-01-01", null, null);

        assertOutlook(facts, OutlookBasis.FINISHED_WITHOUT_ACTUALS, 100, 0);
        assertThat(facts.finishDate(TODAY)).isEqualTo("2027-05-31");
    }

    @Test
    void aCancelledProjectCountsAtTheBestRecordOfItsSpend() {
        Progress logged = tracked(45, 1520, null, null);

        assertOutlook(
                facts(Status.CANCELLED, null, new Actuals(30.0, null, null), logged), OutlookBasis.ACTUALS, 30, 0);
        assertOutlook(facts(Status.CANCELLED, null, null, logged), OutlookBasis.TRACKED_SPEND, 10, 0);
        assertOutlook(
                facts(Status.CANCELLED, null, null, tracked(45, 0, null, null)), OutlookBasis.TRACKED_SPEND, 45, 0);
        assertOutlook(facts(Status.CANCELLED, "2027-01-01", null, null), OutlookBasis.CANCELLED_WITHOUT_RECORD, 0, 0);
    }

    @Test
    void aTrackedProjectHasItsRestBetweenTodayAndItsForecastFinish() {
        ProjectFacts facts = facts(Status.ACTIVE, "2027-01-01", null, tracked(45, 0, 200.0, "2028-04-30"));
        double[] shares = facts.course(TODAY).monthlyShares();

        assertOutlook(facts, OutlookBasis.FORECAST, 90, 110);
        assertThat(new double[] {shares[4], shares[5], shares[15], shares[16]})
                .containsExactly(new double[] {0.09, 0.05, 0.05, 0}, CLOSE);
    }

    @Test
    void workDoneAheadOfTheStartDateIsSpreadBackAtThePlansPace() {
        ProjectFacts facts = facts(Status.PLANNED, "2027-09-01", null, tracked(40, 0, 100.0, "2027-11-30"));

        // Four of its ten months are 122 days.
        assertThat(facts.startDate(TODAY)).isEqualTo("2027-01-30");
        assertThat(Arrays.copyOfRange(facts.course(TODAY).monthlyShares(), 1, 11))
                .containsOnly(new double[] {0.1}, within(0.002));
    }

    @Test
    void aForecastThatTimeHasOvertakenGivesWayToThePlansPace() {
        assertThat(facts(Status.ACTIVE, "2027-01-01", null, tracked(50, 0, 100.0, "2027-05-01"))
                        .finishDate(TODAY))
                .isEqualTo("2027-10-31");
    }

    @Test
    void anUntrackedProjectIsTakenToBeOnPlan() {
        assertOutlook(facts(Status.ACTIVE, "2027-01-01", null, null), OutlookBasis.PLAN_TO_DATE, 46, 54);
        assertOutlook(facts(Status.ACTIVE, "2027-07-01", null, null), OutlookBasis.ESTIMATE, 0, 100);
        assertOutlook(facts(Status.ACTIVE, null, null, null), OutlookBasis.ESTIMATE, 0, 100);
    }

    @Test
    void aProjectThatIsStillPlannedAfterItsStartDateStartsToday() {
        ProjectFacts facts = facts(Status.PLANNED, "2027-01-01", null, null);

        assertOutlook(facts, OutlookBasis.ESTIMATE, 0, 100);
        assertThat(facts.finishDate(TODAY)).isEqualTo("2028-03-31");
        assertThat(concerns(facts)).containsExactly(ConcernKind.OVERDUE);
    }

    @Test
    void aPauseMovesOnlyWhatIsLeft() {
        Course course = facts(Status.ACTIVE, "2027-01-01", null, null).course(TODAY);
        double[] before = course.monthlyShares();
        double[] after = course.paused(TODAY, 3).monthlyShares();

        assertThat(Arrays.copyOf(after, 5)).containsExactly(Arrays.copyOf(before, 5), CLOSE);
        assertThat(Arrays.copyOfRange(after, 5, 8)).containsOnly(0);
        assertThat(Arrays.copyOfRange(after, 8, 13)).containsExactly(Arrays.copyOfRange(before, 5, 10), CLOSE);
        assertThat(Arrays.stream(course.stopped(TODAY).monthlyShares()).sum()).isCloseTo(0.46, CLOSE);
    }

    @Test
    void aStallDoesNotHideAnOverrunOfEffort() {
        Progress.Baseline budget = new Progress.Baseline("1", "Budget", 100, 50, 10);

        assertThat(concerns(stalled(110, null))).containsExactly(ConcernKind.STALLED);
        assertThat(Concern.about(stalled(150, null), TODAY))
                .contains(new Concern(ConcernKind.OVERRUNNING, "The forecast effort is 50% over the estimate."));
        assertThat(Concern.about(stalled(110, budget), TODAY))
                .contains(new Concern(ConcernKind.OVERRUNNING, "The forecast effort is 120% over the baseline."));
    }

    private static ProjectFacts stalled(double forecastPm, Progress.Baseline baseline) {
        FinishForecast silent = new FinishForecast(TODAY, null, null, null, TODAY.minusDays(60), null);
        return facts(
                Status.ACTIVE,
                "2026-01-01",
                null,
                new Progress(
                        100,
                        40,
                        0,
                        40,
                        null,
                        forecastPm,
                        null,
                        null,
                        Progress.Health.RED,
                        null,
                        baseline,
                        null,
                        silent,
                        null));
    }

    @Test
    void onlyOpenProjectsGiveConcern() {
        Progress late = new Progress(80, 20, 0, 25, 12.6, 150.0, null, null, Health.RED);
        Timeline undated = facts(Status.ACTIVE, null, null, null).plan();

        assertThat(concerns(new ProjectFacts(Status.ACTIVE, undated, 100, 0, null, late)))
                .containsExactly(
                        ConcernKind.OVERRUNNING, ConcernKind.GROWING, ConcernKind.UNPRICED, ConcernKind.UNDATED);
        assertThat(concerns(new ProjectFacts(Status.FINISHED, undated, 100, 0, null, late)))
                .isEmpty();
        assertThat(concerns(facts(Status.ACTIVE, "2027-01-01", null, null))).isEmpty();
        assertThat(Concern.about(facts(Status.ACTIVE, "2026-01-01", null, null), TODAY))
                .singleElement()
                .satisfies(concern -> assertThat(concern.reason()).contains("was to finish on 2026-10-31"));
    }
}
