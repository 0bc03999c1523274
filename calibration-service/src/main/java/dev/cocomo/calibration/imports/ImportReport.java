package dev.cocomo.calibration.imports;

import dev.cocomo.formats.archive.ArchiveReading.ColumnReading;
import dev.cocomo.formats.archive.ArchiveReading.RefusedRow;
import dev.cocomo.model.calibration.ArchivedProject;
import java.util.List;

/**
 * How a file was read, and what it did to an archive or, in a preview, would do.
 *
 * @param saved false for a preview
 * @param readCount the file's projects, each of which is added, updated or unchanged
 * @param projectCount the archive's projects afterwards
 * @param sample the file's first projects, as they were read
 */
public record ImportReport(
        String archive,
        long revision,
        boolean saved,
        String format,
        int readCount,
        int addedCount,
        int updatedCount,
        int unchangedCount,
        int refusedCount,
        int projectCount,
        List<ColumnReading> columns,
        List<String> assumptions,
        List<RefusedRow> refused,
        List<ArchivedProject> sample) {}
