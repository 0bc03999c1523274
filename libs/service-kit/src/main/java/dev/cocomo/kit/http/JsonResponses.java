package dev.cocomo.kit.http;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.cocomo.formats.json.Json;
import io.quarkus.jackson.ObjectMapperCustomizer;
import jakarta.inject.Singleton;

/** Has responses written exactly as files, documents and events are. */
@Singleton
final class JsonResponses implements ObjectMapperCustomizer {
    @Override
    public void customize(ObjectMapper mapper) {
        Json.configure(mapper);
    }
}
