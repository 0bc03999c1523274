package dev.cocomo.source.folder;

import dev.cocomo.source.language.Language;
import dev.cocomo.source.language.Languages;
import dev.cocomo.source.language.Lines;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** Reads files on every core, and decides of each whether it counts. */
public final class Census {
    private static final int SNIFFED_BYTES = 256;
    private static final Pattern SUBMODULE = Pattern.compile("(?m)^\\s*path\\s*=\\s*(.+?)/?\\s*$");

    /** Told from any thread how far the reading is. */
    public interface Progress {
        Progress NONE = (done, files) -> {};

        void read(int done, int files);
    }

    private record Reading(Entry entry, @Nullable Entry inlineTests, long checksum) {
        Reading(SourceFile file, Reason reason) {
            this(Entry.unread(file.path(), reason), null, 0);
        }
    }

    private final Choices choices;
    private final boolean keepsLines;
    private final Set<String> submodules;
    private final Set<String> languages;
    /** Tokens take many times the room of their text, so large files wait for each other. */
    private final Semaphore bytesInWork = new Semaphore(SourceText.MOST_BYTES);

    private Census(List<SourceFile> files, Choices choices, boolean keepsLines) {
        this.choices = choices;
        this.keepsLines = keepsLines;
        submodules = submodules(files);
        languages = Languages.all().stream()
                .map(Language::name)
                .filter(choices.languages()::keeps)
                .collect(Collectors.toSet());
    }

    /** Every file in a folder, in the order of their paths. */
    public static List<Entry> ofFolder(Path folder, Choices choices, Progress progress) {
        FolderWalk walk = new FolderWalk(folder, choices);
        List<Entry> entries = new Census(walk.files, choices, false).read(walk.files, progress);
        entries.addAll(walk.passedOver);
        entries.sort(Comparator.comparing(Entry::path));
        return entries;
    }

    /** Those that count keep their lines, to be compared. */
    public static List<Entry> withLines(List<SourceFile> files, Choices choices, Progress progress) {
        return new Census(files, choices, true).read(files, progress);
    }

    private List<Entry> read(List<SourceFile> unsorted, Progress progress) {
        List<SourceFile> files =
                unsorted.stream().sorted(Comparator.comparing(SourceFile::path)).toList();
        Reading[] readings = new Reading[files.size()];
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .parallel()
                .forEach(worker -> {
                    for (int i = next.getAndIncrement(); i < readings.length; i = next.getAndIncrement()) {
                        readings[i] = read(files.get(i));
                        progress.read(done.incrementAndGet(), readings.length);
                    }
                });
        List<Entry> entries = new ArrayList<>();
        Set<Long> seen = new HashSet<>();
        for (Reading reading : readings) {
            Entry entry = reading.entry();
            boolean copy = entry.counts() && entry.sloc() > 0 && !seen.add(reading.checksum());
            entries.add(copy && choices.leavesOut(Reason.DUPLICATES) ? entry.leftOut(Reason.DUPLICATES) : entry);
            if (reading.inlineTests() != null) {
                entries.add(reading.inlineTests());
            }
        }
        return entries;
    }

    private Reading read(SourceFile file) {
        try (InputStream in = file.opener().open()) {
            Optional<Language> named = Languages.ofFile(file.name());
            byte[] bytes = in.readNBytes(named.isPresent() ? SourceText.MOST_BYTES + 1 : SNIFFED_BYTES);
            String text = SourceText.of(bytes);
            Reason flaw = SourceText.flaw(text);
            Optional<Language> language = named.or(() -> Languages.ofScript(text));
            if (flaw != null || language.isEmpty()) {
                return new Reading(
                        file,
                        flaw == Reason.BINARY || (flaw != null && named.isPresent()) ? flaw : Reason.UNRECOGNISED);
            }
            return named.isPresent()
                    ? read(file, language.get(), bytes.length, text)
                    : readScript(file, language.get());
        } catch (IOException e) {
            return new Reading(file, Reason.UNREADABLE);
        }
    }

    private Reading readScript(SourceFile file, Language language) throws IOException {
        try (InputStream in = file.opener().open()) {
            byte[] bytes = in.readNBytes(SourceText.MOST_BYTES + 1);
            return read(file, language, bytes.length, SourceText.of(bytes));
        }
    }

    private Reading read(SourceFile file, Language named, int bytes, String text) {
        if (bytes > SourceText.MOST_BYTES) {
            return new Reading(file, Reason.HUGE);
        }
        // Qt's translations end in .ts.
        Language language = text.startsWith("<?xml") && !named.name().equals("PHP")
                ? Languages.ofFile(".xml").orElseThrow()
                : named;
        bytesInWork.acquireUninterruptibly(bytes);
        try {
            return judge(file.path(), language, language.read(text), text);
        } finally {
            bytesInWork.release(bytes);
        }
    }

    private Reading judge(String path, Language language, Language.Content content, String text) {
        Lines all = content.all();
        Map<Reason, String> reasons = Customs.ofPath(path, submodules);
        if (!languages.contains(language.name())) {
            reasons.clear();
            reasons.put(Reason.LANGUAGE, language.name());
        } else if (Customs.isGenerated(content.header(), text)) {
            reasons.putIfAbsent(Reason.GENERATED, path);
        } else if (language.name().equals("JavaScript") && Customs.isMinified(text, all.physical(), all.size())) {
            reasons.putIfAbsent(Reason.MINIFIED, path);
        }
        for (Map.Entry<Reason, String> reason : reasons.entrySet()) {
            if (choices.leavesOut(reason.getKey())) {
                return new Reading(
                        new Entry(path, language, all.size(), all.physical(), reason.getKey(), reason.getValue(), null),
                        null,
                        0);
            }
        }
        Lines own = choices.leavesOut(Reason.TESTS) ? content.withoutTests() : all;
        int tests = all.physical() - own.physical();
        return new Reading(
                new Entry(path, language, own.size(), own.physical(), null, path, keepsLines ? own : null),
                tests == 0
                        ? null
                        : new Entry(path, language, all.size() - own.size(), tests, Reason.TESTS, "#[cfg(test)]", null),
                checksum(text) ^ language.name().hashCode());
    }

    /** Two checksums with different polynomials make 64 bits. */
    private static long checksum(String text) {
        byte[] bytes = (text.indexOf('\r') < 0 ? text : text.replace("\r", "")).getBytes(StandardCharsets.ISO_8859_1);
        CRC32 first = new CRC32();
        CRC32C second = new CRC32C();
        first.update(bytes);
        second.update(bytes);
        return first.getValue() << 32 | second.getValue();
    }

    private static Set<String> submodules(List<SourceFile> files) {
        for (SourceFile file : files) {
            if (file.path().equals(".gitmodules")) {
                try (InputStream in = file.opener().open()) {
                    return SUBMODULE
                            .matcher(new String(in.readNBytes(1 << 20), StandardCharsets.UTF_8))
                            .results()
                            .map(found -> found.group(1) + "/")
                            .collect(Collectors.toSet());
                } catch (IOException e) {
                    // It is reported as unreadable when its turn comes.
                    return Set.of();
                }
            }
        }
        return Set.of();
    }
}
