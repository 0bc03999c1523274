package dev.cocomo.portfolio.snapshot;

import dev.cocomo.formats.json.Json;
import dev.cocomo.portfolio.ledger.Ledger;
import dev.cocomo.portfolio.ledger.Row;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Packs rows as compressed JSON lines, cut into parts that each fit a document. */
final class RowArchive {
    private static final int PART_BYTES = 512 * 1024;
    private static final int BUFFER_BYTES = 64 * 1024;

    private RowArchive() {}

    static List<String> pack(List<Row> rows) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new BufferedOutputStream(new GZIPOutputStream(packed, BUFFER_BYTES), BUFFER_BYTES)) {
            for (Row row : rows) {
                out.write(Json.write(row));
                out.write('\n');
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        byte[] bytes = packed.toByteArray();
        List<String> parts = new ArrayList<>();
        for (int from = 0; from < bytes.length; from += PART_BYTES) {
            parts.add(Base64.getEncoder()
                    .encodeToString(Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + PART_BYTES))));
        }
        return parts;
    }

    /** Fails if a part is missing or damaged, as the compressed stream ends with a checksum. */
    static Ledger unpack(Stream<String> parts) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        parts.forEachOrdered(part -> packed.writeBytes(Base64.getDecoder().decode(part)));
        Ledger ledger = new Ledger();
        try (BufferedReader lines = new BufferedReader(new InputStreamReader(
                new GZIPInputStream(new ByteArrayInputStream(packed.toByteArray()), BUFFER_BYTES),
                StandardCharsets.UTF_8))) {
            lines.lines().map(line -> Json.readStored(line, Row.class)).forEach(row -> ledger.set(row.id(), row));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return ledger;
    }
}
