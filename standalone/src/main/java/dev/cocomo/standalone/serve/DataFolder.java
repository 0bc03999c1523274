package dev.cocomo.standalone.serve;

import dev.cocomo.model.input.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** The folder given as {@code --data}, held by one process at a time. The system frees it if that process dies. */
final class DataFolder implements AutoCloseable {
    private static final String FORMAT_VERSION = "1";

    private final Path path;
    private final FileChannel lock;

    private DataFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    static DataFolder lock(Path folder) {
        Path path = folder.toAbsolutePath().normalize();
        try {
            Files.createDirectories(path);
            FileChannel lock =
                    FileChannel.open(path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                throw new InvalidInputException(
                        "--data", path + " is in use by another server; stop that one or choose another folder");
            }
            checkFormat(path);
            return new DataFolder(path, lock);
        } catch (IOException e) {
            throw new InvalidInputException("--data", "cannot keep data in " + path + " (" + e + ")");
        }
    }

    private static void checkFormat(Path path) throws IOException {
        Path stamp = path.resolve("format-version");
        String found = Files.exists(stamp) ? Files.readString(stamp).strip() : "";
        if (found.isEmpty()) {
            Files.writeString(stamp, FORMAT_VERSION + "\n");
        } else if (!found.equals(FORMAT_VERSION)) {
            throw new InvalidInputException(
                    "--data", path + " is in format " + found + ", which needs a later release than this one");
        }
    }

    Path resolve(String name) {
        return path.resolve(name);
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
