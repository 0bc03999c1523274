package dev.cocomo.cli.input;

import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.phase.Timeline;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The project that a command works on, with its flags applied.
 *
 * @param notes what was assumed, left out or replaced on the way here
 * @param remarks sentences that belong under its figures
 * @param source how its size was measured
 */
public record Subject(
        Project project,
        Model model,
        Estimate estimate,
        List<String> notes,
        List<String> remarks,
        @Nullable Object source) {

    public static final String NO_COST =
            "There is no cost, because no labour rate is set. Give one with " + LaborRate.FLAG + ".";

    static Subject of(ProjectInput.Loaded loaded, Project project, List<String> moreNotes) {
        return new Subject(
                project,
                loaded.model(),
                Estimator.estimate(project, loaded.model()),
                Stream.concat(loaded.notes().stream(), moreNotes.stream()).toList(),
                loaded.remarks(),
                loaded.source());
    }

    /** The notes, the estimate's warnings, and those of an analysis that are not the same. */
    public List<String> warnings(List<String> more) {
        return Stream.of(notes, estimate.warnings(), more)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    public boolean hasCost() {
        return estimate.modules().stream().anyMatch(module -> module.laborRate() > 0);
    }

    /** The currency, unless there is no cost. */
    public @Nullable String money() {
        return hasCost() ? estimate.currency() : null;
    }

    public Timeline timeline() {
        return Timeline.of(project, estimate);
    }

    /** Refuses to judge a cost that leaves work out, since any limit would seem to be kept. */
    public void requireWholeCost(String flag) {
        if (!hasCost()) {
            throw new InvalidInputException(flag, "there is no cost to hold against it; give " + LaborRate.FLAG);
        }
        List<ProjectModule> modules = project.resolved().modules();
        for (int i = 0; i < modules.size(); i++) {
            ProjectModule module = modules.get(i);
            if (!module.hasOwnLaborRate() && estimate.modules().get(i).effortPm() > 0) {
                throw new InvalidInputException(
                        flag,
                        "the cost leaves out " + Words.quoted(module.name()) + ", which has no labour rate; give "
                                + LaborRate.FLAG + " MODULE=RATE");
            }
        }
    }
}
