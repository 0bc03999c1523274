package dev.cocomo.cli.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** The flags that say how a table of modules or of finished projects is laid out. */
public final class SheetFlags {
    @Option(
            names = "--header-row",
            paramLabel = "ROW",
            description = "Such as 3, 3-4 for two rows, or none. Default: detected.")
    String headerRow = "";

    @Option(names = "--skip-rows", paramLabel = "ROWS", description = "Rows to leave out, such as 7,12-15 or 20-.")
    String skipRows = "";

    @Option(
            names = {"--columns", "--column"},
            paramLabel = "HEADING=ROLE[:UNIT]",
            description = "What a column holds, such as Size=size:ksloc, '#4=rate:per-hour' or Owner=ignore. May be"
                    + " repeated. An unknown role is answered with the list of roles.")
    List<String> columns = new ArrayList<>();

    /** The flags by the names that the readers know them by. */
    public Map<String, String> values() {
        return Map.of("headerRow", headerRow, "skipRows", skipRows, "columns", String.join(",", columns));
    }
}
