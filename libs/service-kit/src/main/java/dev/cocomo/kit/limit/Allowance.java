package dev.cocomo.kit.limit;

/** The heavy jobs, and the memory for request bodies, that may be in use at once. */
final class Allowance {
    private final int mostJobs;
    private final long mostMemory;
    private int jobs;
    private long memory;

    Allowance(int mostJobs, long mostMemory) {
        this.mostJobs = mostJobs;
        this.mostMemory = mostMemory;
    }

    synchronized boolean take(int moreJobs, long moreMemory) {
        if (jobs + moreJobs > mostJobs || memory + moreMemory > mostMemory) {
            return false;
        }
        jobs += moreJobs;
        memory += moreMemory;
        return true;
    }

    synchronized void giveBack(int fewerJobs, long lessMemory) {
        jobs -= fewerJobs;
        memory -= lessMemory;
    }

    synchronized int jobs() {
        return jobs;
    }
}
