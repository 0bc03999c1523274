package dev.cocomo.formats.tracker;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Time spent as GitLab and Jira spell it, such as {@code 1w 2d 30m}, or as a spreadsheet does: {@code 12:30}. */
final class Durations {
    private static final Pattern PART = Pattern.compile(
            "(\\d{1,9}(?:[.,]\\d{1,2})?) ?(mo|w|d|h|m|s)(?:nths?|eeks?|ays?|ours?|rs?|in(?:ute)?s?|ec(?:ond)?s?)?,? ?");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,6}):([0-5]\\d)(?::([0-5]\\d))?");
    private static final double HOURS_A_DAY = 8;

    private Durations() {}

    /** A day is 8 hours, a week 5 days and a month 20. Null if the text is no duration. */
    static @Nullable Double hours(String text) {
        Matcher clock = CLOCK.matcher(text);
        if (clock.matches()) {
            return Integer.parseInt(clock.group(1))
                    + Integer.parseInt(clock.group(2)) / 60.0
                    + (clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3)) / Fields.SECONDS_AN_HOUR);
        }
        String lower = text.toLowerCase(Locale.ROOT);
        Matcher part = PART.matcher(lower);
        double hours = 0;
        for (int at = 0; at < lower.length(); at = part.end()) {
            if (!part.region(at, lower.length()).lookingAt()) {
                return null;
            }
            hours += Double.parseDouble(part.group(1).replace(',', '.')) * hoursIn(part.group(2));
        }
        return hours;
    }

    private static double hoursIn(String unit) {
        return switch (unit) {
            case "mo" -> 20 * HOURS_A_DAY;
            case "w" -> 5 * HOURS_A_DAY;
            case "d" -> HOURS_A_DAY;
            case "h" -> 1;
            case "m" -> 1 / 60.0;
            default -> 1 / Fields.SECONDS_AN_HOUR;
        };
    }
}
