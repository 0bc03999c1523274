package dev.cocomo.portfolio.api;

import dev.cocomo.formats.json.Json;
import dev.cocomo.formats.table.TableWriter;
import dev.cocomo.model.input.InvalidInputException;
import dev.cocomo.model.input.Words;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Answers with a view as JSON or CSV. The ETag is a digest of the answer, and so the same on every replica. */
public class Reply {
    private static final String CSV = "csv";

    @RestQuery
    @Parameter(description = "json or csv; without it, Accept decides")
    @Nullable
    String format;

    @RestHeader(HttpHeaders.ACCEPT)
    @Parameter(hidden = true)
    @Nullable
    String accept;

    @RestHeader(HttpHeaders.IF_NONE_MATCH)
    @Nullable
    String ifNoneMatch;

    <T> Response with(String name, T view, Function<T, Columns<?>> table) {
        return either(name, () -> view, () -> table.apply(view));
    }

    /** For a view whose table holds every page. */
    Response either(String name, Supplier<Object> json, Supplier<Columns<?>> table) {
        boolean csv = wantsCsv();
        byte[] body = csv ? csv(name, table) : Json.write(json.get());
        String digest = UUID.nameUUIDFromBytes(body).toString();
        Response.ResponseBuilder response;
        if (ifNoneMatch != null && (ifNoneMatch.contains(digest) || ifNoneMatch.equals("*"))) {
            response = Response.notModified();
        } else if (csv) {
            response = Response.ok(body, TableWriter.CSV_TYPE)
                    .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + name + ".csv\"");
        } else {
            response = Response.ok(body, MediaType.APPLICATION_JSON);
        }
        return response.header(HttpHeaders.ETAG, "\"" + digest + "\"")
                .header(HttpHeaders.CACHE_CONTROL, "private, no-cache")
                .header(HttpHeaders.VARY, HttpHeaders.ACCEPT)
                .build();
    }

    /** One at a time, since a table of every project takes many times the memory of its rows. */
    private static synchronized byte[] csv(String name, Supplier<Columns<?>> table) {
        return TableWriter.csvFile(table.get().table(name));
    }

    private boolean wantsCsv() {
        if (format == null) {
            return accept != null && accept.startsWith("text/csv");
        }
        if (!format.equalsIgnoreCase(CSV) && !format.equalsIgnoreCase("json")) {
            throw new InvalidInputException("format", "must be json or csv, not " + Words.quoted(format));
        }
        return format.equalsIgnoreCase(CSV);
    }
}
