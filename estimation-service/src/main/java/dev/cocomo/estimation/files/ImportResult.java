package dev.cocomo.estimation.files;

import dev.cocomo.formats.project.FileContent;
import dev.cocomo.kit.page.Labels;
import dev.cocomo.kit.page.Worded;
import dev.cocomo.model.parameters.ModelId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What became of each project of a file. The four counts add up to the number of projects in it.
 *
 * @param refusals one for each refused project, in the file's order
 * @param ids of the first 100 projects that were taken
 * @param model the parameters of an .est file, to which its project is pinned
 * @param notes what was assumed or left out while reading
 */
public record ImportResult(
        FileContent.Kind kind,
        int created,
        int updated,
        int unchanged,
        int refused,
        List<Refusal> refusals,
        List<String> ids,
        @Nullable ModelId model,
        List<String> notes)
        implements Worded {

    /** {@code row} is the line or row where the project starts. */
    public record Refusal(int row, @Nullable String id, String reason) {}

    @Override
    public ImportResult forPage() {
        List<Refusal> reworded = refusals.stream()
                .map(each -> new Refusal(each.row(), each.id(), Labels.reword(each.reason())))
                .toList();
        return new ImportResult(
                kind,
                created,
                updated,
                unchanged,
                refused,
                reworded,
                ids,
                model,
                notes.stream().map(Labels::reword).toList());
    }
}
