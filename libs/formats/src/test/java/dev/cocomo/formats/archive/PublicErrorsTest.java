package dev.cocomo.formats.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cocomo.fixtures.Samples;
import dev.cocomo.model.calibration.ArchivedProject;
import dev.cocomo.model.calibration.CalibrationMethod;
import dev.cocomo.model.calibration.CalibrationResult;
import dev.cocomo.model.calibration.Calibrator;
import dev.cocomo.model.calibration.Recommendation;
import dev.cocomo.model.estimate.Band;
import dev.cocomo.model.estimate.EstimateInterval;
import dev.cocomo.model.estimate.EstimateInterval.Origin;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.estimate.ExpectedError;
import dev.cocomo.model.parameters.Model;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.model.project.Stage;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Derives the shipped errors from the public archives again, and tests them on archives that were left out. */
class PublicErrorsTest {
    private static final Model MODEL = Models.cocomo2000();
    private static final List<String> TIMED = List.of("china.arff", "desharnais.arff", "kemerer.arff");

    private static final ToDoubleFunction<ArchivedProject> EFFORT = one -> Math.log(one.actualEffortPm()
            / Estimator.estimate(one.project(), MODEL).mostLikely().effortPm());
    private static final ToDoubleFunction<ArchivedProject> SCHEDULE =
            one -> Math.log(one.actuals().scheduleMonths()
                    / Estimator.estimate(one.project(), MODEL).mostLikely().scheduleMonths());
    private static final ToDoubleFunction<ArchivedProject> GIVEN_EFFORT =
            one -> Math.log(one.actuals().scheduleMonths() / (3.67 * Math.pow(one.actualEffortPm(), 0.31794)));

    private record Moments(double mean, double deviation) {
        static Moments of(double[] values) {
            double mean = Arrays.stream(values).average().orElseThrow();
            double squares = Arrays.stream(values)
                    .map(value -> (value - mean) * (value - mean))
                    .sum();
            return new Moments(mean, values.length < 2 ? 0 : Math.sqrt(squares / (values.length - 1)));
        }
    }

    @Test
    void theErrorOfEffortIsThatOfTheTwoRatedArchivesEachCountedOnce() {
        Moments nasa = ofBothForms("nasa93.arff", "nasa93-dem.arff");
        Moments boehm = ofBothForms("cocomo81.arff", "coc81.george.csv");

        assertSame(shipped(Origin.PUBLIC_ARCHIVES).effort(), pooled(List.of(nasa, boehm)));
        assertHolds(pooled(List.of(boehm)), errors("nasa93.arff", EFFORT), 0.85);
        assertHolds(pooled(List.of(boehm)), errors("nasa93-dem.arff", EFFORT), 0.72);
        assertHolds(pooled(List.of(nasa)), errors("cocomo81.arff", EFFORT), 0.86);
        assertHolds(pooled(List.of(nasa)), errors("coc81.george.csv", EFFORT), 0.87);
    }

    @Test
    void theOtherErrorsAreThoseOfTheThreeTimedArchives() {
        ExpectedError points = shipped(Origin.PUBLIC_FUNCTION_POINT_ARCHIVES);

        assertDerived(points.effort(), EFFORT, 0.49, 1, 0.87);
        assertDerived(points.schedule(), SCHEDULE, 0.68, 0.77, 0.93);
        assertDerived(ExpectedError.SCHEDULE_GIVEN_EFFORT, GIVEN_EFFORT, 0.78, 0.83, 0.87);
        assertThat(TIMED.stream()
                        .mapToDouble(PublicErrorsTest::correlation)
                        .average()
                        .orElseThrow())
                .isCloseTo(points.correlation(), within(0.001));
        assertThat(Estimator.estimate(read("china.arff").get(0).project(), MODEL)
                        .interval()
                        .origin())
                .isEqualTo(Origin.PUBLIC_FUNCTION_POINT_ARCHIVES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"china.arff", "desharnais.arff"})
    void aCalibratedScheduleHoldsTheOtherHalfOfAnArchive(String file) {
        List<ArchivedProject> all = read(file);
        int held = 0;
        for (int half = 0; half < 2; half++) {
            Model model = Calibrator.calibrate(half(all, half), MODEL, CalibrationMethod.CONSTANT)
                    .model();
            for (ArchivedProject one : half(all, 1 - half)) {
                EstimateInterval interval =
                        Estimator.estimate(one.project(), model).interval();
                double months = one.actuals().scheduleMonths();
                held += interval.low().scheduleMonths() <= months
                                && months <= interval.high().scheduleMonths()
                        ? 1
                        : 0;
            }
        }

        assertThat((double) held / all.size()).isBetween(0.72, 0.88);
    }

    @Test
    void analogyWinsLeaveOneOutButIsNotRecommendedAndWithoutDurationsTheScheduleFallsBack() {
        List<ArchivedProject> nasa = read("nasa93.arff");
        var calibration = Calibrator.calibrate(nasa, MODEL, CalibrationMethod.ANALOGY);
        CalibrationResult result = calibration.result();
        EstimateInterval interval =
                Estimator.estimate(nasa.get(0).project(), calibration.model()).interval();

        assertThat(result.recommendation().test()).isEqualTo(Recommendation.Test.CHRONOLOGICAL);
        assertThat(result.recommendation().method()).isEqualTo(CalibrationMethod.CONSTANT);
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("forward in time"));
        assertThat(interval.origin()).isEqualTo(Origin.CALIBRATION);
        assertThat(interval.scheduleOrigin()).isEqualTo(Origin.PUBLIC_ARCHIVES);
    }

    private static List<ArchivedProject> half(List<ArchivedProject> all, int parity) {
        return IntStream.range(0, all.size())
                .filter(i -> i % 2 == parity)
                .mapToObj(all::get)
                .toList();
    }

    private static void assertDerived(
            Band shipped, ToDoubleFunction<ArchivedProject> error, double... heldWhenLeftOut) {
        List<double[]> errors = TIMED.stream().map(file -> errors(file, error)).toList();
        assertSame(shipped, pooled(errors.stream().map(Moments::of).toList()));
        for (int i = 0; i < errors.size(); i++) {
            double[] left = errors.get(i);
            assertHolds(
                    pooled(errors.stream()
                            .filter(other -> other != left)
                            .map(Moments::of)
                            .toList()),
                    left,
                    heldWhenLeftOut[i]);
        }
    }

    /** What to expect of a project from one more archive: the spread within archives, and that between them. */
    private static Band pooled(List<Moments> archives) {
        Moments between =
                Moments.of(archives.stream().mapToDouble(Moments::mean).toArray());
        double within = archives.stream()
                .mapToDouble(one -> one.deviation * one.deviation)
                .average()
                .orElseThrow();
        return Band.of(
                between.mean, Math.sqrt(within + (1 + 1.0 / archives.size()) * between.deviation * between.deviation));
    }

    private static Moments ofBothForms(String one, String other) {
        Moments first = Moments.of(errors(one, EFFORT));
        Moments second = Moments.of(errors(other, EFFORT));
        return new Moments((first.mean + second.mean) / 2, (first.deviation + second.deviation) / 2);
    }

    private static double correlation(String file) {
        Moments effort = Moments.of(errors(file, EFFORT));
        Moments schedule = Moments.of(errors(file, SCHEDULE));
        double sum = Moments.of(errors(file, one -> EFFORT.applyAsDouble(one) + SCHEDULE.applyAsDouble(one))).deviation;
        return (sum * sum - effort.deviation * effort.deviation - schedule.deviation * schedule.deviation)
                / (2 * effort.deviation * schedule.deviation);
    }

    private static void assertSame(Band shipped, Band derived) {
        assertThat(shipped.centre()).isCloseTo(derived.centre(), within(0.001));
        assertThat(shipped.deviation()).isCloseTo(derived.deviation(), within(0.001));
    }

    private static void assertHolds(Band band, double[] errors, double share) {
        double held = Arrays.stream(errors)
                .filter(error -> band.contains(Math.exp(error)))
                .count();
        assertThat(held / errors.length).isCloseTo(share, within(0.0051));
    }

    private static ExpectedError shipped(Origin archives) {
        return ExpectedError.of(null, archives, Stage.POST_ARCHITECTURE);
    }

    private static double[] errors(String file, ToDoubleFunction<ArchivedProject> error) {
        return read(file).stream().mapToDouble(error).toArray();
    }

    /** Kemerer's has lines too, and is read by its function points as the other two are. */
    private static List<ArchivedProject> read(String file) {
        Map<String, String> options =
                file.equals("kemerer.arff") ? Map.of("sizeColumn", "AdjFP", "sizeUnit", "function-points") : Map.of();
        return ArchiveReader.read(Samples.bytes("archives/" + file), ArchiveOptions.from(options))
                .projects();
    }
}
