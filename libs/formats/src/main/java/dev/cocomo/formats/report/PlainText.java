package dev.cocomo.formats.report;

import static dev.cocomo.formats.report.TextTable.printable;

import dev.cocomo.formats.report.Block.Entry;
import dev.cocomo.formats.report.Block.Section;
import java.util.List;

/** Sets a report as text. */
final class PlainText {
    private static final int WIDTH = 110;
    private static final int LABEL = 44;

    private final StringBuilder text = new StringBuilder();

    private PlainText() {}

    static String of(List<Section> sections) {
        PlainText out = new PlainText();
        for (Section section : sections) {
            String title = printable(section.title());
            out.text.append(title + "\n" + "=".repeat(Math.min(WIDTH, title.length())) + "\n");
            section.blocks().forEach(out::add);
            out.text.append('\n');
        }
        return out.text.toString().stripTrailing() + "\n";
    }

    private void add(Block block) {
        text.append('\n');
        if (block instanceof Block.Heading heading) {
            wrap("-- ", heading.text() + " --");
        } else if (block instanceof Block.Paragraph paragraph) {
            wrap("", paragraph.text());
        } else if (block instanceof Block.Note note) {
            wrap("", note.text());
        } else if (block instanceof Block.Missing missing) {
            wrap("Missing: ", missing.text());
        } else if (block instanceof Block.Bullets bullets) {
            bullets.items().forEach(item -> wrap("- ", item));
        } else if (block instanceof Block.Tiles tiles) {
            tiles.tiles().forEach(tile -> add(new Entry(tile.label(), tile.value() + ". " + tile.detail())));
        } else if (block instanceof Block.Entries entries) {
            entries.entries().forEach(this::add);
        } else if (block instanceof Block.Grid grid) {
            add(grid);
        }
    }

    private void add(Entry entry) {
        String label = printable(entry.label());
        if (label.length() > LABEL - 2) {
            wrap("", label);
            label = "";
        }
        wrap(label + " ".repeat(LABEL - label.length()), entry.value());
        if (entry.reason() != null && !entry.lacksReason()) {
            wrap(" ".repeat(LABEL) + "Reason: ", entry.reason());
        }
    }

    private void add(Block.Grid grid) {
        TextTable table = new TextTable().add(grid.names().toArray(String[]::new));
        if (!grid.units().isEmpty()) {
            table.add(grid.units().toArray(String[]::new));
        }
        grid.rows().forEach(row -> table.add(row.cells().toArray(String[]::new)));
        text.append(table);
    }

    /** Lines after the first are indented as far as the lead reaches. */
    private void wrap(String lead, String words) {
        String indent = " ".repeat(lead.length());
        StringBuilder line = new StringBuilder(lead);
        for (String paragraph : words.split("\\R", -1)) {
            for (String word : printable(paragraph).split(" ", -1)) {
                if (line.length() > indent.length() && line.length() + word.length() > WIDTH) {
                    end(line, indent);
                }
                line.append(word).append(' ');
            }
            end(line, indent);
        }
    }

    private void end(StringBuilder line, String indent) {
        text.append(line.toString().stripTrailing()).append('\n');
        line.replace(0, line.length(), indent);
    }
}
