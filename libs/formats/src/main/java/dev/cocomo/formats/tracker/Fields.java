package dev.cocomo.formats.tracker;

import com.fasterxml.jackson.databind.JsonNode;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the loosely typed fields of trackers' JSON, where null, absent and empty all mean nothing. */
final class Fields {
    static final double SECONDS_AN_HOUR = 3600;

    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");
    private static final Pattern TIME = Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d)[T ](\\d\\d):(\\d\\d)"
            + "(?::(\\d\\d)(?:\\.(\\d{1,9}))?)? ?(?:Z|UTC|([-+]\\d\\d:?\\d\\d))");

    private Fields() {}

    /** The first of these that has a value, or the empty string. */
    static String text(JsonNode... candidates) {
        for (JsonNode node : candidates) {
            String text = node.asText("").strip();
            if (!text.isEmpty()) {
                return text;
            }
        }
        return "";
    }

    /** The name of a thing that is given as a text, or as an object with a name or a title. */
    static String name(JsonNode thing) {
        return text(thing, thing.path("name"), thing.path("title"));
    }

    /** The first of these fields that the object has, even as null; else the last. */
    static String present(JsonNode parent, String... fields) {
        return Arrays.stream(fields).filter(parent::has).findFirst().orElse(fields[fields.length - 1]);
    }

    /** The names of a list's elements, or of one thing. */
    static List<String> names(JsonNode things) {
        List<String> names = new ArrayList<>();
        (things.isArray() ? things : List.of(things)).forEach(thing -> names.add(name(thing)));
        names.removeIf(String::isEmpty);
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

    static @Nullable Double hoursOfSeconds(JsonNode parent, String field) {
        Double seconds = number(parent, field);
        return seconds == null ? null : seconds / SECONDS_AN_HOUR;
    }

    /** Takes RFC 3339, Jira's offset without a colon, and GitLab's {@code 2017-09-15 16:52:00 UTC}. */
    static Instant time(JsonNode parent, String field) {
        JsonNode node = parent.path(field);
        if (node.isIntegralNumber()) {
            // Jira Automation's own format.
            return Instant.ofEpochMilli(node.asLong());
        }
        String text = text(node);
        Matcher parts = TIME.matcher(text);
        try {
            if (parts.matches()) {
                int[] number = new int[7];
                Arrays.setAll(number, i -> Integer.parseInt(Objects.requireNonNullElse(parts.group(i + 1), "0")));
                int nanos = parts.group(7) == null ? 0 : Integer.parseInt(parts.group(7) + "00000000", 0, 9, 10);
                return LocalDateTime.of(number[0], number[1], number[2], number[3], number[4], number[5], nanos)
                        .toInstant(ZoneOffset.of(Objects.requireNonNullElse(parts.group(8), "Z")));
            }
        } catch (DateTimeException e) {
            throw new InvalidInputException(field, Excerpt.of(text) + " is not a time");
        }
        throw new InvalidInputException(field, Excerpt.of(text) + " is not a time with a zone");
    }

    /** Null for an empty field, and for the year 1, which GitHub's client and Azure write for none. */
    static @Nullable Instant timeIfAny(JsonNode parent, String field) {
        String text = text(parent.path(field));
        return text.isEmpty() || text.startsWith("0001-") ? null : time(parent, field);
    }

    /** The day of a time, or of a date alone. */
    static @Nullable LocalDate day(JsonNode parent, String field) {
        String text = text(parent.path(field));
        if (DATE.matcher(text).matches()) {
            try {
                return LocalDate.parse(text);
            } catch (DateTimeException e) {
                throw new InvalidInputException(field, Excerpt.of(text) + " is not a date");
            }
        }
        Instant time = timeIfAny(parent, field);
        return time == null ? null : day(time);
    }

    /** In UTC, as the day of a forecast is. */
    static LocalDate day(Instant time) {
        return LocalDate.ofInstant(time, ZoneOffset.UTC);
    }

    /** Reads the three dates of an issue from the fields with these names. */
    static void date(Issue issue, JsonNode fields, String created, String resolved, String updated) {
        issue.created = day(fields, created);
        issue.resolved = day(fields, resolved);
        issue.updated = timeIfAny(fields, updated);
        issue.says(Role.CREATED, fields.has(created));
        issue.says(Role.RESOLVED, fields.has(resolved));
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

    /** Splits each of several cells. */
    static List<String> split(List<String> lists, String separator) {
        return lists.isEmpty() ? lists : split(String.join(separator, lists), separator);
    }

    static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
