package dev.cocomo.calibration.page;

import dev.cocomo.calibration.archive.TargetModel;
import dev.cocomo.calibration.decision.CalibrationView;
import dev.cocomo.formats.json.Json;
import dev.cocomo.kit.store.Page;
import dev.cocomo.model.calibration.CalibrationMethod;
import dev.cocomo.model.calibration.CalibrationResult;
import dev.cocomo.model.calibration.Recommendation;
import dev.cocomo.model.parameters.Model;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An archive's calibrations, newest first, and what the forms for another can offer.
 *
 * @param tags those that divide the projects into a few kinds
 */
public record Runs(Page<CalibrationView> history, List<Model> models, Model defaultModel, List<String> tags) {
    public boolean busy() {
        return history.items().stream().anyMatch(run -> !run.status().isOver());
    }

    /** The newest result of each method, if it is of the same projects and model as the newest of all. */
    public List<CalibrationView> comparable() {
        List<CalibrationView> done =
                history.items().stream().filter(run -> run.result() != null).toList();
        Set<List<Object>> seen = new HashSet<>();
        return done.stream()
                .filter(run -> basis(run).equals(basis(done.get(0))))
                .filter(run ->
                        seen.add(List.of(result(run).method(), result(run).strata())))
                .sorted(Comparator.comparing(run -> result(run).method()))
                .toList();
    }

    /** The count tells apart a run of {@code analogy} that used only the newest projects. */
    private static List<Object> basis(CalibrationView run) {
        return List.of(run.archiveRevision(), run.baseModel(), result(run).projectCount());
    }

    /** That of the last method, since only a run of analogy knows its strata. */
    public @Nullable Recommendation recommendation() {
        List<CalibrationView> all = comparable();
        return all.isEmpty() ? null : result(all.get(all.size() - 1)).recommendation();
    }

    public boolean isRecommended(CalibrationView run) {
        Recommendation recommendation = recommendation();
        return recommendation != null && recommendation.method() == result(run).method();
    }

    /** The model that the archive was last calibrated from, or else the default. */
    public String usualModel() {
        return history.items().stream()
                .map(run -> run.baseModel().id())
                .filter(id -> !TargetModel.isPublished(id))
                .findFirst()
                .orElse(defaultModel.id());
    }

    /** A list of strata as the value of an option. */
    public String json(List<String> strata) {
        return Json.text(strata);
    }

    public String only(String tag) {
        return json(List.of(tag));
    }

    public List<CalibrationMethod> methods() {
        return List.of(CalibrationMethod.values());
    }

    private static CalibrationResult result(CalibrationView run) {
        return Objects.requireNonNull(run.result());
    }
}
