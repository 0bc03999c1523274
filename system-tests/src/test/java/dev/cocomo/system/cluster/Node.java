package dev.cocomo.system.cluster;

/** A process of the cluster that a test may kill and start again, on the same port and data. */
public interface Node {
    String name();

    /** {@code kill -9}. */
    void kill();

    /** Stops it where it is, with its connections open, or lets it go on. */
    void freeze(boolean frozen);

    /** Returns at once. */
    void start();

    void awaitReady();
}
