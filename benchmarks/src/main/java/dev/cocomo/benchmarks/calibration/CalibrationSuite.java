package dev.cocomo.benchmarks.calibration;

import dev.cocomo.benchmarks.Result;
import dev.cocomo.benchmarks.Suite;
import dev.cocomo.formats.archive.ArchiveOptions;
import dev.cocomo.formats.archive.ArchiveReader;
import dev.cocomo.model.calibration.Baseline;
import dev.cocomo.model.calibration.CalibrationMethod;
import dev.cocomo.model.calibration.CalibrationOptions;
import dev.cocomo.model.calibration.CalibrationResult;
import dev.cocomo.model.calibration.Calibrator;
import dev.cocomo.model.calibration.Progress;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.parameters.Models;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * From the bytes of an invented CSV file to the fitted model and its leave-one-out accuracy. Each is timed once, with
 * no warm-up of its own, as a user meets it. The heap is the 1 GiB that {@code benchmarks/run} allows.
 */
public final class CalibrationSuite implements Suite {
    private static final List<String> RATED = List.of(
            "PREC", "FLEX", "RESL", "TEAM", "PMAT", "RELY", "DATA", "CPLX", "RUSE", "DOCU", "PVOL", "ACAP", "PCAP",
            "PCON", "APEX", "PLEX", "LTEX", "TOOL", "SITE", "SCED");
    private static final List<String> LEVELS = List.of("L", "N", "H", "VH");
    private static final CalibrationOptions ANALOGY = CalibrationOptions.of(CalibrationMethod.ANALOGY);
    private static final CalibrationOptions WITH_STRATUM =
            new CalibrationOptions(CalibrationMethod.ANALOGY, List.of("unit"), null, false);

    @Override
    public List<Result> run(boolean quick) {
        return List.of(
                timed(ANALOGY, 93, 2),
                timed(CalibrationOptions.of(CalibrationMethod.CONSTANT), quick ? 10_000 : 100_000, 10),
                timed(ANALOGY, quick ? 300 : 1000, 60),
                timed(WITH_STRATUM, quick ? 300 : 1000, 60));
    }

    private static Result timed(CalibrationOptions options, int rows, double limitSeconds) {
        byte[] file = table(rows);
        long start = System.nanoTime();
        CalibrationResult result = Calibrator.calibrate(
                        ArchiveReader.read(file, ArchiveOptions.DETECT).projects(),
                        Baseline.of(Models.cocomo2000()),
                        options,
                        Progress.IGNORED)
                .result();
        double seconds = (System.nanoTime() - start) / 1e9;
        if (result.validation().projectCount() != rows) {
            throw new IllegalStateException("Only " + result.validation().projectCount() + " rows were tested");
        }
        String work = String.format(
                Locale.ROOT,
                "Read, calibrate and validate %,d projects: `%s`%s",
                rows,
                Words.of(options.method()),
                options.strata().isEmpty() ? "" : " with a stratum");
        return Result.under(work, seconds, "s", limitSeconds);
    }

    private static byte[] table(int rows) {
        Random random = new Random(rows);
        StringBuilder table = new StringBuilder("name,unit,ksloc,effort pm,months," + String.join(",", RATED) + "\n");
        for (int row = 0; row < rows; row++) {
            double ksloc = Math.exp(1 + 4.5 * random.nextDouble());
            double effort = 4 * Math.pow(ksloc, 1.1) * Math.exp(0.4 * random.nextGaussian());
            table.append(String.format(
                    Locale.ROOT, "P%d,unit %d,%.2f,%.1f,%.1f", row, row % 5, ksloc, effort, 3.5 * Math.cbrt(effort)));
            RATED.forEach(rated -> table.append(',').append(LEVELS.get(random.nextInt(LEVELS.size()))));
            table.append('\n');
        }
        return table.toString().getBytes(StandardCharsets.UTF_8);
    }
}
