package dev.cocomo.cli.calibrate;

import dev.cocomo.cli.input.SheetFlags;
import dev.cocomo.cli.input.TableFlags;
import dev.cocomo.formats.archive.ArchiveOptions;
import java.util.HashMap;
import java.util.Map;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that override how a table of finished projects is read. */
final class ArchiveFlags {

    @Mixin
    TableFlags table = new TableFlags();

    @Mixin
    SheetFlags sheet = new SheetFlags();

    @Option(names = "--name-column", paramLabel = "HEADING", description = "Default: detected.")
    String nameColumn = "";

    @Option(names = "--size-column", paramLabel = "HEADING", description = "Default: detected.")
    String sizeColumn = "";

    @Option(
            names = "--size-unit",
            paramLabel = "UNIT",
            description = "sloc, ksloc, function-points, cosmic-points or use-case-points.")
    String sizeUnit = "";

    @Option(names = "--effort-column", paramLabel = "HEADING", description = "Default: detected.")
    String effortColumn = "";

    @Option(
            names = "--effort-unit",
            paramLabel = "UNIT",
            description = "person-months, hours, thousand-hours, person-days, person-weeks or person-years.")
    String effortUnit = "";

    @Option(names = "--schedule-column", paramLabel = "HEADING", description = "Or none. Default: detected.")
    String scheduleColumn = "";

    @Option(names = "--schedule-unit", paramLabel = "UNIT", description = "months, weeks, days or years.")
    String scheduleUnit = "";

    @Option(
            names = "--date-column",
            paramLabel = "HEADING",
            description = "The finish date, or none. Default: detected.")
    String dateColumn = "";

    @Option(names = "--hours-per-person-month", paramLabel = "HOURS", description = "In the file. Default: 152.")
    String hoursPerPersonMonth = "";

    @Option(names = "--language", paramLabel = "NAME", description = "Converts function points, by the Jones table.")
    String language = "";

    @Option(names = "--sloc-per-function-point", paramLabel = "LINES", description = "A ratio of your own.")
    String slocPerFunctionPoint = "";

    @Option(
            names = "--rating-numbers",
            paramLabel = "KIND",
            description = "levels (1 to 6) or multipliers. Default: detected.")
    String ratingNumbers = "";

    @Option(names = "--drivers", paramLabel = "SET", description = "cocomo-81 or cocomo-ii. Default: detected.")
    String drivers = "";

    @Option(
            names = "--tag-columns",
            paramLabel = "HEADINGS",
            description = "Columns to keep as tags, separated by commas.")
    String tagColumns = "";

    ArchiveOptions options() {
        Map<String, String> values = new HashMap<>(sheet.values());
        values.putAll(Map.ofEntries(
                Map.entry("nameColumn", nameColumn),
                Map.entry("sizeColumn", sizeColumn),
                Map.entry("sizeUnit", sizeUnit),
                Map.entry("effortColumn", effortColumn),
                Map.entry("effortUnit", effortUnit),
                Map.entry("scheduleColumn", scheduleColumn),
                Map.entry("scheduleUnit", scheduleUnit),
                Map.entry("dateColumn", dateColumn),
                Map.entry("hoursPerPersonMonth", hoursPerPersonMonth),
                Map.entry("language", language),
                Map.entry("slocPerFunctionPoint", slocPerFunctionPoint),
                Map.entry("ratingNumbers", ratingNumbers),
                Map.entry("drivers", drivers),
                Map.entry("tagColumns", tagColumns)));
        return ArchiveOptions.from(values, table.options());
    }
}
