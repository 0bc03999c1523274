package dev.cocomo.model.tracking;

import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Size;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Learns {@code slocPerPoint} from tracked projects that have finished. */
public final class LinesPerPoint {
    private static final double MOST_SLOC_PER_POINT = 1e5;
    private static final int HALVINGS = 50;

    /** Where a project's figure comes from. */
    public enum Basis {
        /** Its modules' lines, typed or counted, over their points. */
        LINES,
        /** The ratio at which its model gives its actual effort. */
        EFFORT
    }

    public record Sample(String project, double points, double slocPerPoint, Basis basis) {}

    /** {@code slocPerPoint} is the median, absent if no project qualifies. */
    public record Suggestion(@Nullable Double slocPerPoint, List<Sample> projects, String note) {}

    private LinesPerPoint() {}

    public static Suggestion suggest(List<Sample> projects) {
        List<Sample> samples = projects.stream()
                .sorted(Comparator.comparingDouble(Sample::slocPerPoint))
                .toList();
        if (samples.isEmpty()) {
            return new Suggestion(null, samples, "No finished project has tracked points in its modules yet.");
        }
        double median = (samples.get((samples.size() - 1) / 2).slocPerPoint()
                        + samples.get(samples.size() / 2).slocPerPoint())
                / 2;
        return new Suggestion(
                median,
                samples,
                "Points differ from team to team, so prefer projects of the team that will do the work.");
    }

    /** {@code project} is a finished one with its tracked points, and {@code model} the one that estimated it. */
    public static Optional<Sample> sample(String id, Project project, Model model) {
        List<Size> pointed = project.modules().stream()
                .map(ProjectModule::size)
                .filter(size -> points(size) > 0)
                .toList();
        double points = pointed.stream().mapToDouble(LinesPerPoint::points).sum();
        if (points == 0) {
            return Optional.empty();
        }
        // Beside a slocPerPoint, a module's lines are other work than its points, not a second measure of it.
        if (pointed.stream()
                .allMatch(size -> size.slocPerPoint() == null && size.newSloc().likely() > 0)) {
            double sloc = pointed.stream()
                    .mapToDouble(size -> size.newSloc().likely())
                    .sum();
            return Optional.of(new Sample(id, points, sloc / points, Basis.LINES));
        }
        return impliedByEffort(project, model).map(ratio -> new Sample(id, points, ratio, Basis.EFFORT));
    }

    /** Effort rises with size, so halving the range finds the ratio. */
    private static Optional<Double> impliedByEffort(Project project, Model model) {
        double actual =
                Objects.requireNonNull(Objects.requireNonNull(project.actuals()).effortPm());
        double low = 0;
        double high = MOST_SLOC_PER_POINT;
        for (int i = 0; i < HALVINGS; i++) {
            Amount ratio = Amount.of((low + high) / 2);
            Project trial = project.withModules(project.modules().stream()
                    .map(module -> module.withSize(module.size().withSlocPerPoint(ratio)))
                    .toList());
            if (exceeds(trial, model, actual)) {
                high = ratio.likely();
            } else {
                low = ratio.likely();
            }
        }
        return low > 0 && high < MOST_SLOC_PER_POINT ? Optional.of(low) : Optional.empty();
    }

    private static boolean exceeds(Project trial, Model model, double effortPm) {
        try {
            return Estimator.estimate(trial, model).mostLikely().effortPm() > effortPm;
        } catch (InvalidInputException tooLargeToEstimate) {
            return true;
        }
    }

    private static double points(Size size) {
        return size.points() == null ? 0 : size.points().likely();
    }
}
