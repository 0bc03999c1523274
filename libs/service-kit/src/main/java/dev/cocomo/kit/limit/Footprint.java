package dev.cocomo.kit.limit;

/** How much of the heap a request's body may come to take once it has been read. */
public final class Footprint {
    static final long MIB = 1024 * 1024;

    /** A body of short values, such as {@code [{},{}]} or a table of ratings, becomes an object for every few bytes. */
    private static final long DENSE_FACTOR = 40;

    /** The readers limit the number of values, so a body that is longer than this is mostly text. */
    private static final long DENSE_BYTES = 16 * MIB;

    private static final long TEXT_FACTOR = 4;
    private static final long IDLE_HEAP = 100 * MIB;

    private Footprint() {}

    static long of(long bodyBytes) {
        return DENSE_FACTOR * Math.min(bodyBytes, DENSE_BYTES) + TEXT_FACTOR * Math.max(0, bodyBytes - DENSE_BYTES);
    }

    /** What work in progress may take of this process's heap. */
    public static long heapShare() {
        return Math.max(of(2 * MIB), Runtime.getRuntime().maxMemory() * 85 / 100 - IDLE_HEAP);
    }

    /** In whole MiB, and such that a tenth of the share is left for smaller requests. */
    static long largestBody(long share) {
        long bytes = 2 * MIB;
        while (of(bytes + MIB) <= share * 9 / 10) {
            bytes += MIB;
        }
        return bytes;
    }
}
