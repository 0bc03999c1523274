package dev.cocomo.formats.table;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Dates and times as people and their programs write them. A time without a zone is taken as UTC. */
final class DateSpelling {
    private static final int LONGEST = 64;
    private static final Pattern TIME = Pattern.compile("(?i)(?:T|,? +(?:at )?)(\\d{1,2}):(\\d\\d)"
            + "(?::(\\d\\d)(?:[.,](\\d{1,9}))?)? ?([AP]M)? ?(?:Z|UTC|GMT)?([-+]\\d\\d(?::?\\d\\d)?)?$");
    private static final Pattern WEEKDAY = Pattern.compile("(?i)^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? ");
    private static final Pattern ORDINAL = Pattern.compile("(?<=\\d)(?:st|nd|rd|th)\\b");
    private static final Pattern GAPS = Pattern.compile("[-/., \u5E74\u6708\u65E5]+");
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");
    private static final Pattern SERIAL = Pattern.compile("[2-7]\\d{4}(?:[.,]\\d+)?");
    private static final LocalDateTime SERIAL_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);
    private static final int FIRST_TWO_DIGIT_YEAR = 1970;

    private DateSpelling() {}

    /** A spreadsheet's count of days, in ISO spelling. */
    static String ofSerial(double days) {
        LocalDateTime moment = SERIAL_ZERO.plusSeconds(Math.round(days * 86_400));
        return days % 1 == 0 ? moment.toLocalDate().toString() : moment.toString();
    }

    /** {@code dayFirst} matters only where day and month are both numbers and come before the year. */
    static Optional<OffsetDateTime> parse(String cell, boolean dayFirst) {
        if (cell.length() > LONGEST) {
            return Optional.empty();
        }
        String text = SERIAL.matcher(cell).matches()
                ? ofSerial(Double.parseDouble(cell.replace(',', '.')))
                : Normalizer.normalize(cell, Normalizer.Form.NFKC);
        try {
            Matcher time = TIME.matcher(text);
            if (!time.find()) {
                return date(text, dayFirst).map(day -> day.atStartOfDay().atOffset(ZoneOffset.UTC));
            }
            ZoneOffset zone = time.group(6) == null ? ZoneOffset.UTC : ZoneOffset.of(time.group(6));
            return date(text.substring(0, time.start()), dayFirst)
                    .map(day -> day.atTime(time(time)).atOffset(zone));
        } catch (DateTimeException | NumberFormatException e) {
            return Optional.empty();
        }
    }

    private static LocalTime time(Matcher time) {
        int hour = Integer.parseInt(time.group(1));
        if (time.group(5) != null) {
            hour = hour % 12 + (time.group(5).equalsIgnoreCase("PM") ? 12 : 0);
        }
        String nanos = (Objects.requireNonNullElse(time.group(4), "") + "000000000").substring(0, 9);
        return LocalTime.of(
                hour,
                Integer.parseInt(time.group(2)),
                Integer.parseInt(Objects.requireNonNullElse(time.group(3), "0")),
                Integer.parseInt(nanos));
    }

    private static Optional<LocalDate> date(String text, boolean dayFirst) {
        String bare = ORDINAL.matcher(WEEKDAY.matcher(text).replaceFirst("")).replaceFirst("");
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
        return LocalDate.of(full, month(month), Integer.parseInt(day));
    }

    private static Month month(String text) {
        String upper = text.toUpperCase(Locale.ROOT);
        return Arrays.stream(Month.values())
                .filter(month -> upper.length() >= 3 && month.name().startsWith(upper))
                .findFirst()
                .orElseGet(() -> Month.of(Integer.parseInt(text)));
    }

    private static boolean isWord(String part) {
        return !part.isEmpty() && Character.isLetter(part.charAt(0));
    }
}
