package dev.cocomo.formats.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.cocomo.formats.json.Json;
import dev.cocomo.formats.text.DecodedText;
import dev.cocomo.formats.text.TextDecoder;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Problem;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads NDJSON, one project a line, without holding more than a line in memory. */
public final class ProjectLines {
    private static final int LONGEST_LINE = 8 << 20;
    private static final int SAMPLE_BYTES = 1 << 16;

    private final Reader reader;
    private final @Nullable String encoding;
    private final boolean wide;
    private final char[] buffer = new char[1 << 16];
    private int position;
    private int filled;
    private int number;

    /** A line that is not blank. Its content is dropped if it is too long. */
    public final class JsonLine {
        private final int row;
        private final @Nullable String content;

        private JsonLine(int row, @Nullable String content) {
            this.row = row;
            this.content = content;
        }

        /** {@code notes} is told of anything that had to be assumed. */
        public FoundProject read(Consumer<String> notes) {
            try {
                if (content == null) {
                    throw new InvalidInputException("", "the line is longer than 8 MiB, which is the limit");
                }
                DecodedText decoded = wide
                        ? TextDecoder.decode(content.getBytes(UTF_8))
                        : TextDecoder.decode(content.getBytes(StandardCharsets.ISO_8859_1), encoding);
                if (!decoded.notes().isEmpty()) {
                    notes.accept("Some lines are not UTF-8 and were read as Windows-1252; see the encoding option.");
                }
                return ProjectFile.read(row, Json.tree(decoded.text().getBytes(UTF_8)));
            } catch (InvalidInputException e) {
                // The line was read alone, so what calls it line 1 would mislead.
                return FoundProject.refused(
                        row,
                        null,
                        List.of(new Problem("", String.valueOf(e.getMessage()).replaceFirst("line 1[:,] ", ""))));
            }
        }
    }

    public ProjectLines(BufferedInputStream in, @Nullable String encoding) throws IOException {
        Charset form = TextDecoder.unicodeForm(peek(in));
        wide = !form.equals(UTF_8);
        // Latin-1 passes bytes through, so that one badly encoded line does not spoil the others.
        reader = new InputStreamReader(in, wide ? form : StandardCharsets.ISO_8859_1);
        this.encoding = encoding;
    }

    /** True if the stream, which is left where it was, starts with two lines that each hold an object with an id. */
    public static boolean matches(BufferedInputStream in) throws IOException {
        byte[] start = peek(in);
        List<String> lines = new String(start, TextDecoder.unicodeForm(start))
                .replace("\uFEFF", "")
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .limit(2)
                .toList();
        return lines.size() == 2
                && lines.get(0).endsWith("}")
                && lines.get(0).contains("\"id\"")
                && lines.stream().allMatch(line -> line.startsWith("{"));
    }

    /** The next line that is not blank, or null at the end. */
    public @Nullable JsonLine next() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int c = read(); c >= 0 || !line.isEmpty(); c = read()) {
            if (c >= 0 && c != '\n' && c != '\r') {
                if (line.length() <= LONGEST_LINE) {
                    line.append((char) c);
                }
                continue;
            }
            if (c == '\r' && read() != '\n' && filled > 0) {
                position--;
            }
            number++;
            String text = line.toString();
            if (!isBlank(text)) {
                return new JsonLine(number, text.length() > LONGEST_LINE ? null : text);
            }
            line.setLength(0);
        }
        return null;
    }

    /** A byte-order mark alone, in either reading of it, leaves a line blank. */
    private static boolean isBlank(String line) {
        return line.isBlank() || line.equals("\uFEFF") || line.equals("\u00EF\u00BB\u00BF");
    }

    private int read() throws IOException {
        if (position >= filled) {
            filled = reader.read(buffer);
            position = 0;
        }
        return filled < 0 ? -1 : buffer[position++];
    }

    private static byte[] peek(BufferedInputStream in) throws IOException {
        in.mark(SAMPLE_BYTES);
        byte[] start = in.readNBytes(SAMPLE_BYTES);
        in.reset();
        return start;
    }
}
