package dev.cocomo.source.folder;

import dev.cocomo.formats.report.TextTable;
import dev.cocomo.model.project.LineKind;
import dev.cocomo.source.language.Languages;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The size of a folder.
 *
 * @param logicalSloc in which the physical lines of a language without statement rules stand in for its logical ones
 * @param cocomo81EffortPm by the organic equation on the physical lines, which is what scc and SLOCCount print
 * @param folders present if modules are folders
 */
public record SourceCount(
        long logicalSloc,
        long physicalSloc,
        int files,
        LineKind lineKind,
        double cocomo81EffortPm,
        List<Part> languages,
        @Nullable List<Part> folders,
        List<LeftOut> leftOut) {

    private static final int MOST_PLACES = 10;

    /** A language or a folder. */
    public record Part(String name, int files, long logicalSloc, long physicalSloc, LineKind lineKind) {
        static Part of(String name, List<Entry> entries) {
            return new Part(
                    name,
                    entries.size(),
                    entries.stream().mapToLong(Entry::sloc).sum(),
                    entries.stream().mapToLong(Entry::physicalSloc).sum(),
                    kindOf(entries));
        }
    }

    /**
     * Everything that is left out for one reason.
     *
     * @param folders those that were not entered
     * @param logicalSloc absent, as is the next, if these files are not read
     * @param places the largest folders, files or languages
     */
    public record LeftOut(
            Reason reason,
            int files,
            int folders,
            @Nullable Long logicalSloc,
            @Nullable Long physicalSloc,
            List<String> places) {
        static LeftOut of(Reason reason, List<Entry> entries) {
            int folders = (int)
                    entries.stream().filter(entry -> entry.path().endsWith("/")).count();
            Part sum = Part.of("", entries);
            boolean read = entries.get(0).language() != null;
            Map<String, Long> weights = entries.stream()
                    .collect(Collectors.groupingBy(
                            entry -> reason == Reason.UNRECOGNISED
                                    ? entry.path().replaceFirst("(?s).*/", "").replaceFirst("(?s).+\\.", "*.")
                                    : entry.place(),
                            TreeMap::new,
                            Collectors.summingLong(LeftOut::weight)));
            return new LeftOut(
                    reason,
                    entries.size() - folders,
                    folders,
                    read ? sum.logicalSloc() : null,
                    read ? sum.physicalSloc() : null,
                    weights.entrySet().stream()
                            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                            .limit(MOST_PLACES)
                            .map(Map.Entry::getKey)
                            .toList());
        }

        /** Among what was not read, folders come first, and then files that are named like code. */
        private static long weight(Entry entry) {
            return entry.path().endsWith("/")
                    ? 3
                    : entry.physicalSloc() + (Languages.ofFile(entry.path()).isPresent() ? 2 : 1);
        }

        /** Such as "tests (1,200 lines in 14 files)". */
        String inWords() {
            List<String> amounts = new ArrayList<>();
            if (files > 0) {
                amounts.add((logicalSloc == null ? "" : plural(logicalSloc, "line") + " in ") + plural(files, "file"));
            }
            if (folders > 0) {
                amounts.add(plural(folders, "folder"));
            }
            return reason.label() + " (" + String.join(" and ", amounts) + ")";
        }
    }

    public static SourceCount of(List<Entry> entries, Grouping grouping) {
        List<Entry> counted = entries.stream().filter(Entry::counts).toList();
        Part all = Part.of("", counted);
        List<LeftOut> leftOut = new ArrayList<>();
        for (Reason reason : Reason.values()) {
            List<Entry> such =
                    entries.stream().filter(entry -> entry.reason() == reason).toList();
            if (!such.isEmpty()) {
                leftOut.add(LeftOut.of(reason, such));
            }
        }
        return new SourceCount(
                all.logicalSloc(),
                all.physicalSloc(),
                all.files(),
                all.lineKind(),
                cocomo81EffortPm(all.physicalSloc()),
                parts(counted, Grouping.LANGUAGES),
                grouping.depth() == 0 ? null : parts(counted, grouping),
                leftOut);
    }

    static double cocomo81EffortPm(long physicalSloc) {
        return 2.4 * Math.pow(physicalSloc / 1000.0, 1.05);
    }

    public static LineKind kindOf(List<Entry> entries) {
        return entries.stream()
                .filter(entry -> entry.sloc() > 0)
                .map(entry -> entry.isLogical() ? LineKind.LOGICAL : LineKind.PHYSICAL)
                .reduce(LineKind::and)
                .orElse(LineKind.LOGICAL);
    }

    private static List<Part> parts(List<Entry> counted, Grouping grouping) {
        return grouping.group(counted, entry -> entry, Entry::sloc).entrySet().stream()
                .map(group -> Part.of(group.getKey(), group.getValue()))
                .toList();
    }

    public static String plural(long number, String noun) {
        return TextTable.figure((double) number, 0) + " " + noun + (number == 1 ? "" : "s");
    }
}
