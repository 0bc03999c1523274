package dev.cocomo.cli.input;

import dev.cocomo.formats.table.TableOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that override what is detected in a table. */
public final class TableFlags {
    @Option(names = "--encoding", paramLabel = "NAME", description = "Such as windows-1251. Default: detected.")
    @Nullable
    String encoding;

    @Option(names = "--separator", paramLabel = "CHAR", description = "A character, or tab. Default: detected.")
    @Nullable
    String separator;

    @Option(names = "--decimal-mark", paramLabel = "point|comma", description = "Default: detected.")
    @Nullable
    String decimalMark;

    @Option(names = "--date-order", paramLabel = "dmy|mdy", description = "Default: detected.")
    @Nullable
    String dateOrder;

    @Option(names = "--sheet", paramLabel = "NAME", description = "A worksheet's name or number. Default: detected.")
    @Nullable
    String sheet;

    public TableOptions options() {
        return new TableOptions(encoding, separator, decimalMark, dateOrder, sheet);
    }
}
