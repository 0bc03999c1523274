package dev.cocomo.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswersTest {
    private static JsonNode json(String text) throws IOException {
        return new ObjectMapper().readTree(text.replace('\'', '"'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        /projects/a                    | {'revision': 7}                     | {'revision': 7, 'copies': 0}           | 0
        /projects/a                    | {'revision': 7}                     | {'revision': 8}                        | 1
        /projects/a/progress           | {'revision': 7}       | {'revision': 8, 'progress': {'forecast': {}}}        | 0
        /projects/a                    | {'revision': 7}                     | {}                                     | 1
        /projects/a                    | {'effortPm': 1.5}                   | {'effortPm': 1.5000000000000002}       | 1
        /portfolio                     | {'effortPm': 1.5}                   | {'effortPm': 1.5000000000000002}       | 0
        /portfolio                     | {'effortPm': 1.5}                   | {'effortPm': 1.500001}                 | 1
        /projects/a/work-items         | {'items': [1, 2]}                   | {'items': [1]}                         | 1
        /projects/a/revisions          | {'items': [1, 2]}                   | {'items': [1, 2, 3]}                   | 1
        /projects/a/progress           | {'progress': {'status': 'green'}}   | {'progress': {'status': 'red'}}        | 0
        /projects/a/progress           | {'progress': {'forecastCost': 79}}  | {'progress': {'forecastCost': 713000}} | 0
        /projects/a/progress           | {'progress': {'hoursSpent': 6}}     | {'progress': {'hoursSpent': 0}}        | 1
        /projects/a/progress           | {'progress': {'pointsDone': 5}}     | {'progress': {'pointsDone': 4}}        | 1
        /projects/a/progress           | {'notes': []}                       | {'notes': ['Stalled']}                 | 0
        /projects/a                    | {'project': {'notes': 'Mine'}}      | {'project': {'notes': ''}}             | 1
        /projects/a                    | {'project': {'status': 'active'}}   | {'project': {'status': 'planned'}}     | 1
        /portfolio/projects?limit=9    | {'items': [{'forecastCost': 79}]}   | {'items': [{'forecastCost': 80}]}      | 0
        /portfolio/projects?snapshot=s | {'items': [{'forecastCost': 79}]}   | {'items': [{'forecastCost': 80}]}      | 1
        """)
    void onlyAChangeToWhatWasStoredIsALoss(String path, String was, String is, int losses) throws IOException {
        Answers answers = new Answers(new ObjectMapper().createObjectNode().set(path, json(was)));

        assertThat(answers.lostIn(path, json(is))).hasSize(losses);
    }
}
