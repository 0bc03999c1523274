package dev.cocomo.model.planning;

import static dev.cocomo.model.Examples.assertSame;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cocomo.model.Examples;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.rating.Rating;
import dev.cocomo.model.rating.RatingRange;
import dev.cocomo.model.tracking.Progress;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class PlannerTest {
    private static final double EFFORT_PM = 2.94 * Math.pow(100, 1.0997);
    private static final double MONTHS = 3.67 * Math.pow(EFFORT_PM, 0.31794);
    private static final Project PROJECT = Project.builder("P")
            .startDate(LocalDate.of(2027, 1, 1))
            .module(ProjectModule.of("M", 100_000).withLaborRate(10_000))
            .build();

    private static PlanningAnswer ask(PlanningQuestion question) {
        return Planner.answer(PROJECT, Models.cocomo2000(), question);
    }

    @Test
    void aSmallerTeamStretchesTheScheduleAtNoExtraEffort() {
        PlanningAnswer answer = ask(PlanningQuestion.ofPeople(15));

        assertThat(answer.possible()).isTrue();
        assertSame(answer.planned().scheduleMonths(), EFFORT_PM / 15);
        assertThat(answer.schedule()).hasToString("N+75");
    }

    @Test
    void aLargerTeamPaysForCompressionAndGainsNothingPast75Percent() {
        assertSame(
                ask(PlanningQuestion.ofPeople(1.14 * EFFORT_PM / (0.85 * MONTHS)))
                        .planned()
                        .effortPm(),
                1.14 * EFFORT_PM);
        assertSame(ask(PlanningQuestion.ofPeople(500)).planned().scheduleMonths(), 0.75 * MONTHS);
    }

    @Test
    void tooSmallATeamIsOutsideTheModel() {
        PlanningAnswer answer = ask(PlanningQuestion.ofPeople(2));
        Project smaller =
                Project.of("P", ProjectModule.of("M", answer.affordableSloc())).withSchedule(RatingRange.of("VH"));

        assertThat(answer.possible()).isFalse();
        assertSame(answer.planned().scheduleMonths(), EFFORT_PM / 2);
        assertSame(Examples.estimate(smaller).mostLikely().staff(), 2);
    }

    @Test
    void aBudgetInvertsTheEffortEquation() {
        PlanningAnswer answer = ask(PlanningQuestion.ofBudget(2_000_000));

        assertThat(answer.possible()).isFalse();
        assertSame(answer.affordableSloc(), 1000 * Math.pow(200 / 2.94, 1 / 1.0997));
        assertSame(answer.planned().scheduleMonths(), 3.67 * Math.pow(200, 0.31794));
        assertThat(ask(PlanningQuestion.ofBudget(10_000 * EFFORT_PM)).possible())
                .isTrue();
    }

    @Test
    void aDateGetsTheLeastCompressionThatMeetsIt() {
        // 24 months is 92.8% of the nominal 25.9, between L+50 at 92.5% and L+75 at 96.25%.
        PlanningAnswer answer = ask(PlanningQuestion.ofFinishDate(LocalDate.of(2028, 12, 31)));

        assertThat(answer.schedule()).hasToString("L+50");
        assertSame(answer.planned().effortPm(), 1.07 * EFFORT_PM);
        assertThat(answer.finishDate()).isBeforeOrEqualTo("2028-12-31");
        assertThat(ask(PlanningQuestion.ofMonths(40)).schedule()).isEqualTo(Rating.NOMINAL);
    }

    @Test
    void under75PercentIsImpossible() {
        PlanningAnswer answer = ask(PlanningQuestion.ofMonths(0.749 * MONTHS));

        assertThat(answer.possible()).isFalse();
        assertThat(answer.answer()).contains("impossible");
        assertSame(answer.affordablePercent(), 100 * Math.pow(0.749 / 0.75, 1 / (1.0997 * 0.31794)));
        assertThat(ask(PlanningQuestion.ofMonths(0.75 * MONTHS)).schedule()).hasToString("VL");
    }

    @Test
    void refusesQuestionsThatCannotBeAnswered() {
        Project bare = Project.of("P", ProjectModule.of("M", 5000));

        assertThatThrownBy(() -> Planner.answer(bare, Models.cocomo2000(), PlanningQuestion.ofBudget(1)))
                .hasMessageContaining("labour rate");
        assertThatThrownBy(() -> Planner.answer(
                        bare, Models.cocomo2000(), PlanningQuestion.ofFinishDate(LocalDate.of(2030, 1, 1))))
                .hasMessageContaining("startDate");
        assertThatThrownBy(() -> new PlanningQuestion(1.0, 1.0, null, null, null))
                .hasMessageContaining("exactly one");
    }

    @Test
    void aTrackedProjectsAnswerNamesItsForecast() {
        Progress late = new Progress(90, 30, 0, 33, null, 150.0, null, LocalDate.of(2030, 1, 20), null);
        PlanningQuestion question = new PlanningQuestion(5.0, null, null, null, null);
        Project project = Project.of("Late", ProjectModule.of("Core", 10_000));
        assertThat(Planner.answer(project, Models.cocomo2000(), question, late).answer())
                .contains("150.0 person-months", "forecast finish is 2030-01-20");
    }
}
