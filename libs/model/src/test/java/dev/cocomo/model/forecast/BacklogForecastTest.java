package dev.cocomo.model.forecast;

import static dev.cocomo.model.forecast.Stories.day;
import static dev.cocomo.model.forecast.Stories.steady;
import static dev.cocomo.model.forecast.Stories.story;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cocomo.model.backlog.BacklogTotals;
import dev.cocomo.model.backlog.WorkItem;
import dev.cocomo.model.forecast.Experience.Lesson;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BacklogForecastTest {
    /** The example of docs/forecast.md. */
    private static final List<WorkItem> EXAMPLE = IntStream.range(0, 40)
            .mapToObj(n -> story(n, 2.0, n < 30 ? 0 : 20, n < 20 ? 3 * n : null))
            .toList();

    private static BacklogForecast on(int day, List<WorkItem> items) {
        return BacklogForecast.of(items, day(day), null, Experience.NONE);
    }

    /**
     * By hand: E = 60, pace = 0.72049, B = 44.414, v = r = 0 and q = 1/30, so the centre is
     * ln(42.673 + 16.035) = 4.0726 and the spread 0.7871.
     */
    @Test
    void givesTheWorkedExample() {
        BacklogForecast forecast = on(59, EXAMPLE);

        assertThat(forecast.finish()).isEqualTo(new Finish(day(59 + 23), day(59 + 62), day(59 + 137), day(59 + 163)));
        assertThat(forecast.steadyFinishDate()).isEqualTo(day(59 + 45));
        assertThat(forecast.percentComplete()).isEqualTo(50);
        assertThat(forecast.stalledSince()).isNull();
        assertThat(forecast.burnUp()).startsWith(new BurnUp(day(0), 60, 2)).endsWith(new BurnUp(day(59), 80, 40));
    }

    @Test
    void seesNothingAfterItsDay() {
        List<WorkItem> later = IntStream.range(0, 50)
                .mapToObj(n -> story(n, n < 40 ? 2.0 : 9.0, n < 30 ? 0 : n < 40 ? 20 : 60, n < 45 ? 3 * n : null))
                .toList();

        assertThat(on(59, later))
                .usingRecursiveComparison()
                .ignoringFields("notes")
                .isEqualTo(on(59, EXAMPLE));
    }

    /** Ten projects that each took one width longer than the middle weigh half: exp(4.1198 + 1.9835 / 2) is 165.9. */
    @Test
    void poolsWithProjectsThatHadEnded() {
        Experience slow = new Experience(IntStream.range(0, 12)
                .mapToObj(n -> new Lesson("P" + n, day(n < 10 ? 0 : 59), List.of(1.0, 1.0)))
                .toList());

        BacklogForecast forecast = BacklogForecast.of(EXAMPLE, day(59), null, slow);

        assertThat(forecast.basis().pooledProjects()).isEqualTo(10);
        assertThat(forecast.finish().p50()).isEqualTo(day(59 + 166));
    }

    @Test
    void unsizedItemsTakeTheMeanSize() {
        BacklogForecast forecast = on(
                9, List.of(story(1, 3.0, 0, 1), story(2, 7.0, 0, 2), story(3, null, 0, null), story(4, null, 0, null)));

        assertThat(forecast.points()).isEqualTo(10);
        assertThat(forecast.percentComplete()).isCloseTo(50, within(1e-9));
        assertThat(forecast.finish()).isNull();
        assertThat(forecast.notes())
                .anyMatch(note -> note.contains("Unsized items (2) count 5 points each"))
                .anyMatch(note -> note.contains("not enough history"));
    }

    @Test
    void withoutPointsItemsAreCounted() {
        List<WorkItem> unsized = EXAMPLE.stream()
                .map(item -> item.toBuilder().points(null).build())
                .toList();

        assertThat(on(59, unsized).finish()).isEqualTo(on(59, EXAMPLE).finish());
    }

    @ParameterizedTest
    @CsvSource({"13, 2,", "80, ,", ", 2, 0", ", 0, 0"})
    void storiesWithoutASizeCountWhateverTheirEpicHas(Double epic, Double whenDone, Double whenOpen) {
        List<WorkItem> items = new ArrayList<>(List.of(story(99, epic, 0, null)));
        EXAMPLE.forEach(item -> items.add(item.toBuilder()
                .parent("S99")
                .unsized(true)
                .points(item.isDone() ? whenDone : whenOpen)
                .build()));

        assertThat(on(59, items).percentComplete()).isEqualTo(50);
        assertThat(on(59, items).finish()).isEqualTo(on(59, EXAMPLE).finish());
    }

    @Test
    void workBeforeTheStartIsNotPace() {
        List<WorkItem> withOldWork = Stream.concat(
                        EXAMPLE.stream(), IntStream.range(100, 200).mapToObj(n -> story(n, 8.0, -400, -n)))
                .toList();

        BacklogForecast forecast = BacklogForecast.of(withOldWork, day(59), day(0), Experience.NONE);

        assertThat(forecast.finish()).isEqualTo(on(59, EXAMPLE).finish());
        assertThat(forecast.notes()).anyMatch(note -> note.contains("before the start date (100 items)"));
        assertThat(on(59, withOldWork).notes())
                .anyMatch(note -> note.endsWith("set the start date to " + day(0) + "."));
    }

    @Test
    void fourSilentWeeksAreAStall() {
        assertThat(on(57 + 27, EXAMPLE).stalledSince()).isNull();

        BacklogForecast stalled = on(57 + 28, EXAMPLE);
        assertThat(stalled.stalledSince()).isEqualTo(day(57));
        assertThat(stalled.finish().p10()).isAfter(day(57 + 28));
        assertThat(stalled.steadyFinishDate()).isNull();
    }

    @Test
    void pastTheFinishLineTheRestIsForecastAndAtTheEndNothing() {
        BacklogForecast nearly = on(59, steady(20, 19, 3));
        assertThat(nearly.basis().scopePercent()).isEqualTo(100);
        assertThat(nearly.finish().p10()).isAfter(day(59));

        assertThat(on(400, steady(20, 20, 3)).finish()).isEqualTo(Finish.on(day(57)));
    }

    @Test
    void finishedWorkWithoutDatesGivesNoPace() {
        BacklogForecast forecast = on(
                59,
                EXAMPLE.stream()
                        .map(item -> item.toBuilder().resolved(null).build())
                        .toList());

        assertThat(forecast.pointsDone()).isEqualTo(40);
        assertThat(forecast.finish()).isNull();
    }

    @Property(tries = 300, seed = "13")
    void whileWorkIsOpenNoDateIsPastForAsLongAsTheForecastHolds(@ForAll long seed) {
        Random random = new Random(seed);
        List<WorkItem> items = new ArrayList<>(List.of(story(-1, 1.0, 0, null)));
        double doneShare = random.nextDouble();
        for (int n = random.nextInt(80); n > 0; n--) {
            int created = random.nextInt(60);
            Double points = random.nextInt(4) == 0 ? null : 1.0 + random.nextInt(13);
            items.add(story(n, points, created, random.nextDouble() < doneShare ? created + random.nextInt(40) : null));
        }
        LocalDate today = day(100 + random.nextInt(random.nextBoolean() ? 5 : 900));
        Plan plan = new Plan(day(random.nextInt(300) - 100), 1.0 + random.nextInt(700), false);

        FinishForecast forecast = FinishForecast.of(BacklogTotals.of(items, today), today, plan, Experience.NONE);

        Finish finish = forecast.finish();
        assertThat(List.of(today.plusDays(1), forecast.validUntil().plusDays(1)))
                .isSorted();
        assertThat(List.of(forecast.validUntil(), finish.p10(), finish.p50(), finish.p85(), finish.p90()))
                .isSorted();
        Collections.shuffle(items, random);
        assertThat(FinishForecast.of(BacklogTotals.of(items, today), today, plan, Experience.NONE))
                .isEqualTo(forecast);
    }
}
