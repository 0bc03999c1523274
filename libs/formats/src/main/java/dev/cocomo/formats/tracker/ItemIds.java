package dev.cocomo.formats.tracker;

import java.util.Locale;
import java.util.Optional;

/** A work item's id is {@code connection:source:issue}, so that a resync can find its own items and no others. */
public final class ItemIds {
    /** Stands for the connection where items were loaded without one. No connection can have this name. */
    public static final String FILE = "(file)";

    private ItemIds() {}

    public static String prefix(String connection, String source) {
        return connection + ":" + source.toLowerCase(Locale.ROOT).replace(":", "%3A") + ":";
    }

    /** Nothing for the id of an item that another tool sent. */
    public static Optional<String> prefixOf(String id) {
        int end = id.indexOf(':', id.indexOf(':') + 1);
        return end < 0 ? Optional.empty() : Optional.of(id.substring(0, end + 1));
    }

    public static String connectionOf(String prefix) {
        return prefix.substring(0, prefix.indexOf(':'));
    }
}
