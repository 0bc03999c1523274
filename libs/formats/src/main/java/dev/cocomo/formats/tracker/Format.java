package dev.cocomo.formats.tracker;

import java.util.List;
import java.util.Map;

/**
 * What kind of file an export is.
 *
 * @param taken the columns or fields that were read for each role
 * @param available those that the user could name instead
 */
record Format(Tracker tracker, boolean json, Map<Role, List<String>> taken, List<String> available) {}
