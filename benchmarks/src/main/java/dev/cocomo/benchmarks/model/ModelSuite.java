package dev.cocomo.benchmarks.model;

import dev.cocomo.benchmarks.Result;
import dev.cocomo.benchmarks.Suite;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The model as a library, under JMH. */
public final class ModelSuite implements Suite {
    private static final double NANOS_A_MILLI = 1e6;

    @Override
    public List<Result> run(boolean quick) throws RunnerException {
        double estimate = nanos(EstimateBenchmark.class, "product", quick);
        double equations = nanos(EstimateBenchmark.class, "bare", quick);
        double draws = nanos(SimulationBenchmark.class, "bare", quick) / NANOS_A_MILLI;
        double oneCore = nanos(SimulationBenchmark.class, "oneCore", quick) / NANOS_A_MILLI;
        double twoCores = nanos(SimulationBenchmark.class, "twoCores", quick) / NANOS_A_MILLI;
        return List.of(
                Result.ratioAtMost("One-module estimate", estimate, equations, "ns", 6),
                Result.ratioAtMost("Monte Carlo, one core", oneCore, draws, "ms", 2),
                Result.ratioAtLeast(
                        "Monte Carlo, two cores against one", 1000 / twoCores, 1000 / oneCore, "runs/s", 1.7));
    }

    private static double nanos(Class<?> benchmark, String method, boolean quick) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include(benchmark.getSimpleName() + "." + method + "$")
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .forks(quick ? 1 : 2)
                        .warmupIterations(3)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(quick ? 2 : 5)
                        .measurementTime(TimeValue.seconds(1))
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getPercentile(50);
    }
}
