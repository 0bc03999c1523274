package dev.cocomo.formats.maintenance;

import dev.cocomo.formats.counter.CounterReport;
import dev.cocomo.formats.counter.LanguageCount;
import dev.cocomo.formats.counter.LanguageFilter;
import dev.cocomo.formats.project.ProjectReader;
import dev.cocomo.formats.table.TableOptions;
import dev.cocomo.model.input.Checks;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import dev.cocomo.model.phase.CalendarMonths;
import java.util.ArrayList;
import java.util.List;

/**
 * The lines added and modified in a year, from a {@code cloc --diff} report. Deleted lines do not count.
 *
 * @param currentSloc the size of the newer version
 * @param notes the kind of line that was counted, and what was left out
 */
public record YearlyChange(double addedSloc, double modifiedSloc, double currentSloc, List<String> notes) {

    /** Reads a comparison of two versions that are so many months apart. */
    public static YearlyChange read(byte[] report, double months, LanguageFilter languages) {
        new Checks().between("months", months, 0.1, CalendarMonths.MOST).done();
        CounterReport.Selection selection =
                ProjectReader.counterReport(report, TableOptions.DETECT).select(languages);
        double added = 0;
        double modified = 0;
        for (LanguageCount count : selection.languages()) {
            LanguageCount.Changes changes = count.changes();
            if (changes == null) {
                throw new InvalidInputException(
                        "", "this report counts one version; compare two with cloc --diff --json OLD NEW");
            }
            added += (double) changes.addedSloc();
            modified += (double) changes.modifiedSloc();
        }
        List<String> notes = new ArrayList<>(selection.notes());
        notes.add("The report's " + Words.number(added) + " added and " + Words.number(modified)
                + " modified lines are taken as the change of " + Words.number(months) + " months.");
        return new YearlyChange(added * 12 / months, modified * 12 / months, (double) selection.sloc(), notes);
    }
}
