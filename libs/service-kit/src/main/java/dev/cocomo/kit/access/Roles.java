package dev.cocomo.kit.access;

import java.util.Set;

/** Every route names the least role that may call it. An estimator is also a viewer, and an admin is all of them. */
public final class Roles {
    /** Reads, and asks for calculations that store nothing. */
    public static final String VIEWER = "viewer";
    /** Changes projects, plans, archives and snapshots. */
    public static final String ESTIMATOR = "estimator";
    /** Sends events and nothing else. */
    public static final String PUBLISHER = "publisher";
    /** Changes models, accepts calibrations and manages connections. */
    public static final String ADMIN = "admin";

    private Roles() {}

    /** The roles that come with those that were granted. */
    static Set<String> impliedBy(Set<String> granted) {
        if (granted.contains(ADMIN)) {
            return Set.of(VIEWER, ESTIMATOR, PUBLISHER);
        }
        return granted.contains(ESTIMATOR) ? Set.of(VIEWER) : Set.of();
    }
}
