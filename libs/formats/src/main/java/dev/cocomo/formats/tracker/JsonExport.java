package dev.cocomo.formats.tracker;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.formats.json.Json;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Walks a JSON export one issue at a time: a list, or lists, pages or issues that follow one another. */
final class JsonExport {
    private static final Set<String> ISSUE_LISTS = Set.of("issues", "value", "items", "workItems");
    private static final Set<String> ERRORS = Set.of("errorMessages", "errors", "error", "message");
    private static final JsonFactory PARSERS = new JsonFactory();

    private final String text;
    private final Consumer<Supplier<JsonNode>> onIssue;
    private final Map<String, String> fieldNames = new HashMap<>();
    private int entries;
    private int lists;
    private long declaredTotal = -1;
    private boolean morePages;
    private boolean lastPageSeen;
    private @Nullable String error;

    /** {@code onIssue} is given a parser of each issue, so that it can tell which one was unreadable. */
    JsonExport(String text, Consumer<Supplier<JsonNode>> onIssue) {
        this.text = text;
        this.onIssue = onIssue;
    }

    void read() {
        try (JsonParser json = PARSERS.createParser(text)) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token == JsonToken.START_ARRAY) {
                    readList(json);
                } else if (token == JsonToken.START_OBJECT) {
                    readPage(json);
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

    /** What Jira calls its custom fields, if the export says. */
    Map<String, String> fieldNames() {
        return fieldNames;
    }

    /** Why the export is plainly not whole, or null. */
    @Nullable
    String shortfall() {
        if (error != null) {
            return "the export has an error in place of a page: " + error;
        }
        if (declaredTotal > entries) {
            return "the export says that it has more pages: it holds " + entries + " of " + declaredTotal + " issues";
        }
        if (lists == 0 && entries == 1) {
            return "the export is one issue, not a list of them";
        }
        return morePages ? "the export says that it has more pages" : null;
    }

    /** Whether the export itself vouches that nothing is left. */
    boolean claimsToBeWhole() {
        return declaredTotal >= 0 || lastPageSeen;
    }

    private void readPage(JsonParser json) throws IOException {
        int start = (int) json.currentTokenLocation().getCharOffset();
        int listsBefore = lists;
        boolean failed = false;
        boolean identified = false;
        boolean more = false;
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String field = json.currentName();
            JsonToken value = json.nextToken();
            if (value == JsonToken.START_ARRAY && ISSUE_LISTS.contains(field)) {
                readList(json);
            } else {
                more |= readAside(json, field);
                failed |= ERRORS.contains(field);
                identified |= field.equals("id") || field.equals("iid") || field.equals("number");
            }
        }
        String object = text.substring(start, (int) json.currentLocation().getCharOffset());
        if (lists > listsBefore) {
            morePages = more;
        } else if (identified && !failed) {
            issue(() -> Json.tree(object.getBytes(UTF_8)));
        } else if (error == null) {
            error = Excerpt.of(object);
        }
    }

    /** Reads what a page says beside its issues. True if that is that another page follows. */
    private boolean readAside(JsonParser json, String field) throws IOException {
        JsonToken value = json.currentToken();
        if (field.equals("names") && value == JsonToken.START_OBJECT) {
            for (String id = json.nextFieldName(); id != null; id = json.nextFieldName()) {
                json.nextToken();
                fieldNames.put(id, json.getValueAsString(""));
                json.skipChildren();
            }
            return false;
        }
        if (Set.of("total", "totalCount", "total_count").contains(field)) {
            declaredTotal = json.getValueAsLong(-1);
        }
        lastPageSeen |= field.equals("isLast") && value == JsonToken.VALUE_TRUE;
        json.skipChildren();
        return switch (field) {
            case "nextPageToken", "nextPage", "nextLink", "continuationToken" -> value == JsonToken.VALUE_STRING;
            case "isLast" -> value == JsonToken.VALUE_FALSE;
            case "incomplete_results" -> value == JsonToken.VALUE_TRUE;
            default -> false;
        };
    }

    private void readList(JsonParser json) throws IOException {
        lists++;
        for (JsonToken token = json.nextToken(); token != JsonToken.END_ARRAY; token = json.nextToken()) {
            if (token == JsonToken.START_ARRAY) {
                // Pages that were gathered into one list.
                readList(json);
                continue;
            }
            int start = (int) json.currentTokenLocation().getCharOffset();
            int end = (int) json.skipChildren().currentLocation().getCharOffset();
            boolean isObject = token == JsonToken.START_OBJECT;
            issue(() -> {
                if (!isObject) {
                    throw new InvalidInputException("", "must be an object");
                }
                return Json.tree(text.substring(start, end).getBytes(UTF_8));
            });
        }
    }

    private void issue(Supplier<JsonNode> parser) {
        entries++;
        onIssue.accept(parser);
    }
}
