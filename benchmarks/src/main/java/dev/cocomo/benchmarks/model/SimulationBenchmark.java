package dev.cocomo.benchmarks.model;

import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Size;
import dev.cocomo.model.simulation.MonteCarlo;
import dev.cocomo.model.simulation.Simulation;
import dev.cocomo.model.simulation.SimulationSettings;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** 100,000 trials of ten modules, each with an uncertain size. */
@State(Scope.Thread)
public class SimulationBenchmark {
    private static final int TRIALS = 100_000;
    private static final int MODULES = 10;
    private static final double LOW = 0.8;
    private static final double HIGH = 1.6;

    private final double[] likely =
            IntStream.range(0, MODULES).mapToDouble(i -> 5000 + 1000 * i).toArray();
    private final Project project = Project.builder("Billing")
            .modules(IntStream.range(0, MODULES)
                    .mapToObj(i -> ProjectModule.of(
                                    "Module " + i,
                                    Size.ofSloc(new Amount(likely[i] * LOW, likely[i], likely[i] * HIGH)))
                            .withLaborRate(9000))
                    .toList())
            .build();
    private final ForkJoinPool one = new ForkJoinPool(1);
    private final ForkJoinPool two = new ForkJoinPool(2);

    @Benchmark
    public Simulation oneCore() {
        return simulate(one);
    }

    @Benchmark
    public Simulation twoCores() {
        return simulate(two);
    }

    private Simulation simulate(ForkJoinPool pool) {
        return pool.submit(() -> MonteCarlo.simulate(project, Models.cocomo2000(), SimulationSettings.of(TRIALS, 1)))
                .join();
    }

    /** The same draws and powers, with no percentiles, ranking or cost. */
    @Benchmark
    public double bare() {
        SplittableRandom random = new SplittableRandom(1);
        double total = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            double sloc = 0;
            for (double size : likely) {
                sloc += size * triangular(random.nextDouble());
            }
            double effort = 2.94 * Math.pow(sloc / 1000, 1.0997) * Math.exp(0.3 * random.nextGaussian());
            total += effort + 3.67 * Math.pow(effort, 0.3179) * Math.exp(0.5 * random.nextGaussian());
        }
        return total;
    }

    private static double triangular(double fraction) {
        return fraction < (1 - LOW) / (HIGH - LOW)
                ? LOW + Math.sqrt(fraction * ((HIGH - LOW) * (1 - LOW)))
                : HIGH - Math.sqrt((1 - fraction) * ((HIGH - LOW) * (HIGH - 1)));
    }

    @TearDown
    public void checkIdenticalResults() {
        if (!oneCore().equals(twoCores())) {
            throw new IllegalStateException("One core and two gave different results");
        }
    }
}
