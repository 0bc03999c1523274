package dev.cocomo.formats.archive;

import dev.cocomo.formats.archive.ArchiveReading.RefusedRow;
import dev.cocomo.formats.sheet.Leftovers;
import dev.cocomo.formats.sheet.Sheet;
import dev.cocomo.formats.sheet.Totals;
import dev.cocomo.formats.table.Row;
import dev.cocomo.formats.text.Excerpt;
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
import org.jspecify.annotations.Nullable;

/** Makes a finished project of each row of a table, or of each run of rows where the table lists modules. */
final class TableProjects {

    private final Sheet sheet;
    private final ArchiveOptions options;
    private final ColumnRoles roles;
    private final Measures measures;
    private final Timing timing;
    private final RatingColumns ratings;
    private final Labels labels;
    private final Map<String, Integer> occurrences = new HashMap<>();

    TableProjects(Sheet sheet, ArchiveOptions options) {
        this.sheet = sheet;
        this.options = options;
        roles = new ColumnRoles(sheet, options);
        measures = new Measures(sheet, options);
        timing = new Timing(roles, options);
        ratings = new RatingColumns(roles, options);
        labels = new Labels(roles, options);
        sheet.requireOneUnit(measures.readByRow());
        // A driver that is not used was accounted for with the others.
        sheet.leftovers().stream()
                .filter(column -> !sheet.isChosen(column)
                        && Headings.driver(column.name()).isEmpty())
                .forEach(column -> Leftovers.stake(sheet, column)
                        .ifPresent(
                                stake -> sheet.note(Excerpt.of(column.name()) + " is kept as a tag: " + stake + ".")));
    }

    ArchiveReading read() {
        List<ArchivedProject> projects = new ArrayList<>();
        List<RefusedRow> refused = new ArrayList<>();
        Totals totals = labels.totals(measures.columns());
        totals.checkRowsBelow(false);
        List<Row> all = sheet.table().rows();
        all.stream()
                .filter(totals::has)
                .forEach(row ->
                        refused.add(new RefusedRow(row.rowNumber(), "this is a summary of other rows, not a project")));
        int position = 0;
        for (List<Row> rows :
                rowsByProject(all.stream().filter(row -> !totals.has(row)).toList())) {
            position++;
            try {
                Project project = project(rows, position);
                projects.add(ArchivedProject.of(id(rows, project), project));
            } catch (InvalidInputException e) {
                rows.forEach(row -> refused.add(refusal(row, e)));
            }
        }
        refused.sort(Comparator.comparingInt(RefusedRow::row));
        return new ArchiveReading(
                Words.of(sheet.table().format()), null, projects, roles.readings(), sheet.notes(), refused);
    }

    private static RefusedRow refusal(Row row, InvalidInputException cause) {
        return new RefusedRow(
                row.rowNumber(),
                String.valueOf(cause.getMessage()).replaceFirst("^row " + row.rowNumber() + "[,:] ", ""));
    }

    private List<List<Row>> rowsByProject(List<Row> rows) {
        if (!labels.hasModules()) {
            return rows.stream().map(List::of).toList();
        }
        sheet.note("Rows with the same project name, or with none, are modules of one project. Its schedule, dates,"
                + " scale factors and tags come from its first row. Option: tagColumns.");
        Map<String, List<Row>> byProject = new LinkedHashMap<>();
        String label = "";
        for (Row row : rows) {
            label = labels.label(row).isEmpty() ? label : labels.label(row);
            byProject.computeIfAbsent(label, unused -> new ArrayList<>()).add(row);
        }
        return List.copyOf(byProject.values());
    }

    private Project project(List<Row> rows, int position) {
        Row first = rows.get(0);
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
            sheet.note("An effort given once for a project, or repeated on its rows, was read as the whole project's.");
            return given[0];
        }
        sheet.note("Efforts that differ between a project's modules were added up.");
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
        sheet.note("Rows that repeat an earlier row's name, size and effort were kept as projects of their own.");
        return digest + "-" + occurrence;
    }
}
