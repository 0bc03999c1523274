package dev.cocomo.formats.json;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads one type of value. */
@FunctionalInterface
interface Binding {
    /** Starts on the value's first token and ends on its last. Returns null only after reporting a problem. */
    @Nullable
    Object read(Reading in) throws IOException;
}
