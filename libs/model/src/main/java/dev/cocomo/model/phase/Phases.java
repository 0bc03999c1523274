package dev.cocomo.model.phase;

import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.ModuleEstimate;
import dev.cocomo.model.estimate.Ratios;
import dev.cocomo.model.estimate.Totals;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Spelling;
import dev.cocomo.model.input.Words;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Divides an estimate among phases and activities. */
public final class Phases {
    private Phases() {}

    public static PhaseDistribution of(Estimate estimate, Lifecycle lifecycle) {
        Totals likely = estimate.mostLikely();
        return of(estimate.sloc(), likely.effortPm(), likely.scheduleMonths(), likely.cost(), lifecycle);
    }

    /** Those of the module with this name. Throws {@link InvalidInputException} if there is none. */
    public static PhaseDistribution of(Estimate estimate, String module, Lifecycle lifecycle) {
        List<String> names =
                estimate.modules().stream().map(ModuleEstimate::name).toList();
        if (!names.contains(module)) {
            throw new InvalidInputException(
                    "module", "the project has no module " + Words.quoted(module) + Spelling.didYouMean(module, names));
        }
        return of(estimate, estimate.modules().get(names.indexOf(module)), lifecycle);
    }

    public static PhaseDistribution of(double sloc, double effortPm, double months, double cost, Lifecycle lifecycle) {
        return divide(lifecycle, null, sloc, sloc, new PhaseDistribution.Sum(effortPm, months, cost));
    }

    /** A module takes the project's percentages and months, so that the modules add up to the project. */
    public static PhaseDistribution of(Estimate estimate, ModuleEstimate module, Lifecycle lifecycle) {
        double months = estimate.mostLikely().scheduleMonths();
        return divide(
                lifecycle,
                module.name(),
                module.sloc(),
                estimate.sloc(),
                new PhaseDistribution.Sum(module.effortPm(), months, module.cost()));
    }

    /** The activities of maintaining a product of this size. */
    public static List<Activity> maintenance(
            double sloc, double effortPm, double months, double cost, Lifecycle lifecycle) {
        return activities(
                PhaseTable.of(lifecycle).maintenance(), sloc, new PhaseDistribution.Sum(effortPm, months, cost));
    }

    private static PhaseDistribution divide(
            Lifecycle lifecycle,
            @Nullable String module,
            double sloc,
            double projectSloc,
            PhaseDistribution.Sum whole) {
        List<Phase> phases = new ArrayList<>();
        double effortPm = 0;
        double months = 0;
        double cost = 0;
        for (PhaseTable.PhaseRows rows : PhaseTable.of(lifecycle).phases()) {
            Phase phase = phase(rows, projectSloc, whole);
            phases.add(phase);
            effortPm += phase.effortPm();
            months += phase.scheduleMonths();
            cost += phase.cost();
        }
        return new PhaseDistribution(
                lifecycle, module, sloc, whole, new PhaseDistribution.Sum(effortPm, months, cost), phases);
    }

    private static Phase phase(PhaseTable.PhaseRows rows, double sloc, PhaseDistribution.Sum whole) {
        double effortPercent = rows.effort().at(sloc);
        double schedulePercent = rows.schedule().at(sloc);
        PhaseDistribution.Sum own = new PhaseDistribution.Sum(
                whole.effortPm() * effortPercent / 100,
                whole.scheduleMonths() * schedulePercent / 100,
                whole.cost() * effortPercent / 100);
        List<Subphase> subphases = new ArrayList<>();
        for (PercentRow part : rows.parts()) {
            double percent = part.at(sloc);
            subphases.add(
                    new Subphase(part.name, percent, whole.effortPm() * percent / 100, whole.cost() * percent / 100));
        }
        return new Phase(
                rows.effort().name,
                rows.inEstimate(),
                effortPercent,
                own.effortPm(),
                schedulePercent,
                own.scheduleMonths(),
                Ratios.of(own.effortPm(), own.scheduleMonths()),
                own.cost(),
                subphases,
                activities(rows.activities(), sloc, own));
    }

    private static List<Activity> activities(List<PercentRow> rows, double sloc, PhaseDistribution.Sum phase) {
        List<Activity> activities = new ArrayList<>();
        for (PercentRow row : rows) {
            double percent = row.at(sloc);
            double effortPm = phase.effortPm() * percent / 100;
            activities.add(new Activity(
                    row.name,
                    percent,
                    effortPm,
                    phase.scheduleMonths(),
                    Ratios.of(effortPm, phase.scheduleMonths()),
                    phase.cost() * percent / 100));
        }
        return List.copyOf(activities);
    }
}
