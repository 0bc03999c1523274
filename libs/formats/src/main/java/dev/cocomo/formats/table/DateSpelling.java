package dev.cocomo.formats.table;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates and times as people and their programs write them. A time without a zone is taken as UTC. */
final class DateSpelling {
    private static final int LONGEST = 100;
    /** JavaScript, and so Linear, adds the zone's name in brackets. */
    private static final Pattern CLOCK = Pattern.compile(
            "(?i)(\\d\\d?):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d{1,9}))?)? ?"
                    + "(?:([AP])\\.? ?M\\.?|(vorm|nachm|[\u4E0A\u4E0B]\u5348|\u5348[\u524D\u5F8C]|\uC624[\uC804\uD6C4])\\.?|Uhr|h)? ?(?:Z|UTC|GMT)? ?([-+]\\d\\d(?::?\\d\\d)?)?(?: \\([^()]*\\))?");

    private static final Pattern BEFORE_TIME = Pattern.compile("(?i)(?:T|,? +(?:(?:at|um|a las|\u00E0s?) )?)$");
    private static final Pattern TWO_NUMBERS_FIRST = Pattern.compile("\\D{0,12}\\d\\d?[-/]\\d\\d?[-/]");
    private static final Pattern WEEKDAY = Pattern.compile("(?i)^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? ");
    private static final Pattern ORDINAL = Pattern.compile("(?<=\\d)(?:st|nd|rd|th)\\b");
    private static final Pattern GAPS = Pattern.compile("(?: de |[-/., \u5E74\u6708\u65E5])+");
    private static final Set<String> AFTERNOON = Set.of("p", "nachm", "\u4E0B\u5348", "\u5348\u5F8C", "\uC624\uD6C4");

    /** Jira's day, month and year in Chinese, Japanese and Korean, where a month is a number and a sign. */
    private static final Pattern NUMBERED_MONTH = Pattern.compile("(\\d\\d?)/([^/]{1,2}?) ?[\u6708\uC6D4]/(\\d+)");

    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");
    private static final Pattern SERIAL = Pattern.compile("[2-7]\\d{4}(?:[.,]\\d+)?");
    private static final LocalDateTime SERIAL_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
    private static final int FIRST_TWO_DIGIT_YEAR = 1970;

    private final boolean dayFirst;
    /** A large file names the same few hundred days, and the same minutes, over and over. */
    private final Map<String, Optional<LocalDate>> days = new HashMap<>();

    private final Map<String, Optional<OffsetTime>> times = new HashMap<>();

    /** {@code dayFirst} matters only where day and month are both numbers and come before the year. */
    DateSpelling(boolean dayFirst) {
        this.dayFirst = dayFirst;
    }

    static boolean dependsOnOrder(String cell) {
        // Tells 2026-02-03 and 03/Feb/26 without the pattern, which matters in a large file.
        boolean plain = cell.length() > 4
                && Character.isDigit(cell.charAt(0))
                && (Character.isLetter(cell.charAt(3))
                        || (Character.isDigit(cell.charAt(1)) && Character.isDigit(cell.charAt(2))));
        return !plain && TWO_NUMBERS_FIRST.matcher(cell).lookingAt();
    }

    /** A spreadsheet's count of days, in ISO spelling. */
    static String ofSerial(double days) {
        LocalDateTime moment = SERIAL_ZERO.plusSeconds(Math.round(days * 86_400));
        return days % 1 == 0 ? moment.toLocalDate().toString() : moment.toString();
    }

    Optional<OffsetDateTime> parse(String cell) {
        if (cell.length() > LONGEST) {
            return Optional.empty();
        }
        int colon = cell.indexOf(':');
        if (colon < 2) {
            String plain = Normalizer.normalize(cell, Normalizer.Form.NFKC);
            if (!plain.equals(cell) || SERIAL.matcher(cell).matches()) {
                return parse(plain.equals(cell) ? ofSerial(Double.parseDouble(cell.replace(',', '.'))) : plain);
            }
            return days.computeIfAbsent(cell, this::day)
                    .map(day -> day.atStartOfDay().atOffset(ZoneOffset.UTC));
        }
        int hourAt = Character.isDigit(cell.charAt(colon - 2)) ? colon - 2 : colon - 1;
        Optional<OffsetTime> time = times.computeIfAbsent(cell.substring(hourAt), DateSpelling::time);
        return days.computeIfAbsent(cell.substring(0, hourAt), this::day).flatMap(day -> time.map(day::atTime));
    }

    private Optional<LocalDate> day(String text) {
        try {
            return date(BEFORE_TIME
                    .matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
                    .replaceFirst(""));
        } catch (DateTimeException | NumberFormatException e) {
            return Optional.empty();
        }
    }

    private static Optional<OffsetTime> time(String text) {
        Matcher clock = CLOCK.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC));
        try {
            return clock.matches()
                    ? Optional.of(time(clock).atOffset(ZoneOffset.of(Objects.requireNonNullElse(clock.group(7), "Z"))))
                    : Optional.empty();
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static LocalTime time(Matcher clock) {
        int hour = Integer.parseInt(clock.group(1));
        String half = clock.group(5) == null ? clock.group(6) : clock.group(5);
        boolean afternoon = half != null && AFTERNOON.contains(half.toLowerCase(Locale.ROOT));
        String fraction = clock.group(4);
        return LocalTime.of(
                half == null ? hour : hour % 12 + (afternoon ? 12 : 0),
                Integer.parseInt(clock.group(2)),
                Integer.parseInt(Objects.requireNonNullElse(clock.group(3), "0")),
                fraction == null ? 0 : Integer.parseInt(fraction + "00000000", 0, 9, 10));
    }

    private Optional<LocalDate> date(String text) {
        String bare = ORDINAL.matcher(WEEKDAY.matcher(text).replaceFirst("")).replaceFirst("");
        Matcher numbered = NUMBERED_MONTH.matcher(bare);
        if (numbered.matches()) {
            return Optional.of(date(numbered.group(3), numbered.group(2), numbered.group(1)));
        }
        Matcher compact = COMPACT.matcher(bare);
        String[] parts = GAPS.split(compact.matches() ? compact.replaceFirst("$1-$2-$3") : bare);
        if (parts.length == 2 && parts[0].matches("\\d{4}")) {
            return Optional.of(date(parts[0], parts[1], "1"));
        }
        if (parts.length == 2 && parts[1].length() == 4) {
            return Optional.of(date(parts[1], parts[0], "1"));
        }
        if (parts.length != 3) {
            return Optional.empty();
        }
        if (parts[0].matches("\\d{4}")) {
            return Optional.of(date(parts[0], parts[1], parts[2]));
        }
        // No country writes month.day.year with points.
        boolean dayLeads = isWord(parts[1]) || (!isWord(parts[0]) && (dayFirst || bare.contains(".")));
        return Optional.of(dayLeads ? date(parts[2], parts[1], parts[0]) : date(parts[2], parts[0], parts[1]));
    }

    private static LocalDate date(String year, String month, String day) {
        if (year.length() != 2 && year.length() != 4) {
            throw new DateTimeException("not a year: " + year);
        }
        int number = Integer.parseInt(year);
        int full =
                year.length() == 4 ? number : FIRST_TWO_DIGIT_YEAR + Math.floorMod(number - FIRST_TWO_DIGIT_YEAR, 100);
        return LocalDate.of(
                full, isWord(month) ? MonthNames.of(month) : Month.of(Integer.parseInt(month)), Integer.parseInt(day));
    }

    private static boolean isWord(String part) {
        return !part.isEmpty() && Character.isLetter(part.charAt(0));
    }
}
