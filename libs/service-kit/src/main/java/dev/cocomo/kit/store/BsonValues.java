package dev.cocomo.kit.store;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import dev.cocomo.formats.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.bson.BsonBinaryReader;
import org.bson.BsonBinaryWriter;
import org.bson.BsonReader;
import org.bson.BsonReaderMark;
import org.bson.BsonType;
import org.bson.RawBsonDocument;
import org.bson.io.BasicOutputBuffer;

/**
 * Any record as BSON and back, exactly. It has the shape of its JSON, with three differences:
 *
 * <ul>
 *   <li>Every map is an array of {@code {k, v}}, so only the components of records become field names.
 *   <li>A time is a BSON date, unless it is finer than a millisecond.
 *   <li>Text with half of a surrogate pair, which UTF-8 cannot hold, is binary UTF-16.
 * </ul>
 */
final class BsonValues {
    static final String KEY = "k";
    static final String VALUE = "v";

    private static final ObjectMapper MAPPER = mapper();

    /** A reader of one field, such as the audit, does not pay for the others. */
    private static final ClassValue<Predicate<String>> COMPONENTS = new ClassValue<>() {
        @Override
        protected Predicate<String> computeValue(Class<?> record) {
            return Arrays.stream(record.getRecordComponents())
                    .map(RecordComponent::getName)
                    .collect(Collectors.toSet())::contains;
        }
    };

    private BsonValues() {}

    private static ObjectMapper mapper() {
        ObjectMapper mapper = new ObjectMapper();
        Json.configure(mapper);
        return mapper.registerModule(new SimpleModule("bson").addSerializer(Instant.class, new AsDate()));
    }

    private static final class AsDate extends JsonSerializer<Instant> {
        @Override
        public void serialize(Instant time, JsonGenerator out, SerializerProvider provider) {
            ((BsonGenerator) out).writeInstant(time);
        }
    }

    static RawBsonDocument write(Object record) {
        BasicOutputBuffer bytes = new BasicOutputBuffer();
        try (BsonBinaryWriter out = new BsonBinaryWriter(bytes)) {
            MAPPER.writeValue(new BsonGenerator(out), record);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new RawBsonDocument(bytes.getInternalBuffer(), 0, bytes.getSize());
    }

    static <T> T read(RawBsonDocument bson, Class<T> type) {
        try (BsonReader in = new BsonBinaryReader(bson.getByteBuffer().asNIO());
                TokenBuffer json = new TokenBuffer(null, false)) {
            copyRecord(in, json, COMPONENTS.get(type));
            return Json.readStored(json.asParser(), type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static byte[] codeUnits(String text) {
        ByteBuffer bytes = ByteBuffer.allocate(text.length() * Character.BYTES);
        bytes.asCharBuffer().put(text);
        return bytes.array();
    }

    private static String text(BsonReader in) {
        return in.getCurrentBsonType() == BsonType.STRING
                ? in.readString()
                : ByteBuffer.wrap(in.readBinaryData().getData()).asCharBuffer().toString();
    }

    private static void copy(BsonReader in, JsonGenerator out) throws IOException {
        switch (in.getCurrentBsonType()) {
            case DOCUMENT -> copyRecord(in, out, name -> true);
            case ARRAY -> copyArray(in, out);
            case STRING, BINARY -> out.writeString(text(in));
            case DOUBLE -> out.writeNumber(in.readDouble());
            case INT32 -> out.writeNumber(in.readInt32());
            case INT64 -> out.writeNumber(in.readInt64());
            case DECIMAL128 -> out.writeNumber(in.readDecimal128().bigDecimalValue());
            case BOOLEAN -> out.writeBoolean(in.readBoolean());
            case DATE_TIME ->
                out.writeString(Instant.ofEpochMilli(in.readDateTime()).toString());
            case NULL -> {
                in.readNull();
                out.writeNull();
            }
            default -> throw new IllegalArgumentException("No record has a value of type " + in.getCurrentBsonType());
        }
    }

    private static void copyRecord(BsonReader in, JsonGenerator out, Predicate<String> wanted) throws IOException {
        in.readStartDocument();
        out.writeStartObject();
        while (in.readBsonType() != BsonType.END_OF_DOCUMENT) {
            String name = in.readName();
            if (wanted.test(name)) {
                out.writeFieldName(name);
                copy(in, out);
            } else {
                in.skipValue();
            }
        }
        in.readEndDocument();
        out.writeEndObject();
    }

    private static void copyArray(BsonReader in, JsonGenerator out) throws IOException {
        in.readStartArray();
        if (in.readBsonType() == BsonType.DOCUMENT && isAtPair(in)) {
            out.writeStartObject();
            do {
                in.readStartDocument();
                in.readName(KEY);
                out.writeFieldName(text(in));
                in.readName(VALUE);
                copy(in, out);
                in.readEndDocument();
            } while (in.readBsonType() != BsonType.END_OF_DOCUMENT);
            out.writeEndObject();
        } else {
            out.writeStartArray();
            for (; in.getCurrentBsonType() != BsonType.END_OF_DOCUMENT; in.readBsonType()) {
                copy(in, out);
            }
            out.writeEndArray();
        }
        in.readEndArray();
    }

    private static boolean isAtPair(BsonReader in) {
        BsonReaderMark start = in.getMark();
        in.readStartDocument();
        boolean isPair = skips(in, KEY) && skips(in, VALUE);
        start.reset();
        return isPair;
    }

    private static boolean skips(BsonReader in, String field) {
        if (in.readBsonType() == BsonType.END_OF_DOCUMENT || !in.readName().equals(field)) {
            return false;
        }
        in.skipValue();
        return true;
    }
}
