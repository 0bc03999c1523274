package dev.cocomo.formats.tracker;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import dev.cocomo.formats.json.Json;
import dev.cocomo.formats.table.Row;
import dev.cocomo.formats.table.Table;
import dev.cocomo.formats.table.TableLimits;
import dev.cocomo.formats.table.TableOptions;
import dev.cocomo.formats.table.TableReader;
import dev.cocomo.formats.text.TextDecoder;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** The issues in a tracker's own export, in CSV, XLSX or JSON. */
public final class IssueExport {
    private static final Set<String> ISSUE_LISTS = Set.of("issues", "value", "items", "workItems");
    private static final Set<String> HEADINGS =
            Set.of("id", "issueid", "issuekey", "iid", "number", "state", "status", "summary", "title", "labels");
    private static final JsonFactory PARSERS = new JsonFactory();

    private final Dialect dialect;
    private final Mapping mapping;
    private final Map<String, Issue> issuesByPlace = new LinkedHashMap<>();
    private final List<Problem> problems = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private int entries;
    private long declaredTotal;
    private boolean morePages;

    public IssueExport(Tracker tracker, Mapping mapping, byte[] bytes, TableOptions options) {
        dialect = tracker.dialect();
        this.mapping = mapping;
        String text = TableReader.isWorkbook(bytes)
                ? ""
                : TextDecoder.decode(bytes, options.encoding()).text().stripLeading();
        if (text.startsWith("{") || text.startsWith("[")) {
            readJson(text);
        } else {
            Table table = TableReader.read(bytes, options, HEADINGS::contains);
            Function<Row, Issue> reader = dialect.rows(table, mapping.pointsColumn());
            for (Row row : table.rows()) {
                if (isTotal(table, row)) {
                    notes.add("Row " + row.rowNumber() + " is a total and was skipped.");
                } else {
                    add("row " + row.rowNumber(), () -> Optional.of(reader.apply(row)));
                }
            }
            notes.addAll(table.notes());
        }
    }

    /** Keyed by where each is in the file. */
    public Map<String, Issue> issues() {
        return issuesByPlace;
    }

    public List<Problem> problems() {
        return problems;
    }

    public List<String> notes() {
        return notes;
    }

    /** Whether the export itself says that it is one page of several. */
    public boolean isCutShort() {
        return morePages || declaredTotal > entries;
    }

    /** An issue may be titled Total too, but it also has a state. */
    private static boolean isTotal(Table table, Row row) {
        List<String> words = table.columns().stream()
                .filter(column -> !row.isMissing(column))
                .map(row::text)
                .filter(cell -> cell.chars().anyMatch(Character::isLetter))
                .limit(2)
                .toList();
        return words.size() == 1 && Row.marksTotal(words.get(0));
    }

    /** Reads one issue at a time, from a list or from pages of lists that follow one another. */
    private void readJson(String text) {
        try (JsonParser json = PARSERS.createParser(text)) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token == JsonToken.START_ARRAY) {
                    readList(json, text);
                } else if (token == JsonToken.START_OBJECT) {
                    readPage(json, text);
                } else {
                    throw new InvalidInputException("", "there is more after the end of the export");
                }
            }
        } catch (StreamConstraintsException e) {
            throw Json.pastLimit(e);
        } catch (JsonProcessingException e) {
            String place =
                    e.getLocation() == null ? "" : "line " + e.getLocation().getLineNr();
            throw new InvalidInputException(place, "not valid JSON: " + e.getOriginalMessage());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void readPage(JsonParser json, String text) throws IOException {
        morePages = false;
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String field = json.currentName();
            JsonToken value = json.nextToken();
            if (value == JsonToken.START_ARRAY && ISSUE_LISTS.contains(field)) {
                readList(json, text);
            } else if (field.equals("total")) {
                declaredTotal = json.getValueAsLong();
            } else if (field.equals("nextPageToken")) {
                morePages = value == JsonToken.VALUE_STRING;
            }
            json.skipChildren();
        }
    }

    private void readList(JsonParser json, String text) throws IOException {
        while (json.nextToken() != JsonToken.END_ARRAY) {
            int start = (int) json.currentTokenLocation().getCharOffset();
            boolean isObject = json.currentToken() == JsonToken.START_OBJECT;
            int end = (int) json.skipChildren().currentLocation().getCharOffset();
            add("issue " + (entries + 1), () -> {
                if (!isObject) {
                    throw new InvalidInputException("", "must be an object");
                }
                return dialect.exported(Json.tree(text.substring(start, end).getBytes(UTF_8)), mapping.pointsField());
            });
        }
    }

    private void add(String place, Supplier<Optional<Issue>> reading) {
        if (++entries > TableLimits.ROWS) {
            throw new TooManyIssuesException();
        }
        try {
            reading.get().ifPresent(issue -> issuesByPlace.put(place, issue));
        } catch (InvalidInputException e) {
            Problem problem = e.problems().get(0);
            problems.add(problem.field().startsWith(place) ? problem : new Problem(place, problem.toString()));
        }
    }
}
