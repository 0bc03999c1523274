package dev.cocomo.formats.tracker;

import static dev.cocomo.formats.tracker.Exports.read;
import static dev.cocomo.formats.tracker.Exports.reading;
import static dev.cocomo.formats.tracker.Exports.totals;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.cocomo.model.forecast.Experience;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is said of an invented export, and how the user corrects it. */
class ReadingTest {
    private static final String EXPORT = """
            Summary,Issue key,Issue id,Issue Type,Status,Resolution,Parent,Labels,Fix versions,Time Spent,Custom field (Story Points),Risk
            Checkout,PAY-1,11,Epic,Open,,,,,,,
            A,PAY-2,12,Story,Closed,Fixed,11,api,1.0,,3,1
            Its test,PAY-3,13,Sub-task,Closed,Fixed,12,,,7200,,
            B,PAY-4,14,Story,In QA,,11,ui,1.0,,5,1
            C,PAY-5,15,Bug,Closed,Fixed,99,api,2.0,,1,1
            D,PAY-6,16,Bug,Closed,Duplicate,,,,3600,8,1
            E,PAY-7,17,Story,Open,,,,2.0,,,1
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ID,Work Item Type,Title,State;1,Task,a,Done;2,Task,b,To Do                                    | 50
            ID,Work Item Type,Title,State,Effort,Parent;1,Issue,a,Done,3,;2,Task,b,To Do,,                | 50
            ID,Work Item Type,Title,State,Effort;1,Issue,a,Done,3;2,Task,b,Done,;3,Issue,c,To Do,1        | 75
            Issue key,Issue id,Status,Story Points;A-1,1,Done,0;A-2,2,Open,0                              | 50
            Issue key,Issue id,Status,Story Points,Parent;A-1,1,Open,2,;A-2,2,Done,3,1;A-3,3,Open,,1      | 50
            Issue key,Issue id,Status,Story Points,Parent;A-1,1,Open,4,2;A-2,2,Done,3,1                   | 75
            id,created,resolved,points;1,2025-01-01,2025-01-02,3;2,2025-01-01,,0;3,2025-01-01,,1          | 75
            """)
    void openWorkCountsThoughItHasNoPoints(String rows, double percent) {
        var answer = read(rows.replace(';', '\n')).forecast(Exports.TODAY, null, Experience.NONE);

        assertThat(answer.forecast().percentComplete()).isEqualTo(percent);
    }

    @ParameterizedTest
    @ValueSource(strings = {"07/10월/25 8:41 오후", "07/十月/25 8:41 下午", "07/10月/25 8:41 午後"})
    void readsJirasDatesInEastAsianLanguages(String date) {
        var items =
                read("Issue key,Issue id,Status,Created\nA-1,1,Open," + date).items();

        assertThat(items.get(0).created()).hasToString("2025-10-07");
    }

    @Test
    void saysHowTheFileWasRead() {
        Reading reading = reading(EXPORT);

        assertThat(reading.states())
                .containsExactly(
                        new Reading.State("Closed", 3, Standing.DONE),
                        new Reading.State("Open", 2, Standing.OPEN),
                        new Reading.State("Closed (Duplicate)", 1, Standing.DROPPED),
                        new Reading.State("In QA", 1, Standing.OPEN));
        assertThat(reading.columns()).containsEntry(Role.POINTS, List.of("Custom field (Story Points)"));
        assertThat(reading.unsizedItems()).isEqualTo(1);
        assertThat(reading.doneWithHoursPercent()).isEqualTo(75);
        assertThat(reading.missingParents()).containsExactly("99");
        assertThat(reading.scopes().get(Scope.EPIC))
                .containsExactly(new Reading.Choice("PAY-1", "Checkout", 3), new Reading.Choice("99", "", 1));
        assertThat(read(EXPORT)
                        .forecast(Exports.TODAY, null, Experience.NONE)
                        .json()
                        .at("/reading/columns/state/0")
                        .asText())
                .isEqualTo("Status");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            tracker:jira,                  6,  9,  4, 3
            state:in qa=done,              6,  9,  9, 3
            state:Closed (Duplicate)=done, 7, 17, 12, 3
            state:Duplicate=open,          7, 17,  4, 3
            state:Closed=done,             6,  9,  4, 3
            state:Open=dropped,            4,  9,  4, 3
            column:points=Risk,            6,  4,  2, 3
            column:seconds=,               6,  9,  4, 0
            defaultPoints:2,               6, 11,  4, 3
            epic:pay-1,                    4,  8,  3, 2
            epic:Checkout,                 4,  8,  3, 2
            epic:99,                       1,  1,  1, 0
            version:1.0,                   3,  8,  3, 2
            label:API,                     3,  4,  4, 2
            type:Bug,                      1,  1,  1, 1
            """)
    void takesACorrection(String option, double items, double points, double done, double hours) {
        assertThat(totals(EXPORT, option)).containsExactly(items, points, done, hours);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            label:apl          | label: no issue in scope has 'apl'
            column:points=Rsk  | no column 'Rsk'
            column:size=Risk   | "size" is not one of
            state:Open         | needs two sides
            state:Open=gone    | "gone" is not one of open, done, dropped
            defaultPoints:-1   | not a number of points
            """)
    void refusesACorrectionThatCannotApply(String option, String message) {
        assertThatThrownBy(() -> read(EXPORT, option)).hasMessageContaining(message);
    }

    @Test
    void remarksOnACorrectionOfAStateThatDoesNotOccur() {
        assertThat(reading(EXPORT, "state:In QS=done").notes()).contains("No issue has the state 'In QS'.");
    }

    @Property(tries = 30, seed = "13")
    void theOrderOfRowsAndTheirRepetitionChangeNothing(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> rows = new ArrayList<>(EXPORT.lines().skip(1).toList());
        rows.add(rows.get(random.nextInt(rows.size())));
        Collections.shuffle(rows, random);
        rows.add(0, EXPORT.lines().findFirst().orElseThrow());

        assertThat(totals(String.join("\n", rows))).containsExactly(6.0, 9.0, 4.0, 3.0);
    }
}
