package dev.cocomo.kit.inbox;

import dev.cocomo.kit.event.TraceParent;
import io.micrometer.core.instrument.MeterRegistry;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanBuilder;
import io.opentelemetry.api.trace.SpanContext;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.context.Context;
import jakarta.inject.Singleton;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** Counts and traces the batches that consumers take. */
@Singleton
final class Deliveries {
    private static final int MOST_LINKS = 128;

    private final Tracer tracer;
    private final MeterRegistry meters;

    Deliveries(Tracer tracer, MeterRegistry meters) {
        this.tracer = tracer;
        this.meters = meters;
    }

    /** The batch's span continues the trace of its first traced record, and links to those of the others. */
    void observe(String consumer, List<ConsumerRecord<String, byte[]>> batch, Runnable delivery) {
        List<SpanContext> senders = batch.stream()
                .map(record -> TraceParent.of(record.headers()))
                .filter(SpanContext::isValid)
                .distinct()
                .limit(MOST_LINKS)
                .toList();
        SpanBuilder builder = tracer.spanBuilder("process " + consumer)
                .setSpanKind(SpanKind.CONSUMER)
                .setParent(senders.isEmpty() ? Context.root() : Context.root().with(Span.wrap(senders.get(0))))
                .setAttribute("messaging.batch.message_count", batch.size());
        senders.stream().skip(1).forEach(builder::addLink);
        Span span = builder.startSpan();
        try {
            Context.root().with(span).wrap(delivery).run();
            meters.counter("cocomo.consumer.records", "consumer", consumer).increment(batch.size());
        } finally {
            span.end();
        }
    }
}
