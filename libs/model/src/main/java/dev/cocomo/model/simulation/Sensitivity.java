package dev.cocomo.model.simulation;

import dev.cocomo.model.estimate.Ratios;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Ranks the uncertain inputs by swinging each alone. It draws nothing, so the ranking does not depend on the seed. */
final class Sensitivity {
    private static final int MOST_LISTED = 25;

    /** The 90th percentile of the standard normal distribution. */
    private static final double DEVIATIONS_AT_90 = 1.2815515655446004;

    private final TrialProject project;
    private final Draw draw;
    private final List<Influence> swings = new ArrayList<>();

    private Sensitivity(TrialProject project) {
        this.project = project;
        draw = new Draw(project.inputs.length);
        Arrays.setAll(draw.values, i -> project.inputs[i].likely);
    }

    static List<Influence> rank(TrialProject project, Uncertainty error) {
        return new Sensitivity(project).rank(error);
    }

    private List<Influence> rank(Uncertainty error) {
        Draw likely = new Draw(0);
        project.sumModules(draw);
        likely.copySums(draw);
        if (error.logStandardDeviation() > 0) {
            add(
                    "modelError",
                    "The model's own error",
                    finish(error.factor(-DEVIATIONS_AT_90)),
                    finish(error.factor(DEVIATIONS_AT_90)));
        }
        for (int i = 0; i < project.projectInputs(); i++) {
            swing(i, () -> {});
        }
        Draw others = new Draw(0);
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
        double squares = swings.stream()
                .mapToDouble(swing -> swing.effortSwingPm() * swing.effortSwingPm())
                .sum();
        return swings.stream()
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
        Outcome low = finish(1);
        draw.values[index] = input.quantile(0.9);
        resum.run();
        add(input.field, input.label, low, finish(1));
        draw.values[index] = input.likely;
    }

    private Outcome finish(double error) {
        project.finish(draw, error);
        return draw.outcome();
    }

    private void add(String field, String label, Outcome low, Outcome high) {
        swings.add(new Influence(field, label, 0, Math.abs(high.effortPm() - low.effortPm()), low, high));
    }
}
