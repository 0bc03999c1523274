package dev.cocomo.formats.table;

import dev.cocomo.model.input.InvalidInputException;
import java.util.Locale;

/** The largest table that is read. */
public final class TableLimits {
    public static final int ROWS = 200_000;
    public static final int COLUMNS = 2_000;
    public static final int CELLS = 20_000_000;
    public static final int CHARACTERS = 200_000_000;
    public static final int UNPACKED_XLSX_BYTES = 256 << 20;

    private TableLimits() {}

    static InvalidInputException exceeded(int limit, String what) {
        return new InvalidInputException(
                "", String.format(Locale.ROOT, "the table has more than %,d %s, which is the limit", limit, what));
    }
}
