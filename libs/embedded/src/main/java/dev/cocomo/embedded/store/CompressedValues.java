package dev.cocomo.embedded.store;

import java.nio.ByteBuffer;
import net.jpountz.lz4.LZ4Factory;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.WriteBuffer;
import org.h2.mvstore.type.BasicDataType;
import org.h2.mvstore.type.ByteArrayDataType;

/** Byte arrays, of which all in one page are compressed together with LZ4. H2's own compression is several times slower. */
final class CompressedValues extends BasicDataType<byte[]> {
    static final CompressedValues INSTANCE = new CompressedValues();

    /** A page of format 1 is not compressed, and begins with its first value's length. */
    private static final int COMPRESSED = -1;

    private static final LZ4Factory LZ4 = fastest();

    private CompressedValues() {}

    /** The library's own choice passes over its native code unless it is on the system class path. */
    private static LZ4Factory fastest() {
        try {
            return LZ4Factory.nativeInstance();
        } catch (LinkageError | AssertionError | RuntimeException e) {
            return LZ4Factory.safeInstance();
        }
    }

    @Override
    public void write(WriteBuffer page, Object storage, int count) {
        byte[][] values = cast(storage);
        page.putVarInt(COMPRESSED);
        int length = 0;
        for (int i = 0; i < count; i++) {
            page.putVarInt(values[i].length);
            length += values[i].length;
        }
        ByteBuffer plain = ByteBuffer.allocate(length);
        for (int i = 0; i < count; i++) {
            plain.put(values[i]);
        }
        write(page, LZ4.fastCompressor().compress(plain.array()));
    }

    @Override
    public void read(ByteBuffer page, Object storage, int count) {
        if (!page.hasRemaining() || DataUtils.readVarInt(page.duplicate()) != COMPRESSED) {
            super.read(page, storage, count);
            return;
        }
        DataUtils.readVarInt(page);
        byte[][] values = cast(storage);
        int length = 0;
        for (int i = 0; i < count; i++) {
            values[i] = new byte[DataUtils.readVarInt(page)];
            length += values[i].length;
        }
        ByteBuffer plain = ByteBuffer.wrap(LZ4.safeDecompressor().decompress(read(page), length));
        for (int i = 0; i < count; i++) {
            plain.get(values[i]);
        }
    }

    @Override
    public void write(WriteBuffer page, byte[] value) {
        ByteArrayDataType.INSTANCE.write(page, value);
    }

    @Override
    public byte[] read(ByteBuffer page) {
        return ByteArrayDataType.INSTANCE.read(page);
    }

    @Override
    public int getMemory(byte[] value) {
        return value.length;
    }

    @Override
    public byte[][] createStorage(int size) {
        return new byte[size][];
    }
}
