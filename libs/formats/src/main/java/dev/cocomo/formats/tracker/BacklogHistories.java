package dev.cocomo.formats.tracker;

import dev.cocomo.formats.table.TableOptions;
import dev.cocomo.model.backlog.WorkItem;
import java.util.List;
import java.util.Map;

/** The backlogs of several projects in one file, to replay or to learn from. */
public final class BacklogHistories {
    private BacklogHistories() {}

    /**
     * Reads the plain table, or any tracker's export.
     *
     * @return the items by the table's {@code project} column or the tracker's project, in the order of the file; one
     *     entry with an empty name if the file names none
     */
    public static Map<String, List<WorkItem>> read(byte[] bytes, TableOptions options) {
        return new ExportedBacklog(bytes, ExportOptions.of(options)).itemsBySource();
    }
}
