package dev.cocomo.estimation.resync;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cocomo.estimation.connection.Connection;
import dev.cocomo.estimation.connection.Mapping;
import dev.cocomo.estimation.tracker.Dialect;
import dev.cocomo.estimation.tracker.Issue;
import dev.cocomo.formats.table.Row;
import dev.cocomo.formats.table.Table;
import dev.cocomo.formats.table.TableLimits;
import dev.cocomo.formats.table.TableOptions;
import dev.cocomo.formats.table.TableReader;
import dev.cocomo.formats.text.TextDecoder;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** The issues in a tracker's own export, in CSV, XLSX or JSON. */
final class IssueExport {
    private static final Set<String> ISSUE_LISTS = Set.of("issues", "value", "items", "workItems");
    private static final Set<String> HEADINGS =
            Set.of("id", "issueid", "issuekey", "iid", "number", "state", "status", "summary", "title", "labels");
    private static final ObjectMapper TREES = new ObjectMapper();

    private final Dialect dialect;
    private final Mapping mapping;
    private final Map<String, Issue> issuesByPlace = new LinkedHashMap<>();
    private final List<Problem> problems = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private int entries;
    private long declaredTotal;
    private boolean morePages;

    IssueExport(Connection connection, byte[] bytes, TableOptions options) {
        dialect = connection.tracker().dialect();
        mapping = connection.mapping();
        String text = TableReader.isWorkbook(bytes)
                ? ""
                : TextDecoder.decode(bytes, options.encoding()).text().stripLeading();
        if (text.startsWith("{") || text.startsWith("[")) {
            readJson(text);
        } else {
            Table table = TableReader.read(bytes, options, HEADINGS::contains);
            Function<Row, Issue> reader = dialect.rows(table, mapping.pointsColumn());
            table.rows().forEach(row -> add("row " + row.rowNumber(), () -> Optional.of(reader.apply(row))));
            notes.addAll(table.notes());
        }
    }

    /** Keyed by where each is in the file. */
    Map<String, Issue> issues() {
        return issuesByPlace;
    }

    List<Problem> problems() {
        return problems;
    }

    List<String> notes() {
        return notes;
    }

    /** Whether the export itself says that it is one page of several. */
    boolean isCutShort() {
        return morePages || declaredTotal > entries;
    }

    /** Reads one issue at a time, from a list or from pages of lists that follow one another. */
    private void readJson(String text) {
        try (JsonParser json = TREES.createParser(text)) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token == JsonToken.START_ARRAY) {
                    readList(json);
                } else if (token == JsonToken.START_OBJECT) {
                    readPage(json);
                } else {
                    throw new InvalidInputException("", "there is more after the end of the export");
                }
            }
        } catch (JsonProcessingException e) {
            String place =
                    e.getLocation() == null ? "" : "line " + e.getLocation().getLineNr();
            throw new InvalidInputException(place, "not valid JSON: " + e.getOriginalMessage());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void readPage(JsonParser json) throws IOException {
        morePages = false;
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String field = json.currentName();
            JsonToken value = json.nextToken();
            if (value == JsonToken.START_ARRAY && ISSUE_LISTS.contains(field)) {
                readList(json);
            } else if (field.equals("total")) {
                declaredTotal = json.getValueAsLong();
            } else if (field.equals("nextPageToken")) {
                morePages = value == JsonToken.VALUE_STRING;
            }
            json.skipChildren();
        }
    }

    private void readList(JsonParser json) throws IOException {
        while (json.nextToken() != JsonToken.END_ARRAY) {
            JsonNode issue = Objects.requireNonNullElse(TREES.<JsonNode>readTree(json), TREES.nullNode());
            add("issue " + (entries + 1), () -> dialect.exported(issue, mapping.pointsField()));
        }
    }

    private void add(String place, Supplier<Optional<Issue>> reading) {
        if (++entries > TableLimits.ROWS) {
            throw RefusedException.tooLarge("An export may have 200,000 issues at most");
        }
        try {
            reading.get().ifPresent(issue -> issuesByPlace.put(place, issue));
        } catch (InvalidInputException e) {
            Problem problem = e.problems().get(0);
            problems.add(problem.field().startsWith(place) ? problem : new Problem(place, problem.toString()));
        }
    }
}
