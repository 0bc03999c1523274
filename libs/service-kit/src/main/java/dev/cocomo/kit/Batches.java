package dev.cocomo.kit;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToLongFunction;

/** Cuts work into batches by bytes as well as by count, since one document can be thousands of times another's size. */
public final class Batches {
    /** A batch ends with the item that takes it to this size. */
    private static final long BYTES = 8L * 1024 * 1024;

    private Batches() {}

    /** Takes the next batch and leaves the rest. It is empty only if there is no rest. */
    public static <T> List<T> next(Iterator<T> rest, int mostItems, ToLongFunction<T> size) {
        List<T> batch = new ArrayList<>();
        long bytes = 0;
        while (batch.size() < mostItems && bytes < BYTES && rest.hasNext()) {
            T item = rest.next();
            batch.add(item);
            bytes += size.applyAsLong(item);
        }
        return batch;
    }
}
