package dev.cocomo.estimation.help;

import dev.cocomo.kit.problem.RefusedException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

/** The docs and examples, which the build packs under the paths that they have in the source, so their links hold. */
final class Manual {
    static final String CONTENTS = "README.md";

    private static final Pattern FILE = Pattern.compile("(?:[\\w-]+/)*+[\\w-]+(?:\\.\\w+)?");
    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), HeadingAnchorExtension.create());
    private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();
    private static final HtmlRenderer HTML = HtmlRenderer.builder()
            .extensions(EXTENSIONS)
            .escapeHtml(true)
            // What scrolls sideways has to be within reach of the keyboard.
            .attributeProviderFactory(context -> (node, tag, attributes) -> {
                if (tag.equals("pre") || tag.equals("table")) {
                    attributes.put("tabindex", "0");
                }
            })
            .build();

    public record Chapter(String title, String html) {}

    private Manual() {}

    static byte[] file(String path) {
        return find(path).orElseThrow(() -> RefusedException.notFound("page of the manual", path));
    }

    static Chapter chapter(String path) {
        Node text = PARSER.parse(new String(file(path), StandardCharsets.UTF_8));
        text.accept(new AbstractVisitor() {
            @Override
            public void visit(Link link) {
                if (!leadsSomewhere(path, link.getDestination())) {
                    while (link.getFirstChild() != null) {
                        link.insertBefore(link.getFirstChild());
                    }
                    link.unlink();
                }
            }
        });
        return new Chapter(TextContentRenderer.builder().build().render(text.getFirstChild()), HTML.render(text));
    }

    /** The source code is not packed, so a link to it becomes plain text. */
    private static boolean leadsSomewhere(String from, String destination) {
        URI target = URI.create(from).resolve(destination);
        return target.isAbsolute() || find(target.getPath()).isPresent();
    }

    private static Optional<byte[]> find(String path) {
        boolean isFile = FILE.matcher(path).matches() && (path.contains(".") || path.equals("LICENSE"));
        try (InputStream file = isFile ? Manual.class.getResourceAsStream("/manual/" + path) : null) {
            return file == null ? Optional.empty() : Optional.of(file.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
