package dev.cocomo.benchmarks.server;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Five-module projects with ratings, dates and tags. The same number always gives the same project. */
public final class InventedProjects {
    public static final int MODULES = 5;
    public static final int SLOC_PER_POINT = 10;

    private static final int UNITS = 10;
    private static final List<String> LEVELS = List.of("L", "N", "H");

    private InventedProjects() {}

    public static String id(int number) {
        return "p" + Integer.toString(10_000_000 + number).substring(1);
    }

    public static String json(int number) {
        return "{" + fields(number);
    }

    /** What each id holds depends on {@code to}, so that a larger import changes the projects of a smaller one. */
    static List<String> lines(int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(number -> "{\"id\":\"" + id(number) + "\"," + fields(number + to))
                .toList();
    }

    private static String fields(int number) {
        SplittableRandom random = new SplittableRandom(number);
        String modules = IntStream.range(0, MODULES)
                .mapToObj(module -> String.format(
                        Locale.ROOT,
                        """
            {"name":"M%d","laborRate":%d,"ratings":{"RELY":"%s","CPLX":"%s","ACAP":"%s"},\
            "size":{"newSloc":%d,"slocPerPoint":%d}}""",
                        module,
                        random.nextInt(7000, 12_000),
                        level(random),
                        level(random),
                        level(random),
                        random.nextInt(2000, 30_000),
                        SLOC_PER_POINT))
                .collect(Collectors.joining(","));
        return String.format(
                Locale.ROOT,
                """
            "name":"Project %d","scaleFactors":{"PREC":"%s","PMAT":"%s"},"startDate":"%d-%02d-01",\
            "tags":{"unit":"u%d","region":"r%d"},"modules":[%s]}""",
                number,
                level(random),
                level(random),
                random.nextInt(2026, 2031),
                random.nextInt(1, 13),
                number % UNITS,
                random.nextInt(4),
                modules);
    }

    private static String level(SplittableRandom random) {
        return LEVELS.get(random.nextInt(LEVELS.size()));
    }
}
