package dev.cocomo.formats.tracker;

import java.util.List;

/**
 * The tracker's words for where an issue stands. Those that it does not give are empty.
 *
 * @param dated the issue has a date on which it was resolved
 * @param others further words that a mapping's lists of states may name, such as GitLab's labels
 */
record Status(String name, String category, String resolution, boolean dated, List<String> others) {
    static final Status NONE = new Status("", "", "", false, List.of());
}
