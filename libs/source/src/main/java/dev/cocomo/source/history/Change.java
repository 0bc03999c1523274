package dev.cocomo.source.history;

import static dev.cocomo.source.folder.SourceCount.plural;

import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.project.AdaptedCode;
import dev.cocomo.model.project.LineKind;
import dev.cocomo.model.project.Project;
import dev.cocomo.model.project.ProjectModule;
import dev.cocomo.model.project.Size;
import dev.cocomo.source.folder.Census;
import dev.cocomo.source.folder.Choices;
import dev.cocomo.source.folder.CountReport;
import dev.cocomo.source.folder.Entry;
import dev.cocomo.source.folder.Grouping;
import dev.cocomo.source.folder.SourceCount;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jgit.revwalk.RevCommit;
import org.jspecify.annotations.Nullable;

/**
 * The logical lines that were added, modified and deleted between two commits.
 *
 * @param leftOut of the newer commit
 */
public record Change(
        Version from,
        Version to,
        long addedSloc,
        long modifiedSloc,
        long deletedSloc,
        LineKind lineKind,
        List<Part> modules,
        List<SourceCount.LeftOut> leftOut,
        List<String> warnings) {

    /** One commit that brings this many lines, and this share of all that were added, may be other people's code. */
    private static final int DROP_LINES = 1000;

    private static final double DROP_SHARE = 0.25;

    /** A commit, and the size of the folder in it. */
    public record Version(String commit, LocalDate date, long logicalSloc) {
        static Version of(RevCommit commit, List<Entry> entries) {
            return new Version(
                    commit.name(),
                    dateOf(commit),
                    entries.stream()
                            .filter(Entry::counts)
                            .mapToLong(Entry::sloc)
                            .sum());
        }

        public String inWords() {
            return commit.substring(0, 7) + " (" + date + ")";
        }
    }

    /** A language or a folder. */
    public record Part(String name, int files, long addedSloc, long modifiedSloc, long deletedSloc) {
        static Part of(String name, List<FileChange> files) {
            return new Part(
                    name,
                    files.size(),
                    files.stream().mapToLong(FileChange::added).sum(),
                    files.stream().mapToLong(FileChange::modified).sum(),
                    files.stream().mapToLong(FileChange::deleted).sum());
        }
    }

    /** Revisions are as git names them: a branch, a tag, an id, HEAD~10. The first may be a range, as in git diff. */
    public static Change between(
            Path folder,
            String from,
            @Nullable String to,
            Choices choices,
            Grouping grouping,
            Census.Progress progress) {
        Range range = Range.of(from, to);
        return History.read(folder, history -> {
            RevCommit start = history.commit("--from", range.from());
            RevCommit newer = history.commit(to == null ? "--from" : "--to", range.to());
            RevCommit older = range.sinceFork() ? history.fork(start, newer) : start;
            if (history.tree(older) == null && history.tree(newer) == null) {
                throw new InvalidInputException(folder.toString(), "is in neither commit");
            }
            List<String> warnings = new ArrayList<>();
            if (!history.isAncestor(older, newer)) {
                warnings.add(range.from() + " is not in the history of " + range.to() + ", so undoing what only "
                        + range.from() + " has counts as change too. To start where they part, give --from "
                        + range.from() + "..." + range.to() + ".");
            }
            return of(history, older, newer, new Counting(choices, grouping, progress, true), warnings);
        });
    }

    record Counting(Choices choices, Grouping grouping, Census.Progress progress, boolean warnsOfFiles) {}

    static Change of(History history, RevCommit older, RevCommit newer, Counting counting, List<String> warnings)
            throws IOException {
        List<Entry> before = history.count(older, counting.choices(), counting.progress());
        List<Entry> after = history.count(newer, counting.choices(), counting.progress());
        List<FileChange> files = Differences.between(before, after);
        Part all = Part.of("", files);
        SourceCount count = SourceCount.of(after, Grouping.LANGUAGES);
        List<String> said = new ArrayList<>(warnings);
        if (history.tree(older) == null) {
            said.add("The folder is not in the older commit, so all of it counts as new, even what was moved there.");
        }
        said.addAll(drops(history, older, newer, files));
        said.addAll(counting.warnsOfFiles() ? CountReport.warnings(count) : List.of());
        return new Change(
                Version.of(older, before),
                Version.of(newer, after),
                all.addedSloc(),
                all.modifiedSloc(),
                all.deletedSloc(),
                SourceCount.kindOf(files.stream().map(FileChange::entry).toList()),
                counting.grouping().group(files, FileChange::entry, FileChange::written).entrySet().stream()
                        .map(group -> Part.of(group.getKey(), group.getValue()))
                        .toList(),
                count.leftOut(),
                said);
    }

    private static List<String> drops(History history, RevCommit older, RevCommit newer, List<FileChange> files)
            throws IOException {
        double least = Math.max(
                DROP_LINES,
                DROP_SHARE * files.stream().mapToLong(FileChange::added).sum());
        Map<String, Long> bytesNow = history.newFiles(older, newer);
        Map<String, Integer> added =
                files.stream().collect(Collectors.toMap(file -> file.entry().path(), FileChange::added, Integer::sum));
        List<String> warnings = new ArrayList<>();
        for (RevCommit commit = newer;
                commit != null && !commit.equals(older) && commit.getCommitTime() >= older.getCommitTime();
                commit = history.parent(commit)) {
            double lines = 0;
            String largest = "";
            for (Map.Entry<String, Long> file :
                    history.newFiles(history.parent(commit), commit).entrySet()) {
                int now = added.getOrDefault(file.getKey(), 0);
                // What the file has grown by since is not this commit's.
                lines += now * Math.min(1, (file.getValue() + 1.0) / (bytesNow.getOrDefault(file.getKey(), 0L) + 1));
                largest = now > added.getOrDefault(largest, 0) ? file.getKey() : largest;
            }
            if (lines >= least) {
                warnings.add("Commit " + commit.name().substring(0, 7) + " alone brought about "
                        + plural(Math.round(lines), "line") + " in new files, such as " + largest
                        + ". If they were not written for this product, leave them out with --exclude.");
            }
        }
        return warnings;
    }

    static LocalDate dateOf(RevCommit commit) {
        return LocalDate.ofInstant(commit.getCommitterIdent().getWhenAsInstant(), ZoneOffset.UTC);
    }

    /** Added lines are new code. Modified ones are adapted code that is wholly redone, and must first be understood. */
    public Project project(String name) {
        List<ProjectModule> sized = new ArrayList<>();
        for (Part part : modules) {
            AdaptedCode modified =
                    AdaptedCode.of((double) part.modifiedSloc(), 100, 100, 100).withUnderstanding(30, 0, 0.4);
            Size size = Size.ofSloc((double) part.addedSloc());
            if (part.addedSloc() + part.modifiedSloc() > 0) {
                sized.add(ProjectModule.of(
                        part.name(), part.modifiedSloc() == 0 ? size : size.withAdapted(List.of(modified))));
            }
        }
        if (sized.isEmpty()) {
            // An estimate of 0, so that a limit in CI lets a change to the docs through.
            sized.add(ProjectModule.of("No code added or modified", 0));
        }
        return Project.builder(name).modules(sized).lineKind(lineKind).build();
    }

    /** What must be said under the estimate. */
    public List<String> remarks() {
        String meaning = "This is the cost of adding " + plural(addedSloc, "logical line") + " and modifying "
                + plural(modifiedSloc, "line") + " in the way that the ratings describe, not what the change " + span()
                + " did cost.";
        return leftOut.isEmpty() ? List.of(meaning) : List.of(meaning, CountReport.leftOut(leftOut));
    }

    public String span() {
        return "from " + from.inWords() + " to " + to.inWords();
    }
}
