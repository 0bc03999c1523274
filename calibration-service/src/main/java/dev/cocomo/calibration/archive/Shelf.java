package dev.cocomo.calibration.archive;

import com.google.common.collect.Lists;
import dev.cocomo.calibration.archive.Archive.Chunk;
import dev.cocomo.formats.json.Json;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Store;
import dev.cocomo.kit.store.Stored;
import dev.cocomo.kit.store.Write;
import dev.cocomo.model.calibration.ArchivedProject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Stores the chunks of every archive. A chunk never changes, so a list of them is a snapshot that costs nothing. */
@Singleton
public final class Shelf {

    static final int CHUNK_PROJECTS = 250;
    private static final int CHUNK_BYTES = 1 << 20;
    private static final int CHUNKS_A_WRITE = 16;

    record Rows(List<ArchivedProject> projects) {}

    /**
     * What a chunk holds, kept apart so that finding a project does not read them all.
     *
     * @param sources by project id, a digest of the file row or event that the project last came from
     */
    record Contents(Map<String, String> sources) {}

    private final Documents<Rows> rows;
    private final Documents<Contents> contents;

    Shelf(Store store) {
        rows = store.open(Service.CALIBRATION, "chunks", Rows.class);
        contents = store.open(Service.CALIBRATION, "chunk-contents", Contents.class);
    }

    /** Reads each chunk when the stream reaches it. */
    public Stream<ArchivedProject> projects(List<Chunk> chunks) {
        return chunks.stream().flatMap(chunk -> read(chunk).stream());
    }

    /** The projects from a position on, counted from 0, without reading the chunks before it. */
    List<ArchivedProject> projects(List<Chunk> chunks, int from, int limit) {
        List<ArchivedProject> found = new ArrayList<>();
        int start = 0;
        for (Chunk chunk : chunks) {
            if (start + chunk.projectCount() > from && found.size() < limit) {
                read(chunk).stream()
                        .skip(Math.max(0, from - start))
                        .limit((long) limit - found.size())
                        .forEach(found::add);
            }
            start += chunk.projectCount();
        }
        return found;
    }

    List<ArchivedProject> read(Chunk chunk) {
        return rows.value(chunk.key()).orElseThrow(() -> missing(chunk)).projects();
    }

    /** The contents of each of these chunks, in the same order. */
    List<Contents> contents(List<Chunk> chunks) {
        Map<String, Stored<Contents>> found =
                contents.findAll(chunks.stream().map(Chunk::key).toList());
        return chunks.stream()
                .map(chunk -> Optional.ofNullable(found.get(chunk.key()))
                        .orElseThrow(() -> missing(chunk))
                        .value())
                .toList();
    }

    private static IllegalStateException missing(Chunk chunk) {
        return new IllegalStateException("The store has lost the archive chunk " + chunk.key());
    }

    /** Stores the projects as new chunks. Contents go first, so that {@link #keys} knows of all that a crash leaves. */
    List<Chunk> write(Collection<ArchivedProject> projects, Function<String, String> sourceOf) {
        List<Chunk> written = new ArrayList<>();
        for (List<List<ArchivedProject>> parts : Lists.partition(split(projects), CHUNKS_A_WRITE)) {
            List<Write<Contents>> newContents = new ArrayList<>();
            List<Write<Rows>> newRows = new ArrayList<>();
            for (List<ArchivedProject> part : parts) {
                String key = UUID.randomUUID().toString();
                Map<String, String> sources =
                        part.stream().map(ArchivedProject::id).collect(Collectors.toMap(id -> id, sourceOf));
                newContents.add(Write.create(key, new Contents(sources)));
                newRows.add(Write.create(key, new Rows(part)));
                written.add(new Chunk(key, part.size(), (int) part.stream()
                        .filter(one -> one.excludedBecause() != null)
                        .count()));
            }
            contents.writeAll(newContents);
            rows.writeAll(newRows);
        }
        return written;
    }

    private static List<List<ArchivedProject>> split(Collection<ArchivedProject> projects) {
        List<List<ArchivedProject>> parts = new ArrayList<>();
        long bytes = 0;
        for (ArchivedProject project : projects) {
            int size = Json.write(project).length;
            if (parts.isEmpty() || parts.get(parts.size() - 1).size() == CHUNK_PROJECTS || bytes + size > CHUNK_BYTES) {
                parts.add(new ArrayList<>());
                bytes = 0;
            }
            parts.get(parts.size() - 1).add(project);
            bytes += size;
        }
        return parts;
    }

    /** Every stored chunk, whether or not anything names it. */
    public Stream<String> keys() {
        return contents.scan("").map(Stored::id);
    }

    public void discard(String key) {
        rows.delete(key);
        contents.delete(key);
    }
}
