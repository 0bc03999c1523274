package dev.cocomo.embedded.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.h2.mvstore.WriteBuffer;
import org.h2.mvstore.type.ByteArrayDataType;
import org.h2.mvstore.type.DataType;

class CompressedValuesTest {
    @Property(seed = "1", tries = 200)
    void readsItsOwnPagesAndThoseOfFormatOne(@ForAll @Size(max = 6) List<byte[]> values) {
        for (DataType<byte[]> writer : List.of(CompressedValues.INSTANCE, ByteArrayDataType.INSTANCE)) {
            WriteBuffer written = new WriteBuffer(16);
            writer.write(written, values.toArray(byte[][]::new), values.size());
            ByteBuffer page = written.getBuffer().flip();
            byte[][] read = new byte[values.size()][];

            CompressedValues.INSTANCE.read(page, read, read.length);

            assertThat(read).isDeepEqualTo(values.toArray(byte[][]::new));
            assertThat(page.remaining()).isZero();
        }
    }
}
