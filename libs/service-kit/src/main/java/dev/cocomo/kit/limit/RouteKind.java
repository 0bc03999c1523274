package dev.cocomo.kit.limit;

/** What a request may cost. A route names its kind with {@link Limit}. */
public enum RouteKind {
    /** Read line by line, so its size is not bound by the heap. */
    PROJECT_LINES(512, true),
    ARCHIVE(192, true),
    FILE(64, true),
    /** Open to callers who have not signed in, so it has an allowance of its own. */
    WEBHOOK(25, false),
    EVENTS(16, false),
    COMPUTATION(8, true),
    /** Every route that declares nothing. */
    ORDINARY(8, false);

    private final long mostBytes;
    private final boolean heavy;

    RouteKind(int mostMib, boolean heavy) {
        this.mostBytes = mostMib * Footprint.MIB;
        this.heavy = heavy;
    }

    long mostBytes() {
        return mostBytes;
    }

    /** How many times its body is in memory at once. Events are read as JSON, and from that as CloudEvents. */
    int copies() {
        return this == EVENTS ? 2 : 1;
    }

    boolean heavy() {
        return heavy;
    }
}
