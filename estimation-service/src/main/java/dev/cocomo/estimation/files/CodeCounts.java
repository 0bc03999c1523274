package dev.cocomo.estimation.files;

import dev.cocomo.estimation.project.Projects;
import dev.cocomo.events.Change;
import dev.cocomo.events.ProjectState;
import dev.cocomo.formats.counter.CounterReport;
import dev.cocomo.formats.counter.LanguageCount;
import dev.cocomo.formats.project.ProjectReader;
import dev.cocomo.formats.project.ReadOptions;
import dev.cocomo.formats.text.Excerpt;
import dev.cocomo.kit.store.IfMatch;
import dev.cocomo.model.estimate.Estimate;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Spelling;
import dev.cocomo.model.project.Amount;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Size;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Sets the sizes of a project's modules from a code counter's report. */
@Singleton
final class CodeCounts {
    private final Projects projects;

    /** {@code slocByModule} holds the new {@code newSloc} of each module that the report sized. */
    public record Applied(
            String id, long revision, Map<String, Long> slocByModule, Estimate estimate, List<String> notes) {}

    CodeCounts(Projects projects) {
        this.projects = projects;
    }

    /**
     * Changes nothing but {@code newSloc}, and the record of what kind of lines were counted.
     *
     * @param module takes the report's total. Without one, modules take the language they are named after; or, if none
     *     is so named, a project's only module takes the total
     */
    public Applied apply(
            String id, byte[] report, @Nullable String module, ReadOptions options, IfMatch condition, Change change) {
        CounterReport.Selection counted =
                ProjectReader.counterReport(report, options.table()).select(options.languages());
        ProjectState state = projects.edit(id, change, draft -> {
            Project project = draft.check(condition).requireProject();
            Map<String, Long> sizes = sizes(project, counted, module);
            boolean whole = sizes.size() == project.modules().size();
            return draft.with(project.toBuilder()
                    .modules(project.modules().stream()
                            .map(each -> resized(each, sizes.get(each.name())))
                            .toList())
                    .lineKind(counted.lineKind().and(whole ? null : project.lineKind()))
                    .build());
        });
        Map<String, Long> sizes = sizes(state.typedProject(), counted, module);
        List<String> notes = new ArrayList<>(counted.notes());
        if (sizes.values().stream().reduce(0L, Long::sum) < counted.sloc()) {
            notes.add("Languages that have no module of their name were not used.");
        }
        for (ProjectModule each : state.typedProject().modules()) {
            Size size = each.size();
            if (sizes.containsKey(each.name())
                    && (size.hasFunctionalSize()
                            || size.slocPerPoint() != null
                            || !size.adapted().isEmpty())) {
                notes.add("Module " + each.name()
                        + " is also sized by points or adapted code, which add to these lines.");
            }
        }
        return new Applied(id, state.revision(), sizes, state.requireEstimate(), notes);
    }

    private static Map<String, Long> sizes(Project project, CounterReport.Selection counted, @Nullable String module) {
        List<String> names = project.modules().stream().map(ProjectModule::name).toList();
        if (module != null) {
            if (!names.contains(module)) {
                throw new InvalidInputException(
                        "module",
                        "the project has no module " + Excerpt.of(module) + Spelling.didYouMean(module, names));
            }
            return Map.of(module, counted.sloc());
        }
        Map<String, Long> sizes = new LinkedHashMap<>();
        for (LanguageCount count : counted.languages()) {
            names.stream()
                    .filter(count.language()::equalsIgnoreCase)
                    .findFirst()
                    .ifPresent(name -> sizes.put(name, count.sloc()));
        }
        if (sizes.isEmpty() && names.size() != 1) {
            throw new InvalidInputException(
                    "module", "is required, since no module is named after a language of the report");
        }
        return sizes.isEmpty() ? Map.of(names.get(0), counted.sloc()) : sizes;
    }

    private static ProjectModule resized(ProjectModule module, @Nullable Long sloc) {
        return sloc == null ? module : module.withSize(module.size().withNewSloc(Amount.of(sloc.doubleValue())));
    }
}
