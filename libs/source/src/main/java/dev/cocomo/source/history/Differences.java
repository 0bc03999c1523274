package dev.cocomo.source.history;

import dev.cocomo.source.folder.Entry;
import dev.cocomo.source.language.Lines;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.Sequence;
import org.eclipse.jgit.diff.SequenceComparator;
import org.jspecify.annotations.Nullable;

/** Compares two versions statement by statement, so that layout, comments, renames and moves are no change. */
final class Differences {
    /** Fewer statements in a row than this are alike in two files by chance. */
    private static final int RUN = 3;
    /** A statement that so many vanished files hold says nothing of which one was renamed. */
    private static final int COMMONPLACE = 20;

    private static final class Statements extends Sequence {
        final long[] prints;
        /** Those that the other version lacks, and that are not known to have moved. */
        final BitSet changed = new BitSet();

        Statements(@Nullable Entry entry) {
            Lines lines = entry == null ? null : entry.lines();
            prints = lines == null
                    ? new long[0]
                    : IntStream.range(0, lines.size())
                            .mapToLong(lines::fingerprint)
                            .toArray();
        }

        @Override
        public int size() {
            return prints.length;
        }

        boolean startsRun(int at) {
            return changed.get(at, at + RUN).cardinality() == RUN;
        }

        long run(int at) {
            long hash = 0;
            for (int i = at; i < at + RUN; i++) {
                hash = hash * 31 + prints[i];
            }
            return hash;
        }
    }

    private static final class Alike extends SequenceComparator<Statements> {
        @Override
        public boolean equals(Statements a, int ai, Statements b, int bi) {
            return a.prints[ai] == b.prints[bi];
        }

        @Override
        public int hash(Statements statements, int at) {
            return Long.hashCode(statements.prints[at]);
        }
    }

    private record Pair(Entry entry, Statements before, Statements after, List<Edit> edits) {
        static Pair of(@Nullable Entry older, @Nullable Entry newer) {
            Statements before = new Statements(older);
            Statements after = new Statements(newer);
            List<Edit> edits = new HistogramDiff().diff(new Alike(), before, after);
            for (Edit edit : edits) {
                before.changed.set(edit.getBeginA(), edit.getEndA());
                after.changed.set(edit.getBeginB(), edit.getEndB());
            }
            return new Pair(Objects.requireNonNullElse(newer, older), before, after, edits);
        }

        void dropMovesWithin() {
            Map<Long, List<Integer>> gone = new HashMap<>();
            before.changed.stream()
                    .forEach(at -> gone.computeIfAbsent(before.prints[at], print -> new ArrayList<>())
                            .add(at));
            for (int at : after.changed.stream().toArray()) {
                List<Integer> places = gone.get(after.prints[at]);
                if (places != null && !places.isEmpty()) {
                    before.changed.clear(places.remove(places.size() - 1));
                    after.changed.clear(at);
                }
            }
        }

        /** A statement that takes the place of another is a modified one. */
        FileChange change() {
            int modified = 0;
            for (Edit edit : edits) {
                modified += Math.min(
                        before.changed.get(edit.getBeginA(), edit.getEndA()).cardinality(),
                        after.changed.get(edit.getBeginB(), edit.getEndB()).cardinality());
            }
            return new FileChange(
                    entry, after.changed.cardinality() - modified, modified, before.changed.cardinality() - modified);
        }
    }

    private record Place(Statements file, int at) {}

    private Differences() {}

    static List<FileChange> between(List<Entry> older, List<Entry> newer) {
        Map<String, Entry> gone = new LinkedHashMap<>();
        older.stream().filter(Entry::counts).forEach(entry -> gone.put(entry.path(), entry));
        List<Pair> pairs = new ArrayList<>();
        List<Entry> fresh = new ArrayList<>();
        for (Entry entry : newer.stream().filter(Entry::counts).toList()) {
            Entry before = gone.remove(entry.path());
            if (before == null) {
                fresh.add(entry);
            } else {
                keep(Pair.of(before, entry), pairs);
            }
        }
        Map<Long, List<Entry>> holders = new HashMap<>();
        for (Entry entry : gone.values()) {
            distinct(entry)
                    .forEach(print -> holders.computeIfAbsent(print, key -> new ArrayList<>())
                            .add(entry));
        }
        fresh.forEach(entry -> keep(Pair.of(takeFormerSelf(entry, holders, gone), entry), pairs));
        gone.values().forEach(entry -> keep(Pair.of(entry, null), pairs));
        pairs.forEach(Pair::dropMovesWithin);
        dropMovesBetween(pairs);
        return pairs.stream()
                .map(Pair::change)
                .filter(change -> change.written() + change.deleted() > 0)
                .toList();
    }

    private static void keep(Pair pair, List<Pair> pairs) {
        if (!pair.edits().isEmpty()) {
            pairs.add(pair);
        }
    }

    /** The vanished file that shares most with a new one, if that is at least half of the smaller. */
    private static @Nullable Entry takeFormerSelf(
            Entry entry, Map<Long, List<Entry>> holders, Map<String, Entry> gone) {
        Map<String, Integer> shared = new LinkedHashMap<>();
        for (long print : distinct(entry)) {
            List<Entry> files = holders.getOrDefault(print, List.of());
            for (Entry file : files) {
                boolean telling = files.size() <= COMMONPLACE || name(file).equals(name(entry));
                if (telling && gone.containsKey(file.path())) {
                    shared.merge(file.path(), 1, Integer::sum);
                }
            }
        }
        return shared.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .filter(best -> 2 * best.getValue()
                        >= Math.min(
                                distinct(entry).size(),
                                distinct(gone.get(best.getKey())).size()))
                .map(best -> gone.remove(best.getKey()))
                .orElse(null);
    }

    private static String name(Entry entry) {
        return entry.path().substring(entry.path().lastIndexOf('/') + 1);
    }

    private static List<Long> distinct(@Nullable Entry entry) {
        return LongStream.of(new Statements(entry).prints).distinct().boxed().toList();
    }

    private static void dropMovesBetween(List<Pair> pairs) {
        Map<Long, List<Place>> runs = new HashMap<>();
        for (Pair pair : pairs) {
            Statements file = pair.before();
            file.changed.stream()
                    .filter(file::startsRun)
                    .forEach(at -> runs.computeIfAbsent(file.run(at), run -> new ArrayList<>(1))
                            .add(new Place(file, at)));
        }
        for (Pair pair : pairs) {
            Statements file = pair.after();
            for (int at = file.changed.nextSetBit(0); at >= 0; at = file.changed.nextSetBit(at + 1)) {
                List<Place> origins = file.startsRun(at) ? runs.get(file.run(at)) : null;
                while (origins != null && !origins.isEmpty() && file.changed.get(at)) {
                    move(origins.remove(origins.size() - 1), file, at);
                }
            }
        }
    }

    /** Strikes out the run in both files for as long as it goes on, unless its origin is already spoken for. */
    private static void move(Place origin, Statements file, int start) {
        Statements from = origin.file();
        if (!from.startsRun(origin.at())) {
            return;
        }
        for (int a = origin.at(), b = start;
                from.changed.get(a) && file.changed.get(b) && from.prints[a] == file.prints[b];
                a++, b++) {
            from.changed.clear(a);
            file.changed.clear(b);
        }
    }
}
