package dev.cocomo.model.simulation;

import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.estimate.ExpectedError;
import dev.cocomo.model.estimate.Totals;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.phase.Timeline;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.tracking.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Combines the ranges of a project's inputs and its risks with the model's own error.
 *
 * <p>Trials run in blocks, each with its own random stream, on the fork-join pool of the calling thread or else the
 * common one. Which thread runs a block makes no difference to the result.
 */
public final class MonteCarlo {
    /** The most figures that one run may read, over all of its trials. */
    public static final long MOST_WORK = 4_000_000_000L;

    private static final int BLOCK = 1024;
    private static final int SAMPLES = 400;

    /** Drawing an input with correlation costs about as much as reading this many more figures. */
    private static final int CORRELATION_WORK = 3;

    private final TrialProject project;
    private final InputSampler sampler;
    private final ModelError error;
    private final double[] efforts;
    private final double[] months;
    private final double[] costs;

    private MonteCarlo(TrialProject project, InputSampler sampler, ModelError error, int trials) {
        this.sampler = sampler;
        this.project = project;
        this.error = error;
        efforts = new double[trials];
        months = new double[trials];
        costs = new double[trials];
    }

    public static Simulation simulate(Project project, Model model, SimulationSettings settings) {
        return simulate(project, model, settings, null);
    }

    /** @param progress that of a tracked project, whose forecast then gives the schedule and the effort to come */
    public static Simulation simulate(
            Project project, Model model, SimulationSettings settings, @Nullable Progress progress) {
        Estimate estimate = Estimator.estimate(project, model);
        Totals likely = estimate.mostLikely();
        Timeline timeline = Timeline.of(project, estimate);
        Double allowedMonths = settings.finishDate() == null
                ? settings.scheduleMonths()
                : Double.valueOf(timeline.scheduleMonthsUntil(settings.finishDate()));
        if (settings.budget() != null && likely.cost() == 0 && likely.effortPm() > 0) {
            throw new InvalidInputException(
                    "budget", "no module has a labour rate; set laborRate, or give effortPm instead");
        }
        TrialProject prepared = new TrialProject(project, model);
        double correlation = Objects.requireNonNullElse(
                settings.correlation(), Objects.requireNonNullElse(project.correlation(), 0.0));
        checkWork(prepared, settings.trials(), correlation);
        Sensitivity sensitivity = new Sensitivity(prepared);
        InputSampler sampler = new InputSampler(prepared.inputs, sensitivity.lowersEffort(), correlation);
        ModelError error = modelError(estimate, model, prepared, sampler).overriddenBy(settings);

        MonteCarlo run = new MonteCarlo(prepared, sampler, error, settings.trials());
        run.run(settings.seed());
        List<String> warnings = new ArrayList<>(estimate.warnings());
        List<RiskEffect> risks = run.follow(
                ForecastSchedule.of(timeline, progress), ForecastEffort.of(project, model, likely, progress), warnings);
        double[][] figures = {run.efforts, run.months, run.costs};
        double[] estimates = {likely.effortPm(), likely.scheduleMonths(), likely.cost()};
        List<Distribution> distributions = IntStream.range(0, 3)
                .parallel()
                .mapToObj(i -> Summary.of(figures[i], estimates[i]))
                .toList();

        warnings.addAll(prepared.risks.warnings(project));
        if (settings.trials() < 1000) {
            warnings.add("With fewer than 1,000 trials the percentiles change noticeably from seed to seed.");
        }
        Contingency contingency =
                Contingency.of(settings.confidence(), distributions.get(0), distributions.get(1), distributions.get(2));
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
                sensitivity.rank(error),
                run.samples(),
                warnings,
                correlation,
                contingency,
                run.joint(contingency, timeline, distributions.get(0), distributions.get(1), distributions.get(2)),
                risks);
    }

    /** Brings the trials into line with a tracker's forecast, and gives what the risks then add to them. */
    private List<RiskEffect> follow(
            Optional<ForecastSchedule> schedule, Optional<ForecastEffort> effort, List<String> warnings) {
        schedule.ifPresent(tracked -> {
            tracked.replace(months);
            warnings.add(tracked.note());
        });
        effort.ifPresent(tracked -> {
            tracked.replace(efforts, costs);
            warnings.add(tracked.note());
        });
        double share = effort.map(ForecastEffort::shareToCome).orElse(1.0);
        return project.risks.effects(project).stream()
                .map(risk -> new RiskEffect(
                        risk.name(),
                        risk.probability(),
                        share * risk.meanEffortPm(),
                        share * risk.meanCost(),
                        schedule.isPresent() ? 0 : risk.meanScheduleMonths()))
                .toList();
    }

    /**
     * The error of the estimate's interval. An early stage's allowance stands for inputs that are not yet known, so as
     * much of it as their ranges express is left out.
     */
    private static ModelError modelError(Estimate estimate, Model model, TrialProject project, InputSampler sampler) {
        double allowance = ExpectedError.allowance(estimate.stage());
        double expressed = allowance > 0 && project.inputs.length > 0 ? logVariance(project, sampler) : 0;
        ExpectedError error = ExpectedError.of(
                        model.interval(), estimate.interval().origin(), Stage.POST_ARCHITECTURE)
                .allowing(allowance - expressed);
        return ModelError.of(
                error,
                estimate.intervalBasis()
                        + (expressed > 0 ? " The ranges of the inputs count toward that allowance." : ""));
    }

    /** Of effort from the inputs alone, in a short run that is the same for every seed. */
    private static double logVariance(TrialProject project, InputSampler sampler) {
        SplittableRandom random = new SplittableRandom(0);
        Draw draw = project.likelyDraw();
        double sum = 0;
        double squares = 0;
        for (int trial = 0; trial < BLOCK; trial++) {
            sampler.draw(draw, random);
            double log = Math.log(project.outcome(draw).effortPm());
            sum += log;
            squares += log * log;
        }
        double variance = (squares - sum * sum / BLOCK) / (BLOCK - 1);
        // A trial without effort has no logarithm.
        return variance > 0 ? variance : 0;
    }

    private JointConfidence joint(
            Contingency reserves, Timeline timeline, Distribution effort, Distribution schedule, Distribution cost) {
        boolean priced = cost.estimate() > 0;
        JointCurve curve = new JointCurve(
                reserves.confidence(), months, schedule, priced ? costs : efforts, priced ? cost : effort);
        return new JointConfidence(
                reserves.confidence(),
                within(cost.estimate(), priced ? null : Double.valueOf(effort.estimate()), schedule.estimate()),
                within(
                        reserves.cost().atConfidence(),
                        priced ? null : Double.valueOf(reserves.effortPm().atConfidence()),
                        reserves.scheduleMonths().atConfidence()),
                curve.pairs(timeline, cost, effort));
    }

    private static void checkWork(TrialProject project, int trials, double correlation) {
        long perTrial = project.risks.count() + (correlation > 0 ? (long) CORRELATION_WORK * project.inputs.length : 0);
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
        Draw draw = project.likelyDraw();
        int end = Math.min(first + BLOCK, efforts.length);
        for (int trial = first; trial < end; trial++) {
            sampler.draw(draw, random);
            project.risks.draw(draw, random);
            project.sumModules(draw);
            project.finish(draw);
            double deviations = random.nextGaussian();
            double factor = error.effortFactor(deviations);
            efforts[trial] = draw.effortPm * factor;
            months[trial] = draw.scheduleMonths * error.scheduleFactor(deviations, random.nextGaussian());
            costs[trial] = draw.cost * factor;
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
            met += (costs[trial] <= mostCost ? 1 : 0)
                    & (efforts[trial] <= mostEffort ? 1 : 0)
                    & (months[trial] <= mostMonths ? 1 : 0);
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
