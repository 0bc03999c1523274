package dev.cocomo.model.comparison;

import org.jspecify.annotations.Nullable;

/** How one module differs. One of its names is absent if it was added or removed; they differ if it was renamed. */
public record ModuleChange(
        @Nullable String before, @Nullable String after, double slocChange, double effortChangePm, double costChange) {}
