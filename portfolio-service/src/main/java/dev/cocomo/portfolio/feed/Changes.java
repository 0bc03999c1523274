package dev.cocomo.portfolio.feed;

import java.util.List;

/**
 * The projects that have changed since the stream's last message. The first message and the heartbeats name none.
 *
 * @param truncated whether more changed than are named
 */
public record Changes(List<Changed> projects, boolean truncated) {

    /** A change of maintenance alone repeats the project's revision. */
    public record Changed(String id, long revision, boolean deleted) {}
}
