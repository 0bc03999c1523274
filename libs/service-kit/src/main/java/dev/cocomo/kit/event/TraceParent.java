package dev.cocomo.kit.event;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanContext;
import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.propagation.TextMapGetter;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;
import org.jspecify.annotations.Nullable;

/** Carries a W3C trace context from a request, through the outbox, to whoever reads the record. */
public final class TraceParent {
    public static final String NAME = "traceparent";

    private static final TextMapGetter<Headers> HEADERS = new TextMapGetter<>() {
        @Override
        public Iterable<String> keys(Headers headers) {
            return List.of(NAME);
        }

        @Override
        public @Nullable String get(@Nullable Headers headers, String name) {
            Header header = headers == null ? null : headers.lastHeader(name);
            return header == null || header.value() == null ? null : new String(header.value(), StandardCharsets.UTF_8);
        }
    };

    private TraceParent() {}

    /** Absent outside a trace. */
    public static @Nullable String current() {
        Map<String, String> fields = new HashMap<>();
        W3CTraceContextPropagator.getInstance()
                .inject(Context.current(), fields, (to, name, value) -> fields.put(name, value));
        return fields.get(NAME);
    }

    public static ProducerRecord<String, byte[]> stamp(ProducerRecord<String, byte[]> record, @Nullable String parent) {
        if (parent != null && record.headers().lastHeader(NAME) == null) {
            record.headers().add(NAME, parent.getBytes(StandardCharsets.UTF_8));
        }
        return record;
    }

    /** Not valid if the record carries none. */
    public static SpanContext of(Headers headers) {
        return Span.fromContext(W3CTraceContextPropagator.getInstance().extract(Context.root(), headers, HEADERS))
                .getSpanContext();
    }
}
