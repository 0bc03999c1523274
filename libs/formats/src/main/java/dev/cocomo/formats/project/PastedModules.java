package dev.cocomo.formats.project;

import dev.cocomo.formats.table.Column;
import dev.cocomo.formats.table.Row;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Problem;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Size;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A project's modules while rows are pasted over them, and the problems of those rows. */
final class PastedModules {
    private static final int MOST_PROBLEMS = 20;

    private final Project project;
    private final List<String> shown;
    private final List<ProjectModule> modules;
    private final List<String> names;
    private final Map<Integer, Row> sources = new LinkedHashMap<>();
    private final Set<Problem> problems = new LinkedHashSet<>();
    private int unnamed;

    PastedModules(Project project, List<String> shown) {
        this.project = project;
        this.shown = shown;
        modules = new ArrayList<>(project.modules());
        names = new ArrayList<>(modules.stream().map(ProjectModule::name).toList());
    }

    /** Changes the module this many rows below the cursor, or a new one if there is none. */
    void at(int position, Row row, UnaryOperator<ProjectModule> change) {
        if (position >= shown.size()) {
            do {
                unnamed++;
            } while (names.contains("Module " + unnamed));
            named("Module " + unnamed, row, change);
        } else if (names.contains(shown.get(position))) {
            named(shown.get(position), row, change);
        } else {
            refuse(row, "there is no longer a module named " + Excerpt.of(shown.get(position)));
        }
    }

    /** Changes the module that had this name before the paste, or adds it. */
    void named(String name, Row row, UnaryOperator<ProjectModule> change) {
        int index = indexOf(name);
        try {
            if (index < 0) {
                modules.add(change.apply(ProjectModule.of(name, Size.ZERO)));
                sources.put(names.size(), row);
                names.add(name);
            } else if (sources.putIfAbsent(index, row) == null) {
                modules.set(index, change.apply(modules.get(index)));
            } else {
                refuse(row, "an earlier row is also for " + Excerpt.of(name));
            }
        } catch (InvalidInputException e) {
            e.problems()
                    .forEach(problem -> problems.add(
                            isPlaced(problem) ? problem : new Problem("row " + row.rowNumber(), problem.toString())));
        }
    }

    /** Letter case tells modules apart only where the project itself uses it so. */
    private int indexOf(String name) {
        int[] alike = IntStream.range(0, names.size())
                .filter(i -> names.get(i).equalsIgnoreCase(name))
                .toArray();
        return alike.length == 1 ? alike[0] : names.indexOf(name);
    }

    /** Names the cell in place of the field that it was to fill. */
    static ProjectModule inCell(Row row, Column column, Supplier<ProjectModule> change) {
        try {
            return change.get();
        } catch (InvalidInputException e) {
            Problem first = e.problems().get(0);
            throw isPlaced(first) ? e : row.invalid(column, first.message());
        }
    }

    private static boolean isPlaced(Problem problem) {
        return problem.field().startsWith("row ");
    }

    private void refuse(Row row, String message) {
        problems.add(new Problem("row " + row.rowNumber(), message));
    }

    Paste.Result result(List<String> notes) {
        sources.forEach((index, row) -> {
            String name = modules.get(index).name();
            if (modules.stream().filter(other -> other.name().equals(name)).count() > 1) {
                refuse(row, "another module is named " + Excerpt.of(name));
            }
        });
        if (!problems.isEmpty()) {
            throw new InvalidInputException(
                    problems.stream().limit(MOST_PROBLEMS).toList());
        }
        List<ProjectModule> before = project.modules();
        long changed = IntStream.range(0, before.size())
                .filter(i -> !before.get(i).equals(modules.get(i)))
                .count();
        return new Paste.Result(
                project.withModules(modules),
                (int) changed,
                modules.size() - before.size(),
                Stream.concat(notes.stream(), sizedTwice().stream()).toList());
    }

    /** A module's measures add up, which one who pastes points over lines may not expect. */
    private Optional<String> sizedTwice() {
        List<String> twice = IntStream.range(0, project.modules().size())
                .filter(i -> measures(modules.get(i))
                        > Math.max(1, measures(project.modules().get(i))))
                .mapToObj(i -> Excerpt.of(modules.get(i).name()))
                .toList();
        return twice.stream()
                .findFirst()
                .map(first -> "The pasted size was added to one in another unit, for " + first
                        + (twice.size() > 1 ? " and " + (twice.size() - 1) + " more" : "")
                        + ". If both measure the same code, empty one under Size.");
    }

    private static long measures(ProjectModule module) {
        Size size = module.size();
        return (size.newSloc().high() > 0 ? 1 : 0)
                + Stream.of(size.functionPoints(), size.cosmic(), size.useCasePoints(), size.points())
                        .filter(Objects::nonNull)
                        .count();
    }
}
