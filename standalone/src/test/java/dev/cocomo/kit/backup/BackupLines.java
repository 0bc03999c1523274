package dev.cocomo.kit.backup;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;

/** Lets the fuzzer reach the reader of backups without a store. */
public final class BackupLines {
    private BackupLines() {}

    /** Packs the lines first, since changes to a packed file only ever break its checksum. */
    public static void read(byte[] lines) throws IOException {
        Path file = Files.createTempFile("fuzzed", ".gz");
        try {
            try (OutputStream packed = new GZIPOutputStream(Files.newOutputStream(file))) {
                packed.write(lines);
            }
            BackupFile.read(file, entry -> {});
        } finally {
            Files.delete(file);
        }
    }
}
