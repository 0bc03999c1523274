package dev.cocomo.source.history;

import dev.cocomo.formats.report.TextTable;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.source.folder.Census;
import dev.cocomo.source.folder.Choices;
import dev.cocomo.source.folder.Grouping;
import dev.cocomo.source.folder.SourceCount;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.revwalk.RevCommit;
import org.jspecify.annotations.Nullable;

/**
 * How much of a folder changes in a year, measured over the year before its last commit.
 *
 * @param addedSloc a year, as is the next
 * @param addedPercent a year, of the size at the start; absent, as is the next, if the change is too fast to compound
 */
public record YearOfChange(
        double addedSloc,
        double modifiedSloc,
        @Nullable Double addedPercent,
        @Nullable Double modifiedPercent,
        Change change) {

    private static final int FEWEST_DAYS = 28;
    private static final int YEAR = 365;
    private static final int QUIET_MONTHS = 6;
    /** Beyond this the model calls it redevelopment. */
    private static final double MOST_PERCENT = 50;

    /** Refuses a folder whose history cannot give a figure, and says why. */
    public static YearOfChange measure(Path folder, Choices choices, LocalDate today, Census.Progress progress) {
        return History.read(folder, history -> {
            RevCommit last = history.commit(folder.toString(), "HEAD");
            if (history.tree(last) == null) {
                throw new InvalidInputException(folder.toString(), "has never been committed");
            }
            LocalDate end = Change.dateOf(last);
            RevCommit first = start(history, last, end.minusDays(YEAR));
            long days = ChronoUnit.DAYS.between(Change.dateOf(first), end);
            String known = history.parent(first) == null && history.isShallow()
                    ? "this shallow clone, which git fetch --unshallow completes,"
                    : "the folder's history";
            String covers = known + " covers only " + SourceCount.plural(Math.max(0, days), "day");
            if (days < FEWEST_DAYS) {
                throw new InvalidInputException(folder.toString(), covers);
            }
            List<String> warnings = new ArrayList<>();
            if (days < YEAR) {
                warnings.add("The change is scaled up to a year, since " + covers + ".");
            }
            if (end.isBefore(today.minusMonths(QUIET_MONTHS))) {
                warnings.add("The last commit is of " + end
                        + ". The change is that of the year before it, not of the quiet time since.");
            }
            return of(
                    Change.of(
                            history,
                            first,
                            last,
                            new Change.Counting(choices, Grouping.LANGUAGES, progress, false),
                            warnings),
                    days);
        });
    }

    /** The last commit by a date, or failing that the first that has the folder. */
    private static RevCommit start(History history, RevCommit last, LocalDate date) throws IOException {
        RevCommit commit = last;
        while (Change.dateOf(commit).isAfter(date)) {
            RevCommit parent = history.parent(commit);
            if (parent == null || history.tree(parent) == null) {
                break;
            }
            commit = parent;
        }
        return commit;
    }

    private static YearOfChange of(Change change, long days) {
        double added = (double) change.addedSloc() * YEAR / (double) days;
        double modified = (double) change.modifiedSloc() * YEAR / (double) days;
        double percent = 100.0 / (double) change.from().logicalSloc();
        return (added + modified) * percent <= MOST_PERCENT
                ? new YearOfChange(added, modified, added * percent, modified * percent, change)
                : new YearOfChange(added, modified, null, null, change);
    }

    /** What was measured, in a sentence. */
    public String remark() {
        String measured =
                "Measured " + change.span() + ": " + SourceCount.plural(change.addedSloc(), "line") + " added and "
                        + TextTable.figure((double) change.modifiedSloc(), 0) + " modified, on a base of "
                        + TextTable.figure((double) change.from().logicalSloc(), 0) + ", which is ";
        return addedPercent != null && modifiedPercent != null
                ? measured + TextTable.figure(addedPercent, 1) + "% and " + TextTable.figure(modifiedPercent, 1)
                        + "% a year."
                : measured + TextTable.figure(addedSloc, 0) + " and " + TextTable.figure(modifiedSloc, 0)
                        + " lines a year.";
    }

    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(change.warnings());
        if (addedPercent == null) {
            warnings.add(
                    "More than half of the code changed in a year, which is the pace of development. It is carried on as"
                            + " lines a year, since a percentage would compound. Give --added-percent and --modified-percent for a"
                            + " product that will settle.");
        } else if (addedSloc + modifiedSloc == 0) {
            warnings.add("No code that counts was added or modified in that time.");
        }
        return warnings;
    }
}
