package dev.cocomo.kit.store;

import java.io.ByteArrayOutputStream;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import org.bson.RawBsonDocument;

/** BSON in the zlib format, which any language can open. */
final class Packing {
    private static final int BUFFER = 4096;

    private Packing() {}

    static byte[] pack(RawBsonDocument bson) {
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try {
            deflater.setInput(bson.getByteBuffer().asNIO());
            deflater.finish();
            ByteArrayOutputStream packed = new ByteArrayOutputStream(BUFFER);
            byte[] buffer = new byte[BUFFER];
            while (!deflater.finished()) {
                packed.write(buffer, 0, deflater.deflate(buffer));
            }
            return packed.toByteArray();
        } finally {
            deflater.end();
        }
    }

    static RawBsonDocument unpack(byte[] packed, int length) {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            byte[] bson = new byte[length];
            if (inflater.inflate(bson) != length || !inflater.finished()) {
                throw new DataFormatException("it has the wrong length");
            }
            return new RawBsonDocument(bson);
        } catch (DataFormatException e) {
            throw new IllegalStateException("A packed document is damaged: " + e.getMessage(), e);
        } finally {
            inflater.end();
        }
    }
}
