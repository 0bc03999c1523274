package dev.cocomo.system.cluster;

/** A process of the cluster that a test may kill and start again, on the same port and data. */
public interface Node {
    String name();

    /** {@code kill -9}. */
    void kill();

    /** Returns at once. */
    void start();

    void awaitReady();
}
