package dev.cocomo.source.folder;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.eclipse.jgit.ignore.FastIgnoreRule;
import org.eclipse.jgit.ignore.IgnoreNode;

/** Patterns as in a .gitignore. */
public final class Exclusions {
    private final IgnoreNode node;

    public Exclusions(List<String> patterns) {
        node = new IgnoreNode(rules(patterns.stream()
                .map(pattern -> pattern.replaceFirst("^\\./", "/"))
                .toList()));
    }

    static IgnoreNode parse(byte[] file) {
        String text = new String(SourceText.of(file).getBytes(StandardCharsets.ISO_8859_1), StandardCharsets.UTF_8);
        return new IgnoreNode(rules(text.lines().toList()));
    }

    private static List<FastIgnoreRule> rules(List<String> patterns) {
        return patterns.stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#") && !line.equals("/"))
                .map(FastIgnoreRule::new)
                .filter(rule -> !rule.isEmpty())
                .toList();
    }

    /** Of the path itself; a walk does not enter a folder that matches. */
    public boolean match(String path, boolean isFolder) {
        return Boolean.TRUE.equals(node.checkIgnored(path, isFolder));
    }
}
