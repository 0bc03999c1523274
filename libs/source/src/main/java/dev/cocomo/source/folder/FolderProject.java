package dev.cocomo.source.folder;

import dev.cocomo.formats.report.TextTable;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The project of writing a folder's code anew. */
public final class FolderProject {
    private FolderProject() {}

    public static Project of(String name, SourceCount count) {
        if (count.logicalSloc() == 0) {
            throw new InvalidInputException(name, "no code was counted. " + CountReport.whyNothing(count));
        }
        List<ProjectModule> modules = Objects.requireNonNullElse(count.folders(), count.languages()).stream()
                .filter(part -> part.logicalSloc() > 0)
                .map(part -> ProjectModule.of(part.name(), (double) part.logicalSloc()))
                .toList();
        return Project.builder(name).modules(modules).lineKind(count.lineKind()).build();
    }

    /** What must be said under the estimate. */
    public static List<String> remarks(SourceCount count) {
        List<String> remarks = new ArrayList<>();
        remarks.add("This is the cost of building " + SourceCount.plural(count.logicalSloc(), "logical line")
                + " in the way that the ratings describe, not what this code did cost.");
        remarks.add("COCOMO 81, as scc and SLOCCount print it, gives " + TextTable.figure(count.cocomo81EffortPm(), 2)
                + " person-months for the same code's " + SourceCount.plural(count.physicalSloc(), "physical line")
                + ".");
        if (!count.leftOut().isEmpty()) {
            remarks.add(CountReport.leftOut(count.leftOut()));
        }
        return remarks;
    }
}
