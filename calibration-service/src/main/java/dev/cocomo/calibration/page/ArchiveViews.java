package dev.cocomo.calibration.page;

import dev.cocomo.calibration.archive.ArchiveEditor;
import dev.cocomo.calibration.archive.Archives;
import dev.cocomo.calibration.decision.Acceptance;
import dev.cocomo.calibration.decision.CalibrationView;
import dev.cocomo.calibration.decision.CalibrationViews;
import dev.cocomo.calibration.job.Job;
import dev.cocomo.calibration.job.Jobs;
import dev.cocomo.calibration.job.KnownModels;
import dev.cocomo.calibration.job.Results;
import dev.cocomo.events.Change;
import dev.cocomo.formats.json.Json;
import dev.cocomo.kit.store.Page;
import dev.cocomo.model.calibration.ArchivedProject;
import dev.cocomo.model.calibration.CalibrationResult;
import dev.cocomo.model.calibration.Residual;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.ModelChoice;
import jakarta.inject.Singleton;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Gathers what the pages show. */
@Singleton
public final class ArchiveViews {
    private static final int RUNS = 20;
    private static final int WORST = 15;
    private static final int MOST_TAGS = 10;
    private static final int MOST_KINDS = 20;

    /**
     * A calibration with all that its page needs.
     *
     * @param target the model that accepting it would change, unless the user names another
     * @param defaultModel the id of the default model
     */
    public record Run(
            CalibrationView job,
            String archiveName,
            String target,
            String defaultModel,
            @Nullable ResultView view) {}

    private final Archives archives;
    private final ArchiveEditor editor;
    private final Jobs jobs;
    private final Results results;
    private final CalibrationViews calibrations;
    private final KnownModels models;

    ArchiveViews(
            Archives archives,
            ArchiveEditor editor,
            Jobs jobs,
            Results results,
            CalibrationViews calibrations,
            KnownModels models) {
        this.archives = archives;
        this.editor = editor;
        this.jobs = jobs;
        this.results = results;
        this.calibrations = calibrations;
        this.models = models;
    }

    Runs runs(String archive, @Nullable String after) {
        return new Runs(
                calibrations.ofArchive(archive, after, RUNS),
                models.list(),
                models.resolve(ModelChoice.DEFAULT),
                dividingTags(archives.projects(archive, 0, Page.MAX_LIMIT).items()));
    }

    /** A tag that is the same for all projects, or differs for each, says nothing about which are alike. */
    private static List<String> dividingTags(List<ArchivedProject> projects) {
        Map<String, Set<String>> values = new TreeMap<>();
        projects.forEach(one -> one.project()
                .tags()
                .forEach((tag, value) ->
                        values.computeIfAbsent(tag, unused -> new HashSet<>()).add(value)));
        int most = Math.min(MOST_KINDS, projects.size() / 2);
        values.values().removeIf(kinds -> kinds.size() < 2 || kinds.size() > most);
        return values.keySet().stream().limit(MOST_TAGS).toList();
    }

    void start(String archive, Order order, Change change) {
        order.requests().forEach(request -> jobs.submit(archive, request, null, change));
    }

    Run run(String id) {
        CalibrationView view = calibrations.get(id);
        Job job = jobs.get(id);
        CalibrationResult result = view.result();
        return new Run(
                view,
                job.input().archiveName(),
                new Acceptance(null, false).modelFor(job),
                models.resolve(ModelChoice.DEFAULT).id(),
                result == null ? null : new ResultView(result, worst(job)));
    }

    private List<Residual> worst(Job job) {
        return results.residuals(job)
                .sorted(Comparator.comparingDouble(residual -> -Math.abs(residual.logError())))
                .limit(WORST)
                .toList();
    }

    Page<ProjectView> projects(String archive, int after, int limit) {
        Page<ArchivedProject> page = archives.projects(archive, after, limit);
        return new Page<>(of(page.items()), page.next());
    }

    ProjectView project(String archive, String id) {
        return of(List.of(archives.project(archive, id))).get(0);
    }

    List<ProjectView> of(List<ArchivedProject> projects) {
        Model model = models.resolve(ModelChoice.DEFAULT);
        return projects.stream().map(project -> ProjectView.of(project, model)).toList();
    }

    /** Each field of the new project but its name, as JSON. */
    List<Setting> asNewProject(String archive, String id) {
        return Json.toTree(editor.asNewProject(archive, id))
                .propertyStream()
                .filter(field -> !field.getKey().equals("name"))
                .map(field -> new Setting(field.getKey(), field.getValue().toString()))
                .toList();
    }
}
