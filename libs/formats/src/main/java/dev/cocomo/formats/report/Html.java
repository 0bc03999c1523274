package dev.cocomo.formats.report;

import dev.cocomo.formats.report.Block.Entry;
import java.util.List;
import java.util.Locale;

/** Sets a report's blocks as HTML. Every string is escaped here. */
final class Html {
    private static final String MISSING = "<mark class=\"missing\">Missing</mark> ";

    private final StringBuilder html = new StringBuilder();
    private final String title;
    private final boolean forReview;
    private int tables;

    private Html(String title, boolean forReview) {
        this.title = title;
        this.forReview = forReview;
    }

    /** @param forReview whether a reason that was not given is marked */
    static String of(Block.Section section, boolean forReview) {
        Html out = new Html(section.title(), forReview);
        section.blocks().forEach(out::add);
        return out.html.toString();
    }

    static String anchor(Block.Section section) {
        return section.title().toLowerCase(Locale.ROOT).replaceAll("[^a-z]+", "-");
    }

    /** For element content and quoted attributes. Line breaks are kept, and other control characters are not. */
    static String escaped(String text) {
        return text.replaceAll("\\R", "\n")
                .replaceAll("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069&&[^\\n]]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private void add(Block block) {
        if (block instanceof Block.Heading heading) {
            element("h3", "", heading.text());
        } else if (block instanceof Block.Paragraph paragraph) {
            element("p", " class=\"notes\"", paragraph.text());
        } else if (block instanceof Block.Note note) {
            element("p", " class=\"muted\"", note.text());
        } else if (block instanceof Block.Missing missing) {
            html.append("<p>" + MISSING + escaped(missing.text()) + "</p>");
        } else if (block instanceof Block.Bullets bullets) {
            html.append("<ul>");
            bullets.items().forEach(item -> element("li", "", item));
            html.append("</ul>");
        } else if (block instanceof Block.Figure figure) {
            html.append("<figure><figcaption>" + escaped(figure.caption()) + "</figcaption>")
                    .append(figure.svg())
                    .append("</figure>");
        } else if (block instanceof Block.Tiles tiles) {
            add(tiles);
        } else if (block instanceof Block.Entries entries) {
            add(entries.entries());
        } else if (block instanceof Block.Grid grid) {
            add(grid);
        }
        html.append('\n');
    }

    private void add(Block.Tiles tiles) {
        html.append("<div class=\"tiles\">");
        for (Block.Tile tile : tiles.tiles()) {
            html.append("<div>");
            element("span", "", tile.label());
            element("strong", "", tile.value());
            element("small", "", tile.detail());
            html.append("</div>");
        }
        html.append("</div>");
    }

    private void add(List<Entry> entries) {
        boolean reasons =
                entries.stream().anyMatch(entry -> entry.reason() != null && (forReview || !entry.lacksReason()));
        html.append("<table class=\"entries\">");
        if (reasons) {
            html.append("<thead><tr>");
            List.of("Input", "Value", "Reason").forEach(name -> element("th", " scope=\"col\"", name));
            html.append("</tr></thead>");
        }
        html.append("<tbody>");
        for (Entry entry : entries) {
            html.append("<tr>");
            element("th", " scope=\"row\"", entry.label());
            element("td", reasons && entry.reason() == null ? " colspan=\"2\"" : "", entry.value());
            if (reasons && entry.reason() != null) {
                html.append("<td>" + (forReview && entry.lacksReason() ? MISSING : escaped(entry.reason())) + "</td>");
            }
            html.append("</tr>\n");
        }
        html.append("</tbody></table>");
    }

    private void add(Block.Grid grid) {
        html.append("<div class=\"scroll\" role=\"region\" tabindex=\"0\" aria-label=\"" + escaped(title) + ", table "
                + ++tables + "\"><table class=\"figures\"><thead><tr>");
        for (int i = 0; i < grid.names().size(); i++) {
            html.append("<th scope=\"col\">" + escaped(grid.names().get(i)));
            if (!grid.units().isEmpty()) {
                element("span", " class=\"sub\"", grid.units().get(i));
            }
            html.append("</th>");
        }
        html.append("</tr></thead><tbody>");
        for (Block.Row row : grid.rows()) {
            html.append(row.stressed() ? "<tr class=\"likely\">" : "<tr>");
            element("th", " scope=\"row\"", row.cells().get(0));
            row.cells().stream().skip(1).forEach(cell -> element("td", "", cell));
            html.append("</tr>\n");
        }
        html.append("</tbody></table></div>");
    }

    private void element(String name, String attributes, String text) {
        html.append("<" + name + attributes + ">" + escaped(text) + "</" + name + ">");
    }
}
