package dev.cocomo.formats.archive;

import dev.cocomo.formats.table.Column;
import dev.cocomo.model.analogy.DriverValues;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The headings under which people keep each figure. The patterns match {@link Column#key keys}, best first. */
final class Headings {

    private static final String FILLER = "(?:actual|act|total|final|real|project|dev|development|in)*+";
    private static final String SIZED =
            "(?:actual|total|final|project|equivalent|equiv|physical|phys|logical|delivered|new|code|size|in)*+";
    private static final String PERSON = "(?:person|man|staff|work|labou?r)";
    private static final String PERSON_MONTHS = "(?:pms?|mm|sm|" + PERSON + "months?)";
    private static final String HOURS = PERSON + "?(?:hours?|hrs?|ph)";

    private static final Pattern KSLOC = Pattern.compile(SIZED + "k(?:e?sloc|loc|dsi)" + SIZED);
    private static final Pattern SLOC = Pattern.compile(SIZED + "(?:e?sloc|dsi|(?:source)?lines(?:ofcode)?)" + SIZED);
    private static final Pattern UNADJUSTED_POINTS =
            Pattern.compile(SIZED + "(?:ufps?|(?:raw|unadjusted|unadj)(?:fps?|functionpoints?)|pointsnonad?just)");
    private static final Pattern POINTS = Pattern.compile(SIZED + "(?:fps?|functionpoints?)");
    static final Pattern ADJUSTED_POINTS =
            Pattern.compile(SIZED + "(?:afps?|(?:adjusted|adj)(?:fps?|functionpoints?)|pointsad?just)");

    static final List<Pattern> SIZE = List.of(
            KSLOC,
            SLOC,
            Pattern.compile(SIZED + "loc" + SIZED),
            UNADJUSTED_POINTS,
            POINTS,
            ADJUSTED_POINTS,
            Pattern.compile("(?:actual|total|project|code)*+size"));

    private static final String EFFORT_UNIT =
            "(?:" + PERSON_MONTHS + "|" + HOURS + "|h|pd|" + PERSON + "?(?:months?|days?|weeks?|years?))";
    static final List<Pattern> EFFORT = patterns(
            "act(?:ual)?s?(?:effort)?(?:in)?" + PERSON_MONTHS + "|act(?:ual)?s?effort(?:in)?" + EFFORT_UNIT + "?",
            FILLER + "effort" + FILLER + EFFORT_UNIT + "?",
            FILLER + "(?:" + PERSON_MONTHS + "|" + HOURS + "|" + PERSON + "(?:days?|weeks?|years?))(?:spent|worked)?",
            "actuals?");
    static final List<Pattern> SCHEDULE = patterns(
            "(?:actuals?|total|project)*+(?:schedule|duration|length|tdev|elapsed(?:time)?|calendar(?:time)?)" + FILLER
                    + "(?:calendar)?(?:months?|mo|weeks?|days?|years?)?",
            FILLER + "(?:time)?months");
    static final List<Pattern> FINISH = patterns(
            "(?:actuals?)?(?:finish|finished|end|completion|completed|delivery|delivered|closed)(?:date|on)?",
            "date(?:finished|completed|delivered)?",
            "year(?:end|finished|completed)?|(?:end|finish|completion)year");
    static final List<Pattern> START = patterns("(?:start|started)(?:date|on)?");
    static final List<Pattern> NAME = patterns("(?:project)?(?:name|title)", "project");
    static final List<Pattern> ID = patterns("(?:project|record)?(?:id|number|no|key)");
    static final List<Pattern> MODULE = patterns("module(?:name)?");
    static final List<Pattern> NOTES = patterns("notes?|comments?|remarks?|description");
    static final List<Pattern> LANGUAGE = patterns("(?:primary)?(?:programming)?language");
    static final List<Pattern> MODE = patterns("(?:dev|development)?mode");

    /** Drivers that COCOMO II does not have, so that any of them marks a COCOMO 81 table. */
    static final Set<String> ONLY_81 = Set.of("VIRT", "TURN", "VEXP", "MODP");
    /** Drivers whose names are also everyday headings. */
    static final Set<String> EVERYDAY = Set.of("TEAM", "TIME", "SITE", "TOOL", "DATA", "FLEX", "TURN", "PERS");

    private static final Set<String> RATED = Stream.of(
                    DriverValues.KEYS.stream().map(key -> key.name()),
                    ONLY_81.stream(),
                    Stream.of("AEXP", "PEXP", "LEXP"))
            .flatMap(names -> names)
            .collect(Collectors.toUnmodifiableSet());
    private static final int LONGEST = 60;

    private Headings() {}

    private static List<Pattern> patterns(String... expressions) {
        return Stream.of(expressions).map(Pattern::compile).toList();
    }

    static boolean matches(Pattern heading, String key) {
        return key.length() <= LONGEST && heading.matcher(key).matches();
    }

    static boolean isKnown(String key) {
        return RATED.contains(key.toUpperCase(Locale.ROOT))
                || Stream.of(SIZE, EFFORT, SCHEDULE, NAME, ID)
                        .flatMap(List::stream)
                        .anyMatch(heading -> matches(heading, key));
    }

    /** The driver that a heading such as {@code rely} or {@code RELY (reliability)} names. */
    static Optional<String> driver(Column column) {
        String name = Column.keyOf(column.name().split("\\(", -1)[0]).toUpperCase(Locale.ROOT);
        return RATED.contains(name) ? Optional.of(name) : Optional.empty();
    }

    static Optional<SizeUnit> sizeUnit(Column column) {
        String key = column.key();
        if (Stream.of(UNADJUSTED_POINTS, POINTS, ADJUSTED_POINTS).anyMatch(heading -> matches(heading, key))) {
            return Optional.of(SizeUnit.FUNCTION_POINTS);
        }
        if (matches(KSLOC, key)) {
            return Optional.of(SizeUnit.KSLOC);
        }
        return matches(SLOC, key) ? Optional.of(SizeUnit.SLOC) : Optional.empty();
    }

    static Optional<EffortUnit> effortUnit(Column column) {
        String key = column.key();
        if (key.matches(".*(?:months?|pms?|mm|sm)(?:spent|worked)?")) {
            return Optional.of(EffortUnit.PERSON_MONTHS);
        }
        if (key.matches(".*(?:hours?|hrs?|ph|efforth)(?:spent|worked)?")) {
            return Optional.of(EffortUnit.HOURS);
        }
        if (key.endsWith("effortpd")) {
            return Optional.of(EffortUnit.PERSON_DAYS);
        }
        return scheduleUnit(column).map(unit -> switch (unit) {
            case MONTHS -> EffortUnit.PERSON_MONTHS;
            case WEEKS -> EffortUnit.PERSON_WEEKS;
            case DAYS -> EffortUnit.PERSON_DAYS;
            case YEARS -> EffortUnit.PERSON_YEARS;
        });
    }

    static Optional<ScheduleUnit> scheduleUnit(Column column) {
        String key = column.key().toUpperCase(Locale.ROOT);
        return Stream.of(ScheduleUnit.values())
                .filter(unit ->
                        key.contains(unit.name().substring(0, unit.name().length() - 1)))
                .findFirst();
    }
}
