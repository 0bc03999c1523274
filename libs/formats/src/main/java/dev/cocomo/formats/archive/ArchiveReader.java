package dev.cocomo.formats.archive;

import dev.cocomo.formats.json.Json;
import dev.cocomo.formats.sheet.ColumnRole;
import dev.cocomo.formats.sheet.Preview;
import dev.cocomo.formats.sheet.Sheet;
import dev.cocomo.formats.table.RawTable;
import dev.cocomo.formats.text.DecodedText;
import dev.cocomo.formats.text.TextDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Reads finished projects from CSV, TSV, XLSX, ODS, ARFF or an {@link ArchiveFile}, whichever the bytes turn out to be. */
public final class ArchiveReader {

    /** The largest file that callers should pass, which has room for a saved archive of 200,000 projects. */
    public static final int MOST_BYTES = 192 << 20;

    private static final Pattern JSON_START = Pattern.compile("\\uFEFF?\\s*+(?:```\\w*+\\s*+)?\\{");
    private static final int GLANCE_BYTES = 1024;

    private ArchiveReader() {}

    /**
     * A bad row of a table is refused alone, with its reason. Throws {@code InvalidInputException} when the file as a
     * whole cannot be read or leaves a choice open; the message then names the option that settles it.
     */
    public static ArchiveReading read(byte[] content, ArchiveOptions options) {
        return read(content, options, sheet -> {});
    }

    /** As {@link #read}, for showing a table with its columns' roles even if it cannot yet be read. */
    public static Preview<ArchiveReading> preview(byte[] content, ArchiveOptions options) {
        return Preview.of(seen -> read(content, options, seen), ColumnRole.TAG);
    }

    private static ArchiveReading read(byte[] content, ArchiveOptions options, Consumer<Sheet> seen) {
        if (!isJson(content)) {
            RawTable records = Sheet.records(content, options.table(), Headings::isKnown);
            Sheet sheet = new Sheet(records, options.sheet().rows(), ColumnRole.OF_ARCHIVES);
            seen.accept(sheet);
            return new TableProjects(sheet, options).read();
        }
        DecodedText decoded = TextDecoder.decode(content, options.table().encoding());
        ArchiveFile file = Json.read(decoded.text().getBytes(StandardCharsets.UTF_8), ArchiveFile.class);
        return new ArchiveReading(
                ArchiveFile.FORMAT, file.name(), file.projects(), List.of(), decoded.notes(), List.of());
    }

    private static boolean isJson(byte[] content) {
        byte[] start = Arrays.copyOf(content, Math.min(content.length, GLANCE_BYTES));
        return JSON_START
                .matcher(new String(start, TextDecoder.unicodeForm(start)))
                .lookingAt();
    }
}
