package dev.cocomo.kit.inbox;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.record.TimestampType;
import org.jspecify.annotations.Nullable;

/**
 * A record that was set aside, with the reason. Its content is in {@code value} if it is text and otherwise in
 * {@code valueBase64}; content over 1 MiB is in neither, and is kept apart for a replay.
 */
public record DeadLetter(
        String id,
        String consumer,
        String reason,
        String topic,
        int partition,
        long offset,
        Instant arrivedAt,
        @Nullable String key,
        Map<String, String> headers,
        @Nullable String value,
        @Nullable String valueBase64) {
    public static final String TYPE = "cocomo.event.set-aside";

    private static final int MAX_VALUE_BYTES = 1024 * 1024;
    private static final int MAX_TEXT = 2000;
    private static final int MAX_HEADERS = 50;

    static DeadLetter of(String consumer, ConsumerRecord<String, byte[]> record, String reason) {
        Map<String, String> headers = new LinkedHashMap<>();
        for (Header header : record.headers()) {
            if (header.value() != null && headers.size() < MAX_HEADERS) {
                headers.put(shorten(header.key()), shorten(new String(header.value(), StandardCharsets.UTF_8)));
            }
        }
        byte[] content = isKeptApart(record) ? null : record.value();
        String text = content == null ? null : asText(content);
        // The id sorts by arrival, and is the same however often the record is delivered.
        String id = String.format(
                Locale.ROOT,
                "%013d-%s-%s-%d-%012d",
                record.timestamp(),
                consumer,
                record.topic().substring(record.topic().lastIndexOf('.') + 1),
                record.partition(),
                record.offset());
        return new DeadLetter(
                id,
                consumer,
                shorten(reason),
                record.topic(),
                record.partition(),
                record.offset(),
                Instant.ofEpochMilli(record.timestamp()),
                record.key() == null ? null : shorten(record.key()),
                headers,
                text,
                content == null || text != null ? null : Base64.getEncoder().encodeToString(content));
    }

    static boolean isKeptApart(ConsumerRecord<String, byte[]> record) {
        return record.value() != null && record.value().length > MAX_VALUE_BYTES;
    }

    /** Absent if there was none, or if it is kept apart. */
    Optional<byte[]> content() {
        return value != null
                ? Optional.of(value.getBytes(StandardCharsets.UTF_8))
                : Optional.ofNullable(valueBase64).map(Base64.getDecoder()::decode);
    }

    ConsumerRecord<String, byte[]> toRecord(byte[] content) {
        RecordHeaders recordHeaders = new RecordHeaders();
        headers.forEach((name, text) -> recordHeaders.add(name, text.getBytes(StandardCharsets.UTF_8)));
        return new ConsumerRecord<>(
                topic,
                partition,
                offset,
                arrivedAt.toEpochMilli(),
                TimestampType.CREATE_TIME,
                ConsumerRecord.NULL_SIZE,
                content.length,
                key,
                content,
                recordHeaders,
                Optional.empty());
    }

    private static @Nullable String asText(byte[] content) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(content))
                    .toString();
        } catch (CharacterCodingException e) {
            return null;
        }
    }

    private static String shorten(String text) {
        return text.length() <= MAX_TEXT ? text : text.substring(0, MAX_TEXT) + "...";
    }
}
