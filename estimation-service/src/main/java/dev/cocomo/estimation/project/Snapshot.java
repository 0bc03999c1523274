package dev.cocomo.estimation.project;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A name for one revision of a project. Revisions never change, so it needs no copy of its own. */
public record Snapshot(
        String id, String name, long revision, String by, Instant at, ProjectSummary.@Nullable Figures figures) {}
