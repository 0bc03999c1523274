package dev.cocomo.embedded.store;

import java.lang.System.Logger.Level;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.h2.mvstore.MVMap;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.type.StringDataType;

/**
 * One opening of the H2 MVStore file behind the store. Commands run one at a time, and a crash keeps or loses each
 * document's change whole. No command returns before every durable write that it could have seen is on the disk. After
 * a write to the disk has failed, every command fails: what is in memory is no longer what is in the file.
 */
final class StoreFile implements AutoCloseable {
    private static final System.Logger LOG = System.getLogger(StoreFile.class.getName());
    private static final int CACHE_MIB = 64;
    private static final int TARGET_FILL_PERCENT = 50;
    private static final int SLICE_BYTES = 1024 * 1024;
    private static final int LARGE_SLICE_BYTES = 8 * SLICE_BYTES;
    private static final int TIDY_MILLIS = 200;
    private static final int MOST_UNSAVED_BYTES = 16 * 1024 * 1024;

    private final MVStore store;
    private final Lock commands = new ReentrantLock(true);
    private final Object disk = new Object();
    private final ScheduledExecutorService housekeeper = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "store-housekeeper");
        thread.setDaemon(true);
        return thread;
    });
    private long written;
    private volatile long synced;

    @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failures.
    StoreFile(String name) {
        store = new MVStore.Builder()
                .fileName(name)
                .autoCommitDisabled()
                .autoCommitBufferSize(0)
                .cacheSize(CACHE_MIB)
                .open();
        // The default waits 45 s for the disk before reusing space. Every commit here is synced.
        store.setRetentionTime(0);
        housekeeper.scheduleWithFixedDelay(this::tidy, TIDY_MILLIS, TIDY_MILLIS, TimeUnit.MILLISECONDS);
    }

    MVMap<String, byte[]> map(String name) {
        return store.openMap(
                name,
                new MVMap.Builder<String, byte[]>()
                        .keyType(StringDataType.INSTANCE)
                        .valueType(CompressedValues.INSTANCE));
    }

    boolean hasMap(String name) {
        return store.hasMap(name);
    }

    long sizeInBytes() {
        return store.getFileStore().size();
    }

    <T> T run(boolean durableWrite, Supplier<T> command) {
        T result;
        long seen;
        commands.lock();
        try {
            requireOpen();
            if (durableWrite) {
                written++;
            }
            seen = written;
            result = command.get();
        } finally {
            commands.unlock();
        }
        if (synced < seen) {
            synchronized (disk) {
                if (synced < seen) {
                    commit(false);
                }
            }
        }
        return result;
    }

    /** Lets a command that changes many documents save those it has done, so that they need not all fit in memory. */
    void spill() {
        if (store.getUnsavedMemory() > MOST_UNSAVED_BYTES) {
            // Another thread's commit may not be on the disk yet, and this one may reuse the space that it freed.
            sync();
            store.commit();
            sync();
        }
    }

    /** H2 closes the file when it cannot write to it. */
    boolean hasFailed() {
        return store.getPanicException() != null || store.isClosed();
    }

    private void requireOpen() {
        if (hasFailed()) {
            throw new IllegalStateException("A write to the store's file has failed", store.getPanicException());
        }
    }

    private void sync() {
        try {
            store.sync();
        } catch (RuntimeException e) {
            abandon();
            throw e;
        }
    }

    /** Lets go of the file without writing to it. */
    void abandon() {
        housekeeper.shutdown();
        commands.lock();
        try {
            store.closeImmediately();
        } finally {
            commands.unlock();
        }
    }

    /** Saves writes that did not ask to be synced, and moves live pages out of mostly dead parts of the file. */
    private void tidy() {
        try {
            synchronized (disk) {
                commit(true);
            }
        } catch (RuntimeException e) {
            LOG.log(Level.ERROR, "Cannot write the store's file", e);
            abandon();
        }
    }

    private void commit(boolean compact) {
        long upTo;
        boolean changed;
        commands.lock();
        try {
            requireOpen();
            upTo = written;
            // Commands wait meanwhile, so a slice is large only if no part of the file fits in a small one.
            if (compact && !store.compact(TARGET_FILL_PERCENT, SLICE_BYTES)) {
                store.compact(TARGET_FILL_PERCENT, LARGE_SLICE_BYTES);
            }
            changed = store.hasUnsavedChanges();
            store.commit();
        } finally {
            commands.unlock();
        }
        if (changed) {
            sync();
        }
        synced = upTo;
    }

    @Override
    public void close() {
        // Not interrupted: an interrupt during a write closes the file's channel.
        housekeeper.shutdown();
        synchronized (disk) {
            try {
                if (!hasFailed()) {
                    commit(false);
                    store.close();
                }
            } finally {
                abandon();
            }
        }
    }
}
