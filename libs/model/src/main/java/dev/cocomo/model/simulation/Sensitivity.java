package dev.cocomo.model.simulation;

import dev.cocomo.model.estimate.Band;
import dev.cocomo.model.estimate.Ratios;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Ranks the uncertain inputs by swinging each alone. It draws nothing, so the ranking does not depend on the seed. */
final class Sensitivity {
    private static final int MOST_LISTED = 25;

    private final TrialProject project;
    private final Draw draw;
    private final List<Influence> swings = new ArrayList<>();

    private final Outcome atLikely;

    Sensitivity(TrialProject project) {
        this.project = project;
        draw = project.likelyDraw();
        atLikely = project.outcome(draw);
        Draw likely = new Draw(0, 0);
        likely.copySums(draw);
        for (int i = 0; i < project.projectInputs(); i++) {
            swing(i, () -> {});
        }
        Draw others = new Draw(0, 0);
        for (TrialModule module : project.modules) {
            draw.copySums(likely);
            module.addTo(draw, -1);
            others.copySums(draw);
            for (int i = module.first; i < module.end; i++) {
                swing(i, () -> {
                    draw.copySums(others);
                    module.addTo(draw, 1);
                });
            }
        }
    }

    /** For each input, whether a higher value means less effort. */
    boolean[] lowersEffort() {
        boolean[] lowers = new boolean[swings.size()];
        for (int i = 0; i < lowers.length; i++) {
            lowers[i] =
                    swings.get(i).atHigh().effortPm() < swings.get(i).atLow().effortPm();
        }
        return lowers;
    }

    List<Influence> rank(ModelError error) {
        List<Influence> all = new ArrayList<>(swings);
        if (error.logStandardDeviation() > 0) {
            all.add(
                    0,
                    influence(
                            "modelError",
                            "The model's own error",
                            erring(error, -Band.DEVIATIONS_AT_90),
                            erring(error, Band.DEVIATIONS_AT_90)));
        }
        double squares = all.stream()
                .mapToDouble(swing -> swing.effortSwingPm() * swing.effortSwingPm())
                .sum();
        return all.stream()
                .sorted(Comparator.comparingDouble(Influence::effortSwingPm).reversed())
                .limit(MOST_LISTED)
                .map(swing -> new Influence(
                        swing.field(),
                        swing.label(),
                        Ratios.of(swing.effortSwingPm() * swing.effortSwingPm(), squares),
                        swing.effortSwingPm(),
                        swing.atLow(),
                        swing.atHigh()))
                .toList();
    }

    private void swing(int index, Runnable resum) {
        UncertainInput input = project.inputs[index];
        draw.values[index] = input.quantile(0.1);
        resum.run();
        Outcome low = finish();
        draw.values[index] = input.quantile(0.9);
        resum.run();
        swings.add(influence(input.field, input.label, low, finish()));
        draw.values[index] = input.likely;
    }

    private Outcome finish() {
        project.finish(draw);
        return draw.outcome();
    }

    private Outcome erring(ModelError error, double deviations) {
        double factor = error.effortFactor(deviations);
        return new Outcome(
                atLikely.effortPm() * factor,
                atLikely.scheduleMonths() * error.scheduleFactor(deviations, 0),
                atLikely.cost() * factor);
    }

    private static Influence influence(String field, String label, Outcome low, Outcome high) {
        return new Influence(field, label, 0, Math.abs(high.effortPm() - low.effortPm()), low, high);
    }
}
