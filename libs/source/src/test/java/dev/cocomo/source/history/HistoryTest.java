package dev.cocomo.source.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.cocomo.formats.counter.LanguageFilter;
import dev.cocomo.model.estimate.Estimator;
import dev.cocomo.model.parameters.Models;
import dev.cocomo.source.folder.Census;
import dev.cocomo.source.folder.Choices;
import dev.cocomo.source.folder.Grouping;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheBuilder;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.lib.CommitBuilder;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectInserter;
import org.eclipse.jgit.lib.PersonIdent;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HistoryTest {
    private static final LocalDate TODAY = LocalDate.of(2026, 6, 1);

    @TempDir
    Path folder;

    private Repository repository;
    private final Map<String, String> files = new TreeMap<>();
    private ObjectId head;

    @BeforeEach
    void createRepository() throws IOException {
        BareSystem.install();
        repository = new FileRepositoryBuilder().setWorkTree(folder.toFile()).build();
        repository.create();
    }

    @AfterEach
    void close() {
        repository.close();
    }

    /** One statement for each number. */
    private static String calls(String name, int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(i -> name + "('x', " + i + ");\n")
                .collect(Collectors.joining());
    }

    private ObjectId commit(int daysAgo, ObjectId... merged) throws IOException {
        try (ObjectInserter inserter = repository.newObjectInserter()) {
            DirCache index = DirCache.newInCore();
            DirCacheBuilder builder = index.builder();
            for (Map.Entry<String, String> file : files.entrySet()) {
                DirCacheEntry entry = new DirCacheEntry(file.getKey());
                entry.setFileMode(FileMode.REGULAR_FILE);
                entry.setObjectId(
                        inserter.insert(Constants.OBJ_BLOB, file.getValue().getBytes(StandardCharsets.UTF_8)));
                builder.add(entry);
                Files.createDirectories(folder.resolve(file.getKey()).getParent());
            }
            builder.finish();
            CommitBuilder commit = new CommitBuilder();
            PersonIdent author = new PersonIdent(
                    "a",
                    "a@example.org",
                    TODAY.minusDays(daysAgo).atStartOfDay().toInstant(ZoneOffset.UTC),
                    ZoneOffset.UTC);
            commit.setAuthor(author);
            commit.setCommitter(author);
            commit.setTreeId(index.writeTree(inserter));
            commit.setParentIds(
                    Stream.concat(Stream.ofNullable(head), Stream.of(merged)).toList());
            head = inserter.insert(commit);
        }
        Files.writeString(folder.resolve(".git/HEAD"), head.name());
        return head;
    }

    private Change lastChange() {
        return since("HEAD~1");
    }

    private Change since(String from) {
        return Change.between(folder, from, null, Choices.DEFAULT, Grouping.LANGUAGES, Census.Progress.NONE);
    }

    private static List<Long> figures(Change change) {
        return List.of(change.addedSloc(), change.modifiedSloc(), change.deletedSloc());
    }

    private YearOfChange year(String subfolder) {
        return YearOfChange.measure(folder.resolve(subfolder), Choices.DEFAULT, TODAY, Census.Progress.NONE);
    }

    @Test
    void sizesAChangeAsNewAndModifiedCode() throws IOException {
        files.putAll(Map.of("a.js", calls("a", 0, 100), "gone.js", calls("g", 0, 7)));
        commit(1);
        files.remove("gone.js");
        files.putAll(Map.of(
                "a.js",
                calls("b", 0, 25) + calls("a", 25, 105),
                "new.js",
                calls("n", 0, 15),
                "a.test.js",
                calls("t", 0, 9)));
        commit(0);

        assertThat(figures(lastChange())).containsExactly(20L, 25L, 7L);
        // The maintenance adjustment of 1 + 0.30 x 0.4 applies to the modified lines.
        assertThat(Estimator.estimate(lastChange().project("x"), Models.cocomo2000())
                        .sloc())
                .isCloseTo(20 + 25 * 1.12, within(1e-9));
    }

    @Test
    void threeDotsLeaveOutWhatTheOtherBranchDidMeanwhile() throws IOException {
        files.put("a.js", calls("a", 0, 100));
        ObjectId fork = commit(3);
        files.put("a.js", calls("a", 0, 60));
        String main = commit(2).name();
        head = fork;
        files.put("a.js", calls("a", 0, 107));
        commit(1);

        assertThat(figures(since(main + "...HEAD"))).containsExactly(7L, 0L, 0L);
        assertThat(since(main + "...").warnings()).isEmpty();
        assertThat(figures(since(main + "..HEAD"))).containsExactly(47L, 0L, 0L);
        assertThat(since(main).warnings()).singleElement().asString().contains(main + "...HEAD");
    }

    @Test
    void reformattingRenamingAndMovingAreNoChange() throws IOException {
        files.putAll(Map.of("a.js", calls("a", 0, 50), "b.js", calls("b", 0, 50), "c.js", calls("c", 0, 50)));
        commit(1);
        files.clear();
        files.put(
                "a.js",
                calls("a", 0, 50)
                        .replace(";", " // why")
                        .replace("(", "(\n  ")
                        .replace(")", ",\n)")
                        .replace('\'', '"'));
        files.put("moved/renamed.js", calls("b", 0, 20) + "other();" + calls("b", 21, 50) + calls("c", 40, 50));
        files.put("c.js", calls("c", 20, 40) + calls("c", 0, 20));
        commit(0);

        assertThat(figures(lastChange())).containsExactly(0L, 1L, 0L);
    }

    @Test
    void measuresTheLastYearOfOneFolderAlongTheFirstParents() throws IOException {
        files.putAll(Map.of("app/a.js", calls("a", 0, 100), "other/o.js", calls("o", 0, 10)));
        commit(900);
        files.put("app/a.js", calls("a", 0, 200));
        ObjectId base = commit(365);
        files.put("app/b.js", calls("b", 0, 20));
        ObjectId branch = commit(364);
        head = base;
        files.putAll(Map.of(
                "app/a.js",
                calls("m", 0, 10) + calls("a", 10, 200),
                "other/o.js",
                "",
                "app/vendor/v.js",
                calls("v", 0, 5000)));
        commit(0, branch);

        assertThat(year("app"))
                .extracting(YearOfChange::addedPercent, YearOfChange::modifiedPercent)
                .containsExactly(10.0, 5.0);
        assertThat(year("app").warnings()).isEmpty();
    }

    @Test
    void aShortHistoryIsScaledUpWithAWarningOrRefused() throws IOException {
        files.put("a.js", calls("a", 0, 100));
        commit(80);
        files.put("a.js", calls("a", 0, 200));
        ObjectId second = commit(73);
        assertThatThrownBy(() -> year("")).hasMessageContaining("covers only 7 days");

        files.put("a.js", calls("a", 0, 204));
        commit(0);
        assertThat(year("").addedPercent()).isNull();
        assertThat(year("").addedSloc()).isCloseTo(104.0 * 365 / 80, within(1e-9));
        assertThat(year("").warnings()).anyMatch(warning -> warning.contains("pace of development"));

        Files.writeString(folder.resolve(".git/shallow"), second.name() + "\n");
        assertThat(year("").addedPercent()).isEqualTo(10.0);
        assertThat(year("").warnings()).singleElement().asString().contains("shallow clone", "73 days");
    }

    @Test
    void warnsOfADropOfCodeThatNoNameGivesAway() throws IOException {
        files.put("a.js", calls("a", 0, 100));
        commit(1);
        files.put("lib/zlib.c", calls("z", 0, 3000));
        commit(0);
        Choices without = Choices.of(List.of(), List.of("lib"), LanguageFilter.DEFAULT);

        assertThat(lastChange().warnings()).singleElement().asString().contains("3,000 lines", "lib/zlib.c");
        assertThat(Change.between(folder, "HEAD~1", "HEAD", without, Grouping.LANGUAGES, Census.Progress.NONE)
                        .addedSloc())
                .isZero();
    }

    @Test
    void runsNothingThatTheRepositoryNamesAndWritesNothingIntoIt() throws IOException {
        String command = "touch '" + folder.resolve("ran") + "'";
        files.putAll(Map.of("a.js", "a();", ".gitattributes", "* filter=x diff=x"));
        commit(1);
        files.put("a.js", "b();");
        commit(0);
        Files.writeString(folder.resolve(".gitattributes"), files.get(".gitattributes"));
        Files.writeString(
                folder.resolve(".git/config"),
                "[core]\nfsmonitor = %1$s\n[filter \"x\"]\nclean = %1$s\nsmudge = %1$s\n[diff \"x\"]\ntextconv = %1$s\n"
                        .formatted(command));
        List<String> before = listing();

        assertThat(figures(lastChange())).containsExactly(0L, 1L, 0L);
        assertThat(listing()).isEqualTo(before);
    }

    @Test
    void namesWhatItCannotFind() throws IOException {
        assertThatThrownBy(() -> year("")).hasMessageContaining("no commit");
        files.put("a.js", "a();");
        commit(0);

        assertThatThrownBy(this::lastChange).hasMessageContainingAll("--from", "HEAD~1");
        Files.createDirectory(folder.resolve("untracked"));
        assertThatThrownBy(() -> year("untracked")).hasMessageContaining("never been committed");
    }

    private List<String> listing() throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.map(path -> path + " " + path.toFile().lastModified())
                    .sorted()
                    .toList();
        }
    }
}
