package dev.cocomo.kit;

import org.jboss.logging.Logger;

/** Repeated work that outlives its failures. An outage is worth one line in the log, not one for each round. */
public final class Chore {
    private static final Logger LOG = Logger.getLogger(Chore.class);

    private final String name;
    private volatile boolean failing;

    public Chore(String name) {
        this.name = name;
    }

    /** Returns whether the round succeeded. */
    public boolean attempt(Runnable round) {
        try {
            round.run();
            failing = false;
        } catch (RuntimeException e) {
            if (!failing) {
                LOG.warnf(e, "%s failed and keeps trying", name);
            }
            failing = true;
        }
        return !failing;
    }
}
