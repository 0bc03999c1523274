package dev.cocomo.standalone.serve;

import dev.cocomo.embedded.store.EmbeddedStore;
import dev.cocomo.model.input.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;

/** The folder given as {@code --data}, held by one process at a time. The system frees it if that process dies. */
public final class DataFolder implements AutoCloseable {
    public static final Path DEFAULT = Path.of(System.getProperty("user.home"), ".cocomo");

    private static final String FORMAT_VERSION = "1";
    private static final String STORE_ADDRESS = "store-address";

    private final Path path;
    private final FileChannel lock;

    private DataFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    public static DataFolder lock(Path folder) {
        return tryLock(folder)
                .orElseThrow(() -> new InvalidInputException(
                        "--data",
                        folder.toAbsolutePath().normalize()
                                + " is in use by another server; stop that one or choose another folder"));
    }

    /** Empty if another process holds it. */
    public static Optional<DataFolder> tryLock(Path folder) {
        Path path = folder.toAbsolutePath().normalize();
        try {
            create(path);
            FileChannel lock =
                    FileChannel.open(path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                return Optional.empty();
            }
            checkFormat(path);
            Files.deleteIfExists(path.resolve(STORE_ADDRESS));
            return Optional.of(new DataFolder(path, lock));
        } catch (IOException e) {
            throw new InvalidInputException("--data", "cannot keep data in " + path + " (" + e + ")");
        }
    }

    /** The store has secrets in it, so a new folder is its owner's alone. */
    private static void create(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            Files.createDirectories(path);
            if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rwx------"));
            }
        }
    }

    private static void checkFormat(Path path) throws IOException {
        Path stamp = path.resolve("format-version");
        String found = Files.exists(stamp) ? Files.readString(stamp).strip() : "";
        if (found.isEmpty()) {
            if (hasStore(path) || Files.exists(path.resolve("kafka"))) {
                throw new InvalidInputException(
                        "--data", path + " has a 'store' or 'kafka' that is not COCOMO's; choose another folder");
            }
            Files.writeString(stamp, FORMAT_VERSION + "\n");
        } else if (!found.equals(FORMAT_VERSION)) {
            throw new InvalidInputException(
                    "--data", path + " is in format " + found + ", which needs a later release than this one");
        }
    }

    public static boolean hasStore(Path folder) {
        return Files.isDirectory(folder.resolve("store"));
    }

    /** Starts the embedded store (port 0 is any), and leaves its address for a backup to find while the folder is held. */
    public EmbeddedStore startStore(int port) {
        EmbeddedStore store = EmbeddedStore.start(path.resolve("store"), port);
        try {
            Files.writeString(path.resolve(STORE_ADDRESS), store.connectionString());
        } catch (IOException e) {
            store.close();
            throw new UncheckedIOException(e);
        }
        return store;
    }

    /** Where the store of the process that holds a folder listens. */
    public static String storeAddress(Path folder) {
        try {
            return Files.readString(folder.resolve(STORE_ADDRESS));
        } catch (IOException e) {
            throw new InvalidInputException(
                    "--data", folder + " is in use by a server whose store is not running there");
        }
    }

    public Path topics() {
        return path.resolve("kafka");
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
