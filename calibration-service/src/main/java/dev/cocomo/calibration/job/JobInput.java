package dev.cocomo.calibration.job;

import dev.cocomo.calibration.archive.Archive.Chunk;
import dev.cocomo.calibration.archive.Recalibration.AutoAccept;
import dev.cocomo.events.Change;
import dev.cocomo.model.calibration.CalibrationOptions;
import dev.cocomo.model.parameters.ModelId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a job's result depends on, fixed when it is submitted. Whoever runs it, however often, gets the same.
 *
 * @param chunks the archive's projects as they were; they are kept for as long as the job is
 * @param submitted who asked, and when
 */
public record JobInput(
        String archive,
        String archiveName,
        long archiveRevision,
        List<Chunk> chunks,
        CalibrationOptions options,
        ModelId baseModel,
        @Nullable AutoAccept autoAccept,
        Change submitted) {}
