package dev.cocomo.model.outlook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cocomo.model.phase.Timeline;
import dev.cocomo.model.project.CalendarSpan;
import dev.cocomo.model.project.Pause;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.Status;
import dev.cocomo.model.tracking.Progress;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Ten months from 1 January, paused through April and May. */
class PausesTest {
    private static final Timeline PLAN = new Timeline(day(1, 1), CalendarSpan.ESTIMATED_PHASES, 32_000, 10);
    private static final Pause SPRING = new Pause(day(4, 1), 2);

    @Test
    void anUntrackedProjectSpendsNothingInAPauseAndIsLaterEverAfter() {
        ProjectFacts straight = facts(null, List.of());
        ProjectFacts paused = facts(null, List.of(SPRING));

        assertThat(paused.shareSpent(day(5, 20))).isCloseTo(straight.shareSpent(day(4, 1)), within(1e-12));
        assertThat(paused.shareSpent(day(8, 1))).isCloseTo(straight.shareSpent(day(6, 1)), within(1e-12));
        assertThat(paused.resumesOn(day(5, 20))).isEqualTo(day(6, 1));
        assertThat(paused.finishDate(day(11, 15))).isEqualTo(day(12, 31));
        assertThat(Concern.about(paused, day(11, 15))).isEmpty();
        assertThat(Concern.about(straight, day(11, 15))).isNotEmpty();
    }

    @Test
    void aForecastMovesOnlyByWhatIsLeftOfAPause() {
        Progress half = new Progress(100, 50, 0, 50, null, 100.0, null, day(9, 15), null);
        ProjectFacts paused = facts(half, List.of(SPRING));

        assertThat(paused.finishDate(day(4, 1))).isEqualTo(day(11, 15));
        assertThat(paused.finishDate(day(5, 1))).isEqualTo(day(10, 16));
        assertThat(paused.finishDate(day(6, 1))).isEqualTo(day(9, 15));
        assertThat(paused.course(day(5, 1)).monthlyShares()[4]).isZero();
        assertThat(paused.course(day(5, 1)).monthlyShares()[5]).isCloseTo(0.5 / 4.5, within(1e-12));
    }

    @Test
    void pausesMayNotOverlap() {
        assertThatThrownBy(() -> Project.builder("P")
                        .pauses(List.of(SPRING, new Pause(day(5, 31), 1)))
                        .build())
                .hasMessageContaining("pauses[1].from");
    }

    private static ProjectFacts facts(Progress progress, List<Pause> pauses) {
        return new ProjectFacts(Status.ACTIVE, PLAN, 100, 1e6, null, progress, pauses);
    }

    private static LocalDate day(int month, int day) {
        return LocalDate.of(2025, month, day);
    }
}
