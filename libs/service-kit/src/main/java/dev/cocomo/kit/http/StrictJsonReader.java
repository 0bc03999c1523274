package dev.cocomo.kit.http;

import dev.cocomo.formats.json.Json;
import dev.cocomo.kit.problem.RefusedException;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyReader;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;

/** Reads any record in a request body as JSON, by the same strict rules as a file. No body counts as {@code {}}. */
@Provider
@Consumes({MediaType.APPLICATION_JSON, MediaType.WILDCARD})
public final class StrictJsonReader implements MessageBodyReader<Object> {
    private static final int MAX_MIB = 8;
    private static final int MAX_BYTES = MAX_MIB * 1024 * 1024;

    @Override
    public boolean isReadable(Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
        return type.isRecord();
    }

    @Override
    public Object readFrom(
            Class<Object> type,
            Type generic,
            Annotation[] annotations,
            MediaType media,
            MultivaluedMap<String, String> headers,
            InputStream body)
            throws IOException {
        byte[] json = body.readNBytes(MAX_BYTES + 1);
        if (json.length > MAX_BYTES) {
            throw RefusedException.tooLarge("A JSON body may be " + MAX_MIB + " MiB at most");
        }
        return Json.read(json.length == 0 ? "{}".getBytes(StandardCharsets.UTF_8) : json, type);
    }
}
