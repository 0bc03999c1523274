package dev.cocomo.formats.tracker;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the loosely typed fields of trackers' JSON, where null, absent and empty all mean nothing. */
final class Fields {
    static final double SECONDS_AN_HOUR = 3600;

    private Fields() {}

    /** The first of these that has a value, or the empty string. */
    static String text(JsonNode... candidates) {
        return Arrays.stream(candidates)
                .map(node -> node.asText("").strip())
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }

    static List<String> texts(JsonNode... nodes) {
        return Arrays.stream(nodes)
                .map(Fields::text)
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /** The elements of a list of strings, or of a list of objects that have a name or a title. */
    static List<String> names(JsonNode list) {
        List<String> names = new ArrayList<>();
        list.forEach(element -> names.add(text(element, element.path("name"), element.path("title"))));
        return names;
    }

    /** A number, which may be written as text or be the value of a select list. */
    static @Nullable Double number(JsonNode parent, String field) {
        JsonNode node = parent.path(field);
        String text = text(node, node.path("value"));
        try {
            return text.isEmpty() ? null : Double.valueOf(text);
        } catch (NumberFormatException e) {
            throw new InvalidInputException(field, Excerpt.of(text) + " is not a number");
        }
    }

    static double numberOrZero(JsonNode parent, String field) {
        return Objects.requireNonNullElse(number(parent, field), 0.0);
    }

    /** Takes RFC 3339, Jira's offset without a colon, and GitLab's {@code 2017-09-15 16:52:00 UTC}. */
    static Instant time(JsonNode parent, String field) {
        String text = text(parent.path(field));
        String iso = text.replaceFirst("^(\\S{10}) ", "$1T")
                .replaceFirst(" ?UTC$", "Z")
                .replaceFirst(" ?([-+]\\d\\d):?(\\d\\d)$", "$1:$2");
        try {
            return OffsetDateTime.parse(iso).toInstant();
        } catch (DateTimeException e) {
            throw new InvalidInputException(field, Excerpt.of(text) + " is not a time with a zone");
        }
    }

    static Instant later(Instant one, Instant other) {
        return one.isAfter(other) ? one : other;
    }

    static List<String> split(String list, String separator) {
        return Arrays.stream(list.split(separator))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }

    static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
