package dev.cocomo.estimation.web;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.cocomo.formats.json.Json;
import jakarta.ws.rs.core.UriInfo;
import java.util.HashMap;
import java.util.Map;

/** The filled-in fields of a form that was sent as a query. */
public record Asked(Map<String, String> fields) {
    static Asked in(UriInfo request) {
        Map<String, String> fields = new HashMap<>();
        request.getQueryParameters()
                .forEach((name, values) -> values.stream()
                        .filter(value -> !value.isBlank())
                        .forEach(value -> fields.put(name, value.strip())));
        return new Asked(fields);
    }

    public String value(String name) {
        return fields.getOrDefault(name, "");
    }

    /** Reads the fields by the API's own rules, so that errors name them alike. */
    <T> T as(Class<T> type) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        fields.forEach((name, value) -> {
            if (value.matches("-?\\d+(\\.\\d+)?(e[-+]?\\d{1,3})?")) {
                json.put(name, Double.parseDouble(value));
            } else {
                json.put(name, value);
            }
        });
        return Json.read(json, type);
    }
}
