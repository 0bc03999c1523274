package dev.cocomo.formats.sheet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.cocomo.formats.archive.ArchiveOptions;
import dev.cocomo.formats.archive.ArchiveReader;
import dev.cocomo.formats.archive.ArchiveReading;
import dev.cocomo.formats.project.FileContent;
import dev.cocomo.formats.project.ProjectReader;
import dev.cocomo.formats.project.ReadOptions;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.project.ProjectModule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

/** Lays out known figures in many ways. Reading gives those figures, a warning that names the cause, or a question. */
class LayoutsTest {
    private static final double JAVA_LINES_A_POINT = 53;

    @Property(tries = 600, seed = "15")
    void aProjectIsNeverMisreadInSilence(@ForAll long seed) {
        Layout layout = new Layout(new Random(seed), "Module");
        layout.measure(
                "Rate",
                false,
                layout.amounts,
                List.of(
                        new Unit("per month", 1),
                        new Unit("per hour", 152),
                        new Unit("EUR/day", 19),
                        new Unit("per year", 1 / 12.0)));

        check(layout, file -> {
            FileContent content = ProjectReader.read(file, ReadOptions.DEFAULT);
            List<ProjectModule> modules = content.project().modules();
            return new Result(
                    modules.stream()
                            .mapToDouble(module -> SizeColumns.lines(module.size()))
                            .sum(),
                    modules.stream().mapToDouble(ProjectModule::laborRate).sum(),
                    content.notes());
        });
    }

    @Property(tries = 600, seed = "16")
    void anArchiveIsNeverMisreadInSilence(@ForAll long seed) {
        Layout layout = new Layout(new Random(seed), "Project");
        Arrays.setAll(layout.amounts, i -> Math.ceil(layout.lines[i] / (200 + layout.random.nextInt(600))));
        layout.measure(
                "Effort",
                true,
                layout.amounts,
                List.of(
                        new Unit("PM", 1),
                        new Unit("hours", 1 / 152.0),
                        new Unit("person-days", 1 / 19.0),
                        new Unit("1000 h", 1000 / 152.0)));

        check(layout, file -> {
            ArchiveReading reading = ArchiveReader.read(file, ArchiveOptions.DETECT);
            return new Result(
                    reading.projects().stream()
                            .mapToDouble(one -> SizeColumns.lines(
                                    one.project().modules().get(0).size()))
                            .sum(),
                    reading.projects().stream()
                            .mapToDouble(one -> one.actualEffortPm())
                            .sum(),
                    reading.assumptions());
        });
    }

    private static void check(Layout layout, Function<byte[], Result> reader) {
        String file = layout.write();
        String outcome;
        try {
            Result result = reader.apply(file.getBytes(UTF_8));
            double lines = Arrays.stream(layout.lines).sum();
            double amount = Arrays.stream(layout.amounts).sum();
            boolean same = Math.abs(result.lines() / lines - 1) < 1e-6 && Math.abs(result.amount() / amount - 1) < 1e-6;
            outcome = same ? "same" : "warning";
            if (layout.causes.isEmpty()) {
                assertThat(result.lines()).as(file).isCloseTo(lines, within(lines * 1e-6));
                assertThat(result.amount()).as(file).isCloseTo(amount, within(amount * 1e-6));
            } else if (!same) {
                assertThat(String.join(" ", result.notes()))
                        .as(file)
                        .containsAnyOf(layout.causes.toArray(String[]::new));
            }
        } catch (InvalidInputException e) {
            outcome = "question";
            assertThat(layout.causes).as("%s%s", file, e.getMessage()).isNotEmpty();
            assertThat(e.getMessage()).as(file).contains("option");
        }
        Statistics.collect(outcome);
        Statistics.coverage(coverage -> coverage.check("same").percentage(share -> share > 70));
    }

    private record Result(double lines, double amount, List<String> notes) {}

    /** {@code worth} is one of these in lines, in person-months or in money a month. */
    private record Unit(String name, double worth) {}

    private record Series(String group, String heading, String unit, List<String> cells, boolean summed) {}

    private static final class Layout {
        private final Random random;
        private final double[] lines;
        private final double[] amounts;
        private final List<Series> columns = new ArrayList<>();
        /** What a warning must say, for each thing that this layout leaves open. */
        private final List<String> causes = new ArrayList<>();
        /** 0 for units in the headings, 1 for a row of units, 2 for a header of two rows. */
        private final int style;

        Layout(Random random, String names) {
            this.random = random;
            style = random.nextInt(3);
            int count = 4 + random.nextInt(5);
            lines = random.ints(count, 60, 900)
                    .mapToDouble(points -> points * JAVA_LINES_A_POINT)
                    .toArray();
            amounts = random.ints(count, 30, 90)
                    .mapToDouble(hourly -> hourly * 152.0)
                    .toArray();
            words(names, i -> "Part " + (char) ('A' + i));
            words("Language", i -> "Java");
            measure(
                    "Size",
                    true,
                    lines,
                    List.of(new Unit("SLOC", 1), new Unit("KSLOC", 1000), new Unit("UFP", JAVA_LINES_A_POINT)));
            if (random.nextInt(3) == 0) {
                words(pick("Owner", "Status", "Remark"), i -> pick("red", "blue"));
            }
            if (random.nextInt(3) == 0) {
                figures("", pick("% Project", "Defects", "Test cases"), "", lines, 7.3, false);
            }
            if (causes.isEmpty() && random.nextInt(3) == 0) {
                figures("", "Function points", "", lines, JAVA_LINES_A_POINT, true);
            }
        }

        private String pick(String... choices) {
            return choices[random.nextInt(choices.length)];
        }

        private void words(String heading, Function<Integer, String> cell) {
            columns.add(new Series(
                    "",
                    heading,
                    "",
                    IntStream.range(0, lines.length).mapToObj(cell::apply).toList(),
                    false));
        }

        private void figures(String group, String heading, String unit, double[] values, double worth, boolean summed) {
            List<String> cells = Arrays.stream(values)
                    .mapToObj(value -> number(value / worth))
                    .toList();
            columns.add(new Series(group, heading, unit, cells, summed));
        }

        private static String number(double value) {
            return BigDecimal.valueOf(Math.round(value * 1e7), 7)
                    .stripTrailingZeros()
                    .toPlainString();
        }

        void measure(String name, boolean summed, double[] values, List<Unit> units) {
            Unit unit = units.get(random.nextInt(units.size()));
            if (random.nextInt(10) == 0) {
                causes.add("'" + name + "' names no");
                figures("", name, "", values, unit.worth(), summed);
            } else if (summed && random.nextBoolean()) {
                figures(name, "Estimated", unit.name(), values, unit.worth() * 1.4, true);
                figures(name, "Actual", unit.name(), values, unit.worth(), true);
            } else {
                figures("", name, unit.name(), values, unit.worth(), summed);
            }
        }

        String write() {
            List<List<String>> rows = new ArrayList<>();
            if (random.nextBoolean()) {
                rows.add(List.of("Harbour figures"));
                rows.add(List.of());
            }
            rows.addAll(header());
            boolean subtotals = random.nextInt(3) == 0;
            int half = lines.length / 2;
            for (int i = 0; i < lines.length; i++) {
                int row = i;
                rows.add(columns.stream().map(column -> column.cells().get(row)).toList());
                if (subtotals && (i + 1 == half || i + 1 == lines.length)) {
                    rows.add(total(i < half ? "North total" : "Subtotal", i < half ? 0 : half, i + 1));
                }
            }
            if (random.nextBoolean()) {
                String label = pick("Total", "SUM:", "Grand total", "Summe", "Totaal", "合计", "", "Everything");
                if (label.equals("Everything")) {
                    causes.add("equals the sum");
                }
                rows.add(total(label, 0, lines.length));
            }
            return rows.stream().map(row -> String.join(",", row) + "\n").collect(Collectors.joining());
        }

        private List<List<String>> header() {
            List<String> upper = new ArrayList<>();
            List<String> lower = new ArrayList<>();
            for (Series column : columns) {
                String unit = column.unit().isEmpty() || style == 1 ? "" : " (" + column.unit() + ")";
                boolean split = style == 2 && !column.group().isEmpty();
                String whole = (column.heading() + " " + column.group()).strip() + unit;
                upper.add(!split ? whole : column.heading().equals("Actual") ? "" : column.group() + unit);
                lower.add(split ? column.heading() : style == 1 ? column.unit() : "");
            }
            return List.of(upper, lower);
        }

        private List<String> total(String label, int from, int to) {
            List<String> cells = new ArrayList<>();
            for (Series column : columns) {
                cells.add(
                        column.summed()
                                ? number(column.cells().subList(from, to).stream()
                                        .mapToDouble(Double::parseDouble)
                                        .sum())
                                : "");
            }
            cells.set(0, label);
            return cells;
        }
    }
}
