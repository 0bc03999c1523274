package dev.cocomo.formats.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A piece of a report, before it is set as text or as HTML. All its strings are plain text, except a figure's SVG. */
public sealed interface Block {

    @SafeVarargs
    static List<Block> joined(List<Block>... lists) {
        List<Block> all = new ArrayList<>();
        for (List<Block> list : lists) {
            all.addAll(list);
        }
        return all;
    }

    record Section(String title, List<Block> blocks) {}

    record Heading(String text) implements Block {}

    record Paragraph(String text) implements Block {}

    /** Small print. */
    record Note(String text) implements Block {}

    /** Something that the user has not supplied. */
    record Missing(String text) implements Block {}

    record Bullets(List<String> items) implements Block {}

    record Figure(String caption, String svg) implements Block {}

    /** Headline figures. */
    record Tiles(List<Tile> tiles) implements Block {}

    record Tile(String label, String value, String detail) {}

    /** Values in words. */
    record Entries(List<Entry> entries) implements Block {}

    /** @param reason empty if none was given, and absent if the value takes none */
    record Entry(String label, String value, @Nullable String reason) {
        public Entry(String label, String value) {
            this(label, value, null);
        }

        boolean lacksReason() {
            return reason != null && reason.isEmpty();
        }
    }

    /** Figures under their units. The first column names the row. */
    record Grid(List<String> names, List<String> units, List<Row> rows) implements Block {
        static Grid headed(String... names) {
            return new Grid(List.of(names), List.of(), new ArrayList<>());
        }

        Grid in(String... newUnits) {
            return new Grid(names, List.of(newUnits), rows);
        }

        Grid add(String... cells) {
            return add(false, cells);
        }

        Grid add(boolean stressed, String... cells) {
            rows.add(new Row(List.of(cells), stressed));
            return this;
        }
    }

    record Row(List<String> cells, boolean stressed) {}
}
