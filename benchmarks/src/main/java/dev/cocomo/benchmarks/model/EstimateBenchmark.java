package dev.cocomo.benchmarks.model;

import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.rating.Driver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One module of 20,000 lines with four rated drivers. The inputs are not final, so the compiler cannot fold them. */
@State(Scope.Thread)
@SuppressWarnings("FieldCanBeFinal")
public class EstimateBenchmark {
    private Model model = Models.cocomo2000();
    private Project project = Project.of(
            "Billing",
            ProjectModule.of("Ledger", 20_000)
                    .withLaborRate(9000)
                    .withRating(Driver.RELY, "H")
                    .withRating(Driver.CPLX, "H")
                    .withRating(Driver.ACAP, "H")
                    .withRating(Driver.TOOL, "H"));

    private double ksloc = 20;
    private double[] scaleFactors = {3.72, 3.04, 4.24, 3.29, 4.68};
    private double[] multipliers = {1.10, 1, 1.17, 1, 1, 1, 1, 1, 0.85, 1, 1, 1, 1, 1, 0.90, 1, 1};

    @Benchmark
    public Estimate product() {
        return Estimator.estimate(project, model);
    }

    @Benchmark
    public double bare() {
        double sum = 0;
        for (double factor : scaleFactors) {
            sum += factor;
        }
        double effort = 2.94 * Math.pow(ksloc, 0.91 + 0.01 * sum);
        for (double multiplier : multipliers) {
            effort *= multiplier;
        }
        return effort + 3.67 * Math.pow(effort, 0.28 + 0.002 * sum);
    }
}
