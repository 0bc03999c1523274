package dev.cocomo.formats.archive;

import dev.cocomo.formats.archive.ArchiveReading.RefusedRow;
import dev.cocomo.formats.table.Row;
import dev.cocomo.formats.table.Table;
import dev.cocomo.model.calibration.ArchivedProject;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.parameters.Parameters;
import dev.cocomo.model.project.Actuals;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectBuilder;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Stage;
import dev.cocomo.model.project.Status;
import dev.cocomo.model.rating.Driver;
import dev.cocomo.model.rating.Rated;
import dev.cocomo.model.rating.RatingRange;
import dev.cocomo.model.rating.ScaleFactor;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a finished project of each row of a table, or of each run of rows where the table lists modules. */
final class TableProjects {

    private static final Pattern SUMMARY = Pattern.compile("(?i)(?:grand |sub)?(?:totals?|sum|average|mean|median):?");

    private final Table table;
    private final ArchiveOptions options;
    private final ColumnRoles roles;
    private final Measures measures;
    private final Timing timing;
    private final RatingColumns ratings;
    private final Labels labels;
    private final Map<String, Integer> occurrences = new HashMap<>();

    TableProjects(Table table, ArchiveOptions options) {
        this.table = table;
        this.options = options;
        roles = new ColumnRoles(table, options);
        measures = new Measures(roles, options);
        timing = new Timing(roles, options);
        ratings = new RatingColumns(roles, options);
        labels = new Labels(roles, options);
    }

    ArchiveReading read() {
        List<ArchivedProject> projects = new ArrayList<>();
        List<RefusedRow> refused = new ArrayList<>();
        int position = 0;
        for (List<Row> rows : rowsByProject()) {
            position++;
            try {
                Project project = project(rows, position);
                projects.add(ArchivedProject.of(id(rows, project), project));
            } catch (InvalidInputException e) {
                rows.forEach(row -> refused.add(refusal(row, e)));
            }
        }
        refused.sort(Comparator.comparingInt(RefusedRow::row));
        List<String> assumptions = Stream.concat(table.notes().stream(), roles.assumptions().stream())
                .toList();
        return new ArchiveReading(Words.of(table.format()), null, projects, roles.readings(), assumptions, refused);
    }

    private static RefusedRow refusal(Row row, InvalidInputException cause) {
        return new RefusedRow(
                row.rowNumber(),
                String.valueOf(cause.getMessage()).replaceFirst("^row " + row.rowNumber() + "[,:] ", ""));
    }

    private List<List<Row>> rowsByProject() {
        if (!labels.hasModules()) {
            return table.rows().stream().map(List::of).toList();
        }
        roles.assume("Rows with the same project name, or with none, are modules of one project. Its schedule, dates,"
                + " scale factors and tags come from its first row. Option: tagColumns.");
        Map<String, List<Row>> byProject = new LinkedHashMap<>();
        String label = "";
        for (Row row : table.rows()) {
            label = labels.label(row).isEmpty() ? label : labels.label(row);
            byProject.computeIfAbsent(label, unused -> new ArrayList<>()).add(row);
        }
        return List.copyOf(byProject.values());
    }

    private Project project(List<Row> rows, int position) {
        Row first = rows.get(0);
        if (SUMMARY.matcher(labels.label(first)).matches()
                || SUMMARY.matcher(first.text(table.columns().get(0))).matches()
                || isUnnamedTotal(first)) {
            throw new InvalidInputException("", "this is a summary of other rows, not a project");
        }
        ProjectBuilder project = Project.builder(labels.name(first, position))
                .notes(labels.notes(first))
                .tags(labels.tags(first))
                .status(Status.FINISHED)
                .hoursPerPersonMonth(hoursPerPersonMonth())
                .startDate(timing.startDate(first));
        for (Row row : rows) {
            Map<Driver, RatingRange> drivers = new EnumMap<>(Driver.class);
            ratings.read(row).forEach((rated, rating) -> {
                if (rated instanceof Driver driver && driver != Driver.SCED) {
                    drivers.put(driver, rating);
                } else if (row.rowNumber() == first.rowNumber()) {
                    rate(project, rated, rating);
                }
            });
            if (drivers.keySet().stream().anyMatch(driver -> !Stage.POST_ARCHITECTURE.rates(driver))) {
                project.stage(Stage.EARLY_DESIGN);
            }
            project.module(new ProjectModule(labels.moduleName(row), "", 0, drivers, measures.size(row)));
        }
        double effortPm = measures.personMonths(effortFigure(rows));
        return project.actuals(new Actuals(effortPm, timing.scheduleMonths(first), timing.finishDate(first)))
                .build();
    }

    private boolean isUnnamedTotal(Row row) {
        int last = table.rows().size() - 1;
        return row.rowNumber() == table.rows().get(last).rowNumber()
                && labels.label(row).isEmpty()
                && measures.sums(row, table.rows().subList(0, last));
    }

    /** Effort that was converted from hours stays right under a model with any length of person-month. */
    private @Nullable Double hoursPerPersonMonth() {
        Double given = options.hoursPerPersonMonth();
        return given == null && measures.countsHours() ? Double.valueOf(Parameters.STANDARD_HOURS) : given;
    }

    private static void rate(ProjectBuilder project, Rated rated, RatingRange rating) {
        if (rated instanceof ScaleFactor factor) {
            project.scaleFactor(factor, rating);
        } else {
            project.schedule(rating);
        }
    }

    private double effortFigure(List<Row> rows) {
        double[] given = rows.stream()
                .filter(measures::hasEffort)
                .mapToDouble(measures::effortFigure)
                .toArray();
        if (rows.size() == 1 || given.length == 0) {
            return measures.effortFigure(rows.get(0));
        }
        if (Arrays.stream(given).distinct().count() == 1) {
            roles.assume(
                    "An effort given once for a project, or repeated on its rows, was read as the whole project's.");
            return given[0];
        }
        roles.assume("Efforts that differ between a project's modules were added up.");
        return rows.stream().mapToDouble(measures::effortFigure).sum();
    }

    /**
     * The same row gets the same id in any file format and under any units, so that importing it again adds nothing.
     * Identical rows within one file are distinct projects, and are told apart by counting.
     */
    private String id(List<Row> rows, Project project) {
        String label = labels.label(rows.get(0));
        StringBuilder identity = new StringBuilder(label).append('|').append(effortFigure(rows));
        rows.forEach(row -> identity.append('|').append(measures.sizeFigure(row)));
        if (label.isEmpty()) {
            identity.append(project.scaleFactors())
                    .append(project.schedule())
                    .append(project.modules().get(0).ratings());
        }
        String digest = Digests.of(identity.toString().getBytes(StandardCharsets.UTF_8));
        int occurrence = occurrences.merge(digest, 1, Integer::sum);
        if (occurrence == 1) {
            return digest;
        }
        roles.assume("Rows that repeat an earlier row's name, size and effort were kept as projects of their own.");
        return digest + "-" + occurrence;
    }
}
