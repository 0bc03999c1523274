package dev.cocomo.kit.limit;

/** The heavy jobs, and the bytes of request bodies, that may be in hand at once. */
final class Allowance {
    private final int mostJobs;
    private final long mostBytes;
    private int jobs;
    private long bytes;

    Allowance(int mostJobs, long mostBytes) {
        this.mostJobs = mostJobs;
        this.mostBytes = mostBytes;
    }

    synchronized boolean take(int moreJobs, long moreBytes) {
        if (jobs + moreJobs > mostJobs || bytes + moreBytes > mostBytes) {
            return false;
        }
        jobs += moreJobs;
        bytes += moreBytes;
        return true;
    }

    synchronized void giveBack(int fewerJobs, long fewerBytes) {
        jobs -= fewerJobs;
        bytes -= fewerBytes;
    }

    synchronized int jobs() {
        return jobs;
    }
}
