package dev.cocomo.formats.json;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads times. Every stored work item has one, and the JDK's general parser takes longer than all the rest of it. */
final class Instants {
    private static final Pattern USUAL =
            Pattern.compile("\\d{4}-\\d\\d-\\d\\dT(?:[01]\\d|2[0-3]):\\d\\d:[0-5]\\d(?:\\.(\\d{1,9}))?Z");

    private Instants() {}

    static Instant parse(String text) {
        Matcher usual = USUAL.matcher(text);
        if (!usual.matches()) {
            return Instant.parse(text);
        }
        String fraction = usual.group(1);
        return LocalDateTime.of(
                        number(text, 0, 4),
                        number(text, 5, 7),
                        number(text, 8, 10),
                        number(text, 11, 13),
                        number(text, 14, 16),
                        number(text, 17, 19),
                        fraction == null ? 0 : number(fraction + "00000000", 0, 9))
                .toInstant(ZoneOffset.UTC);
    }

    private static int number(String text, int from, int to) {
        return Integer.parseInt(text, from, to, 10);
    }
}
