package dev.cocomo.formats.archive;

import dev.cocomo.formats.sheet.Heading;
import dev.cocomo.formats.table.Column;
import dev.cocomo.model.analogy.DriverValues;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The headings under which people keep names, dates and ratings. The patterns match {@link Column#key keys}, best first. */
final class Headings {

    static final List<Pattern> FINISH = patterns(
            "(?:actuals?)?(?:finish|finished|end|completion|completed|delivery|delivered|closed)(?:date|on)?",
            "date(?:finished|completed|delivered)?",
            "year(?:end|finished|completed)?|(?:end|finish|completion)year");
    static final List<Pattern> START = patterns("(?:start|started)(?:date|on)?");
    static final List<Pattern> NAME = patterns("(?:project)?(?:name|title)", "project");
    static final List<Pattern> ID = patterns("(?:project|record)?(?:id|number|no|key)");
    static final List<Pattern> MODULE = patterns("module(?:name)?");
    static final List<Pattern> NOTES = patterns("notes?|comments?|remarks?|description");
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
                || Heading.of(key).isEffort()
                || Heading.of(key).isSchedule()
                || Stream.of(NAME, ID).flatMap(List::stream).anyMatch(heading -> matches(heading, key));
    }

    /** The driver that a heading such as {@code rely} or {@code RELY (reliability)} names. */
    static Optional<String> driver(String heading) {
        String name = Column.keyOf(heading.split("\\(", -1)[0]).toUpperCase(Locale.ROOT);
        return RATED.contains(name) ? Optional.of(name) : Optional.empty();
    }
}
