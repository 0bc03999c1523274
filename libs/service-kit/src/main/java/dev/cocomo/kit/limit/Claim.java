package dev.cocomo.kit.limit;

import dev.cocomo.kit.problem.RefusedException;
import java.util.concurrent.atomic.AtomicBoolean;

/** One request's part of an {@link Allowance}. It goes back when the last of its holders has let go. */
final class Claim {
    static final String BUSY = "The server is busy with other large requests. Try again shortly.";

    /** Ordinary requests are smaller than this, and never wait for a large one. */
    private static final long NEGLIGIBLE_BYTES = 32 * 1024;

    private final Allowance allowance;
    private final RouteKind kind;
    private final long limit;
    private int jobs;
    private long memory;
    private int holders;

    Claim(Allowance allowance, RouteKind kind, long largestBody) {
        this.allowance = allowance;
        this.kind = kind;
        this.limit = kind == RouteKind.PROJECT_LINES
                ? kind.mostBytes()
                : Math.min(kind.mostBytes(), largestBody / kind.copies());
    }

    boolean exceedsLimit(long bodyBytes) {
        return bodyBytes > limit;
    }

    String statedLimit() {
        return "The body of this request may be " + limit / Footprint.MIB + " MiB at most"
                + (limit < kind.mostBytes() ? " with this server's memory" : "");
    }

    /** Takes what a body of this size needs beyond what is held already, or returns false if there is no room. */
    synchronized boolean growTo(long bodyBytes) {
        int moreJobs = (kind.heavy() ? 1 : 0) - jobs;
        long held = kind == RouteKind.PROJECT_LINES ? Math.min(bodyBytes, Footprint.MIB) : bodyBytes;
        long moreMemory = held <= NEGLIGIBLE_BYTES ? 0 : Math.max(0, Footprint.of(held * kind.copies()) - memory);
        if (holders == 0 || !allowance.take(moreJobs, moreMemory)) {
            return false;
        }
        jobs += moreJobs;
        memory += moreMemory;
        return true;
    }

    /** For a body that is being read. */
    void require(long bodyBytes) {
        if (exceedsLimit(bodyBytes)) {
            throw RefusedException.tooLarge(statedLimit());
        }
        if (!growTo(bodyBytes)) {
            throw new RefusedException(RefusedException.Reason.BUSY, BUSY);
        }
    }

    /** Returns the way to let go, which may be called more than once. */
    synchronized Runnable hold() {
        holders++;
        AtomicBoolean done = new AtomicBoolean();
        return () -> {
            if (!done.getAndSet(true)) {
                letGo();
            }
        };
    }

    private synchronized void letGo() {
        holders--;
        if (holders == 0) {
            allowance.giveBack(jobs, memory);
            jobs = 0;
            memory = 0;
        }
    }
}
