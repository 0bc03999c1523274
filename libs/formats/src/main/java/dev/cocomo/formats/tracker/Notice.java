package dev.cocomo.formats.tracker;

import java.time.Instant;

/**
 * What a webhook says of one issue.
 *
 * @param sequence orders notices that have the same time
 * @param gone the issue was deleted, or moved out of its source
 */
public record Notice(Issue issue, Instant time, long sequence, boolean gone) {}
