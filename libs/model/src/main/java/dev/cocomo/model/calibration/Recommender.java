package dev.cocomo.model.calibration;

import dev.cocomo.model.calibration.Folds.Fold;
import dev.cocomo.model.calibration.Recommendation.Candidate;
import dev.cocomo.model.calibration.Recommendation.Test;
import dev.cocomo.model.input.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Tries every method in the hardest test that an archive allows. Leave-one-out alone rewards learning from twins. */
final class Recommender {
    /** Every calibration pays for this, and analogy costs the cube of the count. */
    private static final int MOST_PROJECTS = 200;

    private static final int MOST_FOLDS = 20;
    private static final int LEAST_TESTED = 10;

    /** A smaller gain in log error is not worth a method that cannot be checked by hand. */
    private static final double LEAST_GAIN = 0.01;

    private final Selection sample;
    private final CalibrationOptions options;

    /** @param folds empty for leave-one-out */
    private record Split(Test test, List<Fold> folds) {}

    Recommender(Selection selection, CalibrationOptions options) {
        sample = selection.newest(MOST_PROJECTS);
        this.options = options;
    }

    Recommendation recommend(Progress progress) {
        Split split = hardest();
        List<Candidate> candidates = new ArrayList<>();
        double[] ofConstant = errors(CalibrationMethod.CONSTANT, split, Progress.IGNORED);
        Candidate best = new Candidate(CalibrationMethod.CONSTANT, mean(ofConstant));
        candidates.add(best);
        List<CalibrationMethod> rivals =
                Arrays.stream(CalibrationMethod.values()).filter(this::isRival).toList();
        for (int i = 0; i < rivals.size(); i++) {
            double[] errors = errors(rivals.get(i), split, progress.step(i, rivals.size()));
            Candidate candidate = new Candidate(rivals.get(i), mean(errors));
            candidates.add(candidate);
            if (candidate.meanAbsoluteLogError() < best.meanAbsoluteLogError() - LEAST_GAIN
                    && isClearGain(ofConstant, errors)) {
                best = candidate;
            }
        }
        return Recommendation.of(best.method(), split.test(), ofConstant.length, candidates);
    }

    private boolean isRival(CalibrationMethod method) {
        return method != CalibrationMethod.CONSTANT
                && sample.used().size() >= method.advisedProjects()
                && (method != CalibrationMethod.EXPONENT || !Selection.isOneSize(sample.used()));
    }

    private Split hardest() {
        int count = sample.used().size();
        List<Fold> periods = ifAllowed(() -> Folds.forwardInTime(sample.finishDates()));
        if (periods.stream().mapToInt(fold -> fold.tested().size()).sum() >= Math.max(LEAST_TESTED, count / 4)) {
            return new Split(Test.CHRONOLOGICAL, Folds.joined(periods, MOST_FOLDS));
        }
        String groupBy = options.groupBy();
        boolean byTag = groupBy != null && !groupBy.equals(CalibrationOptions.BY_RATINGS);
        List<Fold> groups = groups(groupBy != null && byTag ? groupBy : CalibrationOptions.BY_RATINGS);
        return groups.isEmpty()
                ? new Split(Test.LEAVE_ONE_OUT, List.of())
                : new Split(byTag ? Test.GROUPED : Test.TWINS, groups);
    }

    /** None where every project is a group of its own, or one group is most of the archive. */
    private List<Fold> groups(String groupBy) {
        List<Fold> folds = ifAllowed(() -> {
            List<Object> groups = sample.groups(groupBy);
            return Set.copyOf(groups).size() == groups.size() ? List.of() : Folds.byGroup(groups, MOST_FOLDS);
        });
        return folds.stream()
                        .anyMatch(fold -> fold.training().size() < fold.tested().size() / 2)
                ? List.of()
                : folds;
    }

    private static List<Fold> ifAllowed(Supplier<List<Fold>> folds) {
        try {
            return folds.get();
        } catch (InvalidInputException tooFew) {
            return List.of();
        }
    }

    /** The size of each held-out error, in the same order for every method. */
    private double[] errors(CalibrationMethod method, Split split, Progress progress) {
        List<String> strata = method == CalibrationMethod.ANALOGY ? options.strata() : List.of();
        List<Observation> projects =
                sample.used().stream().map(one -> one.observation(strata)).toList();
        if (split.folds().isEmpty()) {
            return Arrays.stream(method.fit(projects, progress).heldOutErrors())
                    .map(Math::abs)
                    .toArray();
        }
        List<Double> errors = new ArrayList<>();
        for (int i = 0; i < split.folds().size(); i++) {
            Fold fold = split.folds().get(i);
            ResidualFit fit = method.fit(
                    fold.training().stream().map(projects::get).toList(),
                    progress.step(i, split.folds().size()));
            fold.tested().stream()
                    .map(projects::get)
                    .forEach(one -> errors.add(Math.abs(one.residual - fit.predict(one))));
        }
        return errors.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** By more than one standard error of the paired differences. */
    private static boolean isClearGain(double[] before, double[] after) {
        double[] gains = IntStream.range(0, before.length)
                .mapToDouble(i -> before[i] - after[i])
                .toArray();
        double gain = mean(gains);
        double variance = mean(
                Arrays.stream(gains).map(one -> (one - gain) * (one - gain)).toArray());
        return gain > Math.sqrt(variance / (gains.length - 1));
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }
}
