package dev.cocomo.calibration.archive;

import dev.cocomo.events.Change;
import dev.cocomo.model.input.Checks;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The head of an archive. Its projects lie in immutable chunks that count only once this document names them, so one
 * write of it makes a change of any size, whole or not at all.
 *
 * @param revision grows with each change of name or projects
 * @param addedCount how many projects have ever been added
 */
public record Archive(
        String id,
        String name,
        long revision,
        boolean deleted,
        List<Chunk> chunks,
        long addedCount,
        @Nullable Recalibration recalibration,
        Change change) {

    public static final int MOST_PROJECTS = 200_000;

    public Archive {
        new Checks().name("name", name).done();
    }

    /** Some consecutive projects of an archive. */
    public record Chunk(String key, int projectCount, int excludedCount) {}

    public int projectCount() {
        return chunks.stream().mapToInt(Chunk::projectCount).sum();
    }

    public int excludedCount() {
        return chunks.stream().mapToInt(Chunk::excludedCount).sum();
    }

    public Archive withRecalibration(@Nullable Recalibration value) {
        return new Archive(id, name, revision, deleted, chunks, addedCount, value, change);
    }
}
