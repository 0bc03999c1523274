package dev.cocomo.embedded.store;

import de.bwaldvogel.mongo.bson.Document;
import de.bwaldvogel.mongo.wire.BsonConstants;
import de.bwaldvogel.mongo.wire.bson.BsonDecoder;
import de.bwaldvogel.mongo.wire.bson.BsonEncoder;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * A nested document that is still BSON. Most go from the wire to the file and back with no query looking inside, and
 * making a tree of each would be most of the store's work.
 */
final class Unparsed {
    private final byte[] bson;

    private Unparsed(ByteBuf in) {
        bson = new byte[in.getIntLE(in.readerIndex())];
        in.readBytes(bson);
    }

    int size() {
        return bson.length;
    }

    Document parse() {
        return BsonDecoder.decodeBson(Unpooled.wrappedBuffer(bson));
    }

    /** Reads a document, leaving those in its fields unparsed. The operands of update operators are parsed. */
    static Document readTop(ByteBuf in) {
        return read(in, (name, value) -> name.startsWith("$") ? BsonDecoder.decodeBson(value) : new Unparsed(value));
    }

    /** Reads a document, and has {@code nested} read those in its fields. */
    static Document read(ByteBuf in, BiFunction<String, ByteBuf, Object> nested) {
        ByteBuf fields = in.readSlice(in.readIntLE() - Integer.BYTES);
        Document document = new Document();
        for (byte type = fields.readByte(); type != 0; type = fields.readByte()) {
            String name = BsonDecoder.decodeCString(fields);
            document.put(
                    name,
                    type == BsonConstants.TYPE_EMBEDDED_DOCUMENT
                            ? nested.apply(name, fields)
                            : BsonDecoder.decodeValue(type, fields));
        }
        return document;
    }

    /** Writes a document that may hold unparsed ones at any depth. */
    static void write(Document document, ByteBuf out) {
        enclose(out, () -> document.forEach((name, value) -> writeField(name, value, out)));
    }

    private static void writeField(String name, @Nullable Object value, ByteBuf out) {
        byte type = value instanceof Unparsed ? BsonConstants.TYPE_EMBEDDED_DOCUMENT : BsonEncoder.determineType(value);
        out.writeByte(type).writeBytes(name.getBytes(StandardCharsets.UTF_8)).writeByte(0);
        if (value instanceof Unparsed unparsed) {
            out.writeBytes(unparsed.bson);
        } else if (value instanceof Document document) {
            write(document, out);
        } else if (value instanceof List<?> list) {
            enclose(out, () -> {
                int index = 0;
                for (Object element : list) {
                    writeField(Integer.toString(index++), element, out);
                }
            });
        } else {
            BsonEncoder.encodeValue(type, value, out);
        }
    }

    private static void enclose(ByteBuf out, Runnable fields) {
        int start = out.writerIndex();
        out.writeIntLE(0);
        fields.run();
        out.writeByte(0).setIntLE(start, out.writerIndex() - start);
    }
}
