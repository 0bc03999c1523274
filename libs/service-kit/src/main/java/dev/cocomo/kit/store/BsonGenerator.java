package dev.cocomo.kit.store;

import com.fasterxml.jackson.core.Base64Variant;
import com.fasterxml.jackson.core.base.GeneratorBase;
import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Map;
import org.bson.BsonBinary;
import org.bson.BsonWriter;
import org.bson.types.Decimal128;
import org.jspecify.annotations.Nullable;

/** Lets Jackson write BSON by the rules of {@link BsonValues}, so that a document has the shape of the API's JSON. */
final class BsonGenerator extends GeneratorBase {
    private enum Inside {
        RECORD,
        LIST,
        EMPTY_MAP,
        PAIR
    }

    private final BsonWriter out;
    private final Deque<Inside> path = new ArrayDeque<>();
    private String lastField = "";

    @SuppressWarnings("deprecation") // The other constructors need the buffers of a text stream.
    BsonGenerator(BsonWriter out) {
        super(0, null);
        this.out = out;
    }

    @Override
    public void writeStartObject(@Nullable Object value) {
        if (value instanceof Map || value instanceof JsonNode) {
            out.writeStartArray();
            path.push(Inside.EMPTY_MAP);
        } else {
            writeStartObject();
        }
    }

    @Override
    public void writeStartObject() {
        out.writeStartDocument();
        path.push(Inside.RECORD);
    }

    @Override
    public void writeFieldName(String name) {
        if (path.peek() == Inside.RECORD) {
            if (name.equals(BsonValues.VALUE) && lastField.equals(BsonValues.KEY)) {
                throw new IllegalArgumentException("A record with the components k and v would be read as a map");
            }
            lastField = name;
            out.writeName(name);
            return;
        }
        if (path.pop() == Inside.PAIR) {
            out.writeEndDocument();
        }
        path.push(Inside.PAIR);
        out.writeStartDocument();
        out.writeName(BsonValues.KEY);
        writeString(name);
        out.writeName(BsonValues.VALUE);
    }

    @Override
    public void writeEndObject() {
        Inside ended = path.pop();
        if (ended != Inside.EMPTY_MAP) {
            out.writeEndDocument();
        }
        if (ended != Inside.RECORD) {
            out.writeEndArray();
        }
    }

    @Override
    public void writeStartArray() {
        out.writeStartArray();
        path.push(Inside.LIST);
    }

    @Override
    public void writeEndArray() {
        out.writeEndArray();
        path.pop();
    }

    @Override
    public void writeString(String text) {
        if (isUnicode(text)) {
            out.writeString(text);
        } else {
            out.writeBinaryData(new BsonBinary(BsonValues.codeUnits(text)));
        }
    }

    @Override
    public void writeString(char[] text, int offset, int length) {
        writeString(new String(text, offset, length));
    }

    private static boolean isUnicode(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i))) {
                return text.codePoints().noneMatch(point -> Character.getType(point) == Character.SURROGATE);
            }
        }
        return true;
    }

    void writeInstant(Instant time) {
        if (time.getNano() % 1_000_000 == 0 && Math.abs(time.getEpochSecond()) < Long.MAX_VALUE / 1000) {
            out.writeDateTime(time.toEpochMilli());
        } else {
            out.writeString(time.toString());
        }
    }

    @Override
    public void writeBinary(Base64Variant variant, byte[] data, int offset, int length) {
        out.writeString(variant.encode(Arrays.copyOfRange(data, offset, offset + length)));
    }

    @Override
    public void writeNumber(int number) {
        out.writeInt32(number);
    }

    @Override
    public void writeNumber(long number) {
        out.writeInt64(number);
    }

    @Override
    public void writeNumber(double number) {
        out.writeDouble(number);
    }

    @Override
    public void writeNumber(float number) {
        out.writeDouble(number);
    }

    @Override
    public void writeNumber(BigInteger number) {
        writeNumber(new BigDecimal(number));
    }

    /** Throws rather than round a number of more than 34 digits. */
    @Override
    public void writeNumber(BigDecimal number) {
        out.writeDecimal128(new Decimal128(number));
    }

    @Override
    public void writeNumber(String number) {
        writeNumber(new BigDecimal(number));
    }

    @Override
    public void writeBoolean(boolean truth) {
        out.writeBoolean(truth);
    }

    @Override
    public void writeNull() {
        out.writeNull();
    }

    @Override
    public void writeRawUTF8String(byte[] text, int offset, int length) {
        _reportUnsupportedOperation();
    }

    @Override
    public void writeUTF8String(byte[] text, int offset, int length) {
        _reportUnsupportedOperation();
    }

    @Override
    public void writeRaw(String text) {
        _reportUnsupportedOperation();
    }

    @Override
    public void writeRaw(String text, int offset, int length) {
        _reportUnsupportedOperation();
    }

    @Override
    public void writeRaw(char[] text, int offset, int length) {
        _reportUnsupportedOperation();
    }

    @Override
    public void writeRaw(char character) {
        _reportUnsupportedOperation();
    }

    @Override
    public void flush() {}

    @Override
    protected void _releaseBuffers() {}

    @Override
    protected void _verifyValueWrite(String action) {}
}
