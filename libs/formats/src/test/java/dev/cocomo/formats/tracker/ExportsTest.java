package dev.cocomo.formats.tracker;

import static dev.cocomo.formats.tracker.Exports.items;
import static dev.cocomo.formats.tracker.Exports.read;
import static dev.cocomo.formats.tracker.Exports.reading;
import static dev.cocomo.formats.tracker.Exports.totals;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.cocomo.fixtures.Samples;
import dev.cocomo.formats.table.TableOptions;
import dev.cocomo.model.backlog.WorkItem;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The exports here are invented, in the shapes of public ones. */
class ExportsTest {
    private static final LocalDate CREATED = LocalDate.of(2026, 2, 3);
    private static final LocalDate RESOLVED = LocalDate.of(2026, 3, 14);

    /** Each starts with a finished issue of 2 points and 1.5 hours, then an open one of 5 and a dropped one of 13. */
    static Stream<Arguments> oneBacklog() {
        return Stream.of(
                arguments(Tracker.JIRA, """
                        Summary,Issue key,Issue id,Status,Resolution,Created,Resolved,Time Spent,Σ Time Spent,Custom field（Story Points）
                        A,PAY-1,11,Closed,Fixed,03/Feb/26 9:05 AM,14/Mar/26 11:59 PM,5400,9999,2.0
                        B,PAY-2,12,Reopened,Fixed,03/Feb/26 9:05 AM,14/Mar/26 12:01 AM,,,5.0
                        C,PAY-3,13,Aborted,,03/Feb/26 9:05 AM,,,,13.0
                        """),
                arguments(Tracker.JIRA, """
                        Resumen;Clave de incidencia;ID de la incidencia;Estado;Resolución;Creada;Resuelta;Tiempo Trabajado;Campo personalizado (Puntos de historia)
                        A;PAY-1;11;Finalizada;Listo;03/feb/26 9:05 a. m.;14 mar 2026, 23:10;5400;2,0
                        B;PAY-2;12;En curso;;03/ene/26 9:05 AM;;;5,0
                        C;PAY-3;13;Cerrada;No se hará;03/dic/25 9:05 AM;04/abr/26 9:05 PM;;13,0
                        """),
                arguments(Tracker.JIRA, """
                        Résumé,Clé de ticket,ID de ticket,État,Résolution,Création,Résolu,Temps consacré,Champs personnalisés (Story point estimate),Catégorie d'état
                        A,PAY-1,11,Livré,Terminé,03/févr./26 7:31 PM,14/mars/26 7:31 PM,5400,2.0,Terminé
                        B,PAY-2,12,Recette,Terminé,03/août/25 7:31 PM,,,5.0,En cours
                        C,PAY-3,13,Annulé,,03/déc./25 7:31 PM,03/juil./26 7:31 PM,,13.0,Terminé
                        """),
                arguments(Tracker.JIRA, """
                        Resumo,Chave da item,ID da item,Status,Resolução,Criado,Resolvido,Tempo gasto,Σ de Tempo Gasto,Campo personalizado (Story point estimate),Categoria do status
                        A,PAY-1,11,Em produção,Itens concluídos,03/fev/26 12:55 PM,14 de março de 2026,5400,1,2.0,Itens concluídos
                        B,PAY-2,12,Tarefas pendentes,,03/out/25 12:55 PM,,,,5.0,Itens Pendentes
                        C,PAY-3,13,Cancelado,,03/set/25 12:55 PM,03/dez/25 1:00 PM,,,13.0,Itens concluídos
                        """),
                arguments(Tracker.JIRA, """
                        Zusammenfassung;Vorgangsschlüssel;Vorgangs-ID;Status;Lösung;Erstellt;Erledigt;Benötigte Zeit;Benutzerdefinierte Felder (Story Points)
                        A;PAY-1;11;Fertig;Fertig;03.02.2026 09:05;14/Mrz/26 18:30;5400;2
                        B;PAY-2;12;In Arbeit;;03/Okt./25 9:05 vorm.;;;5
                        C;PAY-3;13;Geschlossen;Duplikat;03/Mai/25 09:05;03/März/26 09:05;;13
                        """),
                arguments(Tracker.JIRA, """
                        {'issues': [
                          {'id': '11', 'key': 'PAY-1', 'fields': {'status': {'name': 'Klaar', 'statusCategory': {'key': 'done'}}, 'timespent': 5400,
                            'created': '2026-02-02T19:01:52.971-0800', 'resolutiondate': '2026-03-14T10:00:00.000+0000', 'customfield_7': 2, 'customfield_8': 86400}},
                          {'id': '12', 'key': 'PAY-2', 'fields': {'status': {'name': 'Open'}, 'customfield_7': '5'}},
                          {'id': '13', 'key': 'PAY-3', 'fields': {'status': {'name': 'Done'}, 'resolution': {'name': 'Obsolete'}, 'customfield_7': 13}}]}"""),
                arguments(Tracker.GITLAB, """
                        Title,Description,Issue ID,URL,State,Created At (UTC),Closed At (UTC),Weight,Time Spent
                        # of seats,,1,https://git.example/a/b/-/issues/1,Closed,2026-02-03 09:00:00,2026-03-14 09:00:00,2,1h 30m
                        B,,2,https://git.example/a/b/-/issues/2,Open,2026-02-03 09:00:00,,5,0
                        """),
                arguments(Tracker.GITLAB, """
                        [{'iid': 1, 'state': 'closed', 'weight': 2, 'created_at': '2026-02-03T09:00:00.5Z', 'closed_at': '2026-03-14 09:00:00 UTC', 'time_stats': {'total_time_spent': 5400}},
                         {'iid': 2, 'state': 'opened', 'weight': 5}, {'iid': 3, 'state': 'closed', 'weight': 13, '_links': {'closed_as_duplicate_of': 'x'}}]"""),
                arguments(Tracker.AZURE_DEVOPS, """
                        ID,Work Item Type,State,Reason,Effort,Completed Work,Created Date,Closed Date
                        1,Bug,Closed,Fixed and verified,2,1.5,2/3/2026 9:05:00 AM,3/14/2026 9:05:00 PM
                        2,Bug,Resolved,Fixed,5,,2/3/2026 9:05:00 AM,
                        3,Bug,Closed,Cannot Reproduce,13,,2/3/2026 9:05:00 AM,2/4/2026 9:05:00 AM
                        """),
                arguments(Tracker.AZURE_DEVOPS, """
                        {'count': 2, 'value': [
                          {'id': 1, 'fields': {'System.State': 'Done', 'Microsoft.VSTS.Scheduling.Effort': 2, 'Microsoft.VSTS.Scheduling.CompletedWork': 1.5,
                            'System.CreatedDate': '2026-02-03T09:00:00.8836446Z', 'Microsoft.VSTS.Common.ClosedDate': '2026-03-14T09:00:00Z'}},
                          {'id': 2, 'fields': {'System.State': 'New', 'Microsoft.VSTS.Scheduling.Effort': 5}}]}"""),
                arguments(Tracker.TABLE, """
                        id,created,resolved,points,hours
                        a,03/02/2026,14/03/2026,2,1.5
                        b,04/02/2026,,5,
                        """));
    }

    @ParameterizedTest
    @MethodSource("oneBacklog")
    void readsOneBacklogFromEveryKindOfExport(Tracker tracker, String export) {
        assertThat(reading(export).tracker()).isEqualTo(tracker);
        assertThat(totals(export)).containsExactly(2.0, 7.0, 2.0, 1.5);
        assertThat(items(export).get(0))
                .extracting(WorkItem::created, WorkItem::resolved)
                .containsExactly(CREATED, RESOLVED);
    }

    @Test
    void readsLinear() {
        String export = """
                ID,Team,Title,Status,Estimate,Project,Labels,Cycle Number,Created,Completed,Canceled,Parent issue
                ENG-1,Eng,A,Live,2,Launch,"Bug, Api",,Tue Feb 03 2026 08:53:33 GMT+0000 (Coordinated Universal Time),2026-03-14T16:06:19.405Z,,
                ENG-2,Eng,B,Todo,5,Launch,,,2026-02-03T08:00:00Z,,,
                ENG-3,Eng,C,Binned,13,,,,2026-02-03T08:00:00Z,,2026-02-04T08:00:00Z,
                ENG-4,Eng,D,Todo,3,,,,2026-02-03T08:00:00Z,,,ENG-2
                """;

        assertThat(reading(export).tracker()).isEqualTo(Tracker.LINEAR);
        assertThat(totals(export)).containsExactly(3.0, 7.0, 2.0, 0.0);
        assertThat(totals(export, "label:api")).containsExactly(1.0, 2.0, 2.0, 0.0);
        assertThat(items(export).get(0))
                .extracting(WorkItem::created, WorkItem::resolved)
                .containsExactly(CREATED, RESOLVED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
            Title\tURL\tAssignees\tStatus\tSize\tEstimate
            A\thttps://github.com/a/b/issues/1\t\t✅ Done\t\t2
            A draft\t\t\t\tM\t
            Its fix\thttps://github.com/a/b/pull/2\t\tDone\t\t2
            """, """
            {'items': [
              {'content': {'type': 'Issue', 'number': 1, 'repository': 'a/b'}, 'status': 'Done', 'story Points': 2, 'title': 'A'},
              {'content': {'type': 'DraftIssue', 'title': 'A draft'}, 'size': 'M'},
              {'content': {'type': 'PullRequest', 'number': 2}, 'status': 'Done', 'story Points': 2}], 'totalCount': 3}""", """
            [{'number': 1, 'state': 'CLOSED', 'stateReason': 'COMPLETED', 'labels': [{'name': 'S'}], 'closedAt': '2026-03-14T09:00:00Z'},
             {'number': 2, 'state': 'OPEN', 'stateReason': 'REOPENED', 'labels': [{'name': 'M'}], 'closedAt': '0001-01-01T00:00:00Z'}]"""})
    void readsGitHubsProjectsAndIssues(String export) {
        assertThat(totals(export, "sizeLabel:m=5", "sizeLabel:S=2")).containsExactly(2.0, 7.0, 2.0, 0.0);
    }

    @Test
    void takesABoardsPointsFromTheFieldThatHasNumbers() {
        assertThat(totals("Title\tURL\tStatus\tEffort\tSize\nA\thttps://github.com/a/b/issues/1\tDone\tHigh\t3\n"))
                .containsExactly(1.0, 3.0, 3.0, 0.0);
        assertThat(totals("{'items': [{'content': {'number': 1}, 'status': 'Done', 'effort': 'High', 'size': '3'}]}"))
                .containsExactly(1.0, 3.0, 3.0, 0.0);
    }

    /** A family of 8 points, of which its stories cover all and have done 3. */
    @ParameterizedTest
    @ValueSource(strings = {"""
            Issue key,Issue id,Issue Type,Status,Custom field (Story Points),Custom field (Epic Link)
            PAY-1,11,Epic,Open,8,
            PAY-2,12,Story,Done,3,PAY-1
            PAY-3,13,Story,Open,5,PAY-1""", """
            Clé de ticket,État,Champs personnalisés (Story Points),Clé parent
            PAY-1,À faire,8,
            PAY-2,Terminé(e),3,PAY-1
            PAY-3,À faire,5,PAY-1""", """
            ID,Work Item Type,Title 1,Title 2,Title 3,State,Effort
            1,Epic,A,,,New,8
            2,Feature,,B,,New,
            3,Product Backlog Item,,,C,Done,3
            4,Product Backlog Item,,D,,New,5""", """
            ID,IID,Type,State,Parent ID,Parent IID,Weight
            901,1,Issue,Open,77,2,8
            902,2,Task,Closed,901,1,3
            903,3,Task,Open,901,1,5""", """
            [{'id': '1', 'key': 'PAY-1', 'fields': {'status': 'Open', 'issuetype': {'name': 'Epic'}, 'customfield_1': 8}},
             {'id': '2', 'key': 'PAY-2', 'fields': {'status': 'Done', 'customfield_1': 3, 'customfield_2': 'PAY-1'}},
             {'id': '3', 'key': 'PAY-3', 'fields': {'status': 'Open', 'customfield_1': 5, 'customfield_2': 'PAY-1'}}]"""})
    void countsAFamilyOnce(String export) {
        assertThat(totals(export).subList(1, 3)).containsExactly(8.0, 3.0);
        assertThat(reading(export).unsizedItems()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            In Progress  | In Progress | Won't Do         | OPEN
            Waiting      | To Do       | Done             | OPEN
            Waiting      |             | Unresolved       | OPEN
            Rejected     | In Progress |                  | OPEN
            Deferred     |             |                  | OPEN
            Live         | Done        |                  | DONE
            Gotowe       | Gotowe      | Gotowe           | DONE
            Resolved     |             |                  | DONE
            Rejected     | Done        |                  | DROPPED
            NOT REQUIRED | Done        | Done             | DROPPED
            Closed       |             | Won’t Fix        | DROPPED
            Closed       | Done        | Deferred         | DROPPED
            """)
    void tellsOpenFromDoneFromDropped(String status, String category, String resolution, Standing standing) {
        String row = Stream.of(status, category, resolution)
                .map(cell -> cell == null ? "" : cell)
                .collect(Collectors.joining(","));

        assertThat(reading("Issue key,Status,Status Category,Resolution\nPAY-1," + row)
                        .states())
                .extracting(Reading.State::standing)
                .containsExactly(standing);
    }

    @ParameterizedTest
    @CsvSource({"1mo 1w 1d 1h 30m, 209.5", "90m, 1.5", "2 hours 15 minutes, 2.25", "1:45, 1.75", "1800, 0.5"})
    void readsTimeSpent(String cell, double hours) {
        assertThat(items("IID,State,Time Spent\n1,Open," + cell).get(0).hoursSpent())
                .isEqualTo(hours);
    }

    @Test
    void isNotMisledByBarsInRanksAndLinks() {
        String links = "[a|https://example.test]\n".repeat(30);

        assertThat(totals("Issue key,Status,Description,Custom field (Rank),Story Points\nPAY-1,Done,\"" + links
                        + "\",0|i1:,3\n"))
                .containsExactly(1.0, 3.0, 3.0, 0.0);
    }

    @Test
    void asksWhenDayAndMonthCouldBeEitherWay() {
        String export = "id,created,resolved\n1,03/02/2026,04/03/2026\n";

        assertThatThrownBy(() -> read(export)).hasMessageContaining("set the dateOrder option");
        assertThat(items(export, "dateOrder:dmy").get(0).created()).isEqualTo(CREATED);
    }

    @Test
    void findsJirasPointsByNameAndOtherwiseAsksWhenTwoFieldsCouldBeThem() {
        String issues =
                "'issues': [{'id': '1', 'key': 'PAY-1', 'fields': {'status': 'Open', 'customfield_1': 3, 'customfield_2': 5}}]";
        String named = "{" + issues + ", 'names': {'customfield_1': 'Risk', 'customfield_2': 'Story Points'}}";

        assertThat(reading(named).columns()).containsEntry(Role.POINTS, List.of("customfield_2"));
        assertThatThrownBy(() -> read("{" + issues + "}")).hasMessageContaining("customfield_1 or customfield_2");
        assertThat(totals("{" + issues + "}", "column:points=customfield_1").get(1))
                .isEqualTo(3);
        assertThatThrownBy(() -> read(named, "column:points=customfield_9"))
                .hasMessageContaining("no issue has the field");
    }

    @Test
    void readsAnotherLanguageOnceItsColumnsAreNamed() {
        String export = """
                Podsumowanie,Klucz zgłoszenia,Stan,Utworzono,Rozwiązane,Pole niestandardowe (Story Points),Czas pracy
                A,PAY-1,Gotowe,03/lut/26 9:05 AM,14/mar/26 9:05 AM,2,5400
                B,PAY-2,Do zrobienia,03/paź/25 9:05 AM,,5,
                C,PAY-3,Anulowane,03/gru/25 9:05 AM,14/mar/26 9:05 AM,13,
                """;

        assertThatThrownBy(() -> read(export))
                .hasMessageContaining("Name its columns")
                .hasMessageContaining("'Stan'");
        assertThat(totals(
                        export,
                        "column:id=Klucz zgłoszenia",
                        "column:state=Stan",
                        "column:created=Utworzono",
                        "column:resolved=Rozwiązane",
                        "column:points=Story Points",
                        "column:seconds=Czas pracy",
                        "state:Anulowane=dropped"))
                .containsExactly(2.0, 7.0, 2.0, 1.5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            "{'issues': [%s], 'isLast': false} {'errorMessages': ['Slow down']}" | an error in place of a page
            "[%s] {'message': 'API rate limit exceeded'}"                        | rate limit
            "{'issues': [%s], 'isLast': false}"                                  | more pages
            "{'total': 2, 'issues': [%s]}"                                       | 1 of 2
            "%s"                                                                 | one issue
            """)
    void refusesAnExportThatIsNotWholeUnlessToldToTakeIt(String pages, String reason) {
        String export = pages.formatted("{'id': '1', 'key': 'PAY-1', 'fields': {'status': 'Open'}}");

        assertThatThrownBy(() -> read(export)).hasMessageContaining(reason);
        assertThat(reading(export, "partial:true").notes()).anyMatch(note -> note.contains(reason));
    }

    @Test
    void noticesACsvThatWasCutOff() {
        String thousand = IntStream.range(0, 1000)
                .mapToObj(i -> "PAY-" + i + ",Open,1,x\n")
                .collect(Collectors.joining("", "Issue key,Status,Story Points,Summary\n", ""));

        assertThat(reading(thousand).notes()).anyMatch(note -> note.contains("exactly 1000 issues"));
        assertThatThrownBy(() -> read(thousand + "PAY-1000,Op")).hasMessageContaining("middle of a row");
    }

    @Test
    void refusesATableThatGivesOneIdToTwoItems() {
        assertThatThrownBy(() -> read("id,created,resolved\n1,2026-01-01,\n1,2026-01-02,\n"))
                .hasMessage("row 3: the id '1' is also that of row 2");
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            01-rank-pipe.csv,         2,  8, 3,    0
            02-cancelled.csv,         2, 10, 2,    0
            03-reopened.csv,          3, 16, 0,    0
            04-epic-link.csv,         3,  8, 8,    0
            05-spanish.csv,           3,  8, 3,    0
            06-gitlab-work-items.csv, 2,  8, 3, 11.5
            12-dropped-hours.csv,     2, 10, 5,  300
            13-ado-tree.csv,          3,  8, 8,    0
            14-a-rest.json,           2,  8, 0,    0
            16-a-whole.json,          2,  8, 0,    0
            17-gitlab-duplicate.json, 1,  5, 0,    0
            18-gitlab-hash-title.csv, 2,  8, 3,    0
            19-gh-project.tsv,        2,  8, 3,    0
            """)
    void readsTheSamplesThatWereOnceMisread(String file, double items, double points, double done, double hours) {
        byte[] export = Samples.bytes("misread/trackers/" + file);

        assertThat(totals(read(export, "sizeLabel:L=8", "sizeLabel:M=3"))).containsExactly(items, points, done, hours);
    }

    @Test
    void readsHistoriesWhoseIdsRepeatBetweenProjects() {
        Map<String, List<WorkItem>> histories =
                BacklogHistories.read(Samples.bytes("backlogs/items.csv"), TableOptions.DETECT);

        assertThat(histories).hasSize(258);
        assertThat(histories.values().stream().mapToInt(List::size).sum()).isEqualTo(49_086);
    }
}
