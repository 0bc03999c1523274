package dev.cocomo.system.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Edits the real documents in one place each, to show that the check fails when it should and only then. */
class BreakingChangesTest {
    private static List<String> breaksOfEditing(String document, String place, String value) throws IOException {
        JsonNode promised = Documents.read(document.equals("http") ? Documents.OPEN_API : Documents.ASYNC_API);
        JsonNode edited = promised.deepCopy();
        JsonPointer pointer =
                JsonPointer.compile(place.replace("#", "/components/schemas/").replace("@", "/paths/~1api~1v1~1"));
        ObjectNode parent = (ObjectNode) edited.at(pointer.head());
        if (value == null) {
            parent.remove(pointer.last().getMatchingProperty());
        } else {
            parent.set(pointer.last().getMatchingProperty(), Documents.parse(value));
        }
        assertThat(edited.equals(promised)).as("the edit changes nothing").isFalse();
        return BreakingChanges.between(promised, edited);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            http   | @estimates/post                          |                             | POST /api/v1/estimates is gone
            http   | @projects/get/parameters                 | []                          | query limit is gone
            http   | @guide/get/parameters                    | [{in: query, name: a, required: true}] | query a is now required
            http   | @guide/get/security                      | [{SecurityScheme: [admin]}] | is now only for [admin]
            http   | @events/post/responses/202               |                             | 202 is gone
            http   | #Totals/properties/effortPm              |                             | effortPm is gone
            http   | #Totals/properties/cost/type             | string                      | cost changed from [number] to [string]
            http   | #Totals/required                         | []                          | effortPm may now be absent
            http   | #Project/required                        | [name, currency]            | currency is now required
            http   | #Stage/enum                              | [early-design]              | is now limited to [early-design]
            events | /channels/projects/address               | cocomo.revisions            | cocomo.project.revised is gone
            events | /components/messages/modulePut/name      | cocomo.module.saved         | cocomo.module.put is gone
            events | #WorkItem/required                       | [id, points]                | points is now required
            events | #WorkItem/properties/points/maximum      | 100                         | points has a lower maximum
            events | #WorkItem/properties/id/type             | string                      | id changed from [integer, string]
            events | #ProjectState/properties/revision/type   | number                      | revision changed from [integer]
            events | #Attributes/properties/ce_formatversion  | {const: two}                | is now limited to [two]
            """)
    void findsABreak(String document, String place, String value, String message) throws IOException {
        assertThat(breaksOfEditing(document, place, value))
                .anySatisfy(found -> assertThat(found).contains(message));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            http   | @inventions                         | {get: {summary: New}}
            http   | @guide/get/parameters               | [{in: query, name: language}]
            http   | #Totals/properties/peakStaff        | {type: number}
            http   | #Project/properties/owner           | {type: string}
            http   | #Tracker/enum                       | [jira, github, gitlab, azure-devops, linear, table, another]
            events | #WorkItem/properties/title          | {type: string}
            events | #WorkItem/properties/points/maximum | 2000000
            """)
    void allowsAnAddition(String document, String place, String value) throws IOException {
        assertThat(breaksOfEditing(document, place, value)).isEmpty();
    }
}
