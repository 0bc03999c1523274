package dev.cocomo.estimation.files;

import com.google.common.collect.Maps;
import dev.cocomo.estimation.project.Edit;
import dev.cocomo.estimation.project.Outcome;
import dev.cocomo.estimation.project.Projects;
import dev.cocomo.events.Change;
import dev.cocomo.formats.project.FileContent;
import dev.cocomo.formats.project.FoundProject;
import dev.cocomo.kit.store.Ids;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.parameters.ModelId;
import dev.cocomo.model.project.Project;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Saves the projects of one file in batches, and keeps count. */
final class ImportRun {
    private static final int PROJECTS_A_BATCH = 1_000;
    private static final int MODULES_A_BATCH = 10_000;
    private static final int CHARACTERS_OF_NOTES_A_BATCH = 4_000_000;
    private static final int IDS_SHOWN = 100;
    private static final int LONGEST_REASON = 1_000;
    private static final int LONGEST_ID = 128;

    private final Projects projects;
    private final Change change;
    private final FileContent.Kind kind;
    private final Map<String, Integer> rowsById = new HashMap<>();
    private final Map<String, Edit> batch = new LinkedHashMap<>();
    private final List<ImportResult.Refusal> refusals = new ArrayList<>();
    private final List<String> ids = new ArrayList<>();
    private final Set<String> stripped = new TreeSet<>();
    private int modules;
    private long characters;
    private int created;
    private int updated;
    private int unchanged;

    ImportRun(Projects projects, Change change, FileContent.Kind kind) {
        this.projects = projects;
        this.kind = kind;
        this.change = change;
    }

    void add(FoundProject found, @Nullable String id, ImportMode mode) {
        try {
            Project project = found.orThrow();
            if (id == null) {
                throw new InvalidInputException("id", "is required");
            }
            Integer earlier = rowsById.putIfAbsent(Ids.check("id", id), found.row());
            if (earlier != null) {
                throw new InvalidInputException("id", "was already used in row " + earlier);
            }
            batch.put(id, draft -> draft.with(applied(mode, draft.id(), draft.project(), project)));
            modules += project.modules().size();
            characters += project.notes().length()
                    + project.modules().stream()
                            .mapToLong(module -> module.notes().length())
                            .sum();
        } catch (InvalidInputException e) {
            refuse(found.row(), id, e);
        }
        if (batch.size() >= PROJECTS_A_BATCH
                || modules >= MODULES_A_BATCH
                || characters >= CHARACTERS_OF_NOTES_A_BATCH) {
            save();
        }
    }

    private Project applied(ImportMode mode, String id, @Nullable Project stored, Project read) {
        if (mode.dropsDefaults(kind, stored)) {
            stripped.add(id);
        }
        return mode.apply(id, stored, read);
    }

    ImportResult finish(@Nullable ModelId model, List<String> read) {
        save();
        refusals.forEach(refusal -> stripped.remove(String.valueOf(refusal.id())));
        List<String> notes = ImportMode.plusDropped(read, stripped);
        refusals.sort(Comparator.comparingInt(ImportResult.Refusal::row));
        return new ImportResult(kind, created, updated, unchanged, refusals.size(), refusals, ids, model, notes);
    }

    private void save() {
        projects.findInParts(
                batch.keySet(),
                (part, held) -> count(projects.editAll(Maps.filterKeys(batch, part::contains), held, change)));
        batch.clear();
        modules = 0;
        characters = 0;
    }

    private void count(Map<String, Outcome> outcomes) {
        outcomes.forEach((id, outcome) -> {
            if (outcome instanceof Outcome.Refused refused) {
                refuse(rowsById.getOrDefault(id, 0), id, refused.reason());
                return;
            }
            if (!(outcome instanceof Outcome.Saved saved)) {
                unchanged++;
            } else if (saved.created()) {
                created++;
            } else {
                updated++;
            }
            if (ids.size() < IDS_SHOWN) {
                ids.add(id);
            }
        });
    }

    private void refuse(int row, @Nullable String id, RuntimeException reason) {
        refusals.add(new ImportResult.Refusal(
                row,
                id == null ? null : cut(id, LONGEST_ID),
                cut(String.valueOf(reason.getMessage()), LONGEST_REASON)));
    }

    private static String cut(String text, int length) {
        return text.length() <= length ? text : text.substring(0, length) + "...";
    }
}
