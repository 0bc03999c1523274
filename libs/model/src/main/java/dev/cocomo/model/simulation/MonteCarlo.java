package dev.cocomo.model.simulation;

import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.estimate.Totals;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.phase.CalendarMonths;
import dev.cocomo.model.project.Project;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Combines the ranges of a project's inputs with the model's own error.
 *
 * <p>Trials run in blocks, each with its own random stream, on the fork-join pool of the calling thread or else the
 * common one. Which thread runs a block makes no difference to the result.
 */
public final class MonteCarlo {
    /** The most figures that one run may read, over all of its trials. */
    public static final long MOST_WORK = 4_000_000_000L;

    private static final int BLOCK = 1024;
    private static final int SAMPLES = 400;

    private final TrialProject project;
    private final Uncertainty error;
    private final double[] efforts;
    private final double[] months;
    private final double[] costs;

    private MonteCarlo(TrialProject project, Uncertainty error, int trials) {
        this.project = project;
        this.error = error;
        efforts = new double[trials];
        months = new double[trials];
        costs = new double[trials];
    }

    public static Simulation simulate(Project project, Model model, SimulationSettings settings) {
        Estimate estimate = Estimator.estimate(project, model);
        Totals likely = estimate.mostLikely();
        Double allowedMonths = settings.finishDate() == null
                ? settings.scheduleMonths()
                : Double.valueOf(CalendarMonths.allowed(project.startDate(), settings.finishDate()));
        if (settings.budget() != null && likely.cost() == 0 && likely.effortPm() > 0) {
            throw new InvalidInputException(
                    "budget", "no module has a labour rate; set laborRate, or give effortPm instead");
        }
        TrialProject prepared = new TrialProject(project, model);
        checkWork(prepared, settings.trials());
        ModelError error = settings.modelError() == null
                ? ModelError.of(model, project.stage())
                : ModelError.given(settings.modelError());
        MonteCarlo run = new MonteCarlo(prepared, error.uncertainty(), settings.trials());
        run.run(settings.seed());
        double[][] figures = {run.efforts, run.months, run.costs};
        double[] estimates = {likely.effortPm(), likely.scheduleMonths(), likely.cost()};
        List<Distribution> distributions = IntStream.range(0, 3)
                .parallel()
                .mapToObj(i -> Summary.of(figures[i], estimates[i]))
                .toList();
        List<String> warnings = new ArrayList<>(estimate.warnings());
        if (error.origin() == ModelError.Origin.ASSUMED) {
            warnings.add(error.basis());
        }
        if (settings.trials() < 1000) {
            warnings.add("With fewer than 1,000 trials the percentiles change noticeably from seed to seed.");
        }
        return new Simulation(
                estimate.model(),
                project.currency(),
                settings.trials(),
                settings.seed(),
                prepared.inputs.length,
                error,
                distributions.get(0),
                distributions.get(1),
                distributions.get(2),
                run.chance(settings.budget(), settings.effortPm(), allowedMonths),
                Sensitivity.rank(prepared, error.uncertainty()),
                run.samples(),
                warnings);
    }

    private static void checkWork(TrialProject project, int trials) {
        long perTrial = 0;
        long ranking = 0;
        for (TrialModule module : project.modules) {
            perTrial += module.work;
            ranking += 2L * module.work * (module.end - module.first);
        }
        if (ranking > MOST_WORK) {
            throw new InvalidInputException("modules", "there are too many uncertain figures in one module; divide it");
        }
        long mostTrials = MOST_WORK / Math.max(1, perTrial);
        if (trials > mostTrials) {
            throw new InvalidInputException(
                    "trials", "with this many uncertain figures, at most " + mostTrials + " trials can be run");
        }
    }

    private void run(long seed) {
        SplittableRandom root = new SplittableRandom(seed);
        SplittableRandom[] streams = new SplittableRandom[(efforts.length + BLOCK - 1) / BLOCK];
        for (int block = 0; block < streams.length; block++) {
            streams[block] = root.split();
        }
        // Splitting again on the thread that draws keeps two cores' generators off one cache line.
        IntStream.range(0, streams.length).parallel().forEach(block -> runBlock(block * BLOCK, streams[block].split()));
    }

    private void runBlock(int first, SplittableRandom random) {
        UncertainInput[] inputs = project.inputs;
        Draw draw = new Draw(inputs.length);
        int end = Math.min(first + BLOCK, efforts.length);
        for (int trial = first; trial < end; trial++) {
            for (int i = 0; i < inputs.length; i++) {
                draw.values[i] = inputs[i].quantile(random.nextDouble());
            }
            project.sumModules(draw);
            project.finish(draw, error.factor(random.nextGaussian()));
            efforts[trial] = draw.effortPm;
            months[trial] = draw.scheduleMonths;
            costs[trial] = draw.cost;
        }
    }

    private @Nullable Chance chance(
            @Nullable Double budget, @Nullable Double effortPm, @Nullable Double allowedMonths) {
        if (budget == null && effortPm == null && allowedMonths == null) {
            return null;
        }
        return new Chance(
                budget,
                effortPm,
                allowedMonths,
                budget == null ? null : Double.valueOf(within(budget, null, null)),
                effortPm == null ? null : Double.valueOf(within(null, effortPm, null)),
                allowedMonths == null ? null : Double.valueOf(within(null, null, allowedMonths)),
                within(budget, effortPm, allowedMonths));
    }

    private double within(@Nullable Double budget, @Nullable Double effortPm, @Nullable Double allowedMonths) {
        double mostCost = limit(budget);
        double mostEffort = limit(effortPm);
        double mostMonths = limit(allowedMonths);
        int met = 0;
        for (int trial = 0; trial < efforts.length; trial++) {
            met += costs[trial] <= mostCost && efforts[trial] <= mostEffort && months[trial] <= mostMonths ? 1 : 0;
        }
        return (double) met / efforts.length;
    }

    private static double limit(@Nullable Double target) {
        return target == null ? Double.POSITIVE_INFINITY : Summary.withMargin(target);
    }

    private List<Outcome> samples() {
        return IntStream.range(0, Math.min(SAMPLES, efforts.length))
                .mapToObj(trial -> new Outcome(efforts[trial], months[trial], costs[trial]))
                .toList();
    }
}
