package dev.cocomo.source.folder;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.cocomo.model.input.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jgit.ignore.IgnoreNode;
import org.jspecify.annotations.Nullable;

/** Lists the regular files below a folder that git would not ignore. It follows no link. */
public final class FolderWalk {
    private static final Set<String> VERSION_CONTROL = Set.of(".git", ".hg", ".svn");

    /** The rules of one folder, which prevail over those of the folders above it. */
    private record Rules(
            Path folder, IgnoreNode node, @Nullable Rules outer) {
        boolean ignore(Path path, boolean isFolder) {
            Boolean ignored = node.checkIgnored(slashed(folder.relativize(path)), isFolder);
            return ignored != null ? ignored : outer != null && outer.ignore(path, isFolder);
        }
    }

    private final Path root;
    private final Choices choices;
    private final Exclusions exclusions;
    final List<SourceFile> files = new ArrayList<>();
    final List<Entry> passedOver = new ArrayList<>();

    FolderWalk(Path folder, Choices choices) {
        this.choices = choices;
        exclusions = new Exclusions(choices.excluded());
        try {
            root = folder.toRealPath();
            list(root, inherited());
        } catch (IOException e) {
            throw new InvalidInputException(folder.toString(), "this folder cannot be read");
        }
    }

    /** The top of the git repository that holds a folder. */
    public static Optional<Path> repositoryOf(Path folder) {
        return Stream.iterate(folder, each -> each != null, Path::getParent)
                .filter(each -> Files.exists(each.resolve(".git")))
                .findFirst();
    }

    public static String slashed(Path relative) {
        return relative.toString().replace(relative.getFileSystem().getSeparator(), "/");
    }

    private @Nullable Rules inherited() {
        Path top = repositoryOf(root).orElse(root);
        Rules rules = with(top, top.resolve(".git/info/exclude"), null);
        for (Path folder = top;
                !folder.equals(root);
                folder = folder.resolve(folder.relativize(root).getName(0))) {
            rules = with(folder, folder.resolve(".gitignore"), rules);
        }
        return rules;
    }

    private @Nullable Rules with(Path folder, Path file, @Nullable Rules outer) {
        if (!choices.leavesOut(Reason.IGNORED) || !Files.isRegularFile(file, NOFOLLOW_LINKS)) {
            return outer;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new Rules(folder, Exclusions.parse(in.readNBytes(SourceText.MOST_BYTES)), outer);
        } catch (IOException e) {
            passedOver.add(Entry.unread(slashed(root.relativize(file)), Reason.UNREADABLE));
            return outer;
        }
    }

    private void list(Path folder, @Nullable Rules outer) throws IOException {
        Rules rules = with(folder, folder.resolve(".gitignore"), outer);
        List<Path> children = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            stream.forEach(children::add);
        } catch (DirectoryIteratorException e) {
            throw new IOException(e);
        }
        for (Path child : children) {
            String path = slashed(root.relativize(child));
            try {
                if (!VERSION_CONTROL.contains(String.valueOf(child.getFileName()))) {
                    visit(child, path, rules);
                }
            } catch (IOException e) {
                passedOver.add(Entry.unread(Files.isDirectory(child) ? path + "/" : path, Reason.UNREADABLE));
            }
        }
    }

    private void visit(Path child, String path, @Nullable Rules rules) throws IOException {
        BasicFileAttributes kind = Files.readAttributes(child, BasicFileAttributes.class, NOFOLLOW_LINKS);
        String shown = kind.isDirectory() ? path + "/" : path;
        if (exclusions.match(path, kind.isDirectory())) {
            passedOver.add(Entry.unread(shown, Reason.EXCLUDED));
        } else if (rules != null && rules.ignore(child, kind.isDirectory())) {
            passedOver.add(Entry.unread(shown, Reason.IGNORED));
        } else if (kind.isDirectory()) {
            list(child, rules);
        } else if (kind.isRegularFile()) {
            files.add(new SourceFile(path, () -> Files.newInputStream(child)));
        } else {
            passedOver.add(Entry.unread(path, kind.isSymbolicLink() ? Reason.LINKS : Reason.UNREADABLE));
        }
    }
}
