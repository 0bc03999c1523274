package dev.cocomo.standalone.serve;

import dev.cocomo.embedded.store.EmbeddedStore;
import dev.cocomo.model.input.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import java.util.Set;

/** The folder given as {@code --data}, held by one process at a time. The system frees it if that process dies. */
public final class DataFolder implements AutoCloseable {
    public static final Path DEFAULT = Path.of(System.getProperty("user.home"), ".cocomo");

    private static final String FORMAT_VERSION = "2";
    private static final Set<String> READABLE = Set.of("1", FORMAT_VERSION);
    private static final String STAMP = "format-version";
    private static final String STORE_ADDRESS = "store-address";

    private final Path path;
    private final FileChannel lock;

    private DataFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    /** Takes a folder to write documents in it, after which an earlier release refuses it. */
    public static DataFolder lock(Path folder) {
        DataFolder held = tryLock(folder)
                .orElseThrow(() -> new InvalidInputException(
                        "--data",
                        folder.toAbsolutePath().normalize()
                                + " is in use by another server; stop that one or choose another folder"));
        try {
            if (!formatOf(held.path).equals(FORMAT_VERSION)) {
                stamp(held.path);
            }
            return held;
        } catch (IOException e) {
            held.close();
            throw cannotKeepData(held.path, e);
        }
    }

    /** Empty if another process holds it. Its format stays as it is. */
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
            throw cannotKeepData(path, e);
        }
    }

    private static InvalidInputException cannotKeepData(Path path, IOException cause) {
        return new InvalidInputException("--data", "cannot keep data in " + path + " (" + cause + ")");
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

    private static String formatOf(Path path) throws IOException {
        Path stamp = path.resolve(STAMP);
        return Files.exists(stamp) ? Files.readString(stamp).strip() : "";
    }

    /** In one step, since a folder with data and an empty stamp would be refused. */
    private static void stamp(Path path) throws IOException {
        Path next = path.resolve(STAMP + ".next");
        Files.writeString(next, FORMAT_VERSION + "\n", StandardOpenOption.CREATE, StandardOpenOption.SYNC);
        Files.move(next, path.resolve(STAMP), StandardCopyOption.ATOMIC_MOVE);
    }

    private static void checkFormat(Path path) throws IOException {
        String found = formatOf(path);
        if (found.isEmpty()) {
            if (hasStore(path) || Files.exists(path.resolve("kafka"))) {
                throw new InvalidInputException(
                        "--data", path + " has a 'store' or 'kafka' that is not COCOMO's; choose another folder");
            }
            stamp(path);
        } else if (!READABLE.contains(found)) {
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
