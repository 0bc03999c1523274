package dev.cocomo.formats.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import dev.cocomo.model.input.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * JSON for any record.
 *
 * <p>A component is required unless it is {@code @Nullable}, has {@code @WhenOmitted}, or is a list, set or map, which
 * default to empty. Enums are lower-kebab-case text, read in any letter case. Only components are written, and nulls
 * are left out.
 */
public final class Json {
    private static final int DEEPEST = 64;

    private static final JsonFactory FACTORY = JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(DEEPEST).build())
            .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    /** A tree takes many times the memory of its text. */
    private static final JsonFactory TREE_FACTORY = FACTORY.rebuild()
            .streamReadConstraints(FACTORY.streamReadConstraints()
                    .rebuild()
                    .maxTokenCount(4_000_000)
                    .build())
            .build();

    private Json() {}

    /** Reads what a user sent. Throws {@link InvalidInputException} naming each field that is wrong or unknown. */
    public static <T> T read(byte[] json, Class<T> type) {
        return bind(() -> FACTORY.createParser(json), type, true);
    }

    /** As {@link #read(byte[], Class)}, from a tree. */
    public static <T> T read(JsonNode json, Class<T> type) {
        return bind(json::traverse, type, true);
    }

    /** Reads a document or event of our own, passing over any field that a later version added. */
    public static <T> T readStored(byte[] json, Class<T> type) {
        return bind(() -> FACTORY.createParser(json), type, false);
    }

    public static <T> T readStored(String json, Class<T> type) {
        return bind(() -> FACTORY.createParser(json), type, false);
    }

    public static <T> T readStored(JsonNode json, Class<T> type) {
        return bind(json::traverse, type, false);
    }

    public static <T> T readStored(JsonParser json, Class<T> type) {
        return bind(() -> json, type, false);
    }

    /** Parses what a user sent, refusing bad syntax, duplicate keys and trailing content. */
    public static JsonNode tree(byte[] json) {
        return bind(() -> TREE_FACTORY.createParser(json), JsonNode.class, true);
    }

    public static JsonNode toTree(Object value) {
        return mapper().valueToTree(value);
    }

    public static byte[] write(Object value) {
        try {
            return mapper().writeValueAsBytes(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String text(Object value) {
        return new String(write(value), StandardCharsets.UTF_8);
    }

    /** Indented, with no line break at the end. */
    public static String pretty(Object value) {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withObjectEmptySeparator("")
                .withArrayEmptySeparator("");
        try {
            return mapper().writer(new DefaultPrettyPrinter(separators)
                            .withObjectIndenter(indenter)
                            .withArrayIndenter(indenter))
                    .writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The components that a record's JSON must have. */
    public static List<String> requiredFields(Class<?> record) {
        try {
            return new RecordBinding(record, List.of()).requiredNames();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Makes another mapper, such as a web framework's, write as this class does. */
    public static void configure(ObjectMapper mapper) {
        mapper.registerModule(new JavaTimeModule())
                .registerModule(new Writing())
                .setDefaultPropertyInclusion(
                        JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL))
                .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
                .disable(SerializationFeature.WRITE_DURATIONS_AS_TIMESTAMPS)
                .disable(SerializationFeature.FAIL_ON_EMPTY_BEANS);
    }

    static ObjectMapper mapper() {
        return Lazy.MAPPER;
    }

    private static <T> T bind(Source source, Class<T> type, boolean strict) {
        try (JsonParser parser = source.open()) {
            if (parser.nextToken() == null) {
                throw new InvalidInputException("", "there is no content; expected JSON");
            }
            Reading reading = new Reading(parser, strict);
            Object value = reading.value(Bindings.of(type));
            if (parser.nextToken() != null) {
                reading.fail("there is more content after the end of the JSON" + at(parser.currentTokenLocation()));
            }
            return type.cast(reading.finish(value));
        } catch (StreamConstraintsException e) {
            throw pastLimit(e);
        } catch (JsonEOFException e) {
            throw new InvalidInputException("", "not valid JSON: it ends too soon" + at(e.getLocation()));
        } catch (JsonProcessingException e) {
            // The parser's advice on its own settings means nothing to a user.
            String cause = e.getOriginalMessage()
                    .replaceFirst("(?s)(: enable `| \\(not recognized as| \\(for \\w+ starting at).*", "");
            throw new InvalidInputException("", "not valid JSON" + at(e.getLocation()) + ": " + cause);
        } catch (IOException e) {
            throw new InvalidInputException("", "not valid JSON: " + e.getMessage());
        }
    }

    /** Says in a user's words which of the parser's limits was passed. */
    public static InvalidInputException pastLimit(StreamConstraintsException e) {
        String cause = e.getOriginalMessage();
        if (cause.contains("nesting depth")) {
            return new InvalidInputException(
                    "", "the JSON is nested more than " + DEEPEST + " deep, which is the limit");
        }
        return new InvalidInputException(
                "",
                cause.contains("Token count")
                        ? "the JSON has more than 4,000,000 names, values and brackets, which is the limit"
                        : "the JSON has a name or a value that is too long");
    }

    private static String at(@Nullable JsonLocation location) {
        return location == null || location.getLineNr() < 1
                ? ""
                : " at line " + location.getLineNr() + ", column " + location.getColumnNr();
    }

    private interface Source {
        JsonParser open() throws IOException;
    }

    /** A mapper takes a while to start, and reading does not need one. */
    private static final class Lazy {
        static final ObjectMapper MAPPER = new ObjectMapper(FACTORY.copy());

        static {
            configure(MAPPER);
        }
    }
}
