package dev.cocomo.source.history;

import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import dev.cocomo.source.folder.Census;
import dev.cocomo.source.folder.Choices;
import dev.cocomo.source.folder.Entry;
import dev.cocomo.source.folder.Exclusions;
import dev.cocomo.source.folder.FolderWalk;
import dev.cocomo.source.folder.Reason;
import dev.cocomo.source.folder.SourceFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.errors.AmbiguousObjectException;
import org.eclipse.jgit.errors.IncorrectObjectTypeException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.FileMode;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.revwalk.filter.RevFilter;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.TreeFilter;
import org.jspecify.annotations.Nullable;

/**
 * One folder through the commits of its repository. Only stored objects are read: with no checkout, no hook, filter or
 * diff driver that the repository names has any occasion to run.
 */
final class History {
    interface Question<T> {
        T ask(History history) throws IOException;
    }

    private final Repository repository;
    private final RevWalk walk;
    private final String subfolder;

    private History(Repository repository, RevWalk walk, String subfolder) {
        this.repository = repository;
        this.walk = walk;
        this.subfolder = subfolder;
    }

    static <T> T read(Path folder, Question<T> question) {
        BareSystem.install();
        try {
            Path real = folder.toRealPath();
            Path top = FolderWalk.repositoryOf(real)
                    .orElseThrow(() -> new InvalidInputException(folder.toString(), "is in no git repository"));
            try (Repository repository = new FileRepositoryBuilder()
                            .setWorkTree(top.toFile())
                            .setMustExist(true)
                            .build();
                    RevWalk walk = new RevWalk(repository)) {
                return question.ask(new History(repository, walk, FolderWalk.slashed(top.relativize(real))));
            }
        } catch (MissingObjectException e) {
            throw new InvalidInputException(
                    folder.toString(),
                    "its git repository lacks part of its history, as a partial clone does; clone it in full");
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | IllegalArgumentException e) {
            throw new InvalidInputException(folder.toString(), "its git repository cannot be read: " + e.getMessage());
        }
    }

    RevCommit commit(String flag, String revision) throws IOException {
        ObjectId id;
        try {
            id = repository.resolve(revision + "^{commit}");
        } catch (RevisionSyntaxException
                | AmbiguousObjectException
                | IncorrectObjectTypeException
                | MissingObjectException e) {
            id = null;
        }
        if (id == null) {
            throw new InvalidInputException(
                    flag, "the repository has no commit " + Words.quoted(revision) + shallowHint());
        }
        return walk.parseCommit(id);
    }

    private String shallowHint() throws IOException {
        return isShallow() ? "; it is a shallow clone, which git fetch --unshallow completes" : "";
    }

    boolean isShallow() throws IOException {
        return !walk.getObjectReader().getShallowCommits().isEmpty();
    }

    /** The commit before this one on the same branch. What a merge brings in dates from the merge. */
    @Nullable
    RevCommit parent(RevCommit commit) throws IOException {
        return commit.getParentCount() == 0 ? null : walk.parseCommit(commit.getParent(0));
    }

    boolean isAncestor(RevCommit older, RevCommit newer) throws IOException {
        try (RevWalk own = new RevWalk(repository)) {
            return own.isMergedInto(own.parseCommit(older), own.parseCommit(newer));
        }
    }

    /** The newest commit that both descend from. */
    RevCommit fork(RevCommit one, RevCommit other) throws IOException {
        try (RevWalk own = new RevWalk(repository)) {
            own.setRevFilter(RevFilter.MERGE_BASE);
            own.markStart(List.of(own.parseCommit(one), own.parseCommit(other)));
            RevCommit base = own.next();
            if (base == null) {
                throw new InvalidInputException("--from", "the two commits share no history" + shallowHint());
            }
            return walk.parseCommit(base);
        }
    }

    /** The folder as it was in a commit, if it was there. */
    @Nullable
    ObjectId tree(RevCommit commit) throws IOException {
        if (subfolder.isEmpty()) {
            return commit.getTree();
        }
        try (TreeWalk found = TreeWalk.forPath(walk.getObjectReader(), subfolder, commit.getTree())) {
            return found != null && found.isSubtree() ? found.getObjectId(0) : null;
        }
    }

    List<Entry> count(RevCommit commit, Choices choices, Census.Progress progress) throws IOException {
        ObjectId tree = tree(commit);
        if (tree == null) {
            return List.of();
        }
        Exclusions exclusions = new Exclusions(choices.excluded());
        List<SourceFile> files = new ArrayList<>();
        try (TreeWalk paths = new TreeWalk(walk.getObjectReader())) {
            paths.addTree(tree);
            while (paths.next()) {
                ObjectId id = paths.getObjectId(0);
                if (exclusions.match(paths.getPathString(), paths.isSubtree())) {
                    continue;
                }
                if (paths.isSubtree()) {
                    paths.enterSubtree();
                } else if (isFile(paths, 0)) {
                    files.add(new SourceFile(
                            paths.getPathString(), () -> repository.open(id).openStream()));
                }
            }
        }
        List<Entry> entries = Census.withLines(files, choices, progress);
        if (entries.stream().anyMatch(entry -> entry.reason() == Reason.UNREADABLE)) {
            throw new MissingObjectException(tree, Constants.OBJ_TREE);
        }
        return entries;
    }

    /** The files that a commit has and an earlier one lacks, with their bytes. */
    Map<String, Long> newFiles(@Nullable RevCommit earlier, RevCommit commit) throws IOException {
        Map<String, Long> sizes = new HashMap<>();
        ObjectId before = earlier == null ? null : tree(earlier);
        ObjectId after = tree(commit);
        if (after == null) {
            return sizes;
        }
        ObjectReader reader = walk.getObjectReader();
        try (TreeWalk paths = new TreeWalk(reader)) {
            paths.addTree(after);
            if (before != null) {
                paths.addTree(before);
                paths.setFilter(TreeFilter.ANY_DIFF);
            }
            paths.setRecursive(true);
            while (paths.next()) {
                if (isFile(paths, 0) && (before == null || !isFile(paths, 1))) {
                    sizes.put(paths.getPathString(), reader.getObjectSize(paths.getObjectId(0), Constants.OBJ_BLOB));
                }
            }
        }
        return sizes;
    }

    private static boolean isFile(TreeWalk paths, int tree) {
        return (paths.getRawMode(tree) & FileMode.TYPE_MASK) == FileMode.TYPE_FILE;
    }
}
