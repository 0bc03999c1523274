package dev.cocomo.formats.archive;

import dev.cocomo.model.calibration.ArchivedProject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The projects in a file, and how they were read.
 *
 * @param format {@code csv}, {@code tsv}, {@code xlsx}, {@code ods}, {@code arff} or {@code cocomo-archive}
 * @param name the archive's name, if the file gives one
 * @param assumptions whatever the file did not say and the reader decided, in words for the file's owner
 */
public record ArchiveReading(
        String format,
        @Nullable String name,
        List<ArchivedProject> projects,
        List<ColumnReading> columns,
        List<String> assumptions,
        List<RefusedRow> refused) {

    /**
     * What one column was taken for.
     *
     * @param readAs a role such as {@code size}, {@code effort} or {@code tag}, or the name of a driver
     * @param unit the unit, or how ratings are written
     */
    public record ColumnReading(
            String name, String readAs, @Nullable String unit) {}

    /** @param row counted from 1, as an editor or a spreadsheet shows it */
    public record RefusedRow(int row, String reason) {}
}
