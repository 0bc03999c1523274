package dev.cocomo.cli.output;

import dev.cocomo.formats.report.TextTable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** A result for people, as plain text or as Markdown. Whatever it is given stays text in both. */
public final class Page {
    private static final String MARKUP = "\\`*_[]<>|&~#$";

    private final boolean markdown;
    private final StringBuilder text = new StringBuilder();

    public Page(boolean markdown) {
        this.markdown = markdown;
    }

    public Page title(String words) {
        return block(markdown ? "## " + escaped(words) : TextTable.printable(words));
    }

    public Page paragraph(String words) {
        return block(markdown ? escaped(words) : TextTable.printable(words));
    }

    /** Adds nothing for no items. */
    public Page list(List<String> items) {
        return items.isEmpty()
                ? this
                : block(items.stream()
                        .map(item -> "- " + (markdown ? escaped(item) : TextTable.printable(item)))
                        .collect(Collectors.joining("\n")));
    }

    /** Warnings go to standard error, but Markdown is posted where nobody sees that, so it has them too. */
    public Page warnings(List<String> warnings) {
        return markdown && !warnings.isEmpty() ? paragraph("Warnings:").list(warnings) : this;
    }

    /** A chart in fixed-width characters, which must hold no words of a user's. */
    public Page drawing(String lines) {
        return block(markdown ? "```text\n" + lines + "```" : lines);
    }

    /** Adds nothing for no rows. */
    public <T> Page table(Columns<T> columns, List<T> rows) {
        if (rows.isEmpty()) {
            return this;
        }
        if (!markdown) {
            TextTable table = new TextTable().add(columns.cells(Columns.Column::name));
            if (!String.join("", columns.cells(Columns.Column::unit)).isEmpty()) {
                table.add(columns.cells(Columns.Column::unit));
            }
            rows.forEach(row -> table.add(columns.cells(column -> column.cell().apply(row))));
            return block(table.toString());
        }
        StringBuilder table = new StringBuilder(line(columns.cells(Columns.Column::nameAndUnit)));
        table.append("|")
                .append(String.join("|", columns.cells(column -> column.isFigure() ? "--:" : "---")))
                .append("|\n");
        rows.forEach(
                row -> table.append(line(columns.cells(column -> column.cell().apply(row)))));
        return block(table.toString());
    }

    private static String line(String[] cells) {
        return Arrays.stream(cells).map(Page::escaped).collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private Page block(String lines) {
        text.append(text.isEmpty() ? "" : "\n").append(lines.stripTrailing()).append('\n');
        return this;
    }

    private static String escaped(String words) {
        StringBuilder safe = new StringBuilder();
        for (char each : TextTable.printable(words).strip().toCharArray()) {
            safe.append(MARKUP.indexOf(each) < 0 ? "" : "\\").append(each);
        }
        return safe.toString()
                // What would begin a list or a rule.
                .replaceFirst("^([-+])(?!\\d)", "\\\\$1")
                .replaceFirst("^(\\d+)([.)])(?= |$)", "$1\\\\$2")
                // Code hosts make mentions, links and emoji even of escaped signs, but not across a word joiner.
                .replaceAll("#|@(?!\\d+(?![\\w.-]))|(?<!\\w)@|:(?=\\S)", "$0&#8288;")
                .replaceAll("(?i)(www)\\.", "$1&#8288;.");
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
