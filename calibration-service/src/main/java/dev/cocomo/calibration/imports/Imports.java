package dev.cocomo.calibration.imports;

import dev.cocomo.calibration.archive.ArchiveDraft;
import dev.cocomo.calibration.archive.Archives;
import dev.cocomo.events.Change;
import dev.cocomo.formats.archive.ArchiveFile;
import dev.cocomo.formats.archive.ArchiveOptions;
import dev.cocomo.formats.archive.ArchiveReader;
import dev.cocomo.formats.archive.ArchiveReading;
import dev.cocomo.formats.archive.Digests;
import dev.cocomo.formats.json.Json;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.kit.store.Ids;
import dev.cocomo.model.calibration.ArchivedProject;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Problem;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.io.InputStream;
import java.util.stream.Stream;

/** Adds the projects of a file to an archive: all that can be read, in one revision. */
@Singleton
public final class Imports {

    private static final int SAMPLE = 5;
    private static final int REASONS_SHOWN = 20;

    private record Tally(int added, int updated, int projectCount) {}

    private final Archives archives;

    Imports(Archives archives) {
        this.archives = archives;
    }

    /** Reads an upload whole, unless it is past the limit. */
    public static byte[] content(InputStream upload) throws IOException {
        byte[] content = upload.readNBytes(ArchiveReader.MOST_BYTES + 1);
        if (content.length > ArchiveReader.MOST_BYTES) {
            throw RefusedException.tooLarge(
                    "A file of finished projects may be " + (ArchiveReader.MOST_BYTES >> 20) + " MiB at most");
        }
        return content;
    }

    /** Says what {@link #save} would do, and stores nothing. */
    public ImportReport preview(String id, ArchiveReading reading, Change change) {
        ArchiveDraft draft = archives.draft(id, change);
        return report(id, draft.revision(), false, reading, merge(reading, draft));
    }

    public ImportReport save(String id, byte[] content, ArchiveOptions options, Change change) {
        Ids.check("id", id);
        ArchiveReading reading = ArchiveReader.read(content, options);
        if (reading.projects().isEmpty() && reading.name() == null) {
            throw new InvalidInputException(Stream.concat(
                            Stream.of(new Problem("", "the file has no project that can be read")),
                            reading.refused().stream()
                                    .limit(REASONS_SHOWN)
                                    .map(row -> new Problem("row " + row.row(), row.reason())))
                    .toList());
        }
        var edited = archives.edit(id, change, draft -> merge(reading, draft));
        return report(id, edited.archive().revision(), true, reading, edited.outcome());
    }

    /**
     * A table's row that has not changed since it was last imported leaves its project alone, so that revisions and
     * exclusions made here survive. An archive file is a saved state, and its projects replace those with their ids.
     */
    private static Tally merge(ArchiveReading reading, ArchiveDraft draft) {
        if (!draft.exists() && reading.name() != null) {
            draft.rename(reading.name());
        }
        boolean table = !reading.format().equals(ArchiveFile.FORMAT);
        int added = 0;
        int updated = 0;
        for (ArchivedProject read : reading.projects()) {
            String source = Digests.of(Json.write(read.project()));
            if (table && draft.cameFrom(read.id(), source)) {
                continue;
            }
            ArchivedProject old = draft.find(read.id()).orElse(null);
            ArchivedProject next = table && old != null ? read.withExclusion(old.excludedBecause()) : read;
            draft.put(next, source);
            added += old == null ? 1 : 0;
            updated += old == null || old.equals(next) ? 0 : 1;
        }
        return new Tally(added, updated, draft.projectCount());
    }

    private static ImportReport report(String id, long revision, boolean saved, ArchiveReading reading, Tally tally) {
        int count = reading.projects().size();
        return new ImportReport(
                id,
                revision,
                saved,
                reading.format(),
                count,
                tally.added(),
                tally.updated(),
                count - tally.added() - tally.updated(),
                reading.refused().size(),
                tally.projectCount(),
                reading.columns(),
                reading.assumptions(),
                reading.refused(),
                reading.projects().stream().limit(SAMPLE).toList());
    }
}
