package dev.cocomo.kit.inbox;

import dev.cocomo.kit.Service;
import dev.cocomo.kit.store.Documents;
import dev.cocomo.kit.store.Ids;
import dev.cocomo.kit.store.Store;
import dev.cocomo.kit.store.Write;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Base64;

/** The content of set-aside records that is too large for their own documents, in numbered parts. */
final class LargeContents {
    private static final int PART_BYTES = 1024 * 1024;

    record Part(String base64) {}

    private final Documents<Part> parts;

    LargeContents(Store store, Service service) {
        parts = store.open(service, "dead-letter-contents", Part.class);
    }

    /** Doing it again completes what a crash left. */
    void keep(String letter, byte[] content) {
        for (int from = 0; from < content.length; from += PART_BYTES) {
            byte[] part = Arrays.copyOfRange(content, from, Math.min(content.length, from + PART_BYTES));
            parts.write(Write.create(
                    Ids.numbered(letter, from / PART_BYTES),
                    new Part(Base64.getEncoder().encodeToString(part))));
        }
    }

    /** No bytes if none are kept. */
    byte[] read(String letter) {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        parts.scan(letter + "/")
                .forEach(part -> content.writeBytes(
                        Base64.getDecoder().decode(part.value().base64())));
        return content.toByteArray();
    }

    void delete(String letter) {
        parts.deleteAll(letter + "/");
    }
}
