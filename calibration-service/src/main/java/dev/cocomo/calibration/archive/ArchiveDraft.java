package dev.cocomo.calibration.archive;

import dev.cocomo.calibration.archive.Archive.Chunk;
import dev.cocomo.events.Change;
import dev.cocomo.kit.problem.RefusedException;
import dev.cocomo.model.calibration.ArchivedProject;
import dev.cocomo.model.input.Checks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** An archive being changed. It reads only the chunks that it touches, and nothing is stored until it is saved. */
public final class ArchiveDraft {

    private final Shelf shelf;
    private final Archive base;
    private final Map<String, Integer> places = new HashMap<>();
    private final Map<String, String> sources = new HashMap<>();
    /** The chunks that have been read, by their place. New projects may go to a place past the last. */
    private final Map<Integer, Map<String, ArchivedProject>> opened = new HashMap<>();

    private final Set<Integer> changed = new HashSet<>();
    private String name;
    private int addedCount;

    ArchiveDraft(Shelf shelf, Archive base) {
        this.shelf = shelf;
        this.base = base;
        this.name = base.name();
        List<Shelf.Contents> contents = shelf.contents(base.chunks());
        for (int place = 0; place < contents.size(); place++) {
            sources.putAll(contents.get(place).sources());
            for (String id : contents.get(place).sources().keySet()) {
                places.put(id, place);
            }
        }
    }

    /** False for an archive that saving this draft would create. */
    public boolean exists() {
        return !base.deleted();
    }

    public long revision() {
        return base.revision();
    }

    public int projectCount() {
        return places.size();
    }

    public void rename(String newName) {
        new Checks().name("name", newName).done();
        name = newName;
    }

    public Optional<ArchivedProject> find(String id) {
        return Optional.ofNullable(places.get(id)).map(place -> open(place).get(id));
    }

    public ArchivedProject require(String id) {
        return find(id).orElseThrow(() -> RefusedException.notFound("archived project", id));
    }

    /** Whether the project is here and last came from this very source, whatever people have done to it since. */
    public boolean cameFrom(String id, String source) {
        return source.equals(sources.get(id));
    }

    /** Adds or replaces a project, as a person does: where it came from stays as it was. */
    public void put(ArchivedProject project) {
        put(project, sources.getOrDefault(project.id(), ""));
    }

    /** @param source a digest of the file row or event that the project comes from */
    public void put(ArchivedProject project, String source) {
        Integer place = places.get(project.id());
        if (place == null) {
            if (places.size() >= Archive.MOST_PROJECTS) {
                throw RefusedException.tooLarge("An archive holds 200,000 projects at most");
            }
            place = placeForNew();
            places.put(project.id(), place);
            addedCount++;
        }
        if (!project.equals(open(place).put(project.id(), project))) {
            sources.put(project.id(), source);
            changed.add(place);
        }
    }

    private int placeForNew() {
        int last = base.chunks().size() - 1;
        return last >= 0 && base.chunks().get(last).projectCount() < Shelf.CHUNK_PROJECTS ? last : last + 1;
    }

    public void remove(String id) {
        Integer place = places.remove(id);
        if (place == null) {
            throw RefusedException.notFound("archived project", id);
        }
        open(place).remove(id);
        sources.remove(id);
        changed.add(place);
    }

    private Map<String, ArchivedProject> open(int place) {
        return opened.computeIfAbsent(place, unused -> {
            Map<String, ArchivedProject> projects = new LinkedHashMap<>();
            if (place < base.chunks().size()) {
                shelf.read(base.chunks().get(place)).forEach(project -> projects.put(project.id(), project));
            }
            return projects;
        });
    }

    /** Shelves the chunks that changed and returns the head that names them. */
    Archive shelve(Change change) {
        if (exists() && changed.isEmpty() && name.equals(base.name())) {
            return base;
        }
        List<Chunk> chunks = new ArrayList<>();
        for (int place = 0; place <= base.chunks().size(); place++) {
            if (changed.contains(place)) {
                chunks.addAll(shelf.write(open(place).values(), id -> sources.getOrDefault(id, "")));
            } else if (place < base.chunks().size()) {
                chunks.add(base.chunks().get(place));
            }
        }
        return new Archive(
                base.id(),
                name,
                base.revision() + 1,
                false,
                chunks,
                base.addedCount() + addedCount,
                base.recalibration(),
                change);
    }
}
