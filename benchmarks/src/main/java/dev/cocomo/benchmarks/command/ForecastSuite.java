package dev.cocomo.benchmarks.command;

import dev.cocomo.benchmarks.Result;
import dev.cocomo.benchmarks.Suite;
import dev.cocomo.benchmarks.Timing;
import dev.cocomo.formats.table.TableOptions;
import dev.cocomo.formats.tracker.ExportOptions;
import dev.cocomo.formats.tracker.ExportedBacklog;
import dev.cocomo.model.forecast.Experience;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** A forecast from a large Jira export: its time and memory from a standing start, and how its cost grows. */
public final class ForecastSuite implements Suite {
    private static final int ITEMS = 50_000;
    private static final LocalDate AS_OF = LocalDate.of(2026, 1, 1);
    private static final int MINUTES_OF_HISTORY = 2 * 365 * 24 * 60;
    private static final DateTimeFormatter JIRA = DateTimeFormatter.ofPattern("dd/MMM/yy h:mm a", Locale.US);
    private static final int[] POINTS = {1, 2, 3, 5, 8};

    @Override
    public List<Result> run(boolean quick) throws Exception {
        byte[] large = export(ITEMS);
        byte[] small = export(ITEMS / 10);
        Path file = Files.write(Files.createTempFile("export", ".csv"), large);
        List<Double> seconds = new ArrayList<>();
        List<Double> mebibytes = new ArrayList<>();
        List<Double> warmLarge = new ArrayList<>();
        List<Double> warmSmall = new ArrayList<>();
        try {
            for (int i = 0; i < (quick ? 3 : 9); i++) {
                seconds.add(Timing.seconds(() -> mebibytes.add(
                        Launch.peakMebibytes("./cocomo", "forecast", file.toString(), "--as-of", AS_OF.toString()))));
            }
        } finally {
            Files.delete(file);
        }
        for (int i = 0; i < (quick ? 9 : 25); i++) {
            warmLarge.add(Timing.millis(() -> forecast(large)));
            warmSmall.add(Timing.millis(() -> forecast(small)));
        }
        return List.of(
                Result.under("`./cocomo forecast`, 50,000 issues", Timing.percentile(seconds, 50), "s", 2),
                Result.under("Its peak memory", Timing.percentile(mebibytes, 100), "MiB", 512),
                Result.ratioAtMost(
                        "A forecast of 50,000 issues against 5,000",
                        Timing.percentile(warmLarge, 50),
                        Timing.percentile(warmSmall, 50),
                        "ms",
                        12));
    }

    private static void forecast(byte[] export) {
        var answer = new ExportedBacklog(export, ExportOptions.of(TableOptions.DETECT))
                .forecast(AS_OF, null, Experience.NONE);
        if (answer.forecast().finish() == null) {
            throw new IllegalStateException("No forecast: " + answer.notes());
        }
    }

    /** Invented issues of two years, under an epic for each 50. Most are finished, and some are cancelled. */
    private static byte[] export(int issues) {
        Random random = new Random(1);
        LocalDateTime end = AS_OF.atStartOfDay();
        StringBuilder csv = new StringBuilder("Summary,Issue key,Issue id,Issue Type,Status,Resolution,Created,Updated,"
                + "Resolved,Parent,Labels,Fix versions,Time Spent,Custom field (Story Points)\n");
        for (int i = 0; i < issues; i++) {
            boolean epic = i % 50 == 0;
            int age = 1 + random.nextInt(MINUTES_OF_HISTORY);
            boolean closed = !epic && random.nextInt(10) < 6;
            String changed = JIRA.format(end.minusMinutes(random.nextInt(age)));
            csv.append(String.join(
                            ",",
                            "Invented issue number " + i,
                            "BIG-" + i,
                            String.valueOf(100_000 + i),
                            epic ? "Epic" : "Story",
                            closed ? "Closed" : "To Do",
                            closed ? (i % 20 == 1 ? "Won't Do" : "Done") : "",
                            JIRA.format(end.minusMinutes(age)),
                            changed,
                            closed ? changed : "",
                            epic ? "" : String.valueOf(100_000 + i - i % 50),
                            "team-" + i % 12,
                            "1." + i % 8,
                            closed ? String.valueOf(900 * random.nextInt(80)) : "",
                            epic ? "" : POINTS[random.nextInt(POINTS.length)] + ".0"))
                    .append('\n');
        }
        return csv.toString().getBytes(StandardCharsets.UTF_8);
    }
}
