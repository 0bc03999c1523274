package dev.cocomo.kit.backup;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cocomo.formats.json.Json;
import dev.cocomo.kit.Service;
import dev.cocomo.kit.store.Envelope;
import dev.cocomo.model.input.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** The format of a backup: gzip over lines of JSON, which are a heading, a line for each document and a summary. */
public final class BackupFile {
    private static final String FORMAT = "cocomo-backup";
    private static final int FORMAT_VERSION = 1;
    private static final int BUFFER = 64 * 1024;
    private static final Pattern COLLECTION = Pattern.compile("[A-Za-z][A-Za-z0-9_-]{0,99}");

    /** MongoDB's largest document, in base64, is longer than the text that Jackson takes by default. */
    private static final JsonFactory LINES = JsonFactory.builder()
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxStringLength(24_000_000).build())
            .build();

    private BackupFile() {}

    record Heading(String format, int formatVersion) {}

    /** A stored document. {@code body} is from {@link Envelope#toText}, so a backup needs none of the services' types. */
    record Entry(Service service, String collection, String id, int format, long version, String body) {}

    /** @param consistent whether nothing changed while the backup was made, so that it shows one moment */
    public record Summary(long documents, boolean consistent, Instant takenAt) {}

    /** Writes a backup to a stream, which it leaves open. */
    static final class Output {
        private final GZIPOutputStream lines;

        Output(OutputStream file) throws IOException {
            lines = new GZIPOutputStream(file, BUFFER);
            write(new Heading(FORMAT, FORMAT_VERSION));
        }

        void add(Entry entry) throws IOException {
            write(entry);
        }

        void finish(Summary summary) throws IOException {
            write(summary);
            lines.finish();
        }

        private void write(Object line) throws IOException {
            lines.write(Json.write(line));
            lines.write('\n');
        }
    }

    /** Hands over each document in turn. Only a normal return shows that the file was whole. */
    static Summary read(Path file, Consumer<Entry> each) {
        try (InputStream bytes = Files.newInputStream(file);
                var lines = new ObjectMapper(LINES.copy())
                        .readerFor(JsonNode.class)
                        .<JsonNode>readValues(new GZIPInputStream(bytes, BUFFER))) {
            checkHeading(file, lines.hasNextValue() ? lines.nextValue() : Json.toTree(Map.of()));
            long count = 0;
            while (lines.hasNextValue()) {
                JsonNode line = lines.nextValue();
                if (line.has("documents")) {
                    Summary summary = Json.readStored(line, Summary.class);
                    // Reading on to the end also has gzip check its checksum.
                    if (lines.hasNextValue() || summary.documents() != count) {
                        throw damaged(file, "its count of documents is wrong");
                    }
                    return summary;
                }
                each.accept(checked(file, Json.readStored(line, Entry.class)));
                count++;
            }
            throw damaged(file, "it ends early");
        } catch (NoSuchFileException e) {
            throw new InvalidInputException("", "there is no file " + file);
        } catch (JsonProcessingException e) {
            throw damaged(file, "a line is not JSON");
        } catch (IOException e) {
            throw damaged(file, String.valueOf(e.getMessage()));
        }
    }

    private static void checkHeading(Path file, JsonNode heading) {
        if (!heading.path("format").asText().equals(FORMAT)) {
            throw damaged(file, "it does not start as one");
        }
        if (heading.path("formatVersion").asInt() != FORMAT_VERSION) {
            throw fromLaterRelease(file);
        }
    }

    private static Entry checked(Path file, Entry entry) {
        if (entry.format() > Envelope.FORMAT_VERSION) {
            throw fromLaterRelease(file);
        }
        if (!COLLECTION.matcher(entry.collection()).matches() || !Installation.holdsData(entry.collection())) {
            throw damaged(file, "it names a collection that no service has");
        }
        return entry;
    }

    private static InvalidInputException fromLaterRelease(Path file) {
        return new InvalidInputException("", file + " was written by a later release; restore it with that one");
    }

    private static InvalidInputException damaged(Path file, String reason) {
        return new InvalidInputException("", file + " is not a whole COCOMO backup: " + reason);
    }
}
